// Turns the lines of a Rhino header into `meta`.
import type { Doc } from '../../core/doc.ts';
import { HEADER_FIELDS } from './scanner/protocol.ts';

/** By the names in HEADER_FIELDS. */
export type Header = Record<string, string>;

/** Tab to carriage return, and Unicode's space separators. That is less than `String.trim` takes. */
const SPACE = /[\t-\r \xa0\u1680\u2000-\u200a\u202f\u205f\u3000]/;

function fieldValue(line: string): string {
  let from = line.indexOf(':') + 1;
  let to = line.length;
  while (from < to && SPACE.test(line[from])) from++;
  while (to > from && SPACE.test(line[to - 1])) to--;
  return line.slice(from, to);
}

export function keepHeader(doc: Doc, text: string): void {
  const lines = text.split('\n');
  const header: Header = {};
  for (let i = 0; i < HEADER_FIELDS.length; i++) header[HEADER_FIELDS[i]] = fieldValue(lines[i]);
  doc.meta = header;
  doc.title = header.HEAD_TITLE || header.TITLE;
}
