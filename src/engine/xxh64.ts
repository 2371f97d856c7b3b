// The XXH64 hash, as its specification defines it.
import type { Bytes } from './memory.ts';
import { add, multiply, readHalf, readWide, rotateLeft, shiftRight, subtract, type Wide, wide } from './wide.ts';

const ZERO = wide(0, 0);
const PRIME_1 = wide(0x9e3779b1, 0x85ebca87);
const PRIME_2 = wide(0xc2b2ae3d, 0x27d4eb4f);
const PRIME_3 = wide(0x165667b1, 0x9e3779f9);
const PRIME_4 = wide(0x85ebca77, 0xc2b2ae63);
const PRIME_5 = wide(0x27d4eb2f, 0x165667c5);
const STRIPE = 32;

/* @inline */
function round(lane: Wide, word: Wide): Wide {
  return multiply(rotateLeft(add(lane, multiply(word, PRIME_2)), 31), PRIME_1);
}

function merge(hash: Wide, lane: Wide): Wide {
  return add(multiply(hash ^ round(ZERO, lane), PRIME_1), PRIME_4);
}

function fold(hash: Wide, bits: i32): Wide {
  return hash ^ shiftRight(hash, bits);
}

function hashStripes(src: Bytes, end: i32, seed: Wide): Wide {
  let a = add(add(seed, PRIME_1), PRIME_2);
  let b = add(seed, PRIME_2);
  let c = seed;
  let d = subtract(seed, PRIME_1);
  for (let at = 0; at < end; at += STRIPE) {
    a = round(a, readWide(src, at));
    b = round(b, readWide(src, at + 8));
    c = round(c, readWide(src, at + 16));
    d = round(d, readWide(src, at + 24));
  }
  const sum = add(add(rotateLeft(a, 1), rotateLeft(b, 7)), add(rotateLeft(c, 12), rotateLeft(d, 18)));
  return merge(merge(merge(merge(sum, a), b), c), d);
}

export function xxh64(src: Bytes, length: i32, seed: Wide): Wide {
  let at = length - (length % STRIPE);
  let hash = add(at > 0 ? hashStripes(src, at, seed) : add(seed, PRIME_5), wide(0, length));
  for (; at + 8 <= length; at += 8)
    hash = add(multiply(rotateLeft(hash ^ round(ZERO, readWide(src, at)), 27), PRIME_1), PRIME_4);
  for (; at + 4 <= length; at += 4)
    hash = add(multiply(rotateLeft(hash ^ multiply(wide(0, readHalf(src, at)), PRIME_1), 23), PRIME_2), PRIME_3);
  for (; at < length; at++) hash = multiply(rotateLeft(hash ^ multiply(wide(0, src[at]), PRIME_5), 11), PRIME_1);
  return fold(multiply(fold(multiply(fold(hash, 33), PRIME_2), 29), PRIME_3), 32);
}
