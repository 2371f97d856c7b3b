// Runs of `*`, `_` and `~`, and under `smart` each `'`: which can open or close, and how they pair.

import { Byte } from '../../../../engine/bytes.ts';
import { IntList } from '../../../../engine/int-list.ts';
import { type Bytes, type Ints, newInts } from '../../../../engine/memory.ts';
import type { Context } from '../context.ts';
import { uses } from '../extensions.ts';
import { CharClass, Extension } from '../protocol.ts';
import { touchesCjk, trimSelector } from './cjk.ts';
import { Tag } from './tags.ts';
import { classAt, classBefore } from './unicode.ts';

export const enum Can {
  Nothing = 0,
  Open = 1,
  Close = 2,
}

export const MAX_STRIKE_LENGTH = 2;

/** What the run text[from, to) can do in the text [textFrom, textTo). To cmark-gfm, tildes beside a run are not there. */
export function classifyRun(context: Context, text: Bytes, from: i32, to: i32, textFrom: i32, textTo: i32): i32 {
  const byte = text[from];
  let start = from;
  let end = to;
  const touchesTilde = (from > textFrom && text[from - 1] === Byte.Tilde) || text[to] === Byte.Tilde;
  if (touchesTilde && byte !== Byte.Tilde && context.hasGfm(Extension.Strikethrough)) {
    while (start > textFrom && text[start - 1] === Byte.Tilde) start--;
    while (end < textTo && text[end] === Byte.Tilde) end++;
  }
  let before = start === textFrom ? CharClass.Space : classBefore(text, start);
  const after = end === textTo ? CharClass.Space : classAt(text, end);
  if (uses(context.doc, Extension.Cjk) && before !== CharClass.Space) {
    const base = classBefore(text, trimSelector(text, textFrom, start));
    if (base !== CharClass.Space) before = base;
    const isBlocked = after !== CharClass.Space && (before !== CharClass.Other || after !== CharClass.Other);
    const mayStandInWord = byte === Byte.Star || byte === Byte.Tilde;
    if (isBlocked && mayStandInWord && touchesCjk(text, textFrom, start, end)) return Can.Open | Can.Close;
  }
  const isLeft = after === CharClass.Other || (after !== CharClass.Space && before !== CharClass.Other);
  const isRight = before === CharClass.Other || (before !== CharClass.Space && after !== CharClass.Other);
  if (byte === Byte.Underscore && before === CharClass.Other && after === CharClass.Other) return Can.Nothing;
  return (isLeft ? Can.Open : Can.Nothing) | (isRight ? Can.Close : Can.Nothing);
}

const enum Run {
  Byte = 0,
  Can = 1,
  Length = 2,
  /** The slots of its bytes that are not paired yet. It closes with the first of them, and opens with the last. */
  FreeFrom = 3,
  FreeTo = 4,
  Count = 5,
}

/** Closers fail alike if they have the same byte, the same length modulo 3, and the same ability to open. */
const CLOSER_CLASSES = 18;

function dropFrom(openers: IntList, run: i32): void {
  while (openers.length > 0 && openers.top() >= run) openers.length--;
}

/** The delimiter runs of one text. Each of their bytes has a slot, in which pairing leaves a Tag. */
export class Emphasis {
  readonly slots: IntList = new IntList();
  private readonly runs: IntList = new IntList();
  private readonly openers: IntList = new IntList();
  /** Apart from the others, as a search for one of these can fail without raising a floor. */
  private readonly strikeOpeners: IntList = new IntList();
  private readonly quoteOpeners: IntList = new IntList();
  /** For each class of closer, the first run that is worth a look. It keeps closers without openers linear. */
  private readonly floors: Ints = newInts(CLOSER_CLASSES);

  reset(): void {
    this.slots.length = this.runs.length = 0;
  }

  /** A name for the runs that are added from now on. */
  get position(): i32 {
    return this.runs.length;
  }

  /** Returns the run's first slot. */
  add(byte: i32, length: i32, can: i32): i32 {
    const slot = this.slots.add(length);
    const tags = this.slots.items;
    for (let i = 0; i < length; i++) tags[slot + i] = Tag.None;
    const run = this.runs.add(Run.Count);
    const { items } = this.runs;
    items[run + Run.Byte] = byte;
    items[run + Run.Can] = can;
    items[run + Run.Length] = length;
    items[run + Run.FreeFrom] = slot;
    items[run + Run.FreeTo] = slot + length;
    return slot;
  }

