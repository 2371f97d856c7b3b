// The module that makes a documentation site's search index: each page's passages, and each group of pages' terms.
import type { Bytes, Ints } from '../memory.ts';
import { Output } from '../output.ts';
import { Entries } from './entries.ts';
import { Passages } from './passages.ts';
import { Postings } from './postings.ts';

const input = new Output();
const passages = new Passages();
const postings = new Postings();
const entries = new Entries();

/** The buffer that the other calls read, with room for `size` bytes. What it held may be gone. */
export function reserveInput(size: i32): Bytes {
  input.reserve(size);
  return input.bytes;
}

/** The input is a page's own line and then its HTML. Returns the length of `passageBytes`. */
export function readPassages(htmlFrom: i32, end: i32): i32 {
  passages.read(input.bytes, htmlFrom, end);
  return passages.out.length;
}

export function passageBytes(): Bytes {
  return passages.out.bytes;
}

export function startGroup(): void {
  postings.clear();
}

/** The input is what `readPassages` gave. */
export function addPage(end: i32): void {
  postings.addPage(input.bytes, end);
}

/** Returns how many parts the group's entries make. */
export function endGroup(partSize: i32): i32 {
  entries.write(postings, partSize);
  return entries.ends.length;
}

export function entryBytes(): Bytes {
  return entries.out.bytes;
}

export function partEnds(): Ints {
  return entries.ends.items;
}

export function boundBytes(): Bytes {
  return entries.bounds.bytes;
}

export function boundsLength(): i32 {
  return entries.bounds.length;
}
