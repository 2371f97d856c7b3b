// What a dialect's scanner promises the driver.
import type { Doc } from './doc.ts';
import type { Bytes } from './memory.ts';

/** What a scanning function returns, in place of a position, when it needs input that has not come yet. */
export const UNSETTLED = -1;

/** Turns one dialect's bytes into output. One scanner is reused for many documents, but never after it has thrown. */
export abstract class Scanner {
  readonly doc: Doc;

  constructor(doc: Doc) {
    this.doc = doc;
  }

  /** Forgets the last document. The new one's settings are in `doc`. Nothing may be written yet. */
  abstract start(): void;

  /**
   * Writes what src[0, end) settles to `doc.out`, and returns how many bytes it is done with. The others come again
   * at the start of the next scan, so no offset or `src` can be kept for later. When `last` is true it must finish.
   *
   * The bytes are valid UTF-8 with no byte order mark and no CRLF. Unless `last` is true they end in a line feed, so
   * a scanner only ever sees whole lines. src[end] is 0, and what lies beyond it is not part of the document.
   *
   * Scanning an unsettled block again from its start is fine: the driver spaces such scans to keep the total linear.
   */
  abstract scan(src: Bytes, end: i32, last: boolean): i32;

  /** For a scanner that sets `out.holdFrom`: `count` bytes left the buffer, so positions in it are that much lower. */
  outputMoved(_count: i32): void {}

  /** Why input is waiting, as an index into the dialect's `holdHints`, if it is not for an unclosed block. */
  explainHold(): i32 {
    return -1;
  }
}
