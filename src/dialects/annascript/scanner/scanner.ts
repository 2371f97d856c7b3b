// annaScript's blocks. A paragraph or a macro is found whole and then written, so one that is unsettled has written
// nothing. The rest goes line by line, so the scanner is in the header, between blocks, in lists, in a table or in fenced
// code. Across chunks it holds that and the indents of the open lists.
// Each scanning method returns the end of the last line that it took.

import { Byte, skipBlanks, skipRun, trimBlanksEnd } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { type Wrapper, wrapper } from '../../../engine/literal.ts';
import { MarkKind } from '../../../engine/marks.ts';
import type { Bytes } from '../../../engine/memory.ts';
import type { Output } from '../../../engine/output.ts';
import { Scanner, UNSETTLED } from '../../../engine/scanner.ts';
import { findLineEnd } from '../../../engine/search.ts';
import { findWordEnd } from './attributes.ts';
import { writeChecklistLine } from './checklist.ts';
import { Fence } from './fence.ts';
import { Header } from './header.ts';
import { Inline } from './inline.ts';
import { classifyLine, Line } from './lines.ts';
import { Lists, measureIndent } from './lists.ts';
import { findMacroCloser, Macros } from './macros.ts';
import { Fault } from './protocol.ts';
import { isRule, Table } from './table.ts';

const PARAGRAPH = wrapper('<p>', '</p>');
const HEADINGS: Wrapper[] = [
  wrapper('<h1>', '</h1>'),
  wrapper('<h2>', '</h2>'),
  wrapper('<h3>', '</h3>'),
  wrapper('<h4>', '</h4>'),
  wrapper('<h5>', '</h5>'),
  wrapper('<h6>', '</h6>'),
];

export class AnnascriptScanner extends Scanner {
  private readonly out: Output;
  private readonly inline: Inline;
  private readonly lists: Lists;
  private readonly table: Table;
  private readonly macros: Macros;
  private readonly header: Header;
  private readonly fence: Fence;
  private hasBlock: boolean = false;
  private last: boolean = false;

  constructor(doc: Doc) {
    super(doc);
    const inline = new Inline(doc);
    this.out = doc.out;
    this.inline = inline;
    this.lists = new Lists(doc, inline);
    this.table = new Table(doc.out, inline);
    this.macros = new Macros(doc, inline);
    this.header = new Header(doc);
    this.fence = new Fence(doc);
  }

  start(): void {
    this.header.start();
    this.hasBlock = false;
  }

  scan(src: Bytes, end: i32, last: boolean): i32 {
    this.last = last;
    let at = this.header.isOpen ? this.header.scan(src, end, last) : 0;
    while (at < end) {
      const lineEnd = this.fence.isOpen ? this.fence.scanLines(src, at, end) : this.scanLine(src, at, end);
      if (lineEnd === UNSETTLED) return at;
      at = lineEnd + 1;
    }
    if (last) {
      this.lists.closeAll();
      this.table.close();
      if (this.fence.isOpen) this.fence.close();
    }
    return end;
  }

  private scanLine(src: Bytes, start: i32, end: i32): i32 {
    const from = skipBlanks(src, start, end);
    const kind = classifyLine(src, start, from, end);
    if (kind !== Line.Row) this.table.close();
    if (kind === Line.Bullet || kind === Line.Numbered) return this.scanItem(src, start, from, end, kind);
    this.lists.closeAll();
    switch (kind) {
      case Line.Blank:
        return from;
      case Line.Text:
        return this.scanParagraph(src, from, end);
      case Line.Heading:
        return this.scanHeading(src, from, end);
      case Line.Row:
        return this.scanRow(src, from, end);
      case Line.MacroOpen:
        return this.scanMacro(src, from, end);
      case Line.Fence:
        return this.openFence(src, from, end);
      case Line.Checklist:
        return this.scanChecklistLine(src, from, end);
      default:
        return findLineEnd(src, from, end);
    }
  }

  private beginBlock(): void {
    if (this.hasBlock) this.out.byte(Byte.Newline);
    this.hasBlock = true;
  }

  /** Whether the line after the one that ends at `lineEnd` is still to come. */
  private awaitsLineAfter(lineEnd: i32, end: i32): boolean {
    return lineEnd + 1 >= end && !this.last;
  }

  private scanParagraph(src: Bytes, from: i32, end: i32): i32 {
    let to = findLineEnd(src, from, end);
    while (classifyLine(src, to + 1, skipBlanks(src, to + 1, end), end) === Line.Text)
      to = findLineEnd(src, to + 1, end);
    if (this.awaitsLineAfter(to, end)) return UNSETTLED;
    this.beginBlock();
    this.doc.mark(MarkKind.Block, from);
    this.out.literal(PARAGRAPH.open);
    this.inline.write(src, from, trimBlanksEnd(src, from, to));
    this.out.literal(PARAGRAPH.close);
    return to;
  }

  private scanHeading(src: Bytes, from: i32, end: i32): i32 {
    const markerEnd = skipRun(src, from, end, Byte.Hash);
    const text = skipBlanks(src, markerEnd, end);
    const to = findLineEnd(src, text, end);
    const tags = HEADINGS[markerEnd - from - 1];
    this.beginBlock();
    this.doc.mark(MarkKind.Block, from);
    this.out.literal(tags.open);
    this.inline.write(src, text, trimBlanksEnd(src, text, to));
    this.out.literal(tags.close);
    return to;
  }

  private scanItem(src: Bytes, start: i32, from: i32, end: i32, kind: Line): i32 {
    const to = findLineEnd(src, from, end);
    const indent = measureIndent(src, start, from);
    this.lists.closeFor(kind, indent);
    if (!this.lists.isOpen) this.beginBlock();
    this.lists.writeItem(src, from, to, kind, indent);
    return to;
  }

  private scanRow(src: Bytes, from: i32, end: i32): i32 {
    const to = findLineEnd(src, from, end);
    if (this.table.isOpen) {
      this.doc.mark(MarkKind.Block, from);
      this.table.writeRow(src, from, to);
      return to;
    }
    if (this.awaitsLineAfter(to, end)) return UNSETTLED;
    const second = skipBlanks(src, Math.min(to + 1, end), end);
    const secondEnd = src[second] === Byte.Pipe ? findLineEnd(src, second, end) : second;
    const isHead = secondEnd > second && isRule(src, second, secondEnd);
    this.beginBlock();
    this.doc.mark(MarkKind.Block, from);
    this.table.open(src, from, to, isHead);
    return isHead ? secondEnd : to;
  }

  private openFence(src: Bytes, from: i32, end: i32): i32 {
    const to = findLineEnd(src, from, end);
    this.beginBlock();
    this.fence.open(src, from, to);
    return to;
  }

  private scanChecklistLine(src: Bytes, from: i32, end: i32): i32 {
    const to = findLineEnd(src, from, end);
    this.beginBlock();
    this.doc.mark(MarkKind.Block, from);
    writeChecklistLine(this.out, src, from, to);
    return to;
  }

  private scanMacro(src: Bytes, from: i32, end: i32): i32 {
    const name = from + '::'.length;
    if (findWordEnd(src, name, end) === name) this.doc.fail(Fault.MacroName, name);
    const openerEnd = findLineEnd(src, name, end);
    const closer = findMacroCloser(src, openerEnd, end);
    if (closer === end && !this.last) return UNSETTLED;
    this.beginBlock();
    this.macros.write(src, name, openerEnd, closer);
    return findLineEnd(src, closer, end);
  }
}
