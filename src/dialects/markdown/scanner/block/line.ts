// The start of a line: its markers and indentation.

import { Byte, isBlank } from '../../../../engine/bytes.ts';
import type { Bytes } from '../../../../engine/memory.ts';

export const enum Indent {
  /** This many columns make a line code. */
  Code = 4,
  TabStop = 4,
}

function nextTabStop(column: i32): i32 {
  return (column | (Indent.TabStop - 1)) + 1;
}

/** A cursor in the markers and indentation at the start of a line. It counts columns, as a marker may take part of a tab. */
export class Line {
  start: i32 = 0;
  at: i32 = 0;
  /** The first byte from `at` on that is not a space or a tab. */
  textAt: i32 = 0;
  /** The columns from the cursor to `textAt`. */
  indent: i32 = 0;
  column: i32 = 0;
  private isInsideTab: boolean = false;

  /* @inline */
  begin(src: Bytes, start: i32): void {
    this.start = start;
    this.moveTo(src, start, 0);
  }

  /** Passes the indentation and the `width` bytes of a marker. */
  skipMarker(src: Bytes, width: i32): void {
    this.moveTo(src, this.textAt + width, this.column + this.indent + width);
  }

  /** Passes `count` columns of indentation, or as many as there are. */
  skipColumns(src: Bytes, count: i32): void {
    const skipped = Math.min(count, this.indent);
    if (skipped === 0) return;
    const target = this.column + skipped;
    let { at, column } = this;
    while (column < target) column = src[at++] === Byte.Tab ? nextTabStop(column) : column + 1;
    this.isInsideTab = column > target;
    this.at = this.isInsideTab ? at - 1 : at;
    this.column = target;
    this.indent -= skipped;
  }

  /** Passes what is left of a tab that a marker took part of, and returns its width. */
  takeRestOfTab(): i32 {
    if (!this.isInsideTab) return 0;
    this.at++;
    return nextTabStop(this.column) - this.column;
  }

  private moveTo(src: Bytes, at: i32, column: i32): void {
    let textAt = at;
    let textColumn = column;
    while (isBlank(src[textAt])) textColumn = src[textAt++] === Byte.Tab ? nextTabStop(textColumn) : textColumn + 1;
    this.at = at;
    this.column = column;
    this.textAt = textAt;
    this.indent = textColumn - column;
    this.isInsideTab = false;
  }
}

/** The start of the line after the one that ends at `lineEnd`. */
export function afterLine(lineEnd: i32, end: i32): i32 {
  return lineEnd < end ? lineEnd + 1 : end;
}
