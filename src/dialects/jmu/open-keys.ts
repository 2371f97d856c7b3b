import { hashOf } from '../../core/hash.ts';
import { IntList } from '../../core/int-list.ts';
import { Output } from '../../core/output.ts';

const enum Field {
  Hash = 0,
  TextFrom = 1,
  TextTo = 2,
  /** The entry that led the bucket before this one. */
  Older = 3,
  Count = 4,
}

const NONE = -1;

/**
 * The keys of the blocks that are open. A `ByteMap` cannot forget a part of its keys; this table is a stack, so a
 * closed block costs no memory, however long the list that it was in.
 */
export class OpenKeys {
  private readonly text = new Output();
  private readonly entries = new IntList();
  /** The newest entry of each chain. */
  private buckets = new Int32Array(64).fill(NONE);

  /** Stands for the keys added from now on: those of a block that opens here. */
  get mark(): number {
    return this.entries.length;
  }

  get heldBytes(): number {
    return this.text.length + this.entries.length * Int32Array.BYTES_PER_ELEMENT;
  }

  /** Adds the key bytes[from, to). Returns false if it has been added since `mark`. */
  add(bytes: Uint8Array, from: number, to: number, mark: number): boolean {
    const { text, entries } = this;
    const textFrom = text.length;
    text.reserve(to - from);
    const copy = text.bytes;
    let textTo = textFrom;
    for (let at = from; at < to; at++) copy[textTo++] = bytes[at];
    const hash = hashOf(bytes, from, to);
    const bucket = hash & (this.buckets.length - 1);
    for (let old = this.buckets[bucket]; old >= mark; old = entries.items[old + Field.Older]) {
      if (entries.items[old + Field.Hash] === hash && this.spells(old, textFrom, textTo)) return false;
    }
    text.length = textTo;
    const entry = entries.add(Field.Count);
    entries.items[entry + Field.Hash] = hash;
    entries.items[entry + Field.TextFrom] = textFrom;
    entries.items[entry + Field.TextTo] = textTo;
    this.link(entry);
    if (entries.length > this.buckets.length * Field.Count) this.grow();
    return true;
  }

  forgetSince(mark: number): void {
    const { buckets, entries } = this;
    const { items } = entries;
    for (let entry = entries.length - Field.Count; entry >= mark; entry -= Field.Count) {
      buckets[items[entry + Field.Hash] & (buckets.length - 1)] = items[entry + Field.Older];
      this.text.length = items[entry + Field.TextFrom];
    }
    entries.length = mark;
  }

  private spells(entry: number, from: number, to: number): boolean {
    const { items } = this.entries;
    const { bytes } = this.text;
    let at = items[entry + Field.TextFrom];
    if (items[entry + Field.TextTo] - at !== to - from) return false;
    for (let i = from; i < to; i++) if (bytes[at++] !== bytes[i]) return false;
    return true;
  }

  private link(entry: number): void {
    const { items } = this.entries;
    const bucket = items[entry + Field.Hash] & (this.buckets.length - 1);
    items[entry + Field.Older] = this.buckets[bucket];
    this.buckets[bucket] = entry;
  }

  private grow(): void {
    this.buckets = new Int32Array(this.buckets.length * 4).fill(NONE);
    for (let entry = 0; entry < this.entries.length; entry += Field.Count) this.link(entry);
  }
}
