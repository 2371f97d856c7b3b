// Turns offsets into lines and columns, so that scanners need not count them.
import { Byte, findLineStart } from './bytes.ts';
import { type Bytes, newBytes } from './memory.ts';
import { countByte } from './search.ts';
import { countCodePoints } from './utf8.ts';

/** It moves a cursor from the offset last asked for, which keeps many questions linear, on one huge line too. */
export class LineCounter {
  /** While it is set, offsets refer to other bytes, and every line and column is 0. */
  isMuted: boolean = false;
  protected src: Bytes = newBytes(0);
  protected end: i32 = 0;
  private firstLine: i32 = 1;
  private firstColumn: i32 = 1;
  private lineCursor: i32 = 0;
  private line: i32 = 1;
  private columnCursor: i32 = 0;
  private columnCursorLine: i32 = 1;
  private column: i32 = 1;

  reset(): void {
    this.firstLine = 1;
    this.firstColumn = 1;
  }

  /** Offsets now refer to src[0, end), which starts where the last `discard` ended. */
  attach(src: Bytes, end: i32): void {
    this.src = src;
    this.end = end;
    this.lineCursor = this.columnCursor = 0;
    this.line = this.columnCursorLine = this.firstLine;
    this.column = this.firstColumn;
  }

  discard(count: i32): void {
    const column = this.columnAt(count);
    this.firstLine = this.lineAt(count);
    this.firstColumn = column;
  }

  lineAt(at: i32): i32 {
    if (this.isMuted) return 0;
    if (at >= this.lineCursor) this.line += countByte(this.src, this.lineCursor, at, Byte.Newline);
    else this.line -= countByte(this.src, at, this.lineCursor, Byte.Newline);
    this.lineCursor = at;
    return this.line;
  }

  columnAt(at: i32): i32 {
    if (this.isMuted) return 0;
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
}
