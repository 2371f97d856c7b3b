import { startsWith } from '../../core/bytes.ts';
import type { Doc } from '../../core/doc.ts';
import { UNSETTLED } from '../../core/scanner.ts';
import { findLineEnd } from '../../core/search.ts';
import { decodeUtf8 } from '../../core/utf8.ts';
import type { RhinoToolOptions } from './options.ts';

export const HEADER_FIELDS = ['HEAD_TITLE', 'TITLE', 'DESCRIPTION', 'DATE', 'TAGS'] as const;

export type Header = Record<(typeof HEADER_FIELDS)[number], string>;

const PREFIXES = HEADER_FIELDS.map((name) => `#+${name}:`);

/** Tab to carriage return, and Unicode's space separators. That is less than `String.trim` takes. */
const SPACE = /[\t-\r \xa0\u1680\u2000-\u200a\u202f\u205f\u3000]/;

function trim(text: string): string {
  let from = 0;
  let to = text.length;
  while (from < to && SPACE.test(text[from])) from++;
  while (to > from && SPACE.test(text[to - 1])) to--;
  return text.slice(from, to);
}

function keepValues(doc: Doc, text: string): void {
  const lines = text.split('\n');
  const header = {} as Header;
  for (const [i, name] of HEADER_FIELDS.entries()) header[name] = trim(lines[i].slice(PREFIXES[i].length));
  doc.meta = header;
  doc.title = header.HEAD_TITLE || header.TITLE;
}

/** Reads the header, if the document has one, and returns where the body starts. */
export function scanHeader(doc: Doc<RhinoToolOptions>, src: Uint8Array, end: number, last: boolean): number {
  let at = 0;
  for (let i = 0; i < PREFIXES.length; i++) {
    if (at === end && !last) return UNSETTLED;
    if (!startsWith(src, at, end, PREFIXES[i])) {
      if (!doc.options.needsHeader) return 0;
      const hint = `a page starts with five lines: ${PREFIXES.join(' ')}`;
      throw doc.error('rhino-no-header', at, `line ${i + 1} of the header must start with ${PREFIXES[i]}`, hint);
    }
    at = Math.min(findLineEnd(src, at, end) + 1, end);
  }
  if (doc.wantsMeta) keepValues(doc, decodeUtf8(src, 0, at));
  return at;
}
