// Writes destinations and titles as the values of attributes.
import { Byte, isLetterOrDigit } from '../../../core/bytes.ts';
import { Literal } from '../../../core/literal.ts';
import { Output } from '../../../core/output.ts';
import { findAny } from '../../../core/search.ts';
import { TextRules } from '../../../core/text-rules.ts';
import { NO_MATCH, PLAIN_TEXT } from '../syntax.ts';
import { decodeEntity } from './entities.ts';
import { isEscape } from './link-syntax.ts';

const TITLE_START = new Literal('" title="');
const AMPERSAND = new Literal('&amp;');
const APOSTROPHE = new Literal('&#x27;');
const REPLACEMENT_CHARACTER = new Literal('%EF%BF%BD');
const HEX_DIGITS = '0123456789ABCDEF';
const ESCAPE_STARTS = new TextRules('\\&', { '\0': '\ufffd' });

const STANDS_IN_URL = new Uint8Array(256);
for (let byte = Byte.Bang; byte < Byte.Delete; byte++) {
  if (isLetterOrDigit(byte) || '!#$%()*+,-./:;=?@_~'.includes(String.fromCharCode(byte))) STANDS_IN_URL[byte] = 1;
}

const unescaped = new Output();

/** Writes the text that text[from, to) stands for: entities are decoded, and so are backslash escapes if they apply. */
export function unescapeInto(target: Output, text: Uint8Array, from: number, to: number, hasEscapes: boolean): void {
  for (let at = target.text(text, from, to, ESCAPE_STARTS); at < to; at = target.text(text, at, to, ESCAPE_STARTS)) {
    const entityEnd = text[at] === Byte.Ampersand ? decodeEntity(target, text, at, to) : NO_MATCH;
    if (entityEnd !== NO_MATCH) {
      at = entityEnd;
    } else {
      if (hasEscapes && isEscape(text, at, to)) at++;
      target.byte(text[at++]);
    }
  }
}

/** Writes text[from, to) percent-encoded, as cmark does. What is already encoded stays as it is. */
export function writeUrl(out: Output, text: Uint8Array, from: number, to: number): void {
  for (let at = from; at < to; at++) {
    const runFrom = at;
    while (at < to && STANDS_IN_URL[text[at]] === 1) at++;
    out.copy(text, runFrom, at);
    if (at < to) writeEncoded(out, text[at]);
  }
}

function writeEncoded(out: Output, byte: number): void {
  if (byte === Byte.Ampersand) {
    out.literal(AMPERSAND);
  } else if (byte === Byte.Apostrophe) {
    out.literal(APOSTROPHE);
  } else if (byte === Byte.Nul) {
    out.literal(REPLACEMENT_CHARACTER);
  } else {
    out.byte(Byte.Percent);
    out.byte(HEX_DIGITS.charCodeAt(byte >> 4));
    out.byte(HEX_DIGITS.charCodeAt(byte & 15));
  }
}

export function writeDestination(out: Output, text: Uint8Array, from: number, to: number): void {
  if (findAny(text, from, to, ESCAPE_STARTS) === to) {
    writeUrl(out, text, from, to);
  } else {
    unescaped.length = 0;
    unescapeInto(unescaped, text, from, to, true);
    writeUrl(out, unescaped.bytes, 0, unescaped.length);
  }
}

/** Unless the title is empty, closes the attribute before it and writes `title`, leaving that one open in its turn. */
export function writeTitle(out: Output, text: Uint8Array, from: number, to: number): void {
  if (from === to) return;
  out.literal(TITLE_START);
  unescaped.length = 0;
  unescapeInto(unescaped, text, from, to, true);
  out.text(unescaped.bytes, 0, unescaped.length, PLAIN_TEXT);
}
