// Hashes byte ranges.
import { randomSeed } from './host.ts';
import type { Bytes } from './memory.ts';

/** Differs in every process, so that no document can be written to make its keys collide. */
const SEED = randomSeed();

/** A hash of src[from, to), for tables in memory. */
export function hashOf(src: Bytes, from: i32, to: i32): i32 {
  let hash = SEED;
  for (let at = from; at < to; at++) {
    hash = Math.imul(hash ^ src[at], -0x61c8864f);
    hash ^= hash >>> 15;
  }
  return hash;
}
