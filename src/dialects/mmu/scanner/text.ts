// Text that has no markup: what a reader sees, and the "plain" values that are taken from tags.

import {
  Byte,
  isEscape,
  isHexDigit,
  isLetter,
  isLetterOrDigit,
  isWhitespace,
  skipDigits,
} from '../../../engine/bytes.ts';
import { ATTRIBUTE_ESCAPES, ESCAPE_TEXT } from '../../../engine/escape.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { Output } from '../../../engine/output.ts';
import { findByte } from '../../../engine/search.ts';
import { TextRules } from '../../../engine/text-rules.ts';
import { Replacements } from './replacements.ts';

const PLAIN = new TextRules('&', ATTRIBUTE_ESCAPES);
const PLAIN_URL = new TextRules('&', ATTRIBUTE_ESCAPES.concat([' ', '%20', '\t', '%20', '\n', '%20']));

/** Whether src[from, to) is not empty and has no white space. */
export function isWord(src: Bytes, from: i32, to: i32): boolean {
  for (let at = from; at < to; at++) if (src[at] <= Byte.Space && isWhitespace(src[at])) return false;
  return from < to;
}

export function isNumber(src: Bytes, from: i32, to: i32): boolean {
  return from < to && skipDigits(src, from, to) === to;
}

/** The end of the entity that the `&` at `from` starts, or `from`. */
function scanEntity(src: Bytes, from: i32, to: i32): i32 {
  const isNumeric = src[from + 1] === Byte.Hash;
  const isHex = isNumeric && (src[from + 2] | 0x20) === Byte.LowerX;
  const first = from + (isHex ? 3 : isNumeric ? 2 : 1);
  let at = first;
  if (isHex) while (at < to && isHexDigit(src[at])) at++;
  else if (isNumeric) at = skipDigits(src, at, to);
  else if (isLetter(src[at])) while (at < to && isLetterOrDigit(src[at])) at++;
  return at > first && at < to && src[at] === Byte.Semicolon ? at + 1 : from;
}

export class TextWriter {
  readonly replacements: Replacements = new Replacements();
  private readonly out: Output;
  private readonly unescaped: Output = new Output();

  constructor(out: Output) {
    this.out = out;
  }

  /** As `out.text`, for text that a reader sees. */
  writeShown(src: Bytes, from: i32, to: i32, rules: TextRules): i32 {
    const { out, replacements } = this;
    return replacements.isEmpty ? out.text(src, from, to, rules) : replacements.write(out, src, from, to, rules);
  }

  /** Writes the entity that starts at `at`, or else the `&` as text. Returns the position after it. */
  writeAmpersand(src: Bytes, at: i32, to: i32, isShown: boolean): i32 {
    const end = scanEntity(src, at, to);
    if (end === at) return this.writeRun(src, at, at + 1, ESCAPE_TEXT, isShown);
    this.out.copy(src, at, end);
    return end;
  }

  writeLabel(src: Bytes, from: i32, to: i32): void {
    this.writePlain(src, from, to, PLAIN, true);
  }

  writeAttribute(src: Bytes, from: i32, to: i32): void {
    this.writePlain(src, from, to, PLAIN, false);
  }

  writeUrl(src: Bytes, from: i32, to: i32): void {
    this.writePlain(src, from, to, PLAIN_URL, false);
  }

  /** A value of a tag without its escapes. It is good until the next call of any method. */
  unescape(src: Bytes, from: i32, to: i32): Output {
    const { unescaped } = this;
    if (this.removeEscapes(src, from, to)) return unescaped;
    unescaped.length = 0;
    unescaped.copy(src, from, to);
    return unescaped;
  }

  /** Escapes all but entities. Backslashes stay. */
  private writeEscaped(src: Bytes, from: i32, to: i32, rules: TextRules, isShown: boolean): void {
    let at = this.writeRun(src, from, to, rules, isShown);
    while (at < to) at = this.writeRun(src, this.writeAmpersand(src, at, to, isShown), to, rules, isShown);
  }

  private writePlain(src: Bytes, from: i32, to: i32, rules: TextRules, isShown: boolean): void {
    const { unescaped } = this;
    if (this.removeEscapes(src, from, to)) this.writeEscaped(unescaped.bytes, 0, unescaped.length, rules, isShown);
    else this.writeEscaped(src, from, to, rules, isShown);
  }

  private writeRun(src: Bytes, from: i32, to: i32, rules: TextRules, isShown: boolean): i32 {
    return isShown ? this.writeShown(src, from, to, rules) : this.out.text(src, from, to, rules);
  }

  /** If the range holds a backslash, fills `unescaped` and returns true. */
  private removeEscapes(src: Bytes, from: i32, to: i32): boolean {
    if (findByte(src, from, to, Byte.Backslash) === to) return false;
    this.unescaped.length = 0;
    for (let at = from; at < to; at++) {
      if (isEscape(src, at, to)) at++;
      this.unescaped.byte(src[at]);
    }
    return true;
  }
}
