/** Differs in every process, so that no document can be written to make its keys collide. */
const SEED = (Math.random() * 2 ** 32) | 0;

/** A hash of src[from, to), for tables in memory. */
export function hashOf(src: Uint8Array, from: number, to: number): number {
  let hash = SEED;
  for (let at = from; at < to; at++) {
    hash = Math.imul(hash ^ src[at], 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}
