// JMU's tokens and grammar, "key" >~< [1, | "inner" >~< true |], written as JSON with no white space. Its state is
// what it expects next, the stack of open lists and blocks with their keys, and a string that spans lines. So input
// may stop after any line, and none is held.
import { Byte, isDigit, skipDigits, spells } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { ask, passBytes, passInt, passText } from '../../../engine/host.ts';
import { IntList } from '../../../engine/int-list.ts';
import type { Bytes } from '../../../engine/memory.ts';
import type { Output } from '../../../engine/output.ts';
import { findAny, findLineEnd } from '../../../engine/search.ts';
import { TextRules } from '../../../engine/text-rules.ts';
import { OpenKeys } from './open-keys.ts';
import { Expect, JmuFault, JmuRequest, Setting, Tag, Token } from './protocol.ts';
import { STRING_TEXT, writeSpecial } from './strings.ts';

const WORD_ENDS = new TextRules(' \t\n"#>[],|');
const SIGN_LENGTH = 3;

/** Stands for a list in the stack, where a block is the mark of its keys. */
const LIST = -1;
const STRING_PLACE = 0;

/** Whether src[from, to) is digits, and then perhaps a dot and more digits. */
function isUnsignedNumber(src: Bytes, from: i32, to: i32): boolean {
  const dot = skipDigits(src, from, to);
  if (dot === from) return false;
  return dot === to || (src[dot] === Byte.Dot && dot + 1 < to && skipDigits(src, dot + 1, to) === to);
}

export class JmuReader {
  heldLimit: i32 = 0;
  private readonly doc: Doc;
  private readonly json: Output;
  /** The open lists and blocks, from the document itself inwards. */
  private readonly open: IntList = new IntList();
  private readonly keys: OpenKeys = new OpenKeys();
  private expect: Expect = Expect.Key;
  /** Whether the next key or item needs a comma before it. */
  private followsValue: boolean = false;
  /** Where the text of the key that is being read starts in `keys.text`. */
  private keyFrom: i32 = 0;
  private isInString: boolean = false;
  /** The start of that string, which the last read left open. */
  private stringPlace: i32 = 0;

  constructor(doc: Doc, json: Output) {
    this.doc = doc;
    this.json = json;
  }

  /** Starts a document at an offset in the current scan. */
  begin(at: i32): void {
    this.heldLimit = ask(JmuRequest.HeldLimit);
    this.keys.forgetSince(0);
    this.open.length = this.keys.text.length = 0;
    this.followsValue = this.isInString = false;
    this.expect = Expect.Value;
    this.openBlock(at);
  }

  /** Reads src[from, to), which is whole lines. */
  read(src: Bytes, from: i32, to: i32): void {
    let at = this.isInString ? this.readRestOfString(src, this.stringPlace, from, to) : from;
    while (at < to) {
      const byte = src[at];
      if (byte === Byte.Space || byte === Byte.Newline || byte === Byte.Tab) at++;
      else if (byte === Byte.Quote) at = this.readString(src, at, to);
      else if (byte === Byte.Greater) at = this.readSign(src, at);
      else at = this.readOtherToken(src, at, to);
    }
  }

  /** Ends the document. `at` is where an error is reported if it stops too early. */
  finish(at: i32): void {
    if (this.isInString) this.doc.fail(JmuFault.UnclosedString, this.stringPlace);
    if (this.expect !== Expect.Key || this.open.length > 1) {
      passInt(this.expect);
      this.doc.fail(JmuFault.UnexpectedEnd, at);
    }
    this.json.byte(Byte.CloseBrace);
  }

  /* @inline */
  private readSign(src: Bytes, at: i32): i32 {
    if (src[at + 1] !== Byte.Tilde || src[at + 2] !== Byte.Less) this.doc.fail(JmuFault.BadSign, at);
    if (this.expect !== Expect.Sign) this.refuse(Token.Sign, at);
    this.expect = Expect.Value;
    return at + SIGN_LENGTH;
  }

  private readOtherToken(src: Bytes, at: i32, to: i32): i32 {
    const { expect, json } = this;
    switch (src[at]) {
      case Byte.Pipe:
        if (expect === Expect.Key && this.open.length > 1) {
          this.keys.forgetSince(this.open.pop());
          json.byte(Byte.CloseBrace);
          this.endValue();
        } else {
          this.openBlock(at);
        }
        return at + 1;
      case Byte.OpenBracket:
        this.push(Token.OpenList, Byte.OpenBracket, LIST, at);
        this.expect = Expect.Item;
        return at + 1;
      case Byte.CloseBracket:
        if (expect !== Expect.Item && expect !== Expect.Comma) this.refuse(Token.CloseList, at);
        this.open.pop();
        json.byte(Byte.CloseBracket);
        this.endValue();
        return at + 1;
      case Byte.Comma:
        if (expect !== Expect.Comma) this.refuse(Token.Comma, at);
        this.expect = Expect.Item;
        return at + 1;
      case Byte.Hash:
        return findLineEnd(src, at, to);
      default:
        return this.readWord(src, at, to);
    }
  }

  /** A key waits with the other keys until it ends. Any other string goes straight to the JSON. */
  /* @inline */
  private stringTarget(): Output {
    return this.expect === Expect.Key ? this.keys.text : this.json;
  }

