// A table's rows. Rules of dashes part them, so a row may take several lines, whose pieces join by column:
//   |Sluice|opens at|
//   |gate|dawn|
//   ---

import { Byte, skipBlanks, skipRun } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { passInt } from '../../../engine/host.ts';
import { IntList } from '../../../engine/int-list.ts';
import { MarkKind } from '../../../engine/marks.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { UNSETTLED } from '../../../engine/scanner.ts';
import { findUnescaped, type Inline, PIPE } from './inline.ts';
import type { Markup } from './markup.ts';
import { Fault } from './protocol.ts';

/** A row is written by column, so all its lines are checked first. */
export class TableRows {
  private readonly doc: Doc;
  private readonly inline: Inline;
  /** For each line of the row that has pieces left, where its next one starts. */
  private readonly cursors: IntList = new IntList();

  constructor(doc: Doc, inline: Inline) {
    this.doc = doc;
    this.inline = inline;
  }

  /** Returns the position after the rule that starts at `from`. One that ends a row may end the input too. */
  skipRule(src: Bytes, from: i32, end: i32, endsRow: boolean): i32 {
    const at = skipRun(src, from, end, Byte.Dash);
    if (at === end ? !endsRow : src[at] !== Byte.Newline) {
      passInt(endsRow ? 1 : 0);
      passInt(src[skipBlanks(src, at, end)] === Byte.Newline ? 1 : 0);
      this.doc.fail(Fault.TableRule, at);
    }
    return Math.min(at + 1, end);
  }

  /** Writes the row at `from`, and returns the position after its closing rule, or UNSETTLED. */
  writeRow(src: Bytes, from: i32, end: i32, last: boolean, markup: Markup): i32 {
    const rule = this.scanLines(src, from, end, last);
    if (rule === UNSETTLED) return UNSETTLED;
    const next = this.skipRule(src, rule, end, true);
    const { out } = this.doc;
    this.doc.mark(MarkKind.Block, from);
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
  private scanLines(src: Bytes, from: i32, end: i32, last: boolean): i32 {
    this.cursors.length = 0;
    let at = from;
    while (src[at] === Byte.Pipe) {
      this.cursors.push(at + 1);
      do at = findUnescaped(src, at + 1, end, PIPE);
      while (at < end && src[at + 1] !== Byte.Newline);
      if (at === end && last) this.doc.fail(Fault.TableCell, end);
      at = Math.min(at + 2, end);
    }
    if (at === end && !last) return UNSETTLED;
    if (at === from || src[at] !== Byte.Dash) {
      passInt(at > from ? 1 : 0);
      this.doc.fail(Fault.TableRow, at);
    }
    return at;
  }

  /** Writes the next piece of every line. Lines that end are dropped, so ragged rows stay linear. */
  private writeCell(src: Bytes, rowEnd: i32): void {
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
