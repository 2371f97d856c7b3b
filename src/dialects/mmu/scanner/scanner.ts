// mmu's blocks. The scanner is in the header, in a verbatim or raw block, or between blocks with some lists open.
// A paragraph, an HTML block or an item is found whole and then written, so one that is unsettled has written nothing
// and waits in the input. Everything else is settled by its own line. Across chunks it holds the open lists, the
// headings so far, and all output after the first [toc].

import { Byte, trimBlanksEnd } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { Literal } from '../../../engine/literal.ts';
import { MarkKind } from '../../../engine/marks.ts';
import type { Bytes } from '../../../engine/memory.ts';
import type { Output } from '../../../engine/output.ts';
import { Scanner, UNSETTLED } from '../../../engine/scanner.ts';
import { findNotableLineEnd } from '../../../engine/search.ts';
import { Rule, TextRules } from '../../../engine/text-rules.ts';
import { Contents } from './contents.ts';
import { Context } from './context.ts';
import { CopiedBlock } from './copied-block.ts';
import { Header } from './header.ts';
import { Headings } from './headings.ts';
import { Inline } from './inline.ts';
import { Line, LineKind } from './line.ts';
import { writeLineTag } from './line-tags.ts';
import { Lists } from './lists.ts';
import { Skim } from './skim.ts';

const PARAGRAPH_OPEN = new Literal('<p>');
const PARAGRAPH_CLOSE = new Literal('</p>\n');

/** A line that starts with none of these is text with no indent. A NUL also follows the last line. */
const LINE_STARTS = new TextRules('-*#=<[ \t\n\0');

export class MmuScanner extends Scanner {
  private readonly header: Header;
  private readonly out: Output;
  readonly context: Context;
  private readonly line: Line;
  private readonly inline: Inline;
  private readonly lists: Lists;
  private readonly contents: Contents;
  private readonly headings: Headings;
  private readonly copied: CopiedBlock;
  private readonly skim: Skim = new Skim();
  private last: boolean = false;
  /** What `findSpan` found: where the span ends, and whether it must be joined to lose blanks or comments. */
  private spanTo: i32 = 0;
  private spanHasGaps: boolean = false;

  constructor(doc: Doc) {
    super(doc);
    const context = new Context(doc);
    const contents = new Contents(doc);
    this.header = new Header(context);
    this.out = doc.out;
    this.context = context;
    this.line = new Line(context.tag);
    this.inline = new Inline(context);
    this.lists = new Lists(doc);
    this.contents = contents;
    this.headings = new Headings(context, contents);
    this.copied = new CopiedBlock(context);
  }

  start(): void {
    this.header.start();
    this.context.start();
    this.inline.start();
    this.lists.start();
    this.contents.start();
    this.headings.start();
  }

  scan(src: Bytes, end: i32, last: boolean): i32 {
    return this.scanRange(src, 0, end, last);
  }

  /** As `scan`, of src[from, end). */
  scanRange(src: Bytes, from: i32, end: i32, last: boolean): i32 {
    this.last = last;
    this.skim.startScan();
    let at = this.header.isOpen ? this.header.read(src, from, end) : from;
    if (this.copied.isOpen) at = this.copied.writeLines(src, at, end);
    while (at < end) {
      const next = this.scanBlock(src, at, end);
      if (next === UNSETTLED) return at;
      at = next;
    }
    if (last) this.finish();
    return end;
  }

  private scanBlock(src: Bytes, at: i32, end: i32): i32 {
    const { line, lists, copied } = this;
    const kind = line.read(src, at, end);
    if (kind === LineKind.Comment) return line.next;
    if (kind === LineKind.Item) return this.scanItem(src, end);
    if (kind === LineKind.Text && lists.isOpen) return this.scanTextAfterList(src, end);
    lists.closeAll();
    switch (kind) {
      case LineKind.Blank:
        return this.context.isSurvey ? this.skim.leap(src, line.next, end, this.last) : line.next;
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
  private scanParagraph(src: Bytes, end: i32, kind: LineKind): i32 {
    const { out } = this;
    const { from } = this.line;
    const next = this.findSpan(src, end, kind, 0);
    if (next === UNSETTLED) return next;
    const isWrapped = kind === LineKind.Text || this.doc.safe;
    if (isWrapped) {
      this.doc.mark(MarkKind.Block, from);
      out.literal(PARAGRAPH_OPEN);
    }
    this.writeSpan(src, from, this.spanTo, this.spanHasGaps);
    if (isWrapped) out.literal(PARAGRAPH_CLOSE);
    else out.byte(Byte.Newline);
    return next;
  }

  private scanItem(src: Bytes, end: i32): i32 {
    const { line, lists } = this;
    const { indent } = line;
    const marker = line.from;
    const rank = indent + line.run;
    const from = line.textFrom(src);
    const next = this.findSpan(src, end, LineKind.Text, lists.wouldNest(rank) ? indent : 0);
    if (next === UNSETTLED) return next;
    lists.openItem(src[marker], rank, indent, marker);
    this.writeSpan(src, from, this.spanTo, this.spanHasGaps);
    return next;
  }

  /** Text that leaves a nested list for an outer item. If it is unsettled, the next scan finds nothing to close. */
  private scanTextAfterList(src: Bytes, end: i32): i32 {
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
  private findSpan(src: Bytes, end: i32, otherKind: LineKind, closingIndent: i32): i32 {
    const { line } = this;
    this.spanTo = line.to;
    this.spanHasGaps = false;
    for (let at = line.next; at < end; ) {
      if (LINE_STARTS.ruleOf[src[at]] === Rule.Copy) {
        at = this.passPlainLines(src, at, end);
        continue;
      }
      const kind = line.read(src, at, end);
      const start = at;
      at = line.next;
      if (kind === LineKind.Comment) continue;
      if (kind !== LineKind.Text && kind !== otherKind) return start;
      if (line.indent > 0 && line.indent <= closingIndent) return start;
      if (line.from !== this.spanTo + 1) this.spanHasGaps = true;
      this.spanTo = line.to;
    }
    return this.last ? end : UNSETTLED;
  }

  /** Adds to the span the lines from `at` that are surely text with no gaps between them. Returns the next line. */
  private passPlainLines(src: Bytes, at: i32, end: i32): i32 {
    const lineEnd = findNotableLineEnd(src, at, end, LINE_STARTS, Byte.Space);
    if (at !== this.spanTo + 1) this.spanHasGaps = true;
    this.spanTo = trimBlanksEnd(src, at, lineEnd);
    return Math.min(lineEnd + 1, end);
  }

  private writeSpan(src: Bytes, from: i32, to: i32, hasGaps: boolean): void {
    if (hasGaps) {
      const { joined } = this.context;
      joined.join(src, from, to);
      this.inline.writeSpan(joined.text.bytes, 0, joined.text.length);
    } else {
      this.inline.writeSpan(src, from, to);
    }
  }

  private writeHeading(src: Bytes): void {
    const { line, headings } = this;
    const level = line.run - 1;
    headings.open(level, this.header.numbersHeadings, line.from);
    this.writeSpan(src, line.textFrom(src), line.to, false);
    headings.close(level, line.from);
  }

  private finish(): void {
    this.lists.closeAll();
    this.copied.finish();
    this.contents.finish(this.header.numbersHeadings);
  }
}
