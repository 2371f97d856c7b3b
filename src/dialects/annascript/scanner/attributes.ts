// The attributes on a macro's opening line, as in `::box type=info title="Hot plate"`.

import { Byte, isBlank, isLetterOrDigit, skipBlanks, spells } from '../../../engine/bytes.ts';
import { ask, passText } from '../../../engine/host.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { findByte } from '../../../engine/search.ts';
import { Request } from './protocol.ts';

/** The end of the run of word characters at `from`. */
export function findWordEnd(src: Bytes, from: i32, to: i32): i32 {
  let at = from;
  while (at < to && (isLetterOrDigit(src[at]) || src[at] === Byte.Underscore || src[at] >= Byte.FirstNonAscii)) at++;
  return at;
}

/** Reads each `key=value` of a macro's opening line, and skips whatever else is there. */
export class Attributes {
  /** The value that was last found. */
  valueFrom: i32 = 0;
  valueTo: i32 = 0;
  private keyFrom: i32 = 0;
  private keyTo: i32 = 0;

  /** Finds the last value of `key` in src[from, to). A value is never empty, so an empty range means none. */
  find(src: Bytes, from: i32, to: i32, key: string): void {
    let valueFrom = from;
    let valueTo = from;
    for (let at = this.readNext(src, from, to); at <= to; at = this.readNext(src, at, to)) {
      if (!spells(src, this.keyFrom, this.keyTo, key)) continue;
      valueFrom = this.valueFrom;
      valueTo = this.valueTo;
    }
    this.valueFrom = valueFrom;
    this.valueTo = valueTo;
  }

  /** Gives the host each of those in src[from, to). */
  passAll(src: Bytes, from: i32, to: i32): void {
    for (let at = this.readNext(src, from, to); at <= to; at = this.readNext(src, at, to)) {
      passText(src, this.keyFrom, this.keyTo);
      passText(src, this.valueFrom, this.valueTo);
      ask(Request.Attribute);
    }
  }

  /** Returns the position after the next attribute, or one beyond `to` if there is none. */
  private readNext(src: Bytes, from: i32, to: i32): i32 {
    for (let at = from; at < to; at++) {
      const keyEnd = findWordEnd(src, at, to);
      if (keyEnd === at) continue;
      const equals = skipBlanks(src, keyEnd, to);
      const value = src[equals] === Byte.Equals ? skipBlanks(src, equals + 1, to) : to;
      this.keyFrom = at;
      this.keyTo = keyEnd;
      if (value < to) return this.readValue(src, value, to);
      at = keyEnd;
    }
    return to + 1;
  }

  private readValue(src: Bytes, from: i32, to: i32): i32 {
    const quote = src[from] === Byte.Quote ? findByte(src, from + 1, to, Byte.Quote) : to;
    if (quote < to && quote > from + 1) {
      this.valueFrom = from + 1;
      this.valueTo = quote;
      return quote + 1;
    }
    let at = from;
    while (at < to && !isBlank(src[at])) at++;
    this.valueFrom = from;
    this.valueTo = at;
    return at;
  }
}
