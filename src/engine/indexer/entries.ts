// Writes the terms of a group in the order of their bytes, each with its postings, and cuts them into parts.
import { Byte, isContinuation } from '../bytes.ts';
import { IntList } from '../int-list.ts';
import { type Bytes, type Ints, newBytes } from '../memory.ts';
import { Output } from '../output.ts';
import { putString } from '../utf8.ts';
import type { Postings } from './postings.ts';
import { DIGITS, Term } from './protocol.ts';
import { Slot, type Terms } from './terms.ts';

/** The most digits of a number. */
const LONGEST_NUMBER = 7;
/** So few terms are sorted by insertion. */
const FEW = 12;

function makeDigits(): Bytes {
  const digits = newBytes(DIGITS.length);
  putString(digits, 0, DIGITS);
  return digits;
}

const DIGIT_BYTES = makeDigits();

function sharedLength(terms: Terms, a: i32, b: i32): i32 {
  const { items } = terms.records;
  const { bytes } = terms.texts;
  const most = Math.min(items[a + Slot.Length], items[b + Slot.Length]);
  let same = 0;
  while (same < most && bytes[items[a + Slot.From] + same] === bytes[items[b + Slot.From] + same]) same++;
  return same;
}

/** 0 after its end. */
/* @inline */
function byteOf(terms: Terms, term: i32, at: i32): i32 {
  const { items } = terms.records;
  return at < items[term + Slot.Length] ? terms.texts.bytes[items[term + Slot.From] + at] : 0;
}

function precedes(terms: Terms, a: i32, b: i32): boolean {
  const same = sharedLength(terms, a, b);
  return byteOf(terms, a, same) < byteOf(terms, b, same);
}

export class Entries {
  readonly out: Output = new Output();
  /** Where each part ends in `out`. */
  readonly ends: IntList = new IntList();
  /** For each part but the first, a space and the shortest text that is after the part before, and not after this one. */
  readonly bounds: Output = new Output();
  private readonly order: IntList = new IntList();
  /** The counts of the sort, and then the postings, term by term. */
  private readonly work: IntList = new IntList();

  write(postings: Postings, partSize: i32): void {
    const { out, ends, order } = this;
    const { terms } = postings;
    out.length = ends.length = order.length = this.bounds.length = this.work.length = 0;
    for (let term: i32 = Slot.Size; term < terms.records.length; term += Slot.Size) order.push(term);
    this.sort(terms, 0, order.length, 0);
    this.invert(postings);
    let partFrom = 0;
    let from = 0;
    for (let i = 0; i < order.length; i++) {
      const term = order.items[i];
      const to = terms.records.items[term + Slot.Count];
      const entryFrom = out.length;
      const shared = i === 0 ? 0 : sharedLength(terms, order.items[i - 1], term);
      this.writeEntry(terms, term, shared, from, to);
      if (i > 0 && out.length - partFrom > partSize) {
        out.length = partFrom = entryFrom;
        ends.push(entryFrom);
        this.writeBound(terms, term, shared);
        this.writeEntry(terms, term, 0, from, to);
      }
      from = to;
    }
    ends.push(out.length);
  }

  /** A radix sort of order[from, to), whose terms agree on their first `depth` bytes. */
  private sort(terms: Terms, from: i32, to: i32, depth: i32): void {
    const order = this.order.items;
    if (to - from <= FEW) {
      for (let i = from + 1; i < to; i++) {
        const term = order[i];
        let at = i;
        for (; at > from && precedes(terms, term, order[at - 1]); at--) order[at] = order[at - 1];
        order[at] = term;
      }
      return;
    }
    const { work } = this;
    const counts = work.add(256);
    const copy = work.add(to - from) - from;
    const { items } = work;
    for (let byte = 0; byte < 256; byte++) items[counts + byte] = 0;
    for (let i = from; i < to; i++) {
      items[copy + i] = order[i];
      items[counts + byteOf(terms, order[i], depth)]++;
    }
    for (let byte = 0, at = from; byte < 256; byte++) {
      const count = items[counts + byte];
      items[counts + byte] = at;
      at += count;
    }
    for (let i = from; i < to; i++) {
      const bucket = counts + byteOf(terms, items[copy + i], depth);
      order[items[bucket]] = items[copy + i];
      items[bucket]++;
    }
    work.length = counts + 256;
    for (let byte = 1; byte < 256; byte++) {
      const first = work.items[counts + byte - 1];
      if (work.items[counts + byte] - first > 1) this.sort(terms, first, work.items[counts + byte], depth + 1);
    }
    work.length = counts;
  }

  /** Afterwards a term's `Count` is where its postings end in `work`. */
  private invert(postings: Postings): void {
    const { order, work } = this;
    const { items } = postings.terms.records;
    for (let i = 0, at = 0; i < order.length; i++) {
      const count = items[order.items[i] + Slot.Count];
      items[order.items[i] + Slot.Count] = at;
      at += count;
    }
    const { list, ends } = postings;
    work.add(list.length);
    for (let passage = 0; passage < ends.length; passage++)
      scatter(list.items, passage === 0 ? 0 : ends.items[passage - 1], ends.items[passage], passage, items, work.items);
  }

  private writeEntry(terms: Terms, term: i32, sharedBytes: i32, from: i32, to: i32): void {
    const { out } = this;
    const text = terms.records.items[term + Slot.From];
    let shared = sharedBytes;
    while (isContinuation(byteOf(terms, term, shared))) shared--;
    out.byte(DIGIT_BYTES[shared]);
    out.copy(terms.texts.bytes, text + shared, text + terms.records.items[term + Slot.Length]);
    out.byte(Byte.Space);
    out.reserve((to - from) * LONGEST_NUMBER);
    const { bytes } = out;
    const { items } = this.work;
    let length = out.length;
    for (let i = from, next = 0; i < to; i++) {
      let value = items[i] - next;
      next = (items[i] | Term.HeaviestWeight) + 1;
      for (; value >= Term.LastDigits; value = (value / Term.LeadingDigits) | 0)
        bytes[length++] = DIGIT_BYTES[Term.LastDigits + (value % Term.LeadingDigits)];
      bytes[length++] = DIGIT_BYTES[value];
    }
    out.length = length;
    out.byte(Byte.Newline);
  }

  private writeBound(terms: Terms, term: i32, shared: i32): void {
    const text = terms.records.items[term + Slot.From];
    let length = shared + 1;
    while (isContinuation(byteOf(terms, term, length))) length++;
    this.bounds.byte(Byte.Space);
    this.bounds.copy(terms.texts.bytes, text, text + length);
  }
}

/** Moves one passage's postings to their terms' places. */
function scatter(list: Ints, from: i32, to: i32, passage: i32, records: Ints, target: Ints): void {
  for (let i = from; i < to; i++) {
    const count = ((list[i] & ~Term.HeaviestWeight) >> 1) + Slot.Count;
    target[records[count]] = (passage << Term.WeightBits) | (list[i] & Term.HeaviestWeight);
    records[count]++;
  }
}
