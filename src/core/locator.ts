// Turns offsets into the places of diagnostics, with an excerpt of the line.
import { Byte, findLineStart, isContinuation } from '../engine/bytes.ts';
import { LineCounter } from '../engine/line-counter.ts';
import { countCodePoints } from '../engine/utf8.ts';
import type { Place } from './diagnostic.ts';
import { decodeUtf8, encodeUtf8 } from './utf8.ts';

/** How many bytes of a long line an excerpt shows on each side of the column. */
const EXCERPT_REACH = 160;

/** The place of src[at], in a source that ends at `end`. */
export function placeWithExcerpt(src: Uint8Array, end: number, at: number, line: number, column: number): Place {
  let from = findLineStart(src, Math.max(0, at - EXCERPT_REACH), at);
  let to = at;
  while (to < end && to < at + EXCERPT_REACH && src[to] !== Byte.Newline) to++;
  while (from < at && isContinuation(src[from])) from++;
  while (to > at && to < end && isContinuation(src[to])) to--;
  const place: Place = { line, column, excerpt: decodeUtf8(src, from, to) };
  const excerptColumn = column - countCodePoints(src, from, at);
  if (excerptColumn !== 1) place.excerptColumn = excerptColumn;
  return place;
}

/** For bytes that the host reads by itself. */
export class Locator extends LineCounter {
  placeAt(offset: number): Place {
    const at = Math.min(offset, this.end);
    return placeWithExcerpt(this.src, this.end, at, this.lineAt(at), this.columnAt(at));
  }
}

/** Finds places in a file that is read as a string: a configuration, template or layout. In order, they take one pass. */
export function placesIn(text: string): (index: number) => Place {
  const bytes = encodeUtf8(text);
  const locator = new Locator();
  locator.attach(bytes, bytes.length);
  let [known, offset] = [0, 0];
  return (index) => {
    if (index < known) known = offset = 0;
    offset += encodeUtf8(text.slice(known, index)).length;
    known = index;
    return locator.placeAt(offset);
  };
}

export function placeInText(text: string, index: number): Place {
  return placesIn(text)(index);
}
