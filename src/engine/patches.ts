import { IntList } from './int-list.ts';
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
  private readonly records = new IntList();
  private inOrder = true;

  clear(): void {
    this.text.length = 0;
    this.records.length = 0;
    this.inOrder = true;
  }

  /** Replaces `removed` bytes at `position` by text[textFrom, textTo). Patches at one position keep their order. */
  add(position: number, removed: number, textFrom: number, textTo: number): void {
    const record = this.records.add(Field.Count);
    const items = this.records.items;
    if (record > 0 && items[record - Field.Count + Field.Position] > position) this.inOrder = false;
    items[record + Field.Position] = position;
    items[record + Field.Removed] = removed;
    items[record + Field.TextFrom] = textFrom;
    items[record + Field.TextTo] = textTo;
  }

  /** Follows the output when `count` bytes have left its start. */
  outputMoved(count: number): void {
    const { items, length } = this.records;
    for (let record = 0; record < length; record += Field.Count) items[record + Field.Position] -= count;
  }

  /** Makes every change to `out`, and forgets them. */
  apply(out: Output): void {
    const { items, length } = this.records;
    if (length === 0) return;
    const order = this.inOrder ? undefined : this.sortedRecords();
    const start = items[(order?.[0] ?? 0) + Field.Position];
    const end = out.length;
    // The patched bytes are written after the old ones, then moved down over them.
    let at = start;
    for (let i = 0; i < length / Field.Count; i++) {
      const record = order === undefined ? i * Field.Count : order[i];
      const position = items[record + Field.Position];
      out.copy(out.bytes, at, position);
      out.copy(this.text.bytes, items[record + Field.TextFrom], items[record + Field.TextTo]);
      at = Math.max(at, position + items[record + Field.Removed]);
    }
    out.copy(out.bytes, at, end);
    out.bytes.copyWithin(start, end, out.length);
    out.length -= end - start;
    this.clear();
  }

  private sortedRecords(): Int32Array {
    const { items, length } = this.records;
    const order = new Int32Array(length / Field.Count).map((_, i) => i * Field.Count);
    return order.sort((a, b) => items[a + Field.Position] - items[b + Field.Position] || a - b);
  }
}
