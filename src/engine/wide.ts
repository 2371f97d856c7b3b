// Unsigned 64-bit integers, for plain JavaScript. wide.wasm.ts is its twin for WebAssembly. Arithmetic wraps.
import type { Bytes } from './memory.ts';

export type Wide = bigint;

/** From two halves, each of 32 bits. */
export function wide(high: number, low: number): Wide {
  return (BigInt(high >>> 0) << 32n) | BigInt(low >>> 0);
}

export function add(a: Wide, b: Wide): Wide {
  return BigInt.asUintN(64, a + b);
}

export function subtract(a: Wide, b: Wide): Wide {
  return BigInt.asUintN(64, a - b);
}

export function multiply(a: Wide, b: Wide): Wide {
  return BigInt.asUintN(64, a * b);
}

export function shiftRight(value: Wide, bits: i32): Wide {
  return value >> BigInt(bits);
}

export function rotateLeft(value: Wide, bits: i32): Wide {
  return BigInt.asUintN(64, value << BigInt(bits)) | (value >> BigInt(64 - bits));
}

/** Eight bytes, the lowest first. */
export function readWide(src: Bytes, at: i32): Wide {
  return wide(readHalf(src, at + 4), readHalf(src, at));
}

export function readHalf(src: Bytes, at: i32): i32 {
  return src[at] | (src[at + 1] << 8) | (src[at + 2] << 16) | (src[at + 3] << 24);
}
