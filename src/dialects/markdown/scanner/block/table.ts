// GFM tables. A row is split at its pipes before anything in it is read as inline Markdown.

import { Byte, endsLine, skipBlanks, skipRun, trimBlanksEnd } from '../../../../engine/bytes.ts';
import { IntList } from '../../../../engine/int-list.ts';
import { Literal } from '../../../../engine/literal.ts';
import { MarkKind } from '../../../../engine/marks.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import { findByte } from '../../../../engine/search.ts';
import type { Context } from '../context.ts';
import type { Inline } from '../inline/inline.ts';
import { MUST_WAIT } from '../inline/links.ts';

const enum Align {
  None = 0,
  Left = 1,
  Right = 2,
}

/** The tags round the cells of one kind of row. Those between two cells are one literal, which gains 8% on tables. */
class RowMarkup {
  /** By Align: all that comes before the first cell's content, and before any other's. */
  readonly beforeFirst: Literal[] = [];
  readonly beforeNext: Literal[] = [];
  readonly end: Literal;

  constructor(start: string, cellStarts: string[], cellEnd: string, end: string) {
    this.end = new Literal(cellEnd + end);
    for (let i = 0; i < cellStarts.length; i++) {
      this.beforeFirst.push(new Literal(start + cellStarts[i]));
      this.beforeNext.push(new Literal(cellEnd + cellStarts[i]));
    }
  }
}

const HEADER_CELLS: string[] = ['<th>', '<th align="left">', '<th align="right">', '<th align="center">'];
const BODY_CELLS: string[] = ['<td>', '<td align="left">', '<td align="right">', '<td align="center">'];
const HEADER = new RowMarkup('<table>\n<thead>\n<tr>\n', HEADER_CELLS, '</th>\n', '</tr>\n</thead>\n');
const BODY = new RowMarkup('<tr>\n', BODY_CELLS, '</td>\n', '</tr>\n');
const BODY_START = new Literal('<tbody>\n');
const BODY_END = new Literal('</tbody>\n');
const TABLE_END = new Literal('</table>\n');

/** Passes a pipe at `at`, if there is one, and the blanks after it. */
function skipPipe(src: Bytes, at: i32, to: i32): i32 {
  return at < to && src[at] === Byte.Pipe ? skipBlanks(src, at + 1, to) : at;
}

function findCellEnd(src: Bytes, from: i32, to: i32): i32 {
  let at = findByte(src, from, to, Byte.Pipe);
  while (at < to && at > 0 && src[at - 1] === Byte.Backslash) at = findByte(src, at + 1, to, Byte.Pipe);
  return at;
}

/** Any line is a row but one that holds only a pipe. */
export function hasCells(src: Bytes, from: i32, end: i32): boolean {
  return !endsLine(src, skipPipe(src, from, end), end);
}

export function countCells(src: Bytes, from: i32, to: i32): i32 {
  let count = 0;
  for (let at = skipPipe(src, from, to); at < to; at = skipPipe(src, findCellEnd(src, at, to), to)) count++;
  return count;
}

/** The number of cells if src[from, to) is a delimiter row such as `| :-- | --: |`, and otherwise 0. */
export function countDelimiterCells(src: Bytes, from: i32, to: i32): i32 {
  let count = 0;
  for (let at = skipPipe(src, from, to); at < to; at = skipPipe(src, at, to)) {
    if (src[at] === Byte.Colon) at++;
    if (src[at] !== Byte.Dash) return 0;
    at = skipRun(src, at, to, Byte.Dash);
    at = skipBlanks(src, src[at] === Byte.Colon ? at + 1 : at, to);
    if (at < to && src[at] !== Byte.Pipe) return 0;
    count++;
  }
  return count;
}

export class TableWriter {
  private readonly context: Context;
  private readonly inline: Inline;
  private readonly aligns: IntList = new IntList();
  private rows: i32 = 0;

  constructor(context: Context, inline: Inline) {
    this.context = context;
    this.inline = inline;
  }

  /** Takes the columns from the delimiter row src[from, to). */
  open(src: Bytes, from: i32, to: i32): void {
    this.rows = this.aligns.length = 0;
    for (let at = skipPipe(src, from, to); at < to; ) {
      const cellEnd = findCellEnd(src, at, to);
      const left = src[at] === Byte.Colon ? Align.Left : Align.None;
      const right = src[trimBlanksEnd(src, at, cellEnd) - 1] === Byte.Colon ? Align.Right : Align.None;
      this.aligns.push(left | right);
      at = skipPipe(src, cellEnd, to);
    }
  }

  /** Returns false if a cell must wait for a definition. */
  writeRow(src: Bytes, from: i32, to: i32): boolean {
    const { out } = this.context;
    const { rows } = this;
    const markup = rows === 0 ? HEADER : BODY;
    if (rows === 1) out.literal(BODY_START);
    this.context.doc.mark(MarkKind.Block, from);
    let at = skipPipe(src, from, to);
    for (let column = 0; column < this.aligns.length; column++) {
      out.literal((column === 0 ? markup.beforeFirst : markup.beforeNext)[this.aligns.items[column]]);
      if (at < to) at = this.writeCell(src, at, to);
      if (at === MUST_WAIT) return false;
    }
    out.literal(markup.end);
    this.rows++;
    return true;
  }

  /** Writes the content of the cell at `from`. Returns the start of the next, or MUST_WAIT. */
  /* @inline */
  private writeCell(src: Bytes, from: i32, to: i32): i32 {
    const { leaf } = this.context;
    let cellEnd = findByte(src, from, to, Byte.Pipe);
    if (cellEnd < to && cellEnd > 0 && src[cellEnd - 1] === Byte.Backslash) {
      cellEnd = findCellEnd(src, cellEnd, to);
      leaf.beginCopy(cellEnd - from);
      leaf.appendUnescapingPipes(from, trimBlanksEnd(src, from, cellEnd));
    } else {
      leaf.useSource(from, trimBlanksEnd(src, from, cellEnd));
    }
    return this.inline.write(leaf.bytes, leaf.from, leaf.to) ? skipPipe(src, cellEnd, to) : MUST_WAIT;
  }

  close(): void {
    const { out } = this.context;
    if (this.rows > 1) out.literal(BODY_END);
    out.literal(TABLE_END);
  }
}
