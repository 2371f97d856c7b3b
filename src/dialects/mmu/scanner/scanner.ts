// mmu's blocks. A paragraph, an HTML block or an item is found whole and then written, so one that is unsettled has
// written nothing. Everything else is settled by its own line.

import { Byte } from '../../../core/bytes.ts';
import type { Doc } from '../../../core/doc.ts';
import { Literal } from '../../../core/literal.ts';
import type { Output } from '../../../core/output.ts';
import { type Scanner, UNSETTLED } from '../../../core/scanner.ts';
import { Contents } from './contents.ts';
import { Context } from './context.ts';
import { CopiedBlock } from './copied-block.ts';
import { type MmuMeta, readOptions } from './header.ts';
import { Headings } from './headings.ts';
import { Inline } from './inline.ts';
import { Line, LineKind } from './line.ts';
import { writeLineTag } from './line-tags.ts';
import { Lists } from './lists.ts';
import type { MmuToolOptions } from '../options.ts';
import { Skim } from './skim.ts';

const PARAGRAPH_OPEN = new Literal('<p>');
const PARAGRAPH_CLOSE = new Literal('</p>\n');

export class MmuScanner implements Scanner {
  private readonly doc: Doc<MmuToolOptions>;
  private readonly out: Output;
  private readonly context: Context;
  private readonly line: Line;
  private readonly inline: Inline;
  private readonly lists: Lists;
  private readonly contents: Contents;
  private readonly headings: Headings;
  private readonly copied: CopiedBlock;
  private readonly skim = new Skim();
  private meta: MmuMeta = {};
  private inHeader = true;
  private isNumbered = false;
  private isSurvey = false;
  private last = false;
  /** What `findSpan` found: where the span ends, and whether it must be joined to lose blanks or comments. */
  private spanTo = 0;
  private spanHasGaps = false;

  constructor(doc: Doc<MmuToolOptions>) {
    this.doc = doc;
    this.out = doc.out;
    this.context = new Context(doc);
    this.line = new Line(this.context.tag);
    this.inline = new Inline(this.context);
    this.lists = new Lists(doc);
    this.contents = new Contents(doc);
    this.headings = new Headings(this.context, this.contents);
    this.copied = new CopiedBlock(this.context);
  }

  start(): void {
    this.meta = {};
    this.doc.meta = this.meta;
    this.inHeader = true;
    this.context.start();
    this.isSurvey = this.context.site?.isSurvey === true;
    this.lists.start();
    this.contents.start();
    this.headings.start();
  }

  scan(src: Uint8Array, end: number, last: boolean): number {
    this.last = last;
    this.skim.startScan();
    let at = this.inHeader ? this.scanHeader(src, end) : 0;
    if (this.copied.isOpen) at = this.copied.writeLines(src, at, end);
    while (at < end) {
      const next = this.scanBlock(src, at, end);
      if (next === UNSETTLED) return at;
      at = next;
    }
    if (last) this.finish();
    return end;
  }

  private scanHeader(src: Uint8Array, end: number): number {
    const body = readOptions(this.doc, this.meta, src, end);
    if (body === end && !this.last) return end;
    this.inHeader = false;
    this.isNumbered = this.meta.number_headings === 'yes';
    return body;
  }

  private scanBlock(src: Uint8Array, at: number, end: number): number {
    const { line, lists, copied } = this;
    const kind = line.read(src, at, end);
    if (kind === LineKind.Comment) return line.next;
    if (kind === LineKind.Item) return this.scanItem(src, end);
    if (kind === LineKind.Text && lists.isOpen) return this.scanTextAfterList(src, end);
    lists.closeAll();
    switch (kind) {
      case LineKind.Blank:
        return this.isSurvey ? this.skim.leap(src, line.next, end, this.last) : line.next;
      case LineKind.Text:
      case LineKind.Html:
        return this.scanParagraph(src, end, kind);
      case LineKind.Heading:
        this.writeHeading(src);
        break;
      case LineKind.Tag:
        writeLineTag(this.context, this.contents, src);
        break;
      case LineKind.Fence:
        copied.openVerbatim(at, line.run);
        return copied.writeLines(src, line.next, end);
      case LineKind.Raw:
        copied.openRaw(src, line.from);
        return copied.writeLines(src, at, end);
    }
    return line.next;
  }

  /** An HTML block is a paragraph without the wrapper, unless safe mode makes text of its tags. */
  private scanParagraph(src: Uint8Array, end: number, kind: LineKind): number {
    const { out } = this;
    const { from } = this.line;
    const next = this.findSpan(src, end, kind, 0);
    if (next === UNSETTLED) return next;
    const isWrapped = kind === LineKind.Text || this.doc.safe;
    if (isWrapped) out.literal(PARAGRAPH_OPEN);
    this.writeSpan(src, from, this.spanTo, this.spanHasGaps);
    if (isWrapped) out.literal(PARAGRAPH_CLOSE);
    else out.byte(Byte.Newline);
    return next;
  }

  private scanItem(src: Uint8Array, end: number): number {
    const { line, lists } = this;
    const { from: marker, indent } = line;
    const rank = indent + line.run;
    const from = line.textFrom(src);
    const next = this.findSpan(src, end, LineKind.Text, lists.wouldNest(rank) ? indent : 0);
    if (next === UNSETTLED) return next;
    lists.openItem(src[marker], rank, indent, marker);
    this.writeSpan(src, from, this.spanTo, this.spanHasGaps);
    return next;
  }

  /** Text that leaves a nested list for an outer item. If it is unsettled, the next scan finds nothing to close. */
  private scanTextAfterList(src: Uint8Array, end: number): number {
    const { from, indent } = this.line;
    this.lists.closeFor(indent);
    const next = this.findSpan(src, end, LineKind.Text, this.lists.closingIndent);
    if (next !== UNSETTLED) this.writeSpan(src, from, this.spanTo, this.spanHasGaps);
    return next;
  }

  /**
   * Finds the lines that continue the current one: those of text or of `otherKind`, unless their indent is between 1
   * and `closingIndent`. Returns the start of the line after them.
   */
  private findSpan(src: Uint8Array, end: number, otherKind: LineKind, closingIndent: number): number {
    const { line } = this;
    this.spanTo = line.to;
    this.spanHasGaps = false;
    for (let at = line.next; at < end; at = line.next) {
      const kind = line.read(src, at, end);
      if (kind === LineKind.Comment) continue;
      if (kind !== LineKind.Text && kind !== otherKind) return at;
      if (line.indent > 0 && line.indent <= closingIndent) return at;
      if (line.from !== this.spanTo + 1) this.spanHasGaps = true;
      this.spanTo = line.to;
    }
    return this.last ? end : UNSETTLED;
  }

  private writeSpan(src: Uint8Array, from: number, to: number, hasGaps: boolean): void {
    if (hasGaps) {
      const { joined } = this.context;
      joined.join(src, from, to);
      this.inline.writeSpan(joined.text.bytes, 0, joined.text.length);
    } else {
      this.inline.writeSpan(src, from, to);
    }
  }

  private writeHeading(src: Uint8Array): void {
    const { line, headings } = this;
    const level = line.run - 1;
    headings.open(level, this.isNumbered);
    this.writeSpan(src, line.textFrom(src), line.to, false);
    headings.close(level, line.from);
  }

  private finish(): void {
    this.lists.closeAll();
    this.copied.finish();
    this.contents.finish(this.isNumbered);
  }
}
