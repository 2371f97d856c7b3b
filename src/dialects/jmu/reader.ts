// JMU's tokens and grammar. The whole state is a stack and a string that is still open, so input may stop after any line.
import { Byte, isDigit, skipDigits, spells, startsWith } from '../../core/bytes.ts';
import type { Place } from '../../core/diagnostic.ts';
import type { Doc, Where } from '../../core/doc.ts';
import { IntList } from '../../core/int-list.ts';
import { Output } from '../../core/output.ts';
import { findAny, findLineEnd } from '../../core/search.ts';
import { TextRules } from '../../core/text-rules.ts';
import {
  badSign,
  badWord,
  Expect,
  holdsTooMuch,
  repeatedKey,
  unclosedString,
  unexpectedEnd,
  unexpectedToken,
} from './faults.ts';
import { OpenKeys } from './open-keys.ts';
import type { JmuSink } from './sink.ts';

const STRING_STOPS = new TextRules('"\\\n');
const WORD_ENDS = new TextRules(' \t\n"#>[],|');
const SIGN = '>~<';

/** Stands for a list in the stack, where a block is the mark of its keys. */
const LIST = -1;

/** Whether src[from, to) is digits, and then perhaps a dot and more digits. */
function isUnsignedNumber(src: Uint8Array, from: number, to: number): boolean {
  const dot = skipDigits(src, from, to);
  if (dot === from) return false;
  return dot === to || (src[dot] === Byte.Dot && dot + 1 < to && skipDigits(src, dot + 1, to) === to);
}

export class JmuReader {
  private readonly doc: Doc;
  private sink: JmuSink;
  /** The open lists and blocks, from the document itself inwards. */
  private readonly open = new IntList();
  private readonly keys = new OpenKeys();
  private readonly unescaped = new Output();
  /** The start of a string that the last read left open. */
  private openString: Place | undefined = undefined;
  private expect = Expect.Key;

  constructor(doc: Doc, sink: JmuSink) {
    this.doc = doc;
    this.sink = sink;
  }

  /** Starts a document at an offset in the current scan. The last one, if any, must have been finished. */
  begin(sink: JmuSink, at: number): void {
    this.sink = sink;
    this.openBlock(at);
  }

  /** Reads src[from, to), which is whole lines. */
  read(src: Uint8Array, from: number, to: number): void {
    let at = this.openString === undefined ? from : this.readRestOfString(src, this.openString, from, to);
    while (at < to) {
      const byte = src[at];
      if (byte === Byte.Space || byte === Byte.Newline || byte === Byte.Tab) at++;
      else at = this.readToken(src, at, to);
    }
  }

  /** Ends the document. `at` is where an error is reported if it stops too early. */
  finish(at: number): void {
    if (this.openString !== undefined) throw unclosedString(this.doc, this.openString);
    if (this.expect !== Expect.Key || this.open.length > 1) throw unexpectedEnd(this.doc, at, this.expect);
    this.closeBlock();
  }

  private readToken(src: Uint8Array, at: number, to: number): number {
    const { doc, expect } = this;
    switch (src[at]) {
      case Byte.Quote:
        return this.readString(src, at, to);
      case Byte.Greater:
        if (!startsWith(src, at, to, SIGN)) throw badSign(doc, at);
        if (expect !== Expect.Sign) throw unexpectedToken(doc, src, at, expect, SIGN);
        this.expect = Expect.Value;
        return at + SIGN.length;
      case Byte.Pipe:
        if (expect === Expect.Key && this.open.length > 1) {
          this.closeBlock();
          this.endValue();
        } else {
          this.requireValue(src, at, '|');
          this.openBlock(at);
        }
        return at + 1;
      case Byte.OpenBracket:
        this.requireValue(src, at, '[');
        this.push(LIST, Expect.Item, at);
        this.sink.openList(at);
        return at + 1;
      case Byte.CloseBracket:
        if (expect !== Expect.Item && expect !== Expect.Comma) throw unexpectedToken(doc, src, at, expect, ']');
        this.open.pop();
        this.sink.closeList();
        this.endValue();
        return at + 1;
      case Byte.Comma:
        if (expect !== Expect.Comma) throw unexpectedToken(doc, src, at, expect, 'a comma');
        this.expect = Expect.Item;
        return at + 1;
      case Byte.Hash:
        return findLineEnd(src, at, to);
      default:
        return this.readWord(src, at, to);
    }
  }

