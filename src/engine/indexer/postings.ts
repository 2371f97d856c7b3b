// Reads the passages of a group of pages, and notes what each term weighs in each.
import { Byte } from '../bytes.ts';
import { IntList } from '../int-list.ts';
import { type Bytes, type Ints, newInts } from '../memory.ts';
import { findByte, findLineEnd } from '../search.ts';
import { Kind, Term } from './protocol.ts';
import { Place, Slot, Terms } from './terms.ts';
import { Words } from './words.ts';

/** What adds up to a term's weight in a passage. */
const enum Weight {
  /** Repeating a word in the text comes ever nearer to this, as in BM25. */
  Text = 7,
  Context = 2,
  Heading = 4,
  /** Shared between the words of a heading. */
  ShortHeading = 8,
  TopHeading = 4,
  /** The bytes of text in a passage of usual length. */
  UsualLength = 1200,
  /** More of one word than this adds nothing. */
  MostCounted = 15,
}

const LEVELS = 7;

export class Postings {
  readonly terms: Terms;
  /** For each passage in turn, each of its terms' records, doubled, plus the weight: a record starts at a multiple of 8. */
  readonly list: IntList = new IntList();
  /** Where each passage ends in `list`. */
  readonly ends: IntList = new IntList();
  private readonly words: Words;
  /** The range of the page's title, and of the latest heading of each level. */
  private readonly above: Ints = newInts(2 * LEVELS);
  private readonly weights: Ints = newInts(Weight.MostCounted + 1);

  constructor() {
    const terms = new Terms();
    this.terms = terms;
    this.words = new Words(terms);
  }

  clear(): void {
    this.terms.clear();
    this.list.length = this.ends.length = 0;
  }

  /** src[0, end) is what `Passages` made of a page. */
  addPage(src: Bytes, end: i32): void {
    const { words, above } = this;
    for (let at = 0; at < end; ) {
      const kind = src[at];
      const second = findByte(src, at, end, Byte.Tab) + 1;
      const third = findByte(src, second, end, Byte.Tab) + 1;
      const lineEnd = findLineEnd(src, third, end);
      at = lineEnd + 1;
      if (kind === Kind.Page) {
        this.setAbove(0, third, lineEnd);
        continue;
      }
      let headingWeight = 0;
      if (kind === Kind.Opening) headingWeight = this.readHeading(src, above[0], above[1], 1);
      else if (kind !== Kind.Continued) {
        this.setAbove(kind - Kind.Page, 0, 0);
        headingWeight = this.readHeading(src, second, third - 1, kind - Kind.Page);
      }
      for (let i = 0; i < 2 * LEVELS; i += 2)
        if (above[i] < above[i + 1]) words.read(src, above[i], above[i + 1], Place.Context);
      if (kind < Kind.Opening) this.setAbove(kind - Kind.Page, second, third - 1);
      words.read(src, third, lineEnd, Place.Text);
      this.closePassage(lineEnd - third, headingWeight);
    }
  }

  private setAbove(level: i32, from: i32, to: i32): void {
    const { above } = this;
    for (let i = 2 * level; i < 2 * LEVELS; i++) above[i] = 0;
    above[2 * level] = from;
    above[2 * level + 1] = to;
  }

  /** Returns what being in this heading adds to a weight. */
  private readHeading(src: Bytes, from: i32, to: i32, level: i32): i32 {
    const count = this.words.read(src, from, to, Place.Heading);
    return Weight.Heading + ((Weight.ShortHeading / (count + 1)) | 0) + (level === 1 ? Weight.TopHeading : 0);
  }

  private closePassage(length: i32, headingWeight: i32): void {
    const { list, weights } = this;
    const { met, records } = this.terms;
    const half = (Weight.UsualLength + length) >> 1;
    for (let count = 1; count <= Weight.MostCounted; count++) {
      const found = count * Weight.UsualLength;
      weights[count] = Math.max(1, ((Weight.Text * found) / (found + 2 * half)) | 0);
    }
    const first = list.add(met.length);
    const { items } = records;
    for (let i = 0; i < met.length; i++) {
      const term = met.items[i];
      const tally = items[term + Slot.Tally];
      let weight = weights[Math.min(tally & Place.TextCount, Weight.MostCounted)];
      if (tally >= Place.Context) {
        if ((tally & Place.Context) !== 0) weight += tally >= Place.Heading ? Weight.Context >> 1 : Weight.Context;
        if (tally >= Place.Heading) weight += headingWeight;
      }
      list.items[first + i] = (term << 1) | Math.min(weight, Term.HeaviestWeight);
      items[term + Slot.Tally] = 0;
      items[term + Slot.Count]++;
    }
    met.length = 0;
    this.ends.push(list.length);
  }
}
