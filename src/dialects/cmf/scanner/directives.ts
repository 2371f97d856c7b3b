// Lines such as `DOC-TITLE My page`, which set the values of a document.
import { Byte, isContinuation, startsWith } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { ask, passInt, passText } from '../../../engine/host.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { removeUnsafeUrl } from '../../../engine/safe.ts';
import { findByte } from '../../../engine/search.ts';
import { ESCAPE_TARGET, type Inline } from './inline.ts';
import { Fault, Request } from './protocol.ts';

const RAW_TEXT = 'DOC-RAW-TEXT ';
const FAVICON = 'DOC-FAVICON ';
const OPENERS: string[] = [
  'DOC-TITLE ',
  'DOC-SUBTITLE ',
  'DOC-AUTHOR ',
  'DOC-CREATED ',
  'DOC-REVISED ',
  'DOC-LICENSE ',
  FAVICON,
];
const MAX_QUOTED_BYTES = 40;

/** Obeys the directive that is the line src[from, to). */
export function readDirective(doc: Doc, inline: Inline, src: Bytes, from: i32, to: i32): void {
  if (startsWith(src, from, to, RAW_TEXT)) {
    const at = from + RAW_TEXT.length;
    if (src[at] !== Byte.Zero && src[at] !== Byte.One) doc.fail(Fault.RawText, at);
    inline.raw = src[at] === Byte.One;
    return;
  }
  let index = 0;
  while (index < OPENERS.length && !startsWith(src, from, to, OPENERS[index])) index++;
  if (index === OPENERS.length) failAsUnknown(doc, src, from, to);
  // The value is rendered in the output, and then taken back. It is no part of the fragment, so it has no marks.
  const { out, markKinds } = doc;
  const start = out.length;
  doc.markKinds = 0;
  inline.writeSpan(src, from + OPENERS[index].length, to);
  doc.markKinds = markKinds;
  if (doc.safe && startsWith(src, from, to, FAVICON)) confineFavicon(doc, start, from);
  if (doc.wantsMeta) {
    passInt(index);
    passText(out.bytes, start, out.length);
    ask(Request.SetValue);
  }
  out.length = start;
}

/** The favicon is a text span that goes into an attribute, where the quotes of a link in it would end the value. */
function confineFavicon(doc: Doc, start: i32, at: i32): void {
  const { out } = doc;
  const end = out.length;
  out.text(out.bytes, start, end, ESCAPE_TARGET);
  out.remove(start, end);
  removeUnsafeUrl(doc, start, at, true);
}

function failAsUnknown(doc: Doc, src: Bytes, from: i32, to: i32): void {
  let nameEnd = findByte(src, from, Math.min(to, from + MAX_QUOTED_BYTES), Byte.Space);
  while (isContinuation(src[nameEnd])) nameEnd--;
  passText(src, from, nameEnd);
  doc.fail(Fault.UnknownDirective, from);
}
