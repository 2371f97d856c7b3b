// Tables. Each `| a | b |` is a row, and a second row of dashes makes a head of the first.

import { Byte, skipBlanks, skipRun, trimBlanksEnd } from '../../../engine/bytes.ts';
import { Literal } from '../../../engine/literal.ts';
import type { Bytes } from '../../../engine/memory.ts';
import type { Output } from '../../../engine/output.ts';
import { findByte } from '../../../engine/search.ts';
import type { Inline } from './inline.ts';

class RowTags {
  readonly open: Literal;
  readonly between: Literal;
  readonly close: Literal;

  constructor(open: string, between: string, close: string) {
    this.open = new Literal(open);
    this.between = new Literal(between);
    this.close = new Literal(close);
  }
}

const HEAD_ROW = new RowTags('<table><thead><tr><th>', '</th><th>', '</th></tr></thead><tbody>');
const FIRST_ROW = new RowTags('<table><tbody><tr><td>', '</td><td>', '</td></tr>');
const LATER_ROW = new RowTags('<tr><td>', '</td><td>', '</td></tr>');
const TABLE_CLOSE = new Literal('</tbody></table>');

/** The end of a row's cells: before its trailing blanks, and the pipes before those. */
function findCellsEnd(src: Bytes, from: i32, to: i32): i32 {
  let at = trimBlanksEnd(src, from, to);
  while (at > from && src[at - 1] === Byte.Pipe) at--;
  return at;
}

/** Dashes, with an optional colon at either end and spaces anywhere. */
function isRuleCell(src: Bytes, cellFrom: i32, cellTo: i32): boolean {
  let from = skipBlanks(src, cellFrom, cellTo);
  let to = trimBlanksEnd(src, from, cellTo);
  if (from < to && src[from] === Byte.Colon) from++;
  if (from < to && src[to - 1] === Byte.Colon) to--;
  let hasDash = false;
  for (let at = from; at < to; at++) {
    if (src[at] === Byte.Dash) hasDash = true;
    else if (src[at] !== Byte.Space) return false;
  }
  return hasDash;
}

/** Whether the row src[from, to) is one that makes a head of the row above. */
export function isRule(src: Bytes, from: i32, to: i32): boolean {
  let at = skipRun(src, from, to, Byte.Pipe);
  const end = findCellsEnd(src, at, to);
  do {
    const cellEnd = findByte(src, at, end, Byte.Pipe);
    if (!isRuleCell(src, at, cellEnd)) return false;
    at = cellEnd + 1;
  } while (at <= end);
  return true;
}

export class Table {
  isOpen: boolean = false;
  private readonly out: Output;
  private readonly inline: Inline;

  constructor(out: Output, inline: Inline) {
    this.out = out;
    this.inline = inline;
  }

  open(src: Bytes, from: i32, to: i32, isHead: boolean): void {
    this.writeCells(src, from, to, isHead ? HEAD_ROW : FIRST_ROW);
    this.isOpen = true;
  }

  writeRow(src: Bytes, from: i32, to: i32): void {
    this.writeCells(src, from, to, LATER_ROW);
  }

  close(): void {
    if (this.isOpen) this.out.literal(TABLE_CLOSE);
    this.isOpen = false;
  }

  private writeCells(src: Bytes, from: i32, to: i32, tags: RowTags): void {
    let at = skipRun(src, from, to, Byte.Pipe);
    const end = findCellsEnd(src, at, to);
    this.out.literal(tags.open);
    do {
      const cellEnd = findByte(src, at, end, Byte.Pipe);
      const text = skipBlanks(src, at, cellEnd);
      this.inline.write(src, text, trimBlanksEnd(src, text, cellEnd));
      this.out.literal(cellEnd < end ? tags.between : tags.close);
      at = cellEnd + 1;
    } while (at <= end);
  }
}
