// Finds the end of a raw part, such as the `)` of a URL or the `B%` of a code block.

import { Byte } from '../../../engine/bytes.ts';
import type { Bytes, Ints } from '../../../engine/memory.ts';
import { findByte, findPair } from '../../../engine/search.ts';

/**
 * Finds what ends a raw part, for a caller that works from right to left. It searches only the bytes that its last
 * question did not cover, so all questions together read the input once.
 */
export class Delimiter {
  /** Where the delimiter is, or the end of the input. */
  at: i32 = 0;
  /** The first sign at or after `at`. */
  sign: i32 = 0;
  private searchedFrom: i32 = 0;
  private readonly first: i32;
  private readonly endsInPercent: boolean;

  constructor(first: i32, endsInPercent: boolean) {
    this.first = first;
    this.endsInPercent = endsInPercent;
  }

  reset(end: i32, endSign: i32): void {
    this.at = this.searchedFrom = end;
    this.sign = endSign;
  }

  /** `from` is never greater than it was the last time. */
  find(src: Bytes, positions: Ints, from: i32): i32 {
    if (from >= this.searchedFrom) return this.at;
    const to = this.searchedFrom;
    const found = this.endsInPercent
      ? findPair(src, from, to + 1, this.first, Byte.Percent)
      : findByte(src, from, to, this.first);
    this.searchedFrom = from;
    if (found >= to) return this.at;
    while (this.sign > 0 && positions[this.sign - 1] >= found) this.sign--;
    this.at = found;
    return found;
  }
}
