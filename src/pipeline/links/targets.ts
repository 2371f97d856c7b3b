// Judges whether a link leads to a file of the site, and to an anchor in it.

import { readHtml } from '../../core/html/read.ts';
import { decodePercents } from '../../core/html/values.ts';
import { didYouMean } from '../../core/nearest.ts';
import { remember } from '../../core/remember.ts';
import { Want } from '../../engine/html/kinds.ts';
import type { LinkRules } from '../../sites/site.ts';
import { FileReader } from '../../system/file-reader.ts';
import { isHtmlPath } from '../../system/paths.ts';
import { type Anchors, anchorNames, anchorsOf, hasAnchor } from './anchors.ts';
import { type Cause, causeOfMissing } from './causes.ts';
import type { Address } from './resolve.ts';
import type { SiteFiles } from './site-files.ts';

/** A page with more anchors than this gets no guess at the one that was meant. */
const MOST_ANCHORS_COMPARED = 500;

export interface LinkFault {
  code: string;
  /** Asked only for the faults that are reported, as it may look at the disk. */
  explain(): Cause;
}

export class Targets {
  readonly basePath: string;
  private readonly files: SiteFiles;
  private readonly findsBareNames: boolean;
  private readonly wildcardAnchor: string | undefined;
  private readonly fold: (name: string) => string;
  private readonly reader = new FileReader();
  /** Null for a page whose anchors cannot be known. */
  private readonly anchors = new Map<string, Anchors | null>();
  private readonly names = new Map<string, string[]>();

  constructor(files: SiteFiles, { basePath = '/', findsBareNames = false, foldsFragments, wildcardAnchor }: LinkRules) {
    this.wildcardAnchor = wildcardAnchor;
    this.files = files;
    this.basePath = decodePercents(basePath);
    this.findsBareNames = findsBareNames;
    this.fold = foldsFragments ? (name) => name.toLowerCase() : (name) => name;
  }

  /** Spares reading a page again when a link leads to it. */
  learn(output: string, html: Uint8Array, records: Int32Array): void {
    if (!this.anchors.has(output)) this.anchors.set(output, anchorsOf(html, records, this.fold));
  }

  /** What an address names, relative to the site, or undefined if it lies outside. */
  nameOf({ path }: Address): string | undefined {
    return path !== undefined && `${path}/`.startsWith(this.basePath) ? path.slice(this.basePath.length) : undefined;
  }

  faultOf(address: Address): LinkFault | undefined {
    const name = this.nameOf(address);
    if (name === undefined) {
      const hint = this.basePath === '/' ? undefined : `the site is published under ${this.basePath}`;
      return { code: 'broken-link', explain: () => ({ reason: 'it leads out of the site', hint }) };
    }
    const target = this.find(name);
    if (target === undefined) return { code: 'broken-link', explain: () => causeOfMissing(name, this.files) };
    const { fragment } = address;
    if (fragment === '' || !isHtmlPath(target)) return undefined;
    const anchors = this.anchorsIn(target);
    if (anchors === null || hasAnchor(anchors, this.fold(fragment))) return undefined;
    const anchor = decodePercents(fragment);
    // Browsers know `top` without an anchor.
    if (hasAnchor(anchors, this.fold(anchor)) || anchor.toLowerCase() === 'top') return undefined;
    if (this.wildcardAnchor !== undefined && hasAnchor(anchors, this.wildcardAnchor)) return undefined;
    const explain = (): Cause => ({
      reason: `${target} has no anchor "${anchor}"`,
      hint: anchors.length > MOST_ANCHORS_COMPARED ? undefined : didYouMean(anchor, this.namesIn(target)),
    });
    return { code: 'broken-fragment', explain };
  }

  private find(name: string): string | undefined {
    const { files } = this;
    if (name === '' || name.endsWith('/')) return files.has(`${name}index.html`) ? `${name}index.html` : undefined;
    if (files.has(name)) return name;
    if (files.has(`${name}/index.html`)) return `${name}/index.html`;
    return this.findsBareNames && files.has(`${name}.html`) ? `${name}.html` : undefined;
  }

  private anchorsIn(output: string): Anchors | null {
    if (!this.anchors.has(output)) {
      const html = this.files.read(output, this.reader);
      this.anchors.set(output, html ? anchorsOf(html, readHtml(html, Want.Anchors), this.fold) : null);
    }
    return this.anchors.get(output) ?? null;
  }

  private namesIn(output: string): string[] {
    return remember(this.names, output, () => {
      const html = this.files.read(output, this.reader);
      return html ? [...anchorNames(html, readHtml(html, Want.Anchors))] : [];
    });
  }
}
