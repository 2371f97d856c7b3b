// Searches of src[from, to). Each returns `to` when it finds nothing.
// Keep the twins plain loops. Inlined into hot callers, a bigger findByte ran into a fault in Node 20's optimiser: see
// scripts/audit-optimiser.sh.
import { Byte } from './bytes.ts';
import { inputWindow, kernel } from './kernel/kernel.ts';
import { Rule, type TextRules } from './text-rules.ts';

export function findByte(src: Uint8Array, from: number, to: number, byte: number): number {
  if (src === inputWindow) return kernel.findByte(from, to, byte);
  for (let at = from; at < to; at++) if (src[at] === byte) return at;
  return to;
}

export function findLineEnd(src: Uint8Array, from: number, to: number): number {
  return src === inputWindow ? kernel.findByte(from, to, Byte.Newline) : findByte(src, from, to, Byte.Newline);
}

/** The first `first` that `second` directly follows, both inside the range. */
export function findPair(src: Uint8Array, from: number, to: number, first: number, second: number): number {
  if (src === inputWindow) return kernel.findPair(from, to, first, second);
  for (let at = from; at + 1 < to; at++) if (src[at] === first && src[at + 1] === second) return at;
  return to;
}

/** The first byte that the rules stop at or escape. */
export function findAny(src: Uint8Array, from: number, to: number, rules: TextRules): number {
  if (src === inputWindow && rules.address !== Rule.NotInKernel) return kernel.findAny(from, to, rules.address);
  const ruleOf = rules.ruleOf;
  for (let at = from; at < to; at++) if (ruleOf[src[at]] !== Rule.Copy) return at;
  return to;
}

/**
 * The first line feed that follows a byte up to `lowByte`, or that precedes a byte that the rules stop at. It
 * passes over the lines of a paragraph in one call. It reads src[from - 1] and src[to], so `from` must be above 0.
 */
export function findNotableLineEnd(
  src: Uint8Array,
  from: number,
  to: number,
  rules: TextRules,
  lowByte: number,
): number {
  if (src === inputWindow && rules.address !== Rule.NotInKernel)
    return kernel.findNotableLineEnd(from, to, rules.address, lowByte);
  const ruleOf = rules.ruleOf;
  for (let at = from; at < to; at++) {
    if (src[at] === Byte.Newline && (src[at - 1] <= lowByte || ruleOf[src[at + 1]] !== Rule.Copy)) return at;
  }
  return to;
}

export function findNonAscii(src: Uint8Array, from: number, to: number): number {
  if (src === inputWindow) return kernel.findNonAscii(from, to);
  for (let at = from; at < to; at++) if (src[at] >= Byte.FirstNonAscii) return at;
  return to;
}

export function countByte(src: Uint8Array, from: number, to: number, byte: number): number {
  if (src === inputWindow) return kernel.countByte(from, to, byte);
  let count = 0;
  for (let at = from; at < to; at++) if (src[at] === byte) count++;
  return count;
}