  /** Pairs the runs from `position` on with each other, and forgets them. */
  pair(position: i32): void {
    const { runs, floors } = this;
    const { items, length } = runs;
    runs.length = position;
    if (length - position <= Run.Count) return;
    this.openers.length = this.strikeOpeners.length = this.quoteOpeners.length = 0;
    for (let i = 0; i < CLOSER_CLASSES; i++) floors[i] = 0;
    for (let run = position; run < length; run += Run.Count) {
      if (items[run + Run.Byte] === Byte.Apostrophe) {
        this.pairQuote(run);
        continue;
      }
      const openers = items[run + Run.Byte] === Byte.Tilde ? this.strikeOpeners : this.openers;
      if ((items[run + Run.Can] & Can.Close) !== 0) this.close(run, openers);
      if ((items[run + Run.Can] & Can.Open) !== 0 && this.countFree(run) > 0) openers.push(run);
    }
  }

  /** As in cmark-gfm, a quote that was closed can be closed again, and so hides those before it. */
  private pairQuote(run: i32): void {
    const { quoteOpeners } = this;
    const { items } = this.runs;
    if (items[run + Run.Can] === Can.Open) quoteOpeners.push(run);
    else if (items[run + Run.Can] === Can.Close && quoteOpeners.length > 0) {
      this.slots.items[items[quoteOpeners.top() + Run.FreeFrom]] = Tag.Used;
    }
  }

  private countFree(run: i32): i32 {
    const { items } = this.runs;
    return items[run + Run.FreeTo] - items[run + Run.FreeFrom];
  }

  private close(closer: i32, openers: IntList): void {
    const { floors } = this;
    const { items } = this.runs;
    const byte = items[closer + Run.Byte];
    const byteClass = byte === Byte.Star ? 0 : byte === Byte.Underscore ? 1 : 2;
    const canOpen = byte === Byte.Tilde ? 0 : items[closer + Run.Can] & Can.Open;
    const closerClass = (byteClass * 3 + (items[closer + Run.Length] % 3)) * 2 + canOpen;
    for (let i = openers.length - 1; i >= 0 && openers.items[i] >= floors[closerClass]; i--) {
      const opener = openers.items[i];
      if (!this.canPair(opener, closer)) continue;
      const length = items[closer + Run.Length];
      // As in cmark-gfm, tildes look no further than the nearest opener, even if its length is not theirs.
      if (byte !== Byte.Tilde) this.emphasize(opener, closer);
      else if (length === items[opener + Run.Length]) this.use(opener, closer, length, Tag.Strike);
      else return;
      const firstDropped = this.countFree(opener) > 0 ? opener + Run.Count : opener;
      dropFrom(this.openers, firstDropped);
      dropFrom(this.strikeOpeners, firstDropped);
      dropFrom(this.quoteOpeners, firstDropped);
      if (this.countFree(closer) === 0) return;
    }
    floors[closerClass] = closer;
  }

  private canPair(opener: i32, closer: i32): boolean {
    const { items } = this.runs;
    if (items[opener + Run.Byte] !== items[closer + Run.Byte]) return false;
    if ((items[opener + Run.Can] & Can.Close) === 0 && (items[closer + Run.Can] & Can.Open) === 0) return true;
    // The spec's rule of three, for runs that can do both.
    const closerLength = items[closer + Run.Length];
    return closerLength % 3 === 0 || (items[opener + Run.Length] + closerLength) % 3 !== 0;
  }

  private emphasize(opener: i32, closer: i32): void {
    for (let free = Math.min(this.countFree(opener), this.countFree(closer)); free > 0; free -= 2) {
      if (free > 1) this.use(opener, closer, 2, Tag.Strong);
      else this.use(opener, closer, 1, Tag.Emphasis);
    }
  }

  private use(opener: i32, closer: i32, count: i32, tag: Tag): void {
    const { items } = this.runs;
    const tags = this.slots.items;
    const startSlot = items[opener + Run.FreeTo] - count;
    const endSlot = items[closer + Run.FreeFrom];
    tags[startSlot + count - 1] = tags[endSlot + count - 1] = Tag.Used;
    tags[startSlot] = tag;
    tags[endSlot] = tag + 1;
    items[opener + Run.FreeTo] = startSlot;
    items[closer + Run.FreeFrom] = endSlot + count;
  }
}
