import { Byte, skipBlanks, skipRun } from '../../../core/bytes.ts';
import type { Doc } from '../../../core/doc.ts';
import { IntList } from '../../../core/int-list.ts';
import { UNSETTLED } from '../../../core/scanner.ts';
import { findUnescaped, type Inline, PIPE } from './inline.ts';
import type { Markup } from './markup.ts';

const ROW_HINT = 'a row is one or more lines like |a|b|, with no space after the last |, and then a line of dashes';

/** Reads and writes a table's rows. A row of several lines is written by column, so each is checked first. */
export class TableRows {
  private readonly doc: Doc;
  private readonly inline: Inline;
  /** For each line of the row that has pieces left, where its next one starts. */
  private readonly cursors = new IntList();

  constructor(doc: Doc, inline: Inline) {
    this.doc = doc;
    this.inline = inline;
  }

  /** Returns the position after the rule that starts at `from`. */
  skipRule(src: Uint8Array, from: number, end: number, mayEndInput: boolean): number {
    const at = skipRun(src, from, end, Byte.Dash);
    if (at === end ? mayEndInput : src[at] === Byte.Newline) return Math.min(at + 1, end);
    let hint = mayEndInput ? ROW_HINT : 'to begin a paragraph with dashes, indent it by four spaces';
    if (src[skipBlanks(src, at, end)] === Byte.Newline) hint = 'remove the spaces at the end of this line';
    throw this.doc.error('cmf-table-rule', at, 'a table rule must be dashes and then a line break', hint);
  }

  /** Writes the row at `from`, and returns the position after its closing rule, or UNSETTLED. */
  writeRow(src: Uint8Array, from: number, end: number, last: boolean, markup: Markup): number {
    const rule = this.scanLines(src, from, end, last);
    if (rule === UNSETTLED) return UNSETTLED;
    const next = this.skipRule(src, rule, end, true);
    const { out } = this.doc;
    out.literal(markup.row.open);
    while (this.cursors.length > 0) {
      out.literal(markup.cell.open);
      this.writeCell(src, rule);
      out.literal(markup.cell.close);
    }
    out.literal(markup.row.close);
    return next;
  }

  /** Notes where each line of the row starts, and returns the position of the rule after them. */
  private scanLines(src: Uint8Array, from: number, end: number, last: boolean): number {
    this.cursors.length = 0;
    let at = from;
    while (src[at] === Byte.Pipe) {
      this.cursors.push(at + 1);
      do at = findUnescaped(src, at + 1, end, PIPE);
      while (at < end && src[at + 1] !== Byte.Newline);
      if (at === end && last) throw this.doc.error('cmf-table-cell', end, 'a table cell has no closing |', ROW_HINT);
      at = Math.min(at + 2, end);
    }
    if (at === end && !last) return UNSETTLED;
    if (at > from && src[at] === Byte.Dash) return at;
    const expected = at === from ? 'a row or an empty line after the rule' : 'another line of the row, or a rule';
    throw this.doc.error('cmf-table-row', at, `expected ${expected}`, ROW_HINT);
  }

  /** Writes the next piece of every line. Lines that end are dropped, so ragged rows stay linear. */
  private writeCell(src: Uint8Array, rowEnd: number): void {
    const { items, length } = this.cursors;
    let kept = 0;
    for (let line = 0; line < length; line++) {
      const pipe = findUnescaped(src, items[line], rowEnd, PIPE);
      if (line > 0) this.doc.out.byte(Byte.Space);
      this.inline.writeSpan(src, items[line], pipe);
      if (src[pipe + 1] !== Byte.Newline) items[kept++] = pipe + 1;
    }
    this.cursors.length = kept;
  }
}
