// Code spans:   `code`   `` a ` b ``

import { Byte, skipRun } from '../../../../engine/bytes.ts';
import { IntList } from '../../../../engine/int-list.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import type { Output } from '../../../../engine/output.ts';
import { findByte } from '../../../../engine/search.ts';
import { NO_MATCH, ONE_LINE_TEXT } from '../syntax.ts';

/** Finds the ends of the code spans in one text, from left to right. */
export class CodeSpanScanner {
  /** Once a search has failed: for each length, where the last run of that many backticks starts. */
  private readonly lastRuns: IntList = new IntList();

  reset(): void {
    this.lastRuns.length = 0;
  }

  /** The start of the first run of exactly `length` backticks in text[from, to). */
  findCloser(text: Bytes, from: i32, to: i32, length: i32): i32 {
    const { lastRuns } = this;
    if (lastRuns.length > 0 && (length >= lastRuns.length || lastRuns.items[length] < from)) return NO_MATCH;
    for (let at = findByte(text, from, to, Byte.Backtick); at < to; ) {
      const runEnd = skipRun(text, at, to, Byte.Backtick);
      if (runEnd - at === length) return at;
      at = findByte(text, runEnd, to, Byte.Backtick);
    }
    this.noteLastRuns(text, from, to);
    return NO_MATCH;
  }

  private noteLastRuns(text: Bytes, from: i32, to: i32): void {
    const { lastRuns } = this;
    lastRuns.push(NO_MATCH);
    for (let at = findByte(text, from, to, Byte.Backtick); at < to; ) {
      const runEnd = skipRun(text, at, to, Byte.Backtick);
      while (lastRuns.length <= runEnd - at) lastRuns.push(NO_MATCH);
      lastRuns.items[runEnd - at] = at;
      at = findByte(text, runEnd, to, Byte.Backtick);
    }
  }
}

export function isPadding(byte: i32): boolean {
  return byte === Byte.Space || byte === Byte.Newline;
}

/** Writes what stands between a span's backticks. One space goes from each end if both have one and there is more. */
export function writeCodeText(out: Output, text: Bytes, from: i32, to: i32): void {
  let firstText = from;
  while (firstText < to && isPadding(text[firstText])) firstText++;
  const padding = firstText > from && firstText < to && isPadding(text[to - 1]) ? 1 : 0;
  out.text(text, from + padding, to - padding, ONE_LINE_TEXT);
}
