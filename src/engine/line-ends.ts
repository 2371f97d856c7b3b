// Makes every line end a line feed.
import { Byte } from './bytes.ts';
import { type Bytes, moveBytes } from './memory.ts';
import { findByte } from './search.ts';

/** Closes up each CRLF in bytes[from, to), and returns the new end. */
export function closeUpLineEnds(bytes: Bytes, from: i32, to: i32, returnEndsLine: boolean): i32 {
  let at = findByte(bytes, from, to, Byte.Return);
  let kept = at;
  while (at < to) {
    if (at + 1 === to || bytes[at + 1] !== Byte.Newline) bytes[kept++] = returnEndsLine ? Byte.Newline : Byte.Return;
    const next = findByte(bytes, at + 1, to, Byte.Return);
    moveBytes(bytes, kept, bytes, at + 1, next);
    kept += next - at - 1;
    at = next;
  }
  return kept;
}
