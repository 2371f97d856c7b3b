// The one place where a fragment becomes a page. It picks the frame, holds the content until the frame's head can be
// written, and from then on passes it through.
import type { Doc } from '../core/doc.ts';
import { escapeHtml } from '../core/escape.ts';
import { Output } from '../core/output.ts';
import {
  type ContentFilter,
  type Frame,
  getsDialectFrame,
  type Heading,
  type Page,
  type PageDefinition,
  type SiteFrameOptions,
  Wait,
} from '../core/page.ts';
import { findFirstHeading, findHeadings, wordsOf } from './headings.ts';
import { metaText } from './meta-text.ts';
import { templateFor } from './template.ts';

const NO_BYTES = new Uint8Array(0);

/** Makes the pages of one dialect, one after another. */
export class PageStage implements Page {
  readonly doc: Doc<SiteFrameOptions>;
  content: Uint8Array = NO_BYTES;
  private readonly definition: PageDefinition;
  private readonly filter: ContentFilter | undefined;
  private readonly out = new Output();
  /** The content so far, while the head is waiting. */
  private readonly waiting = new Output();
  private frame!: Frame;
  private hasHead = false;
  private knownTitle: string | undefined = undefined;
  private searchedLength = 0;

  constructor(doc: Doc, definition: PageDefinition, host: unknown) {
    this.doc = doc;
    this.definition = definition;
    this.filter = definition.createFilter?.(doc, host);
  }

  get heldBytes(): number {
    return this.waiting.length + (this.filter?.heldBytes ?? 0);
  }

  /** Call this when the document and the scanner have started. */
  start(): void {
    const { doc, definition } = this;
    const { options } = doc;
    const given = getsDialectFrame(options) ? definition.frame : options.siteFrame;
    this.frame = given ?? templateFor(options);
    this.filter?.start();
    this.hasHead = false;
    this.knownTitle = undefined;
    this.waiting.length = this.searchedLength = 0;
  }

  /**
   * Takes the next bytes of the fragment, and returns the next of the page, which are good until the next call.
   * `room` is a buffer that begins with those bytes. The last of the page may be put together in it, to spare a copy.
   */
  push(fragment: Uint8Array, last: boolean, room: Uint8Array = NO_BYTES): Uint8Array {
    const { out, waiting, frame } = this;
    this.content = this.filter?.push(fragment, last) ?? fragment;
    if (this.hasHead && !last) return frame.omitsContent ? NO_BYTES : this.content;
    out.length = 0;
    if (!this.hasHead) {
      if (!last || waiting.length > 0) {
        waiting.append(this.content);
        this.content = waiting.contents();
      }
      if (!last && !this.canWriteHead()) return NO_BYTES;
      frame.writeHead(out, this);
      this.hasHead = true;
      waiting.length = 0;
    }
    if (last && this.content === fragment && !frame.omitsContent) return this.finishIn(room);
    if (!frame.omitsContent) out.append(this.content);
    if (last) frame.writeTail(out, this);
    return out.contents();
  }

  title(): string {
    this.knownTitle ??= this.findTitle() ?? this.titleFromFilename();
    return this.knownTitle;
  }

  headings(): Heading[] {
    return findHeadings(this.content, Infinity);
  }

  value(path: string): string {
    const text = metaText(this.doc.typedMeta ?? this.doc.meta, path);
    return this.definition.metaIsHtml ? wordsOf(text) : escapeHtml(text);
  }

  /** Puts the head, which is in `out`, and the tail around the content. */
  private finishIn(room: Uint8Array): Uint8Array {
    const { out, content } = this;
    const headEnd = out.length;
    this.frame.writeTail(out, this);
    const size = out.length + content.length;
    if (size > room.length) {
      const tail = out.bytes.slice(headEnd, out.length);
      out.length = headEnd;
      out.append(content);
      out.append(tail);
      return out.contents();
    }
    room.copyWithin(headEnd, 0, content.length);
    room.set(out.bytes.subarray(0, headEnd));
    room.set(out.bytes.subarray(headEnd, out.length), headEnd + content.length);
    return room.subarray(0, size);
  }

  private canWriteHead(): boolean {
    const { waitsFor } = this.frame;
    if (waitsFor === Wait.Nothing) return true;
    if (waitsFor === Wait.End || this.definition.metaComesLast) return false;
    // Searching only when the content has doubled keeps a long page with no heading linear.
    if (this.content.length <= this.searchedLength * 2) return false;
    if (waitsFor === Wait.Metadata) return true;
    this.searchedLength = this.content.length;
    this.knownTitle = this.findTitle();
    return this.knownTitle !== undefined;
  }

  private findTitle(): string | undefined {
    const { title } = this.doc;
    return title ? escapeHtml(title) : this.value('title') || findFirstHeading(this.content);
  }

  private titleFromFilename(): string {
    const name = this.doc.options.filename?.split(/[/\\]/).pop();
    return escapeHtml(name?.replace(/\.[^.]*$/, '') || 'Untitled');
  }
}
