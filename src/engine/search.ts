// Searches of src[from, to). Each returns `to` when it finds nothing.
import { Byte } from './bytes.ts';
import type { Bytes } from './memory.ts';
import { findByte } from './simd.ts';

export { countByte, findAny, findByte, findNonAscii, findNotableLineEnd, findPair } from './simd.ts';

export function findLineEnd(src: Bytes, from: i32, to: i32): i32 {
  return findByte(src, from, to, Byte.Newline);
}
