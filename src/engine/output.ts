import { Byte } from './bytes.ts';
import { inputWindow, kernel, Layout, outputWindow, outputWindowView, secondResult } from './kernel/kernel.ts';
import { type Literal, WORD_SIZE } from './literal.ts';
import { Rule, type TextRules } from './text-rules.ts';
import { decodeUtf8, encodeUtf8Into, MAX_BYTES_PER_UNIT } from './utf8.ts';

const enum Size {
  Initial = 64,
  /** Text is escaped in slices, so that room for its worst case is never reserved for a huge range at once. */
  TextSlice = 16 << 10,
  /** Below this a loop beats `set`, which needs a view to be allocated. */
  ShortCopy = 512,
  /** Below this a loop beats a call of the encoder. */
  ShortString = 12,
}

/** `holdFrom` when all that is written may leave. */
export const NOT_HELD = -1;

/**
 * A growing byte buffer. Any write may replace `bytes`, so read that field again after one, and may scribble on the
 * bytes after `length`. To take output back, lower `length`.
 */
export class Output {
  bytes: Uint8Array = new Uint8Array(Size.Initial);
  length = 0;
  /** In a stream, bytes from here on stay in the buffer after this scan, so that they can still be changed. */
  holdFrom: number = NOT_HELD;
  /** Told the size before the buffer grows to it; it may throw to refuse. */
  beforeGrowth: ((size: number) => void) | undefined = undefined;

  private view: DataView = new DataView(this.bytes.buffer);
  private capacity: number = Size.Initial - Layout.Slack;
  /** The capacity while `bytes` is the kernel's window, and otherwise too small for any write. */
  private kernelCapacity = -1;
  private ownBytes: Uint8Array = this.bytes;
  private ownView: DataView = this.view;

  /** Makes room for `count` more bytes, for a loop that writes to `bytes` itself. */
  reserve(count: number): void {
    if (this.length + count > this.capacity) this.grow(count);
  }

  /** Whether a routine of the kernel can write `count` more bytes, at the address `Layout.Output + length`. */
  fitsInWindow(count: number): boolean {
    return this.length + count <= this.kernelCapacity;
  }

  byte(byte: number): void {
    if (this.length >= this.capacity) this.grow(1);
    this.bytes[this.length++] = byte;
  }

  literal(literal: Literal): void {
    const at = this.length;
    const length = literal.length;
    if (at + length > this.capacity) this.grow(length);
    this.view.setFloat64(at, literal.words[0], true);
    if (length > WORD_SIZE) this.restOfLiteral(literal.words, at);
    this.length = at + length;
  }

  private restOfLiteral(words: number[], at: number): void {
    for (let i = 1; i < words.length; i++) this.view.setFloat64(at + i * WORD_SIZE, words[i], true);
  }

  /** Writes src[from, to) under the rules, up to the first stop. Returns the position of that stop, or `to`. */
  text(src: Uint8Array, from: number, to: number, rules: TextRules): number {
    const at = this.length;
    const fits = at + (to - from) * Rule.MaxEscapeLength <= this.kernelCapacity;
    if (src !== inputWindow || !fits || rules.address === Rule.NotInKernel)
      return this.textInSlices(src, from, to, rules);
    const stop = kernel.copyText(from, to, Layout.Output + at, rules.address);
    this.length = secondResult[0] - Layout.Output;
    return stop;
  }

  private textInSlices(src: Uint8Array, from: number, to: number, rules: TextRules): number {
    const { ruleOf, table } = rules;
    let at = from;
    while (at < to) {
      const sliceEnd = Math.min(to, at + Size.TextSlice);
      this.reserve((sliceEnd - at) * Rule.MaxEscapeLength);
      const bytes = this.bytes;
      let length = this.length;
      for (; at < sliceEnd; at++) {
        const byte = src[at];
        const rule = ruleOf[byte];
        if (rule === Rule.Copy) {
          bytes[length++] = byte;
        } else if (rule === Rule.Stop) {
          this.length = length;
          return at;
        } else {
          const entry = Rule.SetSize + byte * Rule.EntrySize;
          const entryEnd = entry + table[entry + Rule.MaxEscapeLength];
          for (let i = entry; i < entryEnd; i++) bytes[length++] = table[i];
        }
      }
      this.length = length;
    }
    return at;
  }

