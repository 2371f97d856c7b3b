// Text that has no markup: what a reader sees, and the "plain" values that are taken from tags.
import { Byte, isEscape, isHexDigit, isLetter, isLetterOrDigit, isWhitespace, skipDigits } from '../../../core/bytes.ts';
import { ATTRIBUTE_ESCAPES, ESCAPE_TEXT } from '../../../core/escape.ts';
import { Output } from '../../../core/output.ts';
import { findByte } from '../../../core/search.ts';
import { TextRules } from '../../../core/text-rules.ts';
import { decodeUtf8, encodeUtf8 } from '../../../core/utf8.ts';
import type { Replacements } from './replacements.ts';

const PLAIN = new TextRules('&', ATTRIBUTE_ESCAPES);
const PLAIN_URL = new TextRules('&', { ...ATTRIBUTE_ESCAPES, ' ': '%20', '\t': '%20', '\n': '%20' });

/** Whether src[from, to) is not empty and has no white space. */
export function isWord(src: Uint8Array, from: number, to: number): boolean {
  for (let at = from; at < to; at++) if (src[at] <= Byte.Space && isWhitespace(src[at])) return false;
  return from < to;
}

export function isNumber(src: Uint8Array, from: number, to: number): boolean {
  return from < to && skipDigits(src, from, to) === to;
}

/** The end of the entity that the `&` at `from` starts, or `from`. */
function scanEntity(src: Uint8Array, from: number, to: number): number {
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
  replacements: Replacements | undefined = undefined;
  private readonly out: Output;
  private readonly unescaped = new Output();

  constructor(out: Output) {
    this.out = out;
  }

  /** As `out.text`, for text that a reader sees. */
  writeShown(src: Uint8Array, from: number, to: number, rules: TextRules): number {
    const { out, replacements } = this;
    return replacements === undefined ? out.text(src, from, to, rules) : replacements.write(out, src, from, to, rules);
  }

  /** Writes the entity that starts at `at`, or else the `&` as text. Returns the position after it. */
  writeAmpersand(src: Uint8Array, at: number, to: number, isShown: boolean): number {
    const end = scanEntity(src, at, to);
    if (end === at) return this.writeRun(src, at, at + 1, ESCAPE_TEXT, isShown);
    this.out.copy(src, at, end);
    return end;
  }

  writeLabel(src: Uint8Array, from: number, to: number): void {
    this.writePlain(src, from, to, PLAIN, true);
  }

  writeAttribute(src: Uint8Array, from: number, to: number): void {
    this.writePlain(src, from, to, PLAIN, false);
  }

  writeUrl(src: Uint8Array, from: number, to: number): void {
    this.writePlain(src, from, to, PLAIN_URL, false);
  }

  /** A value of a tag without its escapes, as a string. It allocates, so it is for what a site or a caller is asked. */
  decode(src: Uint8Array, from: number, to: number): string {
    return this.removeEscapes(src, from, to) ? this.unescaped.decode() : decodeUtf8(src, from, to);
  }

  /** Escapes all but entities. Backslashes stay. */
  writeEscaped(src: Uint8Array, from: number, to: number, rules: TextRules, isShown: boolean): void {
    let at = this.writeRun(src, from, to, rules, isShown);
    while (at < to) at = this.writeRun(src, this.writeAmpersand(src, at, to, isShown), to, rules, isShown);
  }

  private writePlain(src: Uint8Array, from: number, to: number, rules: TextRules, isShown: boolean): void {
    const { unescaped } = this;
    if (this.removeEscapes(src, from, to)) this.writeEscaped(unescaped.bytes, 0, unescaped.length, rules, isShown);
    else this.writeEscaped(src, from, to, rules, isShown);
  }

  private writeRun(src: Uint8Array, from: number, to: number, rules: TextRules, isShown: boolean): number {
    return isShown ? this.writeShown(src, from, to, rules) : this.out.text(src, from, to, rules);
  }

  /** If the range holds a backslash, fills `unescaped` and returns true. */
  private removeEscapes(src: Uint8Array, from: number, to: number): boolean {
    if (findByte(src, from, to, Byte.Backslash) === to) return false;
    this.unescaped.length = 0;
    for (let at = from; at < to; at++) {
      if (isEscape(src, at, to)) at++;
      this.unescaped.byte(src[at]);
    }
    return true;
  }
}

const NEEDS_ESCAPE = /[&<>"]/;
const URL_NEEDS_ESCAPE = /[&<>" \t\n]/;
const escaped = new Output();
const escaper = new TextWriter(escaped);

function escapeString(text: string, rules: TextRules, replacements?: Replacements): string {
  const bytes = encodeUtf8(text);
  escaped.length = 0;
  escaper.replacements = replacements;
  escaper.writeEscaped(bytes, 0, bytes.length, rules, true);
  return escaped.decode();
}

/** A title or a name as HTML. Entities and backslashes stay. */
export function escapePlain(text: string, replacements?: Replacements): string {
  return replacements !== undefined || NEEDS_ESCAPE.test(text) ? escapeString(text, PLAIN, replacements) : text;
}

export function escapeUrl(url: string): string {
  return URL_NEEDS_ESCAPE.test(url) ? escapeString(url, PLAIN_URL) : url;
}
