// annaScript's blocks. A paragraph or a macro is found whole and then written, so one that is unsettled has written
// nothing. Lists and tables go line by line. Each scanning method returns the end of the last line that it took.
import { Byte, skipBlanks, skipRun, trimBlanksEnd } from '../../../core/bytes.ts';
import type { Doc } from '../../../core/doc.ts';
import { Literal, wrapper } from '../../../core/literal.ts';
import type { Output } from '../../../core/output.ts';
import { type Scanner, UNSETTLED } from '../../../core/scanner.ts';
import { findLineEnd } from '../../../core/search.ts';
import { findWordEnd } from './attributes.ts';
import { Header } from './header.ts';
import { Inline } from './inline.ts';
import { classifyLine, Line, MAX_HEADING_LEVEL } from './lines.ts';
import { Lists, measureIndent } from './lists.ts';
import { findMacroCloser, Macros } from './macros.ts';
import type { AnnascriptOptions } from '../options.ts';
import { isRule, Table } from './table.ts';

const PARAGRAPH_OPEN = new Literal('<p>');
const PARAGRAPH_CLOSE = new Literal('</p>');
const HEADINGS = Array.from({ length: MAX_HEADING_LEVEL }, (_, i) => wrapper(`<h${i + 1}>`, `</h${i + 1}>`));

export class AnnascriptScanner implements Scanner {
  private readonly doc: Doc;
  private readonly out: Output;
  private readonly inline: Inline;
  private readonly lists: Lists;
  private readonly table: Table;
  private readonly macros: Macros;
  private readonly header: Header;
  private inHeader = true;
  private hasBlock = false;
  private last = false;

  constructor(doc: Doc<AnnascriptOptions>) {
    this.doc = doc;
    this.out = doc.out;
    this.inline = new Inline(doc);
    this.lists = new Lists(doc, this.inline);
    this.table = new Table(doc.out, this.inline);
    this.macros = new Macros(doc, this.inline);
    this.header = new Header(doc);
  }

  start(): void {
    this.inHeader = true;
    this.hasBlock = false;
    this.macros.start();
  }

  scan(src: Uint8Array, end: number, last: boolean): number {
    this.last = last;
    let at = this.inHeader ? this.scanHeader(src, end) : 0;
    while (at < end) {
      const lineEnd = this.scanLine(src, at, end);
      if (lineEnd === UNSETTLED) return at;
      at = lineEnd + 1;
    }
    if (last) {
      this.lists.closeAll();
      this.table.close();
    }
    return end;
  }

  /** Returns the start of the line after the header, as far as that has come. */
  private scanHeader(src: Uint8Array, end: number): number {
    let at = 0;
    while (at < end && src[at] === Byte.At) {
      const to = findLineEnd(src, at, end);
      this.header.readTag(src, at, to);
      at = to + 1;
    }
    this.inHeader = at >= end && !this.last;
    if (!this.inHeader) this.header.finish();
    return at;
  }

  private scanLine(src: Uint8Array, start: number, end: number): number {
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
      default:
        return findLineEnd(src, from, end);
    }
  }

  private beginBlock(): void {
    if (this.hasBlock) this.out.byte(Byte.Newline);
    this.hasBlock = true;
  }

  /** Whether the line after the one that ends at `lineEnd` is still to come. */
  private awaitsLineAfter(lineEnd: number, end: number): boolean {
    return lineEnd + 1 >= end && !this.last;
  }

  private scanParagraph(src: Uint8Array, from: number, end: number): number {
    let to = findLineEnd(src, from, end);
    while (classifyLine(src, to + 1, skipBlanks(src, to + 1, end), end) === Line.Text)
      to = findLineEnd(src, to + 1, end);
    if (this.awaitsLineAfter(to, end)) return UNSETTLED;
    this.beginBlock();
    this.out.literal(PARAGRAPH_OPEN);
    this.inline.write(src, from, trimBlanksEnd(src, from, to));
    this.out.literal(PARAGRAPH_CLOSE);
    return to;
  }

  private scanHeading(src: Uint8Array, from: number, end: number): number {
    const markerEnd = skipRun(src, from, end, Byte.Hash);
    const text = skipBlanks(src, markerEnd, end);
    const to = findLineEnd(src, text, end);
    const { open, close } = HEADINGS[markerEnd - from - 1];
    this.beginBlock();
    this.out.literal(open);
    this.inline.write(src, text, trimBlanksEnd(src, text, to));
    this.out.literal(close);
    return to;
  }

  private scanItem(src: Uint8Array, start: number, from: number, end: number, kind: Line): number {
    const to = findLineEnd(src, from, end);
    const indent = measureIndent(src, start, from);
    this.lists.closeFor(kind, indent);
    if (!this.lists.isOpen) this.beginBlock();
    this.lists.writeItem(src, from, to, kind, indent);
    return to;
  }

  private scanRow(src: Uint8Array, from: number, end: number): number {
    const to = findLineEnd(src, from, end);
    if (this.table.isOpen) {
      this.table.writeRow(src, from, to);
      return to;
    }
    if (this.awaitsLineAfter(to, end)) return UNSETTLED;
    const second = skipBlanks(src, Math.min(to + 1, end), end);
    const secondEnd = src[second] === Byte.Pipe ? findLineEnd(src, second, end) : second;
    const isHead = secondEnd > second && isRule(src, second, secondEnd);
    this.beginBlock();
    this.table.open(src, from, to, isHead);
    return isHead ? secondEnd : to;
  }

  private scanMacro(src: Uint8Array, from: number, end: number): number {
    const name = from + '::'.length;
    if (findWordEnd(src, name, end) === name) {
      const hint = 'put the name directly after the two colons, as in ::note';
      throw this.doc.error('annascript-macro-name', name, 'macro name expected', hint);
    }
    const openerEnd = findLineEnd(src, name, end);
    const closer = findMacroCloser(src, openerEnd, end);
    if (closer === end && !this.last) return UNSETTLED;
    this.beginBlock();
    this.macros.write(src, name, openerEnd, closer);
    return findLineEnd(src, closer, end);
  }
}
