import { Byte, findLineStart, isContinuation } from './bytes.ts';
import type { Place } from './diagnostic.ts';
import { countByte, findLineEnd } from './search.ts';
import { decodeUtf8, encodeUtf8 } from './utf8.ts';

/** How many bytes of a long line an excerpt shows on each side of the column. */
const EXCERPT_REACH = 160;

function countCodePoints(src: Uint8Array, from: number, to: number): number {
  let count = 0;
  for (let at = from; at < to; at++) if (!isContinuation(src[at])) count++;
  return count;
}

/**
 * Turns offsets into lines and columns, so that scanners need not count them. It moves a cursor from the offset
 * last asked for, which keeps many questions linear, on one huge line too.
 */
export class Locator {
  private src: Uint8Array = new Uint8Array(0);
  private end = 0;
  private firstLine = 1;
  private firstColumn = 1;
  private lineCursor = 0;
  private line = 1;
  private columnCursor = 0;
  private columnCursorLine = 1;
  private column = 1;

  reset(): void {
    this.firstLine = 1;
    this.firstColumn = 1;
  }

  /** Offsets now refer to src[0, end), which starts where the last `discard` ended. */
  attach(src: Uint8Array, end: number): void {
    this.src = src;
    this.end = end;
    this.lineCursor = this.columnCursor = 0;
    this.line = this.columnCursorLine = this.firstLine;
    this.column = this.firstColumn;
  }

  discard(count: number): void {
    const column = this.columnAt(count);
    this.firstLine = this.lineAt(count);
    this.firstColumn = column;
  }

  lineAt(at: number): number {
    if (at >= this.lineCursor) this.line += countByte(this.src, this.lineCursor, at, Byte.Newline);
    else this.line -= countByte(this.src, at, this.lineCursor, Byte.Newline);
    this.lineCursor = at;
    return this.line;
  }

  columnAt(at: number): number {
    const { src, columnCursor } = this;
    const line = this.lineAt(at);
    if (line !== this.columnCursorLine) {
      const lineStart = findLineStart(src, 0, at);
      this.column = (lineStart === 0 ? this.firstColumn : 1) + countCodePoints(src, lineStart, at);
    } else if (at >= columnCursor) {
      this.column += countCodePoints(src, columnCursor, at);
    } else {
      this.column -= countCodePoints(src, at, columnCursor);
    }
    this.columnCursor = at;
    this.columnCursorLine = line;
    return this.column;
  }

  placeAt(offset: number): Place {
    const { src, end } = this;
    const at = Math.min(offset, end);
    let from = findLineStart(src, Math.max(0, at - EXCERPT_REACH), at);
    let to = findLineEnd(src, at, Math.min(end, at + EXCERPT_REACH));
    while (from < at && isContinuation(src[from])) from++;
    while (to > at && to < end && isContinuation(src[to])) to--;
    const column = this.columnAt(at);
    const place: Place = { line: this.line, column, excerpt: decodeUtf8(src, from, to) };
    const excerptColumn = column - countCodePoints(src, from, at);
    if (excerptColumn !== 1) place.excerptColumn = excerptColumn;
    return place;
  }
}

/** The place of text[index], for files that are read as strings: configuration, templates and layouts. */
export function placeInText(text: string, index: number): Place {
  const bytes = encodeUtf8(text);
  const locator = new Locator();
  locator.attach(bytes, bytes.length);
  return locator.placeAt(encodeUtf8(text.slice(0, index)).length);
}
