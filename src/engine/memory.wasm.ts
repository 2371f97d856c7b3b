// Raw memory, for WebAssembly: the twin of memory.ts, which documents it. Nothing is ever freed, so a buffer that has
// been outgrown can still be read, as in JavaScript. The host drops an instance that has grown too large.
import { outOfMemory } from './host.ts';

/** The checked build traps on any access outside a buffer. */
export const IS_CHECKED = !ASC_NO_ASSERT;
export const SLACK = 48;

/** A buffer's size stands before it, for the checked build. */
const HEADER = 16;
const LARGEST_BUFFER = (1 << 30) - 1024;
/** Room that is kept free for objects, whose allocation could only trap. */
const SPARE = 1 << 16;
/** From here on, the call that `memory.copy` costs is worth it. */
const LONG_COPY = 256;

/* @inline */
function check(buffer: usize, from: i32, to: i32): void {
  if (IS_CHECKED && (from < 0 || to < from || to > load<i32>(buffer - HEADER))) unreachable();
}

/** The address of some bytes, which can be indexed as a Uint8Array can. */
@unmanaged
@final
export class Bytes {
  @inline
  @operator('[]')
  get(index: i32): i32 {
    return load<u8>(address(this, index, 1));
  }

  @inline
  @operator('[]=')
  set(index: i32, value: i32): void {
    store<u8>(address(this, index, 1), value);
  }
}

@unmanaged
@final
export class Ints {
  @inline
  @operator('[]')
  get(index: i32): i32 {
    check(changetype<usize>(this), index, index + 1);
    return load<i32>(changetype<usize>(this) + (index << 2));
  }

  @inline
  @operator('[]=')
  set(index: i32, value: i32): void {
    check(changetype<usize>(this), index, index + 1);
    store<i32>(changetype<usize>(this) + (index << 2), value);
  }
}

/** The address of bytes[at], for an access of `count` bytes. */
/* @inline */
export function address(bytes: Bytes, at: i32, count: i32): usize {
  check(changetype<usize>(bytes), at, at + count);
  return changetype<usize>(bytes) + at;
}

function allocate(size: i32, count: i32): usize {
  const pages = i32((u64(heap.alloc(0)) + u64(size) + 2 * SPARE) >> 16) - memory.size();
  // Growing is slow, so it doubles while it can.
  if (pages > 0 && memory.grow(max(pages, memory.size())) < 0 && memory.grow(pages) < 0) outOfMemory();
  const start = heap.alloc(size + HEADER);
  if (IS_CHECKED) store<i32>(start, count);
  return start + HEADER;
}

export function newBytes(size: i32): Bytes {
  if (exceeds(size, LARGEST_BUFFER)) outOfMemory();
  return changetype<Bytes>(allocate(size + SLACK, size + SLACK));
}

export function newInts(count: i32): Ints {
  if (exceeds(count, LARGEST_BUFFER >> 2)) outOfMemory();
  return changetype<Ints>(allocate(count << 2, count));
}

/* @inline */
export function exceeds(count: i32, room: i32): boolean {
  return u32(count) > u32(room);
}

/* @inline */
export function copyBytes(target: Bytes, at: i32, src: Bytes, from: i32, to: i32): void {
  const count = to - from;
  const out = address(target, at, count + 16);
  const start = address(src, from, count + 16);
  v128.store(out, v128.load(start));
  if (count > 16) copyRest(out, start, count);
}

function copyRest(out: usize, start: usize, count: i32): void {
  if (count >= LONG_COPY) memory.copy(out + 16, start + 16, count - 16);
  else for (let i = 16; i < count; i += 16) v128.store(out + i, v128.load(start + i));
}

export function moveBytes(target: Bytes, at: i32, src: Bytes, from: i32, to: i32): void {
  if (to > from) memory.copy(address(target, at, to - from), address(src, from, to - from), to - from);
}

export function moveInts(target: Ints, at: i32, src: Ints, from: i32, to: i32): void {
  if (to <= from) return;
  check(changetype<usize>(target), at, at + to - from);
  check(changetype<usize>(src), from, to);
  memory.copy(changetype<usize>(target) + (at << 2), changetype<usize>(src) + (from << 2), (to - from) << 2);
}

export type Words = Bytes;

export function toWords(bytes: Bytes, _length: i32): Words {
  return bytes;
}

export class Store {
  bytes: Bytes = newBytes(0);
  length: i32 = 0;

  protected use(bytes: Bytes): void {
    this.bytes = bytes;
  }

  @inline
  protected putWords(at: i32, words: Words, length: i32): void {
    copyBytes(this.bytes, at, words, 0, length);
  }
}
