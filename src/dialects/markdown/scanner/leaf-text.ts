// The text of a block, as the inline code reads it.

import { Byte } from '../../../engine/bytes.ts';
import { IntList } from '../../../engine/int-list.ts';
import { type Bytes, copyBytes, newBytes } from '../../../engine/memory.ts';
import { Output } from '../../../engine/output.ts';
import { findPair } from '../../../engine/search.ts';
import { sourceOffset } from '../../../engine/source-offset.ts';

/** A copy starts after this many zeros, as constructs look a little way back. */
const LOOK_BEHIND = 16;

/**
 * The text of one paragraph, heading or cell, as one range of bytes. Mostly that is a range of the source. Where the
 * source has gaps (indentation, the `>` of a quote, the `\` of `\|`), its pieces are gathered into a copy.
 */
export class LeafText {
  bytes: Bytes = newBytes(0);
  from: i32 = 0;
  to: i32 = 0;

  private src: Bytes = newBytes(0);
  private readonly copy: Output = new Output();
  /** Where each piece starts, in `bytes` and then in the source. Empty when the two are the same. */
  private readonly pieces: IntList = new IntList();

  attach(src: Bytes): void {
    this.src = src;
  }

  useSource(from: i32, to: i32): void {
    this.bytes = this.src;
    this.from = from;
    this.to = to;
    this.pieces.length = 0;
  }

  /** Starts a copy of at most `size` bytes. */
  beginCopy(size: i32): void {
    this.copy.reserve(LOOK_BEHIND + size);
    this.bytes = this.copy.bytes;
    this.from = this.to = LOOK_BEHIND;
    this.pieces.length = 0;
  }

  append(from: i32, to: i32): void {
    this.pieces.push(this.to);
    this.pieces.push(from);
    copyBytes(this.bytes, this.to, this.src, from, to);
    this.to += to - from;
  }

  /** As `append`, but with `|` for each `\|`, as tables have it even in code spans. */
  appendUnescapingPipes(from: i32, to: i32): void {
    for (let at = from; at < to; ) {
      const backslash = findPair(this.src, at, to, Byte.Backslash, Byte.Pipe);
      this.append(at, backslash);
      at = backslash + 1;
    }
  }

  /** The offset in the source of bytes[at]. */
  sourceOf(at: i32): i32 {
    return this.pieces.length === 0 ? at : sourceOffset(this.pieces, at);
  }
}
