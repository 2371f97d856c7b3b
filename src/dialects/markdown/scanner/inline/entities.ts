import { ABSENT, ByteMap } from '../../../../core/byte-map.ts';
import { Byte, isDigit, isHexDigit, isLetterOrDigit } from '../../../../core/bytes.ts';
import { IntList } from '../../../../core/int-list.ts';
import { Output } from '../../../../core/output.ts';
import { decodeUtf8 } from '../../../../core/utf8.ts';
import { NO_MATCH } from '../syntax.ts';

const enum Longest {
  Name = 31,
  Decimal = 7,
  Hexadecimal = 6,
}

const REPLACEMENT_CHARACTER = 0xfffd;

/** These spare most documents the time that loading the whole table takes. */
const COMMON: Readonly<Record<string, string>> = {
  ...{ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\xa0', copy: '©', reg: '®', trade: '™', deg: '°' },
  ...{ ndash: '–', mdash: '—', hellip: '…', lsquo: '‘', rsquo: '’', ldquo: '“', rdquo: '”', laquo: '«', raquo: '»' },
  ...{ larr: '←', rarr: '→', times: '×', middot: '·', bull: '•', vert: '|' },
};

/** The names that have been met, each with the index in `nameBounds` of the range of `nameTexts` that it stands for. */
const names = new ByteMap();
const nameBounds = new IntList();
const nameTexts = new Output();
/** Names that stand for nothing are remembered too, with an empty range, until there are this many in all. */
const MOST_NAMES = 4096;

function lookUp(name: string): string | undefined {
  if (Object.hasOwn(COMMON, name)) return COMMON[name];
  const { decodeHTMLStrict }: typeof import('entities/decode') = require('entities/decode');
  const reference = `&${name};`;
  const text = decodeHTMLStrict(reference);
  return text === reference ? undefined : text;
}

function decodeName(target: Output, text: Uint8Array, from: number, to: number): number {
  let at = from;
  while (at < to && at - from < Longest.Name && isLetterOrDigit(text[at])) at++;
  if (at === from || at === to || text[at] !== Byte.Semicolon) return NO_MATCH;
  let index = names.get(text, from, at);
  if (index === ABSENT) {
    const value = lookUp(decodeUtf8(text, from, at));
    if (value === undefined && names.size > MOST_NAMES) return NO_MATCH;
    index = nameBounds.length;
    names.set(text, from, at, index);
    nameBounds.push(nameTexts.length);
    nameTexts.string(value ?? '');
    nameBounds.push(nameTexts.length);
  }
  const { items } = nameBounds;
  target.copy(nameTexts.bytes, items[index], items[index + 1]);
  return items[index] < items[index + 1] ? at + 1 : NO_MATCH;
}

function decodeNumber(target: Output, text: Uint8Array, from: number, to: number): number {
  const isHex = (text[from] | 0x20) === Byte.LowerX;
  const digitsFrom = isHex ? from + 1 : from;
  const digitsLimit = Math.min(to, digitsFrom + (isHex ? Longest.Hexadecimal : Longest.Decimal));
  let value = 0;
  let at = digitsFrom;
  for (; at < digitsLimit && (isHex ? isHexDigit(text[at]) : isDigit(text[at])); at++) {
    value =
      value * (isHex ? 16 : 10) + (isDigit(text[at]) ? text[at] - Byte.Zero : (text[at] | 0x20) - Byte.LowerA + 10);
  }
  if (at === digitsFrom || at >= to || text[at] !== Byte.Semicolon) return NO_MATCH;
  const isCharacter = value > 0 && value <= 0x10ffff && (value < 0xd800 || value > 0xdfff);
  writeCodePoint(target, isCharacter ? value : REPLACEMENT_CHARACTER);
  return at + 1;
}

function writeCodePoint(target: Output, codePoint: number): void {
  if (codePoint < Byte.FirstNonAscii) {
    target.byte(codePoint);
    return;
  }
  const following = codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
  target.byte(((0xff80 >> following) & 0xff) | (codePoint >> (6 * following)));
  for (let i = following - 1; i >= 0; i--) target.byte(0x80 | ((codePoint >> (6 * i)) & 0x3f));
}

/** If an entity or a numeric reference starts at the `&` at `at`, writes its text, unescaped, and returns its end. */
export function decodeEntity(target: Output, text: Uint8Array, at: number, to: number): number {
  return text[at + 1] === Byte.Hash ? decodeNumber(target, text, at + 2, to) : decodeName(target, text, at + 1, to);
}
