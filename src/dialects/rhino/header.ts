// Turns the lines of a Rhino header into `meta`.
import type { Doc } from '../../core/doc.ts';
import { Byte } from '../../engine/bytes.ts';
import { HEADER_FIELDS } from './scanner/protocol.ts';

/** By the names in HEADER_FIELDS. */
export type Header = Record<string, string>;

/** Tab to carriage return, and Unicode's space separators. That is less than `String.trim` takes. */
const SPACE = /[\t-\r \xa0\u1680\u2000-\u200a\u202f\u205f\u3000]/;

function isSpaceAt(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code === Byte.Space || ((code < Byte.Space || code >= Byte.FirstNonAscii) && SPACE.test(text[at]));
}

function trimmed(text: string, start: number, end: number): string {
  let from = start;
  let to = end;
  while (from < to && isSpaceAt(text, from)) from++;
  while (to > from && isSpaceAt(text, to - 1)) to--;
  return text.slice(from, to);
}

export function keepHeader(doc: Doc, text: string): void {
  const header: Header = {};
  let at = 0;
  for (const field of HEADER_FIELDS) {
    const lineFeed = text.indexOf('\n', at);
    const end = lineFeed < 0 ? text.length : lineFeed;
    header[field] = trimmed(text, at + '#+:'.length + field.length, end);
    at = end + 1;
  }
  doc.meta = header;
  doc.title = header.HEAD_TITLE || header.TITLE;
}
