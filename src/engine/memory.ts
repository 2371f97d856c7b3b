// Raw memory, for plain JavaScript. memory.wasm.ts is its twin for WebAssembly.

export type Bytes = Uint8Array;
export type Ints = Int32Array;

/** Every buffer has this many bytes more than was asked for, as loops read and write past the end of a range. */
export const SLACK = 48;

/** Below this a loop beats `set`, which needs a view to be allocated. */
const SHORT_COPY = 256;
const WORD_SIZE = 8;

/** New memory is zero. */
export function newBytes(size: i32): Bytes {
  return new Uint8Array(size + SLACK);
}

export function newInts(count: i32): Ints {
  return new Int32Array(count);
}

/** Whether `count` more will not fit in `room`. A count that has overflowed never fits. */
export function exceeds(count: i32, room: i32): boolean {
  return count > room;
}

/** Copies src[from, to) to target[at], which is not inside that range. It may scribble on the slack after the copy. */
export function copyBytes(target: Bytes, at: i32, src: Bytes, from: i32, to: i32): void {
  if (to - from >= SHORT_COPY) moveBytes(target, at, src, from, to);
  else for (let i = from, j = at; i < to; i++) target[j++] = src[i];
}

/** As `copyBytes`, but the ranges may overlap, and nothing else changes. */
export function moveBytes(target: Bytes, at: i32, src: Bytes, from: i32, to: i32): void {
  if (src === target) target.copyWithin(at, from, to);
  else target.set(src.subarray(from, to), at);
}

export function moveInts(target: Ints, at: i32, src: Ints, from: i32, to: i32): void {
  if (src === target) target.copyWithin(at, from, to);
  else target.set(src.subarray(from, to), at);
}

/** Fixed output as 64-bit words. They are doubles, as a BigInt would allocate; valid UTF-8 never spells a NaN. */
export type Words = number[];

export function toWords(bytes: Bytes, length: i32): Words {
  // The padding is never output. It keeps every word a fraction, so all such arrays have one shape.
  const view = new DataView(bytes.fill(0x20, length).buffer);
  const words = [];
  for (let at = 0; at === 0 || at < length; at += WORD_SIZE) words.push(view.getFloat64(at, true));
  return words;
}

/** The memory of an Output. */
export class Store {
  bytes: Bytes = newBytes(0);
  length: i32 = 0;
  private view: DataView | undefined = undefined;

  protected use(bytes: Bytes): void {
    this.bytes = bytes;
    this.view = undefined;
  }

  protected putWords(at: i32, words: Words, _length: i32): void {
    this.view ??= new DataView(this.bytes.buffer);
    for (let i = 0; i < words.length; i++) this.view.setFloat64(at + i * WORD_SIZE, words[i], true);
  }
}
