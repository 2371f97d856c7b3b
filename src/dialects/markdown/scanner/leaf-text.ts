import { Byte } from '../../../core/bytes.ts';
import { IntList } from '../../../core/int-list.ts';
import { inputWindow, kernel, Layout } from '../../../core/kernel/kernel.ts';
import { findPair } from '../../../core/search.ts';
import { sourceOffset } from '../../../core/source-offset.ts';

/** How much of a source that is too large for the kernel's window is copied there at a time. */
const SLAB_SIZE = 256 << 10;

/**
 * The text of one paragraph, heading or cell, as one range of bytes. Mostly that is a range of the source. Where the
 * source has gaps (indentation, the `>` of a quote, the `\` of `\|`), its pieces are gathered into a copy.
 */
export class LeafText {
  bytes: Uint8Array = inputWindow;
  from = 0;
  to = 0;

  private src: Uint8Array = inputWindow;
  private srcEnd = 0;
  private isWindowFree = false;
  /** The part of the source that is in the window. */
  private slabFrom = 0;
  private slabTo = 0;
  private ownBytes = new Uint8Array(0);
  /** Where each piece starts, in `bytes` and then in the source. Empty when the two are the same. */
  private readonly pieces = new IntList();

  /** `isWindowFree` says that the kernel's input window is ours to use, as the source did not fit in it. */
  attach(src: Uint8Array, end: number, isWindowFree: boolean): void {
    this.src = src;
    this.srcEnd = end;
    this.isWindowFree = isWindowFree;
    this.slabTo = 0;
  }

  useSource(from: number, to: number): void {
    this.bytes = this.src;
    this.from = from;
    this.to = to;
    this.pieces.length = 0;
    if (this.isWindowFree && to - from < SLAB_SIZE) this.moveToWindow(from, to);
  }

  /** This takes 10 MB that an undefined reference holds from 123 MB/s to 170. */
  private moveToWindow(from: number, to: number): void {
    if (from < this.slabFrom || to >= this.slabTo) {
      this.slabFrom = from;
      this.slabTo = Math.min(from + SLAB_SIZE, this.srcEnd + 1);
      inputWindow.set(this.src.subarray(from, this.slabTo));
    }
    this.bytes = inputWindow;
    this.from = from - this.slabFrom;
    this.to = to - this.slabFrom;
    this.pieces.push(this.from);
    this.pieces.push(from);
  }

  /** Starts a copy of at most `size` bytes. It goes after the source in the kernel's window, where searches are fast. */
  beginCopy(size: number): void {
    const room = size + 2 * Layout.Slack;
    if (this.src === inputWindow && this.srcEnd + room <= Layout.InputSize) {
      this.bytes = inputWindow;
      this.from = this.srcEnd + Layout.Slack;
    } else {
      if (room > this.ownBytes.length) this.ownBytes = new Uint8Array(room * 2);
      this.bytes = this.ownBytes;
      this.from = 0;
    }
    this.to = this.from;
    this.pieces.length = 0;
  }

  append(from: number, to: number): void {
    const { src, bytes } = this;
    this.pieces.push(this.to);
    this.pieces.push(from);
    if (bytes === inputWindow) kernel.copy(from, to, this.to);
    else for (let at = from, target = this.to; at < to; at++) bytes[target++] = src[at];
    this.to += to - from;
  }

  /** As `append`, but with `|` for each `\|`, as tables have it even in code spans. */
  appendUnescapingPipes(from: number, to: number): void {
    for (let at = from; at < to; ) {
      const backslash = findPair(this.src, at, to, Byte.Backslash, Byte.Pipe);
      this.append(at, backslash);
      at = backslash + 1;
    }
  }

  /** The offset in the source of bytes[at]. */
  sourceOf(at: number): number {
    return this.pieces.length === 0 ? at : sourceOffset(this.pieces, at);
  }
}
