// The module for the passes of a build that read every byte of a page: its links, anchors and headings, and its digest.
import { type Bytes, type Ints, newBytes } from '../memory.ts';
import type { Wide } from '../wide.ts';
import { xxh64 } from '../xxh64.ts';
import { HtmlScanner } from './scanner.ts';

const scanner = new HtmlScanner();
let input = newBytes(0);
let capacity = 0;

/** The buffer that the other calls read, with room for `size` bytes. What it held may be gone. */
export function reserveInput(size: i32): Bytes {
  if (size > capacity) {
    input = newBytes(size);
    capacity = size;
  }
  return input;
}

/** Reads the input, which starts at `offset` in its page, and returns how many bytes of it are done with. */
export function scan(end: i32, offset: i32, last: boolean, wanted: i32): i32 {
  if (offset === 0) scanner.start(wanted);
  return scanner.scan(input, end, offset, last);
}

export function records(): Ints {
  return scanner.records.list.items;
}

export function recordsLength(): i32 {
  return scanner.records.list.length;
}

export function hash(length: i32, seed: Wide): Wide {
  return xxh64(input, length, seed);
}
