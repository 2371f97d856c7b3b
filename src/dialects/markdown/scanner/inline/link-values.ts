// Writes destinations and titles as the values of attributes.
import { Byte, isEscape } from '../../../../core/bytes.ts';
import { Literal } from '../../../../core/literal.ts';
import { Output } from '../../../../core/output.ts';
import { findAny, findNonAscii } from '../../../../core/search.ts';
import { TextRules } from '../../../../core/text-rules.ts';
import { CONTROLS, NO_MATCH, PLAIN_TEXT } from '../syntax.ts';
import { decodeEntity } from './entities.ts';

const TITLE_START = new Literal('" title="');
const AMPERSAND = new Literal('&amp;');
const APOSTROPHE = new Literal('&#x27;');
const REPLACEMENT_CHARACTER = new Literal('%EF%BF%BD');
const HEX_DIGITS = '0123456789ABCDEF';
const ESCAPE_STARTS = new TextRules('\\&', { '\0': '\ufffd' });

/** The ASCII characters that do not stand for themselves in an `href`. */
export const ENCODED_IN_URL: string = `\0${CONTROLS} "&'<>[\\]^\`{|}`;
const URL_TEXT = new TextRules(ENCODED_IN_URL);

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
  for (let at = from; at < to; ) {
    const asciiEnd = findNonAscii(text, at, to);
    for (at = out.text(text, at, asciiEnd, URL_TEXT); at < asciiEnd; at = out.text(text, at + 1, asciiEnd, URL_TEXT)) {
      writeEncoded(out, text[at]);
    }
    while (at < to && text[at] >= Byte.FirstNonAscii) writeEncoded(out, text[at++]);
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
