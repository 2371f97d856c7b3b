// Lines such as `DOC-TITLE My page`, which set the values of a document.
import { Byte, isContinuation, startsWith } from '../../../core/bytes.ts';
import { FIRST_LINE } from '../../../core/diagnostic.ts';
import type { Doc } from '../../../core/doc.ts';
import { didYouMean } from '../../../core/nearest.ts';
import { guardUrl } from '../../../core/safe.ts';
import { findByte } from '../../../core/search.ts';
import { decodeUtf8 } from '../../../core/utf8.ts';
import type { Inline } from './inline.ts';
import type { CmfValues } from '../options.ts';

const RAW_TEXT = 'DOC-RAW-TEXT ';
const MAX_QUOTED_BYTES = 40;
const KEYS: ReadonlyArray<keyof CmfValues> = [
  'title',
  'subtitle',
  'author',
  'created',
  'revised',
  'license',
  'favicon',
];
const OPENERS = KEYS.map((key) => `DOC-${key.toUpperCase()} `);

/** Obeys the directive that is the line src[from, to). */
export function readDirective(
  doc: Doc,
  inline: Inline,
  values: CmfValues,
  src: Uint8Array,
  from: number,
  to: number,
): void {
  if (startsWith(src, from, to, RAW_TEXT)) {
    const at = from + RAW_TEXT.length;
    if (src[at] !== Byte.Zero && src[at] !== Byte.One) throw doc.error('cmf-raw-text', at, 'DOC-RAW-TEXT takes 0 or 1');
    inline.raw = src[at] === Byte.One;
    return;
  }
  let index = 0;
  while (index < OPENERS.length && !startsWith(src, from, to, OPENERS[index])) index++;
  if (index === OPENERS.length) throw unknownDirective(doc, src, from, to);
  // The value is rendered in the output buffer, and then taken back out of it.
  const { out } = doc;
  const start = out.length;
  inline.writeSpan(src, from + OPENERS[index].length, to);
  if (KEYS[index] === 'favicon' && doc.safe) confineFavicon(doc, start, from);
  if (doc.wantsMeta) values[KEYS[index]] = out.decode(start);
  out.length = start;
}

/** Throws unless the values are enough for a page, and returns its title. */
export function requireTitle(doc: Doc, values: CmfValues): string {
  if (values.title === undefined) {
    throw doc.error('cmf-no-title', FIRST_LINE, 'a page needs a title', 'add a line such as "DOC-TITLE My page"');
  }
  if (values.revised !== undefined && values.created === undefined) {
    throw doc.error('cmf-no-created', FIRST_LINE, 'DOC-REVISED needs DOC-CREATED', 'add a DOC-CREATED line');
  }
  return values.title;
}

/** The favicon is a text span that goes into an attribute, where the quotes of a link in it would end the value. */
function confineFavicon(doc: Doc, start: number, at: number): void {
  const value = doc.out.decode(start).replaceAll('"', '%22');
  doc.out.length = start;
  doc.out.string(value);
  guardUrl(doc, start, at, true);
}

function unknownDirective(doc: Doc, src: Uint8Array, from: number, to: number): Error {
  let nameEnd = findByte(src, from, Math.min(to, from + MAX_QUOTED_BYTES), Byte.Space);
  while (isContinuation(src[nameEnd])) nameEnd--;
  const name = decodeUtf8(src, from, nameEnd);
  const names = [...OPENERS, RAW_TEXT].map((opener) => opener.trim());
  let hint = didYouMean(name, names) ?? 'to begin a paragraph with DOC, indent it by four spaces';
  if (names.includes(name)) hint = 'put a space and a value after it';
  else if (names.includes(name.split(/\s/, 1)[0])) hint = 'a tab or a special space follows it; type a plain space';
  return doc.error('cmf-unknown-directive', from, `"${name}" is not a directive followed by a space`, hint);
}
