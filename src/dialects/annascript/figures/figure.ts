// What charts and plots share. They are cold paths, and work on strings.

import { decodeUtf8 } from '../../../core/utf8.ts';
import { Byte, skipBlanks, trimBlanksEnd } from '../../../engine/bytes.ts';
import { findByte, findLineEnd } from '../../../engine/search.ts';
import { escapeText } from '../escape.ts';

export interface Row {
  at: number;
  /** Trimmed, and without the empty ones. */
  cells: string[];
}

/** A `chart` or `coordinates` macro. */
export interface Figure {
  at: number;
  /** The bytes of source that it takes. */
  size: number;
  attributes: Record<string, string>;
  rows: Row[];
}

/** The rows among the lines of a body, which starts at the offset `bodyAt`. */
export function readRows(src: Uint8Array, bodyAt: number): Row[] {
  const rows: Row[] = [];
  const to = src.length;
  for (let start = 0; start < to; ) {
    const at = skipBlanks(src, start, to);
    const lineEnd = findLineEnd(src, at, to);
    if (src[at] === Byte.Pipe) rows.push({ at: bodyAt + at, cells: readCells(src, at, lineEnd) });
    start = lineEnd + 1;
  }
  return rows;
}

function readCells(src: Uint8Array, from: number, to: number): string[] {
  const cells: string[] = [];
  for (let pipe = from; pipe < to; ) {
    const text = skipBlanks(src, pipe + 1, to);
    pipe = findByte(src, text, to, Byte.Pipe);
    if (pipe > text) cells.push(decodeUtf8(src, text, trimBlanksEnd(src, text, pipe)));
  }
  return cells;
}

export function titleOf({ attributes: { title } }: Figure, className: string): string {
  return title === undefined ? '' : `<div class="${className}">${escapeText(title)}</div>`;
}

const NEWLINES = Array.from({ length: 31 }, (_, indent) => `\n${' '.repeat(indent)}`);

/** A line break and an indent of at most 30. The original's output has these, and ours is the same to the byte. */
export function newline(indent: number): string {
  return NEWLINES[indent];
}
