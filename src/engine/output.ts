// A growing byte buffer: a document's output, and any other bytes that a scanner keeps.
import { Byte } from './bytes.ts';
import { ask, passInt } from './host.ts';
import type { Literal } from './literal.ts';
import { type Bytes, copyBytes, exceeds, moveBytes, newBytes, Store } from './memory.ts';
import { SharedRequest } from './protocol.ts';
import { copyText } from './simd.ts';
import { Rule, type TextRules } from './text-rules.ts';
import { MAX_BYTES_PER_UNIT, putCodePoint, putString } from './utf8.ts';

const enum Size {
  Least = 64,
  /** Text is escaped in slices, so that room for its worst case is never reserved for a huge range at once. */
  TextSlice = 16 << 10,
  /** No limit on output is as low as this. */
  Unlimited = 1 << 20,
  /** A buffer doubles up to this, which is nearly the largest that WebAssembly's allocator gives. */
  MostByDoubling = (1 << 30) - 4096,
}

/** `holdFrom` when all that is written may leave. */
export const NOT_HELD = -1;

/**
 * Any write may replace `bytes`, so read that field again after one, and may scribble on the bytes after `length`.
 * To take output back, lower `length`.
 */
export class Output extends Store {
  /** In a stream, bytes from here on stay in the buffer after this scan, so that they can still be changed. */
  holdFrom: i32 = NOT_HELD;
  /** Whether it holds output, so that the host must agree before it grows large. */
  isLimited: boolean = false;
  capacity: i32 = 0;

  /** Makes room for `count` more bytes, for a loop that writes to `bytes` itself. */
  /* @inline */
  reserve(count: i32): void {
    if (exceeds(count, this.capacity - this.length)) this.grow(count);
  }

  /* @inline */
  byte(byte: i32): void {
    if (this.length >= this.capacity) this.grow(1);
    this.bytes[this.length++] = byte;
  }

  literal(literal: Literal): void {
    const length = literal.length;
    this.reserve(length);
    this.putWords(this.length, literal.words, length);
    this.length += length;
  }

  /** Writes src[from, to) under the rules, up to the first stop. Returns the position of that stop, or `to`. */
  text(src: Bytes, from: i32, to: i32, rules: TextRules): i32 {
    if (exceeds(to - from, (this.capacity - this.length) >> 3)) return this.textInSlices(src, from, to, rules);
    return copyText(this, src, from, to, rules);
  }

  private textInSlices(src: Bytes, from: i32, to: i32, rules: TextRules): i32 {
    let at = from;
    while (at < to) {
      const sliceEnd = Math.min(to, at + Size.TextSlice);
      this.reserve((sliceEnd - at) * Rule.MaxEscapeLength);
      at = copyText(this, src, at, sliceEnd, rules);
      if (at < sliceEnd) break;
    }
    return at;
  }

  /** Writes src[from, to) as it is. `src` may be this buffer's own `bytes`. */
  copy(src: Bytes, from: i32, to: i32): void {
    if (to <= from) return;
    this.reserve(to - from);
    copyBytes(this.bytes, this.length, src, from, to);
    this.length += to - from;
  }

  /** Writes a constant, unescaped. Where it is written often, `literal` is faster. */
  string(text: string): void {
    this.reserve(text.length * MAX_BYTES_PER_UNIT);
    this.length = putString(this.bytes, this.length, text);
  }

  codePoint(codePoint: i32): void {
    this.reserve(4);
    this.length = putCodePoint(this.bytes, this.length, codePoint);
  }

  /** Writes a whole number that is not negative, in decimal. */
  integer(value: i32): void {
    let digits = 1;
    for (let rest = value; rest >= 10; rest = (rest / 10) | 0) digits++;
    this.reserve(digits);
    this.length += digits;
    for (let i = 1, rest = value; i <= digits; i++, rest = (rest / 10) | 0) {
      this.bytes[this.length - i] = Byte.Zero + (rest % 10);
    }
  }

  /** Moves the bytes from `from` to the end so that they stand at `to`, before the bytes that were there. */
  moveTailTo(from: i32, to: i32): void {
    const end = this.length;
    const count = end - from;
    this.reserve(count);
    const { bytes } = this;
    moveBytes(bytes, to + count, bytes, to, end);
    moveBytes(bytes, to, bytes, end, end + count);
  }

  /** Takes out the bytes [from, to). */
  remove(from: i32, to: i32): void {
    moveBytes(this.bytes, from, this.bytes, to, this.length);
    this.length -= to - from;
  }

  private grow(count: i32): void {
    const size = this.length + count;
    if (this.isLimited && exceeds(size, Size.Unlimited)) {
      passInt(size);
      ask(SharedRequest.CheckOutput);
    }
    // A count that has overflowed is refused by `newBytes`.
    let capacity = count < 0 ? count : size;
    if (!exceeds(capacity, Size.MostByDoubling)) capacity = Math.min(size * 2 + Size.Least, Size.MostByDoubling);
    const larger = newBytes(capacity);
    moveBytes(larger, 0, this.bytes, 0, this.length);
    this.use(larger);
    this.capacity = capacity;
  }
}
