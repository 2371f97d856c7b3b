import { Byte } from '../../../core/bytes.ts';
import type { Doc } from '../../../core/doc.ts';
import { IntList } from '../../../core/int-list.ts';
import { findByte } from '../../../core/search.ts';
import { lint, lintRange } from '../lints.ts';

function isGap(byte: number): boolean {
  return byte === Byte.Space || byte === Byte.Newline;
}

/** Reads the `{tag, tag}` that may follow a closer. */
export class Qualifier {
  /** The start and end of each tag that the last `scan` found. */
  readonly tags: IntList = new IntList();
  /** Whether `m` is among them. */
  isCode = false;
  private readonly doc: Doc;
  private hasLints = true;
  /** A search has shown that the rest of the block has no `}`. */
  private isHopeless = false;

  constructor(doc: Doc) {
    this.doc = doc;
  }

  startBlock(hasLints: boolean): void {
    this.hasLints = hasLints;
    this.isHopeless = false;
  }

  /** Returns the position after the qualifier at `at`, or `at` if there is none. */
  scan(src: Uint8Array, at: number, to: number): number {
    this.tags.length = 0;
    this.isCode = false;
    if (src[at] !== Byte.OpenBrace) return at;
    const close = this.isHopeless ? to : findByte(src, at + 1, to, Byte.CloseBrace);
    if (close === to) {
      this.isHopeless = true;
      if (this.hasLints) lint(this.doc, 'merry-unclosed-qualifier', at);
      return at;
    }
    let next = at + 1;
    while (next < close) next = this.scanTag(src, next, close) + 1;
    return close + 1;
  }

  private scanTag(src: Uint8Array, at: number, close: number): number {
    let from = at;
    while (isGap(src[from])) from++;
    let to = from;
    let hasGap = false;
    for (; to < close && src[to] !== Byte.Comma; to++) hasGap ||= isGap(src[to]);
    if (hasGap) {
      if (this.hasLints) lintRange(this.doc, 'merry-bad-tag', from, to);
    } else if (to > from) {
      this.tags.push(from);
      this.tags.push(to);
      this.isCode ||= to === from + 1 && src[from] === Byte.LowerM;
    }
    return to;
  }
}
