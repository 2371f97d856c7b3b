// A hash table whose keys are byte ranges.

import { hashOf } from './hash.ts';
import { IntList } from './int-list.ts';
import { type Bytes, type Ints, newInts } from './memory.ts';
import { Output } from './output.ts';

const enum Field {
  Hash = 0,
  KeyFrom = 1,
  KeyTo = 2,
  Slot = 3,
  Value = 4,
  Count = 5,
}

export const ABSENT = -1;

/** A map from byte ranges to integers that allocates only to grow. It keeps its own copy of each key. */
export class ByteMap {
  private readonly keys: Output = new Output();
  private readonly entries: IntList = new IntList();
  /** Open addressing: each slot is an entry's index plus 1, or 0. */
  private slots: Ints = newInts(16);
  private slotCount: i32 = 16;

  get size(): i32 {
    return this.entries.length / Field.Count;
  }

  /** Takes time by the number of entries, not by the size that the table once had. */
  clear(): void {
    const { items, length } = this.entries;
    for (let entry = 0; entry < length; entry += Field.Count) this.slots[items[entry + Field.Slot]] = 0;
    this.entries.length = 0;
    this.keys.length = 0;
  }

  /** The value of the key src[from, to), or ABSENT. */
  get(src: Bytes, from: i32, to: i32): i32 {
    const found = this.slots[this.findSlot(src, from, to, hashOf(src, from, to))];
    return found === 0 ? ABSENT : this.entries.items[found - 1 + Field.Value];
  }

  /** Sets the value of a key, and returns the value that it had, or ABSENT. */
  set(src: Bytes, from: i32, to: i32, value: i32): i32 {
    const hash = hashOf(src, from, to);
    const slot = this.findSlot(src, from, to, hash);
    const found = this.slots[slot];
    const entry = found === 0 ? this.entries.add(Field.Count) : found - 1;
    const items = this.entries.items;
    const previous = found === 0 ? ABSENT : items[entry + Field.Value];
    items[entry + Field.Value] = value;
    if (found !== 0) return previous;
    items[entry + Field.Hash] = hash;
    items[entry + Field.KeyFrom] = this.keys.length;
    this.keys.copy(src, from, to);
    items[entry + Field.KeyTo] = this.keys.length;
    items[entry + Field.Slot] = slot;
    this.slots[slot] = entry + 1;
    if (this.size * 2 > this.slotCount) this.grow();
    return ABSENT;
  }

  private findSlot(src: Bytes, from: i32, to: i32, hash: i32): i32 {
    const mask = this.slotCount - 1;
    let slot = hash & mask;
    while (this.slots[slot] !== 0 && !this.matches(this.slots[slot] - 1, src, from, to, hash)) slot = (slot + 1) & mask;
    return slot;
  }

  private matches(entry: i32, src: Bytes, from: i32, to: i32, hash: i32): boolean {
    const items = this.entries.items;
    let at = items[entry + Field.KeyFrom];
    if (items[entry + Field.Hash] !== hash || items[entry + Field.KeyTo] - at !== to - from) return false;
    const keys = this.keys.bytes;
    for (let i = from; i < to; i++) if (keys[at++] !== src[i]) return false;
    return true;
  }

  private grow(): void {
    const slots = newInts(this.slotCount * 4);
    this.slotCount *= 4;
    const mask = this.slotCount - 1;
    const { items, length } = this.entries;
    for (let entry = 0; entry < length; entry += Field.Count) {
      let slot = items[entry + Field.Hash] & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = entry + 1;
      items[entry + Field.Slot] = slot;
    }
    this.slots = slots;
  }
}