  private readString(src: Bytes, at: i32, to: i32): i32 {
    if (this.expect === Expect.Key) this.keyFrom = this.keys.text.length;
    else this.openQuote(Tag.String);
    const stop = this.stringTarget().text(src, at + 1, to, STRING_TEXT);
    if (stop === to || src[stop] !== Byte.Quote) return this.readRestOfString(src, at, stop, to);
    this.endString(at);
    return stop + 1;
  }

  private readRestOfString(src: Bytes, start: i32, from: i32, to: i32): i32 {
    const { doc } = this;
    const target = this.stringTarget();
    let spansLines = this.isInString;
    let stop = target.text(src, from, to, STRING_TEXT);
    while (stop < to && src[stop] !== Byte.Quote) {
      if (src[stop] === Byte.Newline) spansLines = true;
      stop = target.text(src, writeSpecial(target, src, stop, !doc.has(Setting.Program)), to, STRING_TEXT);
    }
    if (stop === to) {
      if (!this.isInString) this.stringPlace = doc.keepPlace(STRING_PLACE, start);
      this.isInString = true;
      this.checkHeldKeys(start);
      return to;
    }
    this.isInString = false;
    // A word straight after the quote shows that it was meant to open the next string.
    const startsWord = stop + 1 < to && findAny(src, stop + 1, stop + 2, WORD_ENDS) > stop + 1;
    if (spansLines && startsWord) doc.fail(JmuFault.UnclosedString, start);
    this.endString(start);
    return stop + 1;
  }

  /* @inline */
  private endString(start: i32): void {
    if (this.expect === Expect.Key) {
      this.endKey(start);
    } else {
      this.takeValue(Token.String, start);
      this.json.byte(Byte.Quote);
      this.endValue();
    }
  }

  private endKey(start: i32): void {
    const { keys, json, keyFrom } = this;
    const { text } = keys;
    if (!keys.add(keyFrom, this.open.top())) {
      passText(text.bytes, keyFrom, text.length);
      this.doc.fail(JmuFault.RepeatedKey, start);
    }
    this.checkHeldKeys(start);
    this.openQuote(Tag.String);
    json.copy(text.bytes, keyFrom, text.length);
    json.byte(Byte.Quote);
    json.byte(Byte.Colon);
    this.followsValue = false;
    this.expect = Expect.Sign;
  }

  /* @inline */
  private checkHeldKeys(where: i32): void {
    if (this.keys.heldBytes > this.heldLimit) this.doc.fail(JmuFault.TooManyKeys, where);
  }

  private readWord(src: Bytes, at: i32, to: i32): i32 {
    const end = findAny(src, at, to, WORD_ENDS);
    const digits = src[at] === Byte.Dash ? at + 1 : at;
    if (isUnsignedNumber(src, digits, end)) {
      this.takeValue(Token.Number, at);
      this.writeNumber(src, at, digits, end);
    } else {
      const isTrue = src[at] === Byte.LowerT;
      if (!spells(src, at, end, isTrue ? 'true' : 'false')) {
        passBytes(src, at, end);
        passInt(this.expect);
        this.doc.fail(JmuFault.BadWord, at);
      }
      this.takeValue(isTrue ? Token.True : Token.False, at);
      this.separate();
      this.json.copy(src, at, end);
    }
    this.endValue();
    return end;
  }

  /** Copies the number without the leading zeros that JSON forbids. */
  /* @inline */
  private writeNumber(src: Bytes, at: i32, digits: i32, end: i32): void {
    const { json } = this;
    const isTagged = this.doc.has(Setting.TagsText);
    if (isTagged) this.openQuote(Tag.Number);
    else this.separate();
    if (digits > at) json.byte(Byte.Dash);
    let from = digits;
    while (src[from] === Byte.Zero && isDigit(src[from + 1])) from++;
    json.copy(src, from, end);
    if (isTagged) json.byte(Byte.Quote);
  }

  private openBlock(at: i32): void {
    this.push(Token.Pipe, Byte.OpenBrace, this.keys.mark, at);
    this.expect = Expect.Key;
  }

  private push(token: Token, opener: i32, container: i32, at: i32): void {
    this.takeValue(token, at);
    this.doc.checkNesting(this.open.length, at);
    this.open.push(container);
    this.separate();
    this.json.byte(opener);
    this.followsValue = false;
  }

  /* @inline */
  private takeValue(token: Token, where: i32): void {
    if (this.expect !== Expect.Value && this.expect !== Expect.Item) this.refuse(token, where);
    if (this.doc.has(Setting.ReportsValues)) {
      passInt(where);
      ask(JmuRequest.Value);
    }
  }

  /* @inline */
  private endValue(): void {
    this.expect = this.open.top() === LIST ? Expect.Comma : Expect.Key;
    this.followsValue = true;
  }

  /* @inline */
  private separate(): void {
    if (this.followsValue) this.json.byte(Byte.Comma);
  }

  /* @inline */
  private openQuote(tag: Tag): void {
    this.separate();
    this.json.byte(Byte.Quote);
    if (this.doc.has(Setting.TagsText)) this.json.byte(tag);
  }

  private refuse(token: Token, where: i32): void {
    passInt(token);
    passInt(this.expect);
    this.doc.fail(JmuFault.UnexpectedToken, where);
  }
}
