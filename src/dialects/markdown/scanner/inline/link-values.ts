// Writes destinations and titles as the values of attributes.

import { Byte, isEscape } from '../../../../engine/bytes.ts';
import { Literal } from '../../../../engine/literal.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import { Output } from '../../../../engine/output.ts';
import { findAny, findNonAscii } from '../../../../engine/search.ts';
import { TextRules } from '../../../../engine/text-rules.ts';
import { CONTROLS, NO_MATCH, NUL_ESCAPE, PLAIN_TEXT } from '../syntax.ts';
import { decodeEntity } from './entities.ts';

const TITLE_START = new Literal('" title="');
const AMPERSAND = new Literal('&amp;');
const APOSTROPHE = new Literal('&#x27;');
const REPLACEMENT_CHARACTER = new Literal('%EF%BF%BD');
const HEX_DIGITS = '0123456789ABCDEF';
const ESCAPE_STARTS = new TextRules('\\&', NUL_ESCAPE);

/** The ASCII characters that do not stand for themselves in an `href`. */
const ENCODED_IN_URL = `\0${CONTROLS} "&'<>[\\]^\`{|}`;
const URL_TEXT = new TextRules(ENCODED_IN_URL);

const unescaped = new Output();

/** Writes the text that text[from, to) stands for: entities are decoded, and so are backslash escapes if they apply. */
export function unescapeInto(target: Output, text: Bytes, from: i32, to: i32, hasEscapes: boolean): void {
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
export function writeUrl(out: Output, text: Bytes, from: i32, to: i32): void {
  for (let at = from; at < to; ) {
    const asciiEnd = findNonAscii(text, at, to);
    for (at = out.text(text, at, asciiEnd, URL_TEXT); at < asciiEnd; at = out.text(text, at + 1, asciiEnd, URL_TEXT)) {
      writeEncoded(out, text[at]);
    }
    while (at < to && text[at] >= Byte.FirstNonAscii) writeEncoded(out, text[at++]);
  }
}

function writeEncoded(out: Output, byte: i32): void {
  if (byte === Byte.Ampersand) {
    out.literal(AMPERSAND);
  } else if (byte === Byte.Apostrophe) {
    out.literal(APOSTROPHE);
  } else if (byte === Byte.Nul) {
    out.literal(REPLACEMENT_CHARACTER);
  } else {
    writePercentEncoded(out, byte);
  }
}

export function writePercentEncoded(out: Output, byte: i32): void {
  out.byte(Byte.Percent);
  out.byte(HEX_DIGITS.charCodeAt(byte >> 4));
  out.byte(HEX_DIGITS.charCodeAt(byte & 15));
}

export function writeDestination(out: Output, text: Bytes, from: i32, to: i32): void {
  if (findAny(text, from, to, ESCAPE_STARTS) === to) {
    writeUrl(out, text, from, to);
  } else {
    unescaped.length = 0;
    unescapeInto(unescaped, text, from, to, true);
    writeUrl(out, unescaped.bytes, 0, unescaped.length);
  }
}

/** Unless the title is empty, closes the attribute before it and writes `title`, leaving that one open in its turn. */
export function writeTitle(out: Output, text: Bytes, from: i32, to: i32): void {
  if (from === to) return;
  out.literal(TITLE_START);
  unescaped.length = 0;
  unescapeInto(unescaped, text, from, to, true);
  out.text(unescaped.bytes, 0, unescaped.length, PLAIN_TEXT);
}
