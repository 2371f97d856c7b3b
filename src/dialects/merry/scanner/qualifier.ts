// The `{tag, tag}` that may follow a closer.

import { Byte } from '../../../engine/bytes.ts';
import { IntList } from '../../../engine/int-list.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { findByte } from '../../../engine/search.ts';
import type { Lints } from './lints.ts';
import { Lint } from './protocol.ts';

function isGap(byte: i32): boolean {
  return byte === Byte.Space || byte === Byte.Newline;
}

export class Qualifier {
  /** The start and end of each tag that the last `scan` found. */
  readonly tags: IntList = new IntList();
  /** Whether `m` is among them. */
  isCode: boolean = false;
  private readonly lints: Lints;
  private hasLints: boolean = true;
  /** A search has shown that the rest of the block has no `}`. */
  private isHopeless: boolean = false;

  constructor(lints: Lints) {
    this.lints = lints;
  }

  startBlock(hasLints: boolean): void {
    this.hasLints = hasLints;
    this.isHopeless = false;
  }

  /** Returns the position after the qualifier at `at`, or `at` if there is none. */
  scan(src: Bytes, at: i32, to: i32): i32 {
    this.tags.length = 0;
    this.isCode = false;
    if (src[at] !== Byte.OpenBrace) return at;
    const close = this.isHopeless ? to : findByte(src, at + 1, to, Byte.CloseBrace);
    if (close === to) {
      this.isHopeless = true;
      if (this.hasLints) this.lints.report(Lint.UnclosedQualifier, at);
      return at;
    }
    let next = at + 1;
    while (next < close) next = this.scanTag(src, next, close) + 1;
    return close + 1;
  }

  private scanTag(src: Bytes, at: i32, close: i32): i32 {
    let from = at;
    while (isGap(src[from])) from++;
    let to = from;
    let hasGap = false;
    for (; to < close && src[to] !== Byte.Comma; to++) if (isGap(src[to])) hasGap = true;
    if (hasGap) {
      if (this.hasLints) this.lints.reportRange(Lint.BadTag, from, to, 1);
    } else if (to > from) {
      this.tags.push(from);
      this.tags.push(to);
      if (to === from + 1 && src[from] === Byte.LowerM) this.isCode = true;
    }
    return to;
  }
}
