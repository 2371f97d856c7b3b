// The distinct terms of a group of pages, and how often each has been met in the passage that is being read.
import { isContinuation } from '../bytes.ts';
import { hashOf } from '../hash.ts';
import { randomSeed } from '../host.ts';
import { IntList } from '../int-list.ts';
import { type Bytes, type Ints, newInts } from '../memory.ts';
import { Output } from '../output.ts';
import { readHalf } from '../wide.ts';
import { Term } from './protocol.ts';

/** A term is known by where its record starts. Its first twelve bytes are three keys, padded with zeros. */
export const enum Slot {
  Key0,
  Key1,
  Key2,
  /** How often it is in the passage's text, and the bits of `Place`. */
  Tally,
  /** Where its bytes are in `texts`. */
  From,
  Length,
  Hash,
  /** How many passages have it. */
  Count,
  Size,
}

/** Where in a passage a term is met. */
export const enum Place {
  Text = 1,
  TextCount = (1 << 20) - 1,
  /** The page's title, or a heading above the passage's own. */
  Context = 1 << 20,
  Heading = 1 << 21,
}

/** The keys hold all of a term that is shorter than this. */
export const KEY_BYTES = 12;

/** Odd, and new in every process, so that no page can be written to make its terms collide. */
const FACTOR_0 = randomSeed() | 1;
const FACTOR_1 = randomSeed() | 1;
const FACTOR_2 = randomSeed() | 1;

/** For each length, four integers, of which three keep that many bytes of the keys. */
function makeMasks(): Ints {
  const masks = newInts(4 * (KEY_BYTES + 1));
  for (let length = 0; length <= KEY_BYTES; length++)
    for (let i = 0; i < length; i++) masks[4 * length + (i >> 2)] |= 0xff << (8 * (i & 3));
  return masks;
}

const MASKS = makeMasks();

/* @inline */
function hashKeys(key0: i32, key1: i32, key2: i32): i32 {
  const sum = (Math.imul(key0, FACTOR_0) + Math.imul(key1, FACTOR_1) + Math.imul(key2, FACTOR_2)) | 0;
  return Math.imul(sum ^ (sum >>> 15), -0x61c8864f);
}

export class Terms {
  /** The first record is no term's, so that 0 can mean none. */
  readonly records: IntList = new IntList();
  readonly texts: Output = new Output();
  /** The terms that the passage has, each once. */
  readonly met: IntList = new IntList();
  private bits: i32 = 15;
  private table: Ints = newInts(1 << 15);

  clear(): void {
    const { table } = this;
    for (let i = 0; i < 1 << this.bits; i++) table[i] = 0;
    this.records.length = this.texts.length = this.met.length = 0;
    this.records.add(Slot.Size);
  }

  /** Makes room in `met` for the terms of so many bytes of text. */
  expect(bytes: i32): void {
    const { met } = this;
    met.length = met.add(2 * bytes + 2);
  }

  /** For ASCII letters and digits, in any case, that are fewer than KEY_BYTES. */
  /* @inline */
  meetPlain(src: Bytes, from: i32, length: i32, place: i32): void {
    const key0 = (readHalf(src, from) | 0x20202020) & MASKS[4 * length];
    const key1 = (readHalf(src, from + 4) | 0x20202020) & MASKS[4 * length + 1];
    const key2 = (readHalf(src, from + 8) | 0x20202020) & MASKS[4 * length + 2];
    const hash = hashKeys(key0, key1, key2);
    const term = this.table[hash >>> (32 - this.bits)];
    const { items } = this.records;
    const differs =
      (items[term + Slot.Key0] ^ key0) | (items[term + Slot.Key1] ^ key1) | (items[term + Slot.Key2] ^ key2);
    this.tally(differs === 0 ? term : this.find(key0, key1, key2, hash, src, from, length), place);
  }

  /** For any term, already folded. */
  meet(src: Bytes, from: i32, to: i32, place: i32): void {
    let length = to - from;
    if (length > Term.Longest) for (length = Term.Longest; isContinuation(src[from + length]); ) length--;
    if (length === 0) return;
    const masks = 4 * Math.min(length, KEY_BYTES);
    const key0 = readHalf(src, from) & MASKS[masks];
    const key1 = readHalf(src, from + 4) & MASKS[masks + 1];
    const key2 = readHalf(src, from + 8) & MASKS[masks + 2];
    const rest = length > KEY_BYTES ? hashOf(src, from + KEY_BYTES, from + length) : 0;
    this.tally(this.find(key0, key1, key2, hashKeys(key0, key1, key2 ^ rest), src, from, length), place);
  }

  /** Whether a term is new to the passage cannot be foreseen, so nothing branches on it. */
  /* @inline */
  private tally(term: i32, place: i32): void {
    const { met } = this;
    const { items } = this.records;
    const before = items[term + Slot.Tally];
    items[term + Slot.Tally] = (before + (place & Place.Text)) | (place & ~Place.Text);
    met.items[met.length] = term;
    met.length += (before - 1) >>> 31;
  }

  private find(key0: i32, key1: i32, key2: i32, hash: i32, src: Bytes, from: i32, length: i32): i32 {
    const { table, bits, records, texts } = this;
    let at = hash >>> (32 - bits);
    for (; table[at] !== 0; at = (at + 1) & ((1 << bits) - 1)) {
      const term = table[at];
      const known = records.items;
      if (known[term + Slot.Key0] !== key0 || known[term + Slot.Key1] !== key1 || known[term + Slot.Key2] !== key2)
        continue;
      if (known[term + Slot.Length] !== length) continue;
      let same = KEY_BYTES;
      while (same < length && texts.bytes[known[term + Slot.From] + same] === src[from + same]) same++;
      if (same >= length) return term;
    }
    const added = records.add(Slot.Size);
    const { items } = records;
    items[added + Slot.Key0] = key0;
    items[added + Slot.Key1] = key1;
    items[added + Slot.Key2] = key2;
    items[added + Slot.Tally] = items[added + Slot.Count] = 0;
    items[added + Slot.From] = texts.length;
    items[added + Slot.Length] = length;
    items[added + Slot.Hash] = hash;
    for (let i = 0; i < length; i++)
      texts.byte(i < KEY_BYTES ? (items[added + (i >> 2)] >>> (8 * (i & 3))) & 0xff : src[from + i]);
    table[at] = added;
    if (added > Slot.Size << (bits - 1)) this.grow();
    return added;
  }

  private grow(): void {
    const bits = this.bits + 1;
    const table = newInts(1 << bits);
    const { items, length } = this.records;
    for (let term: i32 = Slot.Size; term < length; term += Slot.Size) {
      let at = items[term + Slot.Hash] >>> (32 - bits);
      while (table[at] !== 0) at = (at + 1) & ((1 << bits) - 1);
      table[at] = term;
    }
    this.bits = bits;
    this.table = table;
  }
}
