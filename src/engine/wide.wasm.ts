// Unsigned 64-bit integers, for WebAssembly: the twin of wide.ts, which documents them.
import { address, type Bytes } from './memory.ts';

export type Wide = u64;

/* @inline */
export function wide(high: u32, low: u32): Wide {
  return (u64(high) << 32) | (u64(low) & 0xffffffff);
}

/* @inline */
export function add(a: Wide, b: Wide): Wide {
  return a + b;
}

/* @inline */
export function subtract(a: Wide, b: Wide): Wide {
  return a - b;
}

/* @inline */
export function multiply(a: Wide, b: Wide): Wide {
  return a * b;
}

/* @inline */
export function shiftRight(value: Wide, bits: i32): Wide {
  return value >> u64(bits);
}

/* @inline */
export function rotateLeft(value: Wide, bits: i32): Wide {
  return rotl<u64>(value, u64(bits));
}

/* @inline */
export function readWide(src: Bytes, at: i32): Wide {
  return load<u64>(address(src, at, 8));
}

/* @inline */
export function readHalf(src: Bytes, at: i32): i32 {
  return load<i32>(address(src, at, 4));
}
