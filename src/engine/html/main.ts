// The module for the passes of a build that read every byte of a page: its links, anchors and headings, and its digest.
import { type Bytes, type Ints, newBytes } from '../memory.ts';
import { findByte, findPair } from '../search.ts';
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

function holds(end: i32, from: i32, length: i32): boolean {
  if (length < 2) return length === 0 || findByte(input, 0, end, input[from]) < end;
  const first = input[from];
  const second = input[from + 1];
  let at = findPair(input, 0, end, first, second);
  for (; at + length <= end; at = findPair(input, at + 1, end, first, second)) {
    let same = 2;
    while (same < length && input[at + same] === input[from + same]) same++;
    if (same === length) return true;
  }
  return false;
}

/** Whether input[0, end) holds any of the signs that follow it up to `signsEnd`, each after a byte with its length. */
export function holdsAny(end: i32, signsEnd: i32): boolean {
  for (let at = end; at < signsEnd; at += input[at] + 1) if (holds(end, at + 1, input[at])) return true;
  return false;
}

export function hash(length: i32, seed: Wide): Wide {
  return xxh64(input, length, seed);
}
