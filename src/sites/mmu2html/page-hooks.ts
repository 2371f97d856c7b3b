// The site's answers to the tags of one page.
import { CompileError, type Place } from '../../core/diagnostic.ts';
import { remember } from '../../core/remember.ts';
import { encodeUtf8 } from '../../core/utf8.ts';
import { isFault, type SiteHooks, type SiteImage, type SiteTag, type TagFault } from '../../dialects/mmu/hooks.ts';
import { escapeUrl } from '../../dialects/mmu/plain.ts';
import { readInserted } from '../../system/files.ts';
import { path } from '../../system/node.ts';
import { folderOf } from '../../system/paths.ts';
import { cloneCommand, commitList } from './git.ts';
import { findInclude } from './includes.ts';
import type { Listings } from './listings.ts';
import type { SiteModel } from './model.ts';
import { pageUrlOf, resolveSitePath, urlOf } from './site-path.ts';
import { tagNameOf } from './tags.ts';
import { DEFAULT_WIDTH } from './thumbnails.ts';

/** What the pages that one thread writes have in common. */
export interface Surroundings {
  site: SiteModel;
  listings: Listings;
  readonly plainPages: Uint8Array;
  /** By the page's folder and the name in its tag. */
  includes: Map<string, { file: string; content: Uint8Array } | TagFault>;
  /** The fragment of a blog entry, to stand in a page from which `root` leads to the top. */
  quote(name: string, root: string): string;
}

function deadLink(message: string, hint?: string): TagFault {
  return { code: 'mmu2html-link', message, hint };
}

function aboveTop(written: string): TagFault {
  return deadLink(`"${written}" climbs above the top of the site`);
}

export class PageHooks implements SiteHooks {
  readonly quotedFrom: string | undefined;
  readonly folder: string;
  readonly root: string;
  readonly plainPages: Uint8Array;
  readonly faults: { fault: TagFault; place: Place }[] = [];
  readonly included: Set<string> = new Set();
  private readonly around: Surroundings;
  private readonly site: SiteModel;
  private readonly name: string;

  /** `root` leads to the top from the page being written, which is another page if this one `isQuoted`. */
  constructor(around: Surroundings, name: string, root: string, isQuoted: boolean) {
    this.around = around;
    this.site = around.site;
    this.name = name;
    this.folder = folderOf(name);
    this.root = root;
    this.plainPages = around.plainPages;
    this.quotedFrom = isQuoted ? pageUrlOf(root, name) : undefined;
  }

  pageUrl(written: string): string | TagFault {
    const { pages } = this.site;
    const name = resolveSitePath(written, this.folder);
    if (name === undefined) return aboveTop(written);
    if (pages.has(name)) return pageUrlOf(this.root, name);
    const bare = written.replace(/\.(txt|html)$/i, '');
    const likely = [bare, `/${bare}`, `${bare}/index`].find((guess) =>
      pages.has(resolveSitePath(guess, this.folder) ?? ''),
    );
    return deadLink(`there is no page "${name}"`, likely && `did you mean "${likely}"?`);
  }

  fileUrl(written: string): string | TagFault {
    const image = this.image(written, undefined, undefined);
    return isFault(image) ? image : image.url;
  }

  resourceUrl(written: string): string {
    return escapeUrl(this.root + (written.startsWith('/') ? written.slice(1) : this.folder + written)) || './';
  }

  image(written: string, original: string | undefined, width: string | undefined): SiteImage | TagFault {
    const sitePath = resolveSitePath(written, this.folder);
    if (sitePath === undefined) return aboveTop(written);
    const verdict = this.site.files.get(sitePath);
    if (verdict === undefined) {
      return deadLink(`there is no file "${sitePath}"`, 'put it under "files" or "input", or list it in "copy"');
    }
    if (verdict !== true) return verdict;
    const standIn = this.site.standIns.get(sitePath);
    if (standIn === undefined) return { url: urlOf(this.root, sitePath) };
    const ownOriginal = original && resolveSitePath(original, this.folder);
    if (ownOriginal) return { url: urlOf(this.root, ownOriginal), width: width ?? DEFAULT_WIDTH };
    return { url: urlOf(this.root, standIn.original), width: standIn.width };
  }

  tagPage(name: string): string | undefined {
    const page = this.site.tagPages.get(tagNameOf(name));
    return page && pageUrlOf('', page);
  }

  include(written: string): Uint8Array | TagFault {
    const include = remember(this.around.includes, `${this.folder}\0${written}`, () => this.readInclude(written));
    if (isFault(include)) return include;
    this.included.add(include.file);
    return include.content;
  }

  block(tag: SiteTag): string | TagFault {
    const { around, root, site } = this;
    const { listings } = around;
    if (this.quotedFrom !== undefined && tag.name.startsWith('blog-')) return '';
    switch (tag.name) {
      case 'taglist':
        return tag.value === '' ? listings.tags(root) : listings.pagesWithTag(root, tag.value);
      case 'blog-list':
        return listings.blogList(root);
      case 'blog-overview':
        return listings.blogOverview(root, (name) => around.quote(name, root));
      case 'blog-nav':
        return listings.blogNav(root, this.name);
      case 'git-repo-checkout':
        return cloneCommand(tag, site.config.baseUrl);
      case 'git-repo-commits':
        return commitList(tag, site.commits, root);
    }
  }

  report(fault: TagFault, place: Place): void {
    this.faults.push({ fault, place });
  }

  private readInclude(written: string): { file: string; content: Uint8Array } | TagFault {
    const { input, files, project } = this.site.config;
    try {
      const file = findInclude(written, [path.join(input, this.folder), files ?? project], project);
      return { file, content: encodeUtf8(readInserted(file, this.site.options.encoding)) };
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      const [{ hint }] = error.diagnostics;
      return { code: 'mmu-include', message: `cannot include "${written}": ${error.message}`, hint };
    }
  }
}
