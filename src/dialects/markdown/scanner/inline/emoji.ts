// Emoji by GitHub's names:   :tada:   A name that touches a word, as in std::thread::spawn or 10:100:1, is text.

import { Byte, isDigit, isLetterOrDigit } from '../../../../engine/bytes.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import type { Output } from '../../../../engine/output.ts';
import { Answers } from '../../../../engine/requests.ts';
import { Request } from '../protocol.ts';
import { NO_MATCH } from '../syntax.ts';

const LONGEST_NAME = 48;

let names: Answers | null = null;

function isInName(byte: i32): boolean {
  const isLower = byte >= Byte.LowerA && byte <= Byte.LowerZ;
  return isLower || isDigit(byte) || byte === Byte.Underscore || byte === Byte.Dash || byte === Byte.Plus;
}

/** Reads the emoji of one text, from left to right. */
export class EmojiScanner {
  /** One may follow a colon only if that ends another. */
  private lastEnd: i32 = NO_MATCH;

  reset(): void {
    this.lastEnd = NO_MATCH;
  }

  /** If the colon at `at` starts a name, writes its character and returns its end. */
  write(target: Output, text: Bytes, textFrom: i32, at: i32, to: i32): i32 {
    const before = at > textFrom && at !== this.lastEnd ? text[at - 1] : Byte.Space;
    if (isLetterOrDigit(before) || before === Byte.Colon) return NO_MATCH;
    const limit = Math.min(to, at + LONGEST_NAME);
    let end = at + 1;
    while (end < limit && isInName(text[end])) end++;
    if (end === at + 1 || end === to || text[end] !== Byte.Colon) return NO_MATCH;
    if (end + 1 < to && isLetterOrDigit(text[end + 1])) return NO_MATCH;
    if (names === null) names = new Answers(Request.Emoji);
    if (!(names as Answers).write(target, text, at + 1, end)) return NO_MATCH;
    this.lastEnd = end + 1;
    return end + 1;
  }
}