  private readString(src: Uint8Array, at: number, to: number): number {
    const stop = findAny(src, at + 1, to, STRING_STOPS);
    if (stop < to && src[stop] === Byte.Quote) {
      this.takeString(src, at, src, at + 1, stop);
      return stop + 1;
    }
    this.unescaped.length = 0;
    return this.readRestOfString(src, at, at + 1, to);
  }

  private readRestOfString(src: Uint8Array, start: Where, from: number, to: number): number {
    const { doc, unescaped } = this;
    const hasEscapes = doc.options.jiraiEdition !== 'program';
    let spansLines = typeof start !== 'number';
    let stop = unescaped.text(src, from, to, STRING_STOPS);
    while (stop < to && src[stop] !== Byte.Quote) {
      if (src[stop] === Byte.Newline) spansLines = true;
      else if (hasEscapes && (src[stop + 1] === Byte.Quote || src[stop + 1] === Byte.Backslash)) stop++;
      unescaped.byte(src[stop]);
      stop = unescaped.text(src, stop + 1, to, STRING_STOPS);
    }
    if (stop === to) {
      this.openString = typeof start === 'number' ? doc.placeAt(start) : start;
      if (unescaped.length > doc.limits.heldBytes) throw holdsTooMuch(doc, start, 'this string');
      return to;
    }
    this.openString = undefined;
    // A word straight after the quote shows that it was meant to open the next string.
    if (spansLines && stop + 1 < to && findAny(src, stop + 1, stop + 2, WORD_ENDS) > stop + 1)
      throw unclosedString(doc, start);
    this.takeString(src, start, unescaped.bytes, 0, unescaped.length);
    return stop + 1;
  }

  /** The string at src[at] reads as text[from, to). */
  private takeString(src: Uint8Array, at: Where, text: Uint8Array, from: number, to: number): void {
    const { doc, keys } = this;
    if (this.expect === Expect.Key) {
      if (!keys.add(text, from, to, this.open.top())) throw repeatedKey(doc, text, from, to, at);
      if (keys.heldBytes > doc.limits.heldBytes) throw holdsTooMuch(doc, at, 'the keys of the open blocks');
      this.sink.key(text, from, to);
      this.expect = Expect.Sign;
    } else {
      this.requireValue(src, at, 'a string');
      this.sink.string(text, from, to, at);
      this.endValue();
    }
  }

  private readWord(src: Uint8Array, at: number, to: number): number {
    const end = findAny(src, at, to, WORD_ENDS);
    const isNegative = src[at] === Byte.Dash;
    let digits = isNegative ? at + 1 : at;
    if (isUnsignedNumber(src, digits, end)) {
      this.requireValue(src, at, 'a number');
      while (src[digits] === Byte.Zero && isDigit(src[digits + 1])) digits++;
      this.sink.number(isNegative, src, digits, end, at);
    } else {
      const value = src[at] === Byte.LowerT;
      const word = value ? 'true' : 'false';
      if (!spells(src, at, end, word)) throw badWord(this.doc, src, at, end, this.expect);
      this.requireValue(src, at, word);
      this.sink.boolean(value, at);
    }
    this.endValue();
    return end;
  }

  private requireValue(src: Uint8Array, at: Where, found: string): void {
    const { expect } = this;
    if (expect !== Expect.Value && expect !== Expect.Item) throw unexpectedToken(this.doc, src, at, expect, found);
  }

  private endValue(): void {
    this.expect = this.open.top() === LIST ? Expect.Comma : Expect.Key;
  }

  private push(container: number, expect: Expect, at: number): void {
    this.doc.checkNesting(this.open.length, at);
    this.open.push(container);
    this.expect = expect;
  }

  private openBlock(at: number): void {
    this.push(this.keys.mark, Expect.Key, at);
    this.sink.openBlock(at);
  }

  private closeBlock(): void {
    this.keys.forgetSince(this.open.pop());
    this.sink.closeBlock();
  }
}
