// The loops that pass over most bytes, for plain JavaScript. simd.wasm.ts is its twin for WebAssembly. A search of
// src[from, to) returns `to` when it finds nothing.
// Keep them plain loops. Inlined into hot callers, a bigger findByte ran into a fault in Node 20's optimiser: see
// scripts/audit-optimiser.sh.
import { Byte } from './bytes.ts';
import type { Bytes, Store } from './memory.ts';
import { Rule, type TextRules } from './text-rules.ts';

/** Adds src[from, to) to `out`, which has room, under the rules. Returns the position of the first stop, or `to`. */
export function copyText(out: Store, src: Bytes, from: i32, to: i32, rules: TextRules): i32 {
  const { ruleOf, table } = rules;
  const bytes = out.bytes;
  let length = out.length;
  let at = from;
  for (; at < to; at++) {
    const byte = src[at];
    const rule = ruleOf[byte];
    if (rule === Rule.Copy) {
      bytes[length++] = byte;
    } else if (rule === Rule.Stop) {
      break;
    } else {
      const entry = Rule.SetSize + byte * Rule.EntrySize;
      const entryEnd = entry + table[entry + Rule.MaxEscapeLength];
      for (let i = entry; i < entryEnd; i++) bytes[length++] = table[i];
    }
  }
  out.length = length;
  return at;
}

export function findByte(src: Bytes, from: i32, to: i32, byte: i32): i32 {
  for (let at = from; at < to; at++) if (src[at] === byte) return at;
  return to;
}

/** The first `first` that `second` directly follows, both inside the range. */
export function findPair(src: Bytes, from: i32, to: i32, first: i32, second: i32): i32 {
  for (let at = from; at + 1 < to; at++) if (src[at] === first && src[at + 1] === second) return at;
  return to;
}

/** The first byte that the rules stop at or escape. */
export function findAny(src: Bytes, from: i32, to: i32, rules: TextRules): i32 {
  const ruleOf = rules.ruleOf;
  for (let at = from; at < to; at++) if (ruleOf[src[at]] !== Rule.Copy) return at;
  return to;
}

/**
 * The first line feed that follows a byte up to `lowByte`, or that precedes a byte that the rules stop at. It
 * passes over the lines of a paragraph in one call. It reads src[from - 1] and src[to], so `from` must be above 0.
 */
export function findNotableLineEnd(src: Bytes, from: i32, to: i32, rules: TextRules, lowByte: i32): i32 {
  const ruleOf = rules.ruleOf;
  for (let at = from; at < to; at++) {
    if (src[at] === Byte.Newline && (src[at - 1] <= lowByte || ruleOf[src[at + 1]] !== Rule.Copy)) return at;
  }
  return to;
}

export function findNonAscii(src: Bytes, from: i32, to: i32): i32 {
  for (let at = from; at < to; at++) if (src[at] >= Byte.FirstNonAscii) return at;
  return to;
}

export function countByte(src: Bytes, from: i32, to: i32, byte: i32): i32 {
  let count = 0;
  for (let at = from; at < to; at++) if (src[at] === byte) count++;
  return count;
}
