// Chinese, Japanese and Korean have no spaces to set markup off. With `cjk`, emphasis follows the amendment
// markdown-cjk-friendly, as in   **注意：**先   and a bare link ends at their punctuation, as in   https://a.cn。

import { Byte, isContinuation, isWhitespace } from '../../../../engine/bytes.ts';
import { ask, passInt } from '../../../../engine/host.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import { codePointAt } from '../../../../engine/utf8.ts';
import { Request } from '../protocol.ts';

const FIRST_CJK = 0x1100;
const FULL_WIDTH_SELECTOR = 0xfe01;

function isIn(codePoint: i32, first: i32, last: i32): boolean {
  return codePoint >= first && codePoint <= last;
}

function isCurlyQuote(codePoint: i32): boolean {
  return isIn(codePoint, 0x2018, 0x2019) || isIn(codePoint, 0x201c, 0x201d);
}

function isCjk(codePoint: i32): boolean {
  if (codePoint < FIRST_CJK || isIn(codePoint, 0x2000, 0x206f)) return false;
  // The host need not be asked about the usual punctuation, kana, ideographs, Hangul and full-width forms.
  if (isIn(codePoint, 0x3001, 0x303e) || isIn(codePoint, 0x3041, 0x3096) || isIn(codePoint, 0x3099, 0x30ff))
    return true;
  if (isIn(codePoint, 0x4e00, 0x9fff) || isIn(codePoint, 0xac00, 0xd7a3) || isIn(codePoint, 0xff01, 0xffbe))
    return true;
  passInt(codePoint);
  return ask(Request.IsCjk) === 1;
}

function startBefore(text: Bytes, end: i32): i32 {
  let at = end - 1;
  while (isContinuation(text[at])) at--;
  return at;
}

/** The end of the character before `end`, without a variation selector that follows it. Emoji's is a character. */
export function trimSelector(text: Bytes, textFrom: i32, end: i32): i32 {
  const start = startBefore(text, end);
  return start > textFrom && isIn(codePointAt(text, start), 0xfe00, 0xfe0e) ? start : end;
}

/** Whether a character on either side of text[from, to), which is inside its text, is CJK. */
export function touchesCjk(text: Bytes, textFrom: i32, from: i32, to: i32): boolean {
  const end = trimSelector(text, textFrom, from);
  const before = codePointAt(text, startBefore(text, end));
  if (isIn(before, 0xe0100, 0xe01ef) || isCjk(before) || isCjk(codePointAt(text, to))) return true;
  return end < from && isCurlyQuote(before) && codePointAt(text, end) === FULL_WIDTH_SELECTOR;
}

function endsLink(codePoint: i32): boolean {
  if (codePoint < 0x3000) return isCurlyQuote(codePoint) || codePoint === 0x2014 || codePoint === 0x2026;
  if (codePoint < 0xff00) return codePoint <= 0x3003 || isIn(codePoint, 0x3008, 0x301f);
  return (
    isIn(codePoint, 0xff01, 0xff0f) ||
    isIn(codePoint, 0xff1a, 0xff20) ||
    isIn(codePoint, 0xff3b, 0xff40) ||
    isIn(codePoint, 0xff5b, 0xff64)
  );
}

/** Where the bare link whose host starts at `from` stops. */
export function findCjkLinkEnd(text: Bytes, from: i32, to: i32): i32 {
  for (let at = from + 1; at < to; at++) {
    const byte = text[at];
    if (isWhitespace(byte) || byte === Byte.Less || (byte >= 0xe0 && endsLink(codePointAt(text, at)))) return at;
  }
  return to;
}
