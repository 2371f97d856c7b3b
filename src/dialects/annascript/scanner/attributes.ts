import { Byte, isBlank, isLetterOrDigit, skipBlanks, spells } from '../../../core/bytes.ts';
import { findByte } from '../../../core/search.ts';
import { decodeUtf8 } from '../../../core/utf8.ts';

/** The end of the run of word characters at `from`. */
export function findWordEnd(src: Uint8Array, from: number, to: number): number {
  let at = from;
  while (at < to && (isLetterOrDigit(src[at]) || src[at] === Byte.Underscore || src[at] >= Byte.FirstNonAscii)) at++;
  return at;
}

/** Reads each `key=value` of a macro's opening line, and skips whatever else is there. */
export class Attributes {
  /** The value that was last found. */
  valueFrom = 0;
  valueTo = 0;
  private keyFrom = 0;
  private keyTo = 0;

  /** Finds the last value of `key` in src[from, to). A value is never empty, so an empty range means none. */
  find(src: Uint8Array, from: number, to: number, key: string): void {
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

  /** For cold paths. The result has no prototype, so any key is plain data. */
  readAll(src: Uint8Array, from: number, to: number): Record<string, string> {
    const values: Record<string, string> = Object.create(null);
    for (let at = this.readNext(src, from, to); at <= to; at = this.readNext(src, at, to)) {
      values[decodeUtf8(src, this.keyFrom, this.keyTo)] = decodeUtf8(src, this.valueFrom, this.valueTo);
    }
    return values;
  }

  /** Returns the position after the next attribute, or one beyond `to` if there is none. */
  private readNext(src: Uint8Array, from: number, to: number): number {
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

  private readValue(src: Uint8Array, from: number, to: number): number {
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