  /** Writes src[from, to) as it is. `src` may be this buffer's own `bytes`. */
  copy(src: Uint8Array, from: number, to: number): void {
    if (to <= from) return;
    const at = this.length;
    const end = at + to - from;
    if (src === inputWindow && end <= this.kernelCapacity) kernel.copy(from, to, Layout.Output + at);
    else this.copyFromAnywhere(src, from, to);
    this.length = end;
  }

  private copyFromAnywhere(src: Uint8Array, from: number, to: number): void {
    this.reserve(to - from);
    const bytes = this.bytes;
    let at = this.length;
    if (to - from < Size.ShortCopy) for (let i = from; i < to; i++) bytes[at++] = src[i];
    else if (src === bytes) bytes.copyWithin(at, from, to);
    else bytes.set(src.subarray(from, to), at);
  }

  /** Writes all of `bytes`, which may be a Buffer. */
  append(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Writes a string, unescaped. For text that is known in advance, `literal` is faster. */
  string(text: string): void {
    this.reserve(text.length * MAX_BYTES_PER_UNIT);
    const bytes = this.bytes;
    let at = this.length;
    let ascii = text.length < Size.ShortString;
    for (let i = 0; ascii && i < text.length; i++) {
      const unit = text.charCodeAt(i);
      bytes[at++] = unit;
      ascii = unit < Byte.FirstNonAscii;
    }
    this.length = ascii ? at : encodeUtf8Into(text, bytes, this.length);
  }

  /** Writes a whole number that is not negative, in decimal. */
  integer(value: number): void {
    let digits = 1;
    for (let rest = value; rest >= 10; rest = Math.floor(rest / 10)) digits++;
    this.reserve(digits);
    this.length += digits;
    for (let i = 1, rest = value; i <= digits; i++, rest = Math.floor(rest / 10)) {
      this.bytes[this.length - i] = Byte.Zero + (rest % 10);
    }
  }

  /** Moves the bytes from `from` to the end so that they stand at `to`, before the bytes that were there. */
  moveTailTo(from: number, to: number): void {
    const end = this.length;
    const count = end - from;
    this.reserve(count);
    this.bytes.copyWithin(to + count, to, end);
    this.bytes.copyWithin(to, end, end + count);
  }

  /** What was written from `from` on, as a string. It allocates, so it is for cold paths. */
  decode(from: number = 0, to: number = this.length): string {
    return decodeUtf8(this.bytes, from, to);
  }

  /** A view of the contents, good until the next write. */
  contents(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }

  /** Moves the contents into the kernel's window, which the caller has leased. */
  enterWindow(): void {
    if (this.length > 0) outputWindow.set(this.contents());
    this.use(outputWindow, outputWindowView);
  }

  /** Keeps only the bytes from `from` on, in this buffer's own memory. Those before stay readable in the old `bytes`. */
  keepFrom(from: number): void {
    const { bytes, length } = this;
    const kept = length - from;
    if (bytes === this.ownBytes && from === 0) return;
    const wouldOverwrite = bytes === this.ownBytes && kept > 0;
    if (wouldOverwrite || kept > this.ownBytes.length - Layout.Slack) this.allocate(kept);
    this.use(this.ownBytes, this.ownView);
    if (kept > 0) this.bytes.set(bytes.subarray(from, length));
    this.length = kept;
  }

  private grow(count: number): void {
    const size = this.length + count;
    this.beforeGrowth?.(size);
    this.allocate(size);
    this.ownBytes.set(this.contents());
    this.use(this.ownBytes, this.ownView);
  }

  private allocate(size: number): void {
    this.ownBytes = new Uint8Array(size * 2 + Size.Initial);
    this.ownView = new DataView(this.ownBytes.buffer);
  }

  private use(bytes: Uint8Array, view: DataView): void {
    this.bytes = bytes;
    this.view = view;
    this.capacity = bytes.length - Layout.Slack;
    this.kernelCapacity = bytes === outputWindow ? this.capacity : -1;
  }
}
