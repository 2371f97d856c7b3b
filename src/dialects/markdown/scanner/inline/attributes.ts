// Lists of attributes, on one line:   {#id .class key=value key="a b"}   {: .class }
// A template's {% tag %}, {{ value }} or {# comment #} is none, and nor is a {word}.

import { ABSENT, ByteMap } from '../../../../engine/byte-map.ts';
import {
  Byte,
  findLineStart,
  isBlank,
  isEscape,
  isLetter,
  isLetterOrDigit,
  isOneOf,
  skipBlanks,
  spells,
  startsWith,
  toLowerCase,
} from '../../../../engine/bytes.ts';
import { IntList } from '../../../../engine/int-list.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import { Output } from '../../../../engine/output.ts';
import { findByte } from '../../../../engine/search.ts';
import { NO_MATCH, PLAIN_TEXT } from '../syntax.ts';
import { unescapeInto } from './link-values.ts';

/** Ranges of `texts`. A pair that was dropped or replaced has an empty key. */
const enum Pair {
  KeyFrom = 0,
  KeyTo = 1,
  ValueTo = 2,
  Count = 3,
}

/** Outside quotes no list holds these, so at most three scans pass over any byte: one for each state of quoting. */
const NEVER_BARE = '{}"\'\\<>`';

function skipWord(text: Bytes, from: i32, to: i32, alsoEnds: string): i32 {
  let at = from;
  while (at < to && text[at] > Byte.Space && !isOneOf(text[at], NEVER_BARE) && !isOneOf(text[at], alsoEnds)) at++;
  return at;
}

/** The position of the quote that closes the one at `from`, on the same line, or NO_MATCH. */
function findQuoteEnd(text: Bytes, from: i32, to: i32): i32 {
  for (let at = from + 1; at < to && text[at] !== Byte.Newline; at++) {
    if (text[at] === text[from]) return at;
    if (isEscape(text, at, to)) at++;
  }
  return NO_MATCH;
}

/** Whether a key is known to stand without a value. Any other lone word in braces is more likely a placeholder. */
function isSwitch(key: Bytes, from: i32, to: i32): boolean {
  return startsWith(key, from, to, 'data-') || spells(key, from, to, 'download') || spells(key, from, to, 'hidden');
}

/** The list that was scanned last. It keeps a decoded copy of all that it says. */
export class Attributes {
  /** Empty if there is none. */
  readonly id: Output = new Output();
  /** Parted by single spaces. */
  readonly classes: Output = new Output();
  /** The value that `take` found, in `texts`. */
  valueFrom: i32 = 0;
  valueTo: i32 = 0;
  /** Each key, in lower case, and then its value. */
  readonly texts: Output = new Output();
  private readonly pairs: IntList = new IntList();
  private readonly pairOfKey: ByteMap = new ByteMap();

  clear(): void {
    this.id.length = this.classes.length = this.texts.length = this.pairs.length = 0;
    this.pairOfKey.clear();
  }

  /** The end of the list whose `{` is at `from`, or NO_MATCH, after which it is empty. */
  scan(text: Bytes, from: i32, to: i32): i32 {
    this.clear();
    if (from >= to || text[from] !== Byte.OpenBrace) return NO_MATCH;
    const hasColon = text[from + 1] === Byte.Colon;
    let at = skipBlanks(text, hasColon ? from + 2 : from + 1, to);
    while (at < to) {
      const end = this.scanItem(text, at, to, hasColon);
      if (end === NO_MATCH) break;
      at = skipBlanks(text, end, to);
      if (at < to && text[at] === Byte.CloseBrace) return at + 1;
      if (at === end) break;
    }
    this.clear();
    return NO_MATCH;
  }

  /** The start of the list that ends text[from, to) and follows a blank or starts its line, or NO_MATCH. */
  scanTrailing(text: Bytes, from: i32, to: i32): i32 {
    if (to > from && text[to - 1] === Byte.CloseBrace) {
      const lineFrom = findLineStart(text, from, to);
      let at = findByte(text, lineFrom, to, Byte.OpenBrace);
      for (; at < to; at = findByte(text, at + 1, to, Byte.OpenBrace)) {
        if ((at === lineFrom || isBlank(text[at - 1])) && this.scan(text, at, to) === to) return at;
      }
    }
    this.clear();
    return NO_MATCH;
  }

