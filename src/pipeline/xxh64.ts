import { inputWindow, instantiate, leaseWindows, returnWindows } from '../core/kernel/kernel.ts';
import assembled from './xxh64.wat';

const PRIME_1 = 0x9e3779b185ebca87n;
const PRIME_2 = 0xc2b2ae3d27d4eb4fn;
const PRIME_3 = 0x165667b19e3779f9n;
const PRIME_4 = 0x85ebca77c2b2ae63n;
const PRIME_5 = 0x27d4eb2f165667c5n;

const wrap = (value: bigint): bigint => BigInt.asUintN(64, value);
const rotate = (value: bigint, bits: bigint): bigint => wrap((value << bits) | (wrap(value) >> (64n - bits)));
const round = (lane: bigint, word: bigint): bigint => wrap(rotate(lane + word * PRIME_2, 31n) * PRIME_1);
const fold = (value: bigint, bits: bigint): bigint => wrap(value) ^ (wrap(value) >> bits);

export function xxh64InJavaScript(bytes: Uint8Array, seed: bigint): bigint {
  const { length } = bytes;
  const view = new DataView(bytes.buffer, bytes.byteOffset, length);
  let at = 0;
  let hash = seed + PRIME_5;
  if (length >= 32) {
    const lanes = [seed + PRIME_1 + PRIME_2, seed + PRIME_2, seed, seed - PRIME_1];
    for (; at < length - (length % 32); at += 8)
      lanes[(at / 8) % 4] = round(lanes[(at / 8) % 4], view.getBigUint64(at, true));
    hash = rotate(lanes[0], 1n) + rotate(lanes[1], 7n) + rotate(lanes[2], 12n) + rotate(lanes[3], 18n);
    for (const lane of lanes) hash = (hash ^ round(0n, lane)) * PRIME_1 + PRIME_4;
  }
  hash += BigInt(length);
  for (; at + 8 <= length; at += 8)
    hash = rotate(hash ^ round(0n, view.getBigUint64(at, true)), 27n) * PRIME_1 + PRIME_4;
  for (; at + 4 <= length; at += 4)
    hash = rotate(hash ^ (BigInt(view.getUint32(at, true)) * PRIME_1), 23n) * PRIME_2 + PRIME_3;
  for (; at < length; at++) hash = rotate(hash ^ (BigInt(bytes[at]) * PRIME_5), 11n) * PRIME_1;
  return fold(fold(fold(hash, 33n) * PRIME_2, 29n) * PRIME_3, 32n);
}

let hasher: { hash(length: number, seed: bigint): bigint } | undefined;

/** `bytes` must fit in the kernel's input window. */
export function xxh64(bytes: Uint8Array, seed: bigint): bigint {
  if (!leaseWindows()) return xxh64InJavaScript(bytes, seed);
  hasher ??= instantiate(assembled);
  inputWindow.set(bytes);
  returnWindows();
  return hasher === undefined ? xxh64InJavaScript(bytes, seed) : wrap(hasher.hash(bytes.length, seed));
}
