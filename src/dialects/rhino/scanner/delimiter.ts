import { Byte } from '../../../core/bytes.ts';
import { findByte, findPair } from '../../../core/search.ts';

/**
 * Finds what ends a raw part, for a caller that works from right to left. It searches only the bytes that its last
 * question did not cover, so all questions together read the input once.
 */
export class Delimiter {
  /** Where the delimiter is, or the end of the input. */
  at = 0;
  /** The first mark at or after `at`. */
  mark = 0;
  private searchedFrom = 0;
  private readonly first: number;
  private readonly endsInPercent: boolean;

  constructor(first: number, endsInPercent: boolean) {
    this.first = first;
    this.endsInPercent = endsInPercent;
  }

  reset(end: number, endMark: number): void {
    this.at = this.searchedFrom = end;
    this.mark = endMark;
  }

  /** `from` is never greater than it was the last time. */
  find(src: Uint8Array, positions: Int32Array, from: number): number {
    if (from >= this.searchedFrom) return this.at;
    const to = this.searchedFrom;
    const found = this.endsInPercent
      ? findPair(src, from, to + 1, this.first, Byte.Percent)
      : findByte(src, from, to, this.first);
    this.searchedFrom = from;
    if (found >= to) return this.at;
    while (this.mark > 0 && positions[this.mark - 1] >= found) this.mark--;
    this.at = found;
    return found;
  }
}
