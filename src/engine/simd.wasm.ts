// The loops that pass over most bytes, sixteen at a time: the twin of simd.ts, which documents them.
import { Byte } from './bytes.ts';
import { address, type Bytes, type Store } from './memory.ts';
import { Rule, type TextRules } from './text-rules.ts';

/** For each high nibble, its bit in a set's entry for the low nibble. V8 would rebuild a constant on every turn of a loop. */
const HIGH_BITS = memory.data<u8>([1, 2, 4, 8, 16, 32, 64, 128, 0, 0, 0, 0, 0, 0, 0, 0], 16);

/* @inline */
function notInSet(bytes: v128, set: v128, high: v128, nibble: v128): v128 {
  const low = i8x16.swizzle(set, v128.and(bytes, nibble));
  return i8x16.eq(i8x16.splat(0), v128.and(low, i8x16.swizzle(high, v128.and(i16x8.shr_u(bytes, 4), nibble))));
}

/* @inline */
function vectorAt(src: Bytes, at: i32): v128 {
  return v128.load(address(src, at, 16));
}

/* @inline */
export function copyText(out: Store, src: Bytes, from: i32, to: i32, rules: TextRules): i32 {
  const table = rules.table;
  const target = out.bytes;
  const set = vectorAt(table, 0);
  const high = v128.load(HIGH_BITS);
  const nibble = i8x16.splat(15);
  let at = from;
  let length = out.length;
  while (at < to) {
    const bytes = vectorAt(src, at);
    v128.store(address(target, length, 16), bytes);
    const hits = i8x16.bitmask(notInSet(bytes, set, high, nibble)) ^ 0xffff;
    if (hits === 0) {
      length += 16;
      at += 16;
      continue;
    }
    const step = ctz(hits);
    length += step;
    at += step;
    if (at >= to) break;
    const entry = load<u64>(address(table, src[at] * Rule.EntrySize, Rule.EntrySize), Rule.SetSize);
    const size = i32(entry >> 56);
    if (size === 0) break;
    store<u64>(address(target, length, 8), entry);
    length += size;
    at++;
  }
  const stop = min(at, max(from, to));
  out.length = length - (at - stop);
  return stop;
}

export function findByte(src: Bytes, from: i32, to: i32, byte: i32): i32 {
  const wanted = i8x16.splat(i8(byte));
  for (let at = from; at < to; at += 16) {
    const hits = i8x16.bitmask(i8x16.eq(vectorAt(src, at), wanted));
    if (hits !== 0) return min(at + ctz(hits), to);
  }
  return to;
}

export function findPair(src: Bytes, from: i32, to: i32, first: i32, second: i32): i32 {
  const firsts = i8x16.splat(i8(first));
  const seconds = i8x16.splat(i8(second));
  for (let at = from; at < to; at += 16) {
    const hits = i8x16.bitmask(v128.and(i8x16.eq(vectorAt(src, at), firsts), i8x16.eq(vectorAt(src, at + 1), seconds)));
    if (hits !== 0) return at + ctz(hits) + 1 < to ? at + ctz(hits) : to;
  }
  return to;
}

export function findAny(src: Bytes, from: i32, to: i32, rules: TextRules): i32 {
  const set = vectorAt(rules.table, 0);
  const high = v128.load(HIGH_BITS);
  const nibble = i8x16.splat(15);
  for (let at = from; at < to; at += 16) {
    const hits = i8x16.bitmask(notInSet(vectorAt(src, at), set, high, nibble)) ^ 0xffff;
    if (hits !== 0) return min(at + ctz(hits), to);
  }
  return to;
}

export function findNotableLineEnd(src: Bytes, from: i32, to: i32, rules: TextRules, lowByte: i32): i32 {
  const set = vectorAt(rules.table, 0);
  const high = v128.load(HIGH_BITS);
  const nibble = i8x16.splat(15);
  const newline = i8x16.splat(i8(Byte.Newline));
  const low = i8x16.splat(i8(lowByte));
  for (let at = from; at < to; at += 16) {
    const plain = v128.andnot(
      notInSet(vectorAt(src, at + 1), set, high, nibble),
      i8x16.le_u(vectorAt(src, at - 1), low),
    );
    const hits = i8x16.bitmask(v128.andnot(i8x16.eq(vectorAt(src, at), newline), plain));
    if (hits !== 0) return min(at + ctz(hits), to);
  }
  return to;
}

export function findNonAscii(src: Bytes, from: i32, to: i32): i32 {
  for (let at = from; at < to; at += 16) {
    const hits = i8x16.bitmask(vectorAt(src, at));
    if (hits !== 0) return min(at + ctz(hits), to);
  }
  return to;
}

export function countByte(src: Bytes, from: i32, to: i32, byte: i32): i32 {
  const wanted = i8x16.splat(i8(byte));
  let count = 0;
  for (let at = from; at < to; at += 16) {
    const hits = i8x16.bitmask(i8x16.eq(vectorAt(src, at), wanted));
    count += popcnt(to - at >= 16 ? hits : hits & ((1 << (to - at)) - 1));
  }
  return count;
}
