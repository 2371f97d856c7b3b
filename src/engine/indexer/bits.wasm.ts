// Classes of 32 bytes at a time, as a bit for each: the twin of bits.ts, which documents them.
import { Byte } from '../bytes.ts';
import { address, type Bytes } from '../memory.ts';

/* @inline */
function inRange(bytes: v128, first: i32, last: i32): v128 {
  return v128.and(i8x16.gt_s(bytes, i8x16.splat(i8(first - 1))), i8x16.gt_s(i8x16.splat(i8(last + 1)), bytes));
}

/* @inline */
function plain(bytes: v128): i32 {
  return i8x16.bitmask(v128.or(inRange(bytes, Byte.LowerA, Byte.LowerZ), inRange(bytes, Byte.Zero, Byte.Nine)));
}

/* @inline */
function capital(bytes: v128): i32 {
  return i8x16.bitmask(inRange(bytes, Byte.UpperA, Byte.UpperZ));
}

/* @inline */
function odd(bytes: v128): i32 {
  const joins = v128.or(i8x16.eq(bytes, i8x16.splat(i8(Byte.Underscore))), i8x16.eq(bytes, i8x16.splat(i8(Byte.Dash))));
  return i8x16.bitmask(v128.or(v128.or(bytes, joins), i8x16.eq(bytes, i8x16.splat(i8(Byte.Colon)))));
}

/* @inline */
export function plainBits(src: Bytes, at: i32): i32 {
  const here = address(src, at, 32);
  return plain(v128.load(here)) | (plain(v128.load(here, 16)) << 16);
}

/* @inline */
export function capitalBits(src: Bytes, at: i32): i32 {
  const here = address(src, at, 32);
  return capital(v128.load(here)) | (capital(v128.load(here, 16)) << 16);
}

/* @inline */
export function oddBits(src: Bytes, at: i32): i32 {
  const here = address(src, at, 32);
  return odd(v128.load(here)) | (odd(v128.load(here, 16)) << 16);
}

/* @inline */
export function lowestBit(bits: i32): i32 {
  return ctz(bits);
}
