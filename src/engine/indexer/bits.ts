// Classes of 32 bytes at a time, as a bit for each, for plain JavaScript. bits.wasm.ts is its twin for WebAssembly.
import { Byte, isDigit } from '../bytes.ts';
import type { Bytes } from '../memory.ts';

function bitsWhere(src: Bytes, at: i32, test: (byte: i32) => boolean): i32 {
  let bits = 0;
  for (let i = 0; i < 32; i++) if (test(src[at + i])) bits |= 1 << i;
  return bits;
}

const isPlain = (byte: i32): boolean => (byte >= Byte.LowerA && byte <= Byte.LowerZ) || isDigit(byte);
const isCapital = (byte: i32): boolean => byte >= Byte.UpperA && byte <= Byte.UpperZ;
const isOdd = (byte: i32): boolean =>
  byte >= Byte.FirstNonAscii || byte === Byte.Underscore || byte === Byte.Dash || byte === Byte.Colon;

/** Small letters and digits. */
export function plainBits(src: Bytes, at: i32): i32 {
  return bitsWhere(src, at, isPlain);
}

export function capitalBits(src: Bytes, at: i32): i32 {
  return bitsWhere(src, at, isCapital);
}

/** What joins the parts of an identifier, and all that is not ASCII. */
export function oddBits(src: Bytes, at: i32): i32 {
  return bitsWhere(src, at, isOdd);
}

/** The place of the lowest bit that is set, or 32. */
export function lowestBit(bits: i32): i32 {
  return bits === 0 ? 32 : 31 - Math.clz32(bits & -bits);
}
