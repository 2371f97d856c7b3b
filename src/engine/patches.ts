// Changes to output that has been written already.

import { IntList } from './int-list.ts';
import { type Ints, moveInts } from './memory.ts';
import { Output } from './output.ts';

const enum Field {
  Position = 0,
  Removed = 1,
  TextFrom = 2,
  TextTo = 3,
  Count = 4,
}

/** Changes to held output that are collected, in any order, and then made in one pass, so that many stay linear. */
export class Patches {
  /** Write a patch's text here, then `add` it. Several patches may share one range. */
  readonly text: Output = new Output();
  private readonly records: IntList = new IntList();
  private readonly order: IntList = new IntList();
  private inOrder: boolean = true;

  clear(): void {
    this.text.length = 0;
    this.records.length = 0;
    this.inOrder = true;
  }

  /** Replaces `removed` bytes at `position` by text[textFrom, textTo). Patches at one position keep their order. */
  add(position: i32, removed: i32, textFrom: i32, textTo: i32): void {
    const record = this.records.add(Field.Count);
    const items = this.records.items;
    if (record > 0 && items[record - Field.Count + Field.Position] > position) this.inOrder = false;
    items[record + Field.Position] = position;
    items[record + Field.Removed] = removed;
    items[record + Field.TextFrom] = textFrom;
    items[record + Field.TextTo] = textTo;
  }

  /** Follows the output when `count` bytes have left its start. */
  outputMoved(count: i32): void {
    const { items, length } = this.records;
    for (let record = 0; record < length; record += Field.Count) items[record + Field.Position] -= count;
  }

  /** Makes every change to `out`, and forgets them. */
  apply(out: Output): void {
    const { items, length } = this.records;
    if (length === 0) return;
    const order = this.sortRecords();
    const start = items[order[0] + Field.Position];
    const end = out.length;
    // The patched bytes are written after the old ones, then moved down over them.
    let at = start;
    for (let i = 0; i < length / Field.Count; i++) {
      const record = order[i];
      const position = items[record + Field.Position];
      out.copy(out.bytes, at, position);
      out.copy(this.text.bytes, items[record + Field.TextFrom], items[record + Field.TextTo]);
      at = Math.max(at, position + items[record + Field.Removed]);
    }
    out.copy(out.bytes, at, end);
    out.remove(start, end);
    this.clear();
  }

  /** The records by position. It is a merge sort, between the two halves of `order`, as it must be stable. */
  private sortRecords(): Ints {
    const { items, length } = this.records;
    const count = length / Field.Count;
    this.order.length = 0;
    this.order.add(count * 2);
    const order = this.order.items;
    for (let i = 0; i < count; i++) order[i] = i * Field.Count;
    for (let width = 1; !this.inOrder && width < count; width *= 2) {
      for (let from = 0; from < count; from += width * 2) {
        const middle = Math.min(from + width, count);
        const to = Math.min(middle + width, count);
        for (let left = from, right = middle, i = from; i < to; i++) {
          const takesLeft =
            right === to ||
            (left < middle && items[order[left] + Field.Position] <= items[order[right] + Field.Position]);
          order[count + i] = takesLeft ? order[left++] : order[right++];
        }
      }
      moveInts(order, 0, order, count, count * 2);
    }
    return order;
  }
}
