import { FIRST_LINE } from '../core/diagnostic.ts';
import type { Doc } from '../core/doc.ts';
import { escapeHtml } from '../core/escape.ts';
import { Output } from '../core/output.ts';
import { isSafeUrl, warnRestricted } from '../core/safe.ts';
import { findFirstHeading, findHeadings, tableOfContents } from './headings.ts';
import { DESCRIPTION_TAG, LANG_ATTRIBUTE, type Template, templateFor } from './template.ts';

function describe(value: unknown): string {
  if (value === undefined || value === null) return '';
  if (Array.isArray(value)) return value.map((item) => (typeof item === 'object' ? '' : String(item))).join(', ');
  return typeof value === 'object' ? '' : String(value);
}

function between(before: string, text: string, after: string): string {
  return text && before + escapeHtml(text) + after;
}

/** Puts a fragment, as it streams, into millrace's own page or the user's template. */
export class PageFrame {
  private readonly doc: Doc;
  private readonly page = new Output();
  /** The fragment so far, while the page's head is waiting for it. */
  private readonly waiting = new Output();
  private template: Template = templateFor(undefined);
  private title: string | undefined = undefined;
  private searchedLength = 0;

  constructor(doc: Doc) {
    this.doc = doc;
  }

  get heldBytes(): number {
    return this.waiting.length;
  }

  start(): void {
    this.template = templateFor(this.doc.options.template, this.doc.options.css);
    this.title = undefined;
    this.waiting.length = this.searchedLength = 0;
  }

  /** Returns the next bytes of the page, which are good until the next call. */
  push(fragment: Uint8Array, last: boolean): Uint8Array {
    const { page, waiting } = this;
    const { parts, contentAt, needsWholeDocument } = this.template;
    page.length = 0;
    let content = fragment;
    if (this.title === undefined) {
      if (!last || waiting.length > 0) {
        waiting.append(fragment);
        content = waiting.contents();
      }
      if (last || !needsWholeDocument) this.title = this.findTitle(content, last);
      if (this.title === undefined) return page.contents();
      this.writeParts(0, contentAt, content);
      waiting.length = 0;
    }
    if (contentAt >= 0) page.append(content);
    if (last) this.writeParts(contentAt + 1, parts.length, content);
    return page.contents();
  }

  private findTitle(content: Uint8Array, last: boolean): string | undefined {
    // Searching only when the content has doubled keeps a long page with no heading linear.
    if (!last && content.length <= this.searchedLength * 2) return undefined;
    this.searchedLength = content.length;
    const stated = this.doc.title || this.metaText('title');
    if (stated) return escapeHtml(stated);
    const heading = findFirstHeading(content);
    if (heading !== undefined || !last) return heading;
    const name = this.doc.options.filename?.split(/[/\\]/).pop();
    return escapeHtml(name?.replace(/\.[^.]*$/, '') || 'Untitled');
  }

  private writeParts(from: number, to: number, content: Uint8Array): void {
    for (let i = from; i < to; i++) {
      const part = this.template.parts[i];
      if (typeof part !== 'string') this.page.append(part);
      else if (part === 'content') this.page.append(content);
      else this.writeValue(this.valueOf(part, content), this.template.urlStarts.has(i));
    }
  }

  private writeValue(value: string, startsUrl: boolean): void {
    const isRefused = startsUrl && this.doc.safe && !isSafeUrl(value, false);
    if (isRefused) warnRestricted(this.doc, FIRST_LINE, 'a value that the template uses as a URL');
    this.page.string(isRefused ? '#' : value);
  }

  private valueOf(name: string, content: Uint8Array): string {
    switch (name) {
      case 'title':
        return this.title ?? '';
      case 'toc':
        return tableOfContents(findHeadings(content, Infinity));
      case 'root':
        return escapeHtml(this.doc.options.root ?? '');
      case LANG_ATTRIBUTE:
        return between(' lang="', this.metaText('lang'), '"');
      case DESCRIPTION_TAG:
        // Rhino's header has its keys in upper case.
        return between(
          '<meta name="description" content="',
          this.metaText('description') || this.metaText('DESCRIPTION'),
          '">\n',
        );
      default:
        return escapeHtml(this.metaText(name.replace(/^meta\./, '')));
    }
  }

  /** `path` is a key, or keys joined by dots. */
  private metaText(path: string): string {
    const { meta } = this.doc;
    if (Object.hasOwn(meta, path)) return describe(meta[path]);
    if (!path.includes('.')) return '';
    let value: unknown = meta;
    for (const key of path.split('.')) {
      if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) return '';
      value = (value as Record<string, unknown>)[key];
    }
    return describe(value);
  }
}
