// Points the links of a finished fragment at the site's outputs, by relative URLs that work under any path.
import { escapeHtml } from '../../../core/escape.ts';
import { decodeEntities, decodePercents } from '../../../core/html/values.ts';
import { statOf } from '../../../system/files.ts';
import { fs, path as systemPath } from '../../../system/node.ts';
import { folderOf } from '../../../system/paths.ts';
import type { Job } from '../../site.ts';
import { type DocsJobData, NOT_FOUND, type Shared } from '../model.ts';
import type { SiteFile } from '../pages.ts';
import type { SiteMap } from '../site-map.ts';
import { pathUrl } from '../theme/urls.ts';
import { relativeUrl } from '../urls.ts';
import { idOfHeadingNamed } from './heading-ids.ts';
import { LinkTargets, type Target } from './link-targets.ts';

/** Pages of one folder follow one another, and share the answers. */
const MOST_REMEMBERED = 20_000;

export class LinkRewriter {
  needs: Job<DocsJobData>[] = [];
  /** The pages in whose text an anchor was looked for. */
  reads = new Map<string, Uint8Array>();
  isVolatile = false;
  private readonly shared: Shared;
  private readonly targets: LinkTargets;
  private readonly known = new Map<string, Target>();
  private page: SiteFile = { source: '', output: '' };
  private folder = '';

  constructor(shared: Shared, map: SiteMap) {
    this.shared = shared;
    this.targets = new LinkTargets(shared, map);
  }

  begin(page: SiteFile): void {
    const folder = folderOf(page.output);
    const isElsewhere = folder !== this.folder || folderOf(page.source) !== folderOf(this.page.source);
    if (isElsewhere || page.output === NOT_FOUND || this.page.output === NOT_FOUND || this.known.size > MOST_REMEMBERED)
      this.known.clear();
    this.page = page;
    this.folder = folder;
    this.needs = [];
    this.reads = new Map();
    this.isVolatile = false;
  }

  /** Both are as they stand in the HTML. A link that leads nowhere stays as its author wrote it. */
  rewrite(written: string): string {
    const url = decodeEntities(written);
    const hash = url.indexOf('#');
    const [address, fragment] = hash < 0 ? [url, undefined] : [url.slice(0, hash), url.slice(hash + 1)];
    const query = address.indexOf('?');
    const path = query < 0 ? address : address.slice(0, query);
    const target = path === '' ? { url: '', source: this.page.source } : this.targetOf(path);
    if (target.url === undefined) return this.asBroken(written, path);
    const rest = address.slice(path.length) + (fragment === undefined ? '' : `#${this.fragmentOf(fragment, target)}`);
    if (path === '' && rest === url) return written;
    return /[&<>"']/.test(rest) ? target.url + escapeHtml(rest) : target.url + rest;
  }

  private targetOf(path: string): Target {
    let target = this.known.get(path);
    if (target === undefined) {
      target = this.targets.find(this.page, decodePercents(path));
      target.url = target.output === undefined ? target.url && escapeHtml(target.url) : this.urlOf(target.output);
      if (target.holdsForFolder) this.known.set(path, target);
    }
    if (target.need !== undefined) this.needs.push(target.need);
    if (target.isVolatile) this.isVolatile = true;
    return target;
  }

  private urlOf(output: string): string {
    const { base } = this.shared.theme;
    // A server shows the page for a missing address at any depth.
    return this.page.output === NOT_FOUND && base ? base.path + pathUrl(output) : relativeUrl(this.folder, output);
  }

  private asBroken(written: string, path: string): string {
    // A link to a source starts at the source's folder, so that the report names the file that was meant.
    const isDeeper = this.folder.length > folderOf(this.page.source).length;
    if (isDeeper && path.endsWith('.md') && !path.startsWith('/')) return `../${written}`;
    const base = this.shared.theme.base?.path ?? '/';
    return written.startsWith('/') && !written.startsWith(base) ? base + written.slice(1) : written;
  }

  private fragmentOf(fragment: string, target: Target): string {
    const { fragments: style, ids } = this.shared.habits;
    // Python-Markdown's footnotes.
    if (fragment.startsWith('fn:') && ids.startsWith('py')) return fragment.replace(':', '-');
    if (style === undefined || (/^[a-z\d_-]*$/.test(fragment) && !fragment.startsWith('user-content-')))
      return fragment;
    if (!(target.output ?? this.page.output).endsWith('.html') || fragment.startsWith(':~:')) return fragment;
    const name = decodePercents(fragment);
    if (style === 'heading-text') return encodeURIComponent(idOfHeadingNamed(name));
    const folded = name.toLowerCase().replace(/^user-content-/, '');
    return folded === name || this.hasAnchor(target.source, name) ? fragment : encodeURIComponent(folded);
  }

  /** Whether a page's source spells out this id or name, as raw HTML and attributes do. The ids of headings are lower case. */
  private hasAnchor(source: string | undefined, name: string): boolean {
    if (source === undefined) return true;
    const key = this.shared.pagesFolder + source;
    const file = systemPath.join(this.shared.dir, key);
    try {
      if (!this.reads.has(key) && statOf(file)?.isFile()) this.reads.set(key, fs.readFileSync(file));
    } catch {
      // The page's own job reports this.
    }
    const text = this.reads.get(key) as Buffer | undefined;
    return [`"${name}"`, `'${name}'`, `=${name}`, `{#${name}`, `[^${name.replace(/^fn(ref)?-/, '')}]`].some((form) =>
      text?.includes(form),
    );
  }
}
