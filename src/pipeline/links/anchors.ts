// The names that a fragment can have in one page. Only their hashes are kept, at 8 bytes each, so that the anchors of a
// huge site or a huge page fit in memory. With 53 bits, a broken link passes for a good one about once in 10^15 tries.

import { attributeValue } from '../../core/html/values.ts';
import { Field, Found } from '../../engine/html/kinds.ts';

export type Anchors = Float64Array;

function hashOf(name: string): number {
  let low = 0x811c9dc5;
  let high = name.length;
  for (let i = 0; i < name.length; i++) {
    low = Math.imul(low ^ name.charCodeAt(i), 0x01000193);
    high = Math.imul((high << 5) ^ (high >>> 27) ^ low, 0x9e3779b1);
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

export function* anchorNames(html: Uint8Array, records: Int32Array): Generator<string> {
  for (let at = 0; at < records.length; at += Field.Size) {
    if (records[at] === Found.Anchor) yield attributeValue(html, records[at + Field.From], records[at + Field.To]);
  }
}

export function anchorsOf(html: Uint8Array, records: Int32Array, fold: (name: string) => string): Anchors {
  let count = 0;
  for (let at = 0; at < records.length; at += Field.Size) if (records[at] === Found.Anchor) count++;
  const hashes = new Float64Array(count);
  for (const name of anchorNames(html, records)) hashes[--count] = hashOf(fold(name));
  return hashes.sort();
}

export function hasAnchor(anchors: Anchors, name: string): boolean {
  const hash = hashOf(name);
  let [low, high] = [0, anchors.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (anchors[middle] < hash) low = middle + 1;
    else high = middle;
  }
  return anchors[low] === hash;
}
