/** A growing list of 32-bit integers, for stacks and for records with named field offsets. Reuse it: set `length`. */
export class IntList {
  /** A push or an `add` may replace this array, so read the field again after one. */
  items: Int32Array = new Int32Array(16);
  length = 0;

  push(value: number): void {
    if (this.length === this.items.length) this.grow(1);
    this.items[this.length++] = value;
  }

  pop(): number {
    return this.items[--this.length];
  }

  top(): number {
    return this.items[this.length - 1];
  }

  /** Adds `count` items, which hold whatever they held before, and returns the index of the first. */
  add(count: number): number {
    const first = this.length;
    if (first + count > this.items.length) this.grow(count);
    this.length = first + count;
    return first;
  }

  private grow(count: number): void {
    const larger = new Int32Array((this.length + count) * 2);
    larger.set(this.items);
    this.items = larger;
  }
}
