// GFM tables. A row is split at its pipes before anything in it is read as inline Markdown.
import { Byte, endsLine, skipBlanks, skipRun, trimBlanksEnd } from '../../../../core/bytes.ts';
import { IntList } from '../../../../core/int-list.ts';
import { Literal } from '../../../../core/literal.ts';
import { findByte } from '../../../../core/search.ts';
import type { Context } from '../context.ts';
import type { Inline } from '../inline/inline.ts';
import { MUST_WAIT } from '../inline/links.ts';
import { MOST_SIMPLE_COLUMNS } from '../inline/simple.ts';

const enum Align {
  None = 0,
  Left = 1,
  Right = 2,
}

const ALIGN_ATTRIBUTES = ['', ' align="left"', ' align="right"', ' align="center"'];

/** The tags round the cells of one kind of row. */
interface RowMarkup {
  start: Literal;
  cellStarts: Literal[];
  cellEnd: Literal;
  end: Literal;
}

function rowMarkup(start: string, cell: string, end: string): RowMarkup {
  return {
    start: new Literal(start),
    cellStarts: ALIGN_ATTRIBUTES.map((attribute) => new Literal(`<${cell}${attribute}>`)),
    cellEnd: new Literal(`</${cell}>\n`),
    end: new Literal(end),
  };
}

const HEADER = rowMarkup('<table>\n<thead>\n<tr>\n', 'th', '</tr>\n</thead>\n');
const BODY = rowMarkup('<tr>\n', 'td', '</tr>\n');
const BODY_START = new Literal('<tbody>\n');
const BODY_END = new Literal('</tbody>\n');
const TABLE_END = new Literal('</table>\n');

/** Passes a pipe at `at`, if there is one, and the blanks after it. */
function skipPipe(src: Uint8Array, at: number, to: number): number {
  return at < to && src[at] === Byte.Pipe ? skipBlanks(src, at + 1, to) : at;
}

function findCellEnd(src: Uint8Array, from: number, to: number): number {
  let at = findByte(src, from, to, Byte.Pipe);
  while (at < to && src[at - 1] === Byte.Backslash) at = findByte(src, at + 1, to, Byte.Pipe);
  return at;
}

/** Any line is a row but one that holds only a pipe. */
export function hasCells(src: Uint8Array, from: number, end: number): boolean {
  return !endsLine(src, skipPipe(src, from, end), end);
}

export function countCells(src: Uint8Array, from: number, to: number): number {
  let count = 0;
  for (let at = skipPipe(src, from, to); at < to; at = skipPipe(src, findCellEnd(src, at, to), to)) count++;
  return count;
}

/** The number of cells if src[from, to) is a delimiter row such as `| :-- | --: |`, and otherwise 0. */
export function countDelimiterCells(src: Uint8Array, from: number, to: number): number {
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
  private readonly aligns = new IntList();
  /** The same in one word, for `writeCells`. */
  private packedAligns = 0;
  private rows = 0;

  constructor(context: Context, inline: Inline) {
    this.context = context;
    this.inline = inline;
  }

  /** Takes the columns from the delimiter row src[from, to). */
  open(src: Uint8Array, from: number, to: number): void {
    this.rows = this.aligns.length = 0;
    for (let at = skipPipe(src, from, to); at < to; ) {
      const cellEnd = findCellEnd(src, at, to);
      const left = src[at] === Byte.Colon ? Align.Left : Align.None;
      const right = src[trimBlanksEnd(src, at, cellEnd) - 1] === Byte.Colon ? Align.Right : Align.None;
      this.aligns.push(left | right);
      at = skipPipe(src, cellEnd, to);
    }
    this.packedAligns = 1;
    for (let column = Math.min(this.aligns.length, MOST_SIMPLE_COLUMNS) - 1; column >= 0; column--) {
      this.packedAligns = (this.packedAligns << 2) | this.aligns.items[column];
    }
  }

  /** Returns false if a cell must wait for a definition. */
  writeRow(src: Uint8Array, from: number, to: number): boolean {
    const { out } = this.context;
    const { inline, rows } = this;
    const markup = rows === 0 ? HEADER : BODY;
    if (rows === 1) out.literal(BODY_START);
    out.literal(markup.start);
    let at = skipPipe(src, from, to);
    for (let column = 0; column < this.aligns.length; column++) {
      if (rows > 0 && column < MOST_SIMPLE_COLUMNS) {
        column += inline.writeCells(src, at, to, this.packedAligns >> (2 * column));
        if (column === this.aligns.length) break;
        at = skipBlanks(src, inline.simple.nextCell, to);
      }
      out.literal(markup.cellStarts[this.aligns.items[column]]);
      if (at < to) at = this.writeCell(src, at, to);
      if (at === MUST_WAIT) return false;
      out.literal(markup.cellEnd);
    }
    out.literal(markup.end);
    this.rows++;
    return true;
  }

  /** Writes the content of the cell at `from`. Returns the start of the next, or MUST_WAIT. */
  private writeCell(src: Uint8Array, from: number, to: number): number {
    const { leaf } = this.context;
    let cellEnd = findByte(src, from, to, Byte.Pipe);
    if (cellEnd < to && src[cellEnd - 1] === Byte.Backslash) {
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
