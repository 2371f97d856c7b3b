// Finds a key that comes twice in one block.
import { hashOf } from '../../../engine/hash.ts';
import { IntList } from '../../../engine/int-list.ts';
import { Output } from '../../../engine/output.ts';

const enum Field {
  Hash = 0,
  TextFrom = 1,
  TextTo = 2,
  /** The entry that led the bucket before this one. */
  Older = 3,
  Count = 4,
}

const NONE = -1;
const INT_SIZE = 4;

/**
 * The keys of the blocks that are open. A `ByteMap` cannot forget a part of its keys; this table is a stack, so a
 * closed block costs no memory, however long the list that it was in.
 */
export class OpenKeys {
  /** Write a key at its end, and then call `add`. */
  readonly text: Output = new Output();
  private readonly entries: IntList = new IntList();
  /** The newest entry of each chain. Their number is a power of two. */
  private readonly buckets: IntList = new IntList();

  constructor() {
    this.rehash(64);
  }

  /** Stands for the keys added from now on: those of a block that opens here. */
  get mark(): i32 {
    return this.entries.length;
  }

  get heldBytes(): i32 {
    return this.text.length + this.entries.length * INT_SIZE;
  }

  /** Adds the key that is `text` from `from` on. Returns false if it has been added since `mark`. */
  add(from: i32, mark: i32): boolean {
    const { text, entries, buckets } = this;
    const hash = hashOf(text.bytes, from, text.length);
    for (let old = buckets.items[hash & (buckets.length - 1)]; old >= mark; old = entries.items[old + Field.Older]) {
      if (entries.items[old + Field.Hash] === hash && this.spells(old, from, text.length)) return false;
    }
    const entry = entries.add(Field.Count);
    const { items } = entries;
    items[entry + Field.Hash] = hash;
    items[entry + Field.TextFrom] = from;
    items[entry + Field.TextTo] = text.length;
    this.link(entry);
    if (entries.length > buckets.length * Field.Count) this.rehash(buckets.length * 4);
    return true;
  }

  forgetSince(mark: i32): void {
    const { buckets, entries } = this;
    const { items } = entries;
    for (let entry = entries.length - Field.Count; entry >= mark; entry -= Field.Count) {
      buckets.items[items[entry + Field.Hash] & (buckets.length - 1)] = items[entry + Field.Older];
      this.text.length = items[entry + Field.TextFrom];
    }
    entries.length = mark;
  }

  private spells(entry: i32, from: i32, to: i32): boolean {
    const { items } = this.entries;
    const { bytes } = this.text;
    let at = items[entry + Field.TextFrom];
    if (items[entry + Field.TextTo] - at !== to - from) return false;
    for (let i = from; i < to; i++) if (bytes[at++] !== bytes[i]) return false;
    return true;
  }

  /* @inline */
  private link(entry: i32): void {
    const { buckets } = this;
    const { items } = this.entries;
    const bucket = items[entry + Field.Hash] & (buckets.length - 1);
    items[entry + Field.Older] = buckets.items[bucket];
    buckets.items[bucket] = entry;
  }

  private rehash(count: i32): void {
    const { buckets } = this;
    buckets.add(count - buckets.length);
    for (let i = 0; i < count; i++) buckets.items[i] = NONE;
    for (let entry = 0; entry < this.entries.length; entry += Field.Count) this.link(entry);
  }
}
