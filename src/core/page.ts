// The contract between the page stage and those who say what a page is like: dialects, templates and sites.
import type { Doc } from './doc.ts';
import type { CommonOptions } from './options.ts';
import type { Output } from './output.ts';

export interface Heading {
  level: number;
  /** Both are HTML that is safe between tags and between quotes. */
  id: string | undefined;
  text: string;
}

/** What a frame can ask of the document. Every string is HTML that is safe between tags and between quotes. */
export interface Page<Options extends CommonOptions = CommonOptions> {
  readonly doc: Doc<Options>;
  /** All of it, for a frame that waits for the end. It is borrowed. */
  readonly content: Uint8Array;
  /** The title that the document states, or its first heading, or its file's name. */
  title(): string;
  /** The headings of `content`. */
  headings(): Heading[];
  /** A value of the metadata as it was typed, or nothing. `path` is a key, or keys joined by dots. */
  value(path: string): string;
}

/** What must be known before a frame's head can be written. The content is held until then. */
export const enum Wait {
  Nothing,
  Metadata,
  Title,
  End,
}

/** What stands around a page's content. One frame serves many pages. */
export interface Frame<Options extends CommonOptions = CommonOptions> {
  readonly waitsFor: Wait;
  /** The content does not go between the head and the tail. */
  readonly omitsContent?: boolean;
  writeHead(out: Output, page: Page<Options>): void;
  writeTail(out: Output, page: Page<Options>): void;
}

/** Turns a fragment that would not work by itself into a page's content, as it streams. */
export interface ContentFilter {
  readonly heldBytes: number;
  /** Forgets the last page. */
  start(): void;
  /** The result is good until the next call. */
  push(fragment: Uint8Array, last: boolean): Uint8Array;
}

/** What a dialect's pages are like. */
export interface PageDefinition<Options extends CommonOptions = CommonOptions> {
  /** The page that the language's own tool writes. Without it, the page is millrace's. */
  frame?: Frame<Options>;
  /** The values of `meta` are HTML, and not text. */
  metaIsHtml?: boolean;
  /** The last line can still change `meta`. Otherwise it is whole by the first byte of the fragment. */
  metaComesLast?: boolean;
  /** Called once, with the DialectHost that the dialect made. */
  createFilter?(doc: Doc<Options>, host: unknown): ContentFilter;
}

/** What only a site asks for. */
export interface SiteFrameOptions extends CommonOptions {
  /** With `standalone`: the frame for a page of any dialect. It wins over `template`. */
  siteFrame?: Frame;
}

/** Whether the document goes into its dialect's frame, and not into a template, a site's frame or none. */
export function getsDialectFrame({ standalone, template, siteFrame }: SiteFrameOptions): boolean {
  return Boolean(standalone) && template === undefined && siteFrame === undefined;
}