  /** Whether it has `key`, which is then no longer written. Its value is texts.bytes[valueFrom, valueTo). */
  take(key: string): boolean {
    const { items, length } = this.pairs;
    for (let pair = 0; pair < length; pair += Pair.Count) {
      if (!spells(this.texts.bytes, items[pair + Pair.KeyFrom], items[pair + Pair.KeyTo], key)) continue;
      this.valueFrom = items[pair + Pair.KeyFrom] = items[pair + Pair.KeyTo];
      this.valueTo = items[pair + Pair.ValueTo];
      return true;
    }
    return false;
  }

  /** Writes each attribute after a space. Safe mode keeps `id`, `class`, `width` and `height`. */
  write(out: Output, isSafe: boolean): void {
    const { id, classes } = this;
    if (id.length > 0) writeAttribute(out, ' id', id.bytes, 0, id.length);
    if (classes.length > 0) writeAttribute(out, ' class', classes.bytes, 0, classes.length);
    const { bytes } = this.texts;
    const { items, length } = this.pairs;
    for (let pair = 0; pair < length; pair += Pair.Count) {
      const from = items[pair + Pair.KeyFrom];
      const to = items[pair + Pair.KeyTo];
      if (from === to || (isSafe && !spells(bytes, from, to, 'width') && !spells(bytes, from, to, 'height'))) continue;
      out.byte(Byte.Space);
      out.copy(bytes, from, to);
      writeAttribute(out, '', bytes, to, items[pair + Pair.ValueTo]);
    }
  }

  private scanItem(text: Bytes, from: i32, to: i32, allowsAnySwitch: boolean): i32 {
    const sign = text[from];
    if (sign !== Byte.Hash && sign !== Byte.Dot) return this.scanPair(text, from, to, allowsAnySwitch);
    const end = skipWord(text, from + 1, to, '#=,');
    if (end === from + 1 || text[from + 1] === Byte.Dot) return NO_MATCH;
    unescapeInto(this.beginName(sign === Byte.Hash), text, from + 1, end, false);
    return end;
  }

  /** Where the next id or class goes. */
  private beginName(isId: boolean): Output {
    const { id, classes } = this;
    if (isId) id.length = 0;
    else if (classes.length > 0) classes.byte(Byte.Space);
    return isId ? id : classes;
  }

  private scanPair(text: Bytes, from: i32, to: i32, allowsAnySwitch: boolean): i32 {
    const { texts } = this;
    if (!isLetter(text[from])) return NO_MATCH;
    const keyFrom = texts.length;
    let at = from;
    while (at < to && (isLetterOrDigit(text[at]) || isOneOf(text[at], '-_:'))) texts.byte(toLowerCase(text[at++]));
    const keyTo = texts.length;
    if (at < to && text[at] === Byte.Equals) at = this.scanValue(text, at + 1, to);
    else if (!allowsAnySwitch && !isSwitch(texts.bytes, keyFrom, keyTo)) return NO_MATCH;
    const isId = spells(texts.bytes, keyFrom, keyTo, 'id');
    if (isId || spells(texts.bytes, keyFrom, keyTo, 'class'))
      this.beginName(isId).copy(texts.bytes, keyTo, texts.length);
    else this.addPair(keyFrom, keyTo);
    return at;
  }

  private scanValue(text: Bytes, from: i32, to: i32): i32 {
    const isQuoted = from < to && (text[from] === Byte.Quote || text[from] === Byte.Apostrophe);
    const end = isQuoted ? findQuoteEnd(text, from, to) : skipWord(text, from, to, '');
    if (end === NO_MATCH || end === from) return NO_MATCH;
    unescapeInto(this.texts, text, isQuoted ? from + 1 : from, end, true);
    return isQuoted ? end + 1 : end;
  }

  /** Of two with one key, the later stands. */
  private addPair(keyFrom: i32, keyTo: i32): void {
    const { pairs, texts } = this;
    const earlier = this.pairOfKey.set(texts.bytes, keyFrom, keyTo, pairs.length);
    if (earlier !== ABSENT) pairs.items[earlier + Pair.KeyFrom] = pairs.items[earlier + Pair.KeyTo];
    pairs.push(keyFrom);
    pairs.push(keyTo);
    pairs.push(texts.length);
  }
}

/** Writes `name`, which brings its own leading space, and then `="value"`. */
export function writeAttribute(out: Output, name: string, value: Bytes, from: i32, to: i32): void {
  out.string(name);
  out.string('="');
  out.text(value, from, to, PLAIN_TEXT);
  out.byte(Byte.Quote);
}
