// What the scanner asks of a site. Paths and names arrive without their backslash escapes, and are not HTML.
import type { Place } from '../../core/diagnostic.ts';

/** Why a tag cannot be honoured. The scanner reports it, shows the tag as text, and goes on. */
export interface TagFault {
  code: string;
  message: string;
  hint?: string;
}

export function isFault(answer: unknown): answer is TagFault {
  return typeof answer === 'object' && answer !== null && 'code' in answer;
}

/** A line tag whose content only a site knows. */
export interface SiteTag {
  name: 'taglist' | 'blog-overview' | 'blog-list' | 'blog-nav' | 'git-repo-checkout' | 'git-repo-commits';
  /** What follows the colon, or nothing. */
  value: string;
  branch?: string;
  commits?: string;
}

export interface SiteImage {
  url: string;
  /** For a tag that gives none. */
  width?: string;
}

/** Every URL that it returns is ready to stand between double quotes. */
export interface SiteHooks {
  /** Set when the document is shown inside another page: it then has no ids, and `[#x|…]` leads to this URL. */
  readonly quotedFrom: string | undefined;
  /** The document's folder, and the way to the top from the page being written. Each is empty or ends in `/`. */
  readonly folder: string;
  readonly root: string;
  /**
   * Names of pages, each with a line feed, whose URL is `root`, the name and `.html`. `pageUrl` is asked for others.
   * The scanner keeps them, and the answers of `tagPage`, for as long as it is given the same array.
   */
  readonly plainPages: Uint8Array;
  /** `path` has no anchor and no extension. */
  pageUrl(path: string): string | TagFault;
  fileUrl(path: string): string | TagFault;
  resourceUrl(path: string): string;
  /** `original` is the file that the image links to, from which a thumbnail can be made. */
  image(path: string, original: string | undefined, width: string | undefined): SiteImage | TagFault;
  /** The URL from the top of the site. Undefined when the tag has no page. */
  tagPage(name: string): string | undefined;
  include(path: string): Uint8Array | TagFault;
  /** Returns HTML. */
  block(tag: SiteTag): string | TagFault;
  report(fault: TagFault, place: Place): void;
}
