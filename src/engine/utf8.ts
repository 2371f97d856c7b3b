// Code points in UTF-8.
import { Byte, isContinuation } from './bytes.ts';
import type { Bytes } from './memory.ts';

/** The most bytes that one UTF-16 code unit takes in UTF-8. */
export const MAX_BYTES_PER_UNIT = 3;

/** The code point that starts at `at`. */
export function codePointAt(text: Bytes, at: i32): i32 {
  const lead = text[at];
  if (lead < Byte.FirstNonAscii) return lead;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  let codePoint = lead & (0x7f >> length);
  for (let i = 1; i < length; i++) codePoint = (codePoint << 6) | (text[at + i] & 0x3f);
  return codePoint;
}

export function countCodePoints(src: Bytes, from: i32, to: i32): i32 {
  let count = 0;
  for (let at = from; at < to; at++) if (!isContinuation(src[at])) count++;
  return count;
}

/** Writes at target[at], which has room for four bytes, and returns the end. */
export function putCodePoint(target: Bytes, at: i32, codePoint: i32): i32 {
  if (codePoint < Byte.FirstNonAscii) {
    target[at] = codePoint;
    return at + 1;
  }
  const following = codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
  target[at] = ((0xff80 >> following) & 0xff) | (codePoint >> (6 * following));
  for (let i = 1; i <= following; i++) target[at + i] = 0x80 | ((codePoint >> (6 * (following - i))) & 0x3f);
  return at + 1 + following;
}

/** Writes well-formed text at target[at], which has room, and returns the end. */
export function putString(target: Bytes, at: i32, text: string): i32 {
  let end = at;
  for (let i = 0; i < text.length; i++) {
    let codePoint = text.charCodeAt(i);
    if ((codePoint & 0xfc00) === 0xd800)
      codePoint = 0x10000 + (((codePoint & 0x3ff) << 10) | (text.charCodeAt(++i) & 0x3ff));
    end = putCodePoint(target, end, codePoint);
  }
  return end;
}
