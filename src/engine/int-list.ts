// Lists of integers.
import { type Ints, moveInts, newInts } from './memory.ts';

/** A growing list of 32-bit integers, for stacks and for records with named field offsets. Reuse it: set `length`. */
export class IntList {
  /** A push or an `add` may replace this array, so read the field again after one. */
  items: Ints = newInts(16);
  length: i32 = 0;
  private capacity: i32 = 16;

  /* @inline */
  push(value: i32): void {
    if (this.length === this.capacity) this.grow(1);
    this.items[this.length++] = value;
  }

  pop(): i32 {
    return this.items[--this.length];
  }

  top(): i32 {
    return this.items[this.length - 1];
  }

  /** Adds `count` items, which hold whatever they held before, and returns the index of the first. */
  /* @inline */
  add(count: i32): i32 {
    const first = this.length;
    if (first + count > this.capacity) this.grow(count);
    this.length = first + count;
    return first;
  }

  private grow(count: i32): void {
    const capacity = (this.length + count) * 2;
    const larger = newInts(capacity);
    moveInts(larger, 0, this.items, 0, this.capacity);
    this.capacity = capacity;
    this.items = larger;
  }
}
