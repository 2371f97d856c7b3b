// Entities and numeric references:   &copy;   &#169;   &#xA9;

import { Byte, isDigit, isHexDigit, isLetterOrDigit } from '../../../../engine/bytes.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import type { Output } from '../../../../engine/output.ts';
import { Answers } from '../../../../engine/requests.ts';
import { Request } from '../protocol.ts';
import { NO_MATCH } from '../syntax.ts';

const enum Longest {
  Name = 31,
  Decimal = 7,
  Hexadecimal = 6,
}

const REPLACEMENT_CHARACTER = 0xfffd;

const names = new Answers(Request.Entity);

function decodeName(target: Output, text: Bytes, from: i32, to: i32): i32 {
  let at = from;
  while (at < to && at - from < Longest.Name && isLetterOrDigit(text[at])) at++;
  if (at === from || at === to || text[at] !== Byte.Semicolon) return NO_MATCH;
  return names.write(target, text, from, at) ? at + 1 : NO_MATCH;
}

function decodeNumber(target: Output, text: Bytes, from: i32, to: i32): i32 {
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
  target.codePoint(isCharacter ? value : REPLACEMENT_CHARACTER);
  return at + 1;
}

/** If an entity or a numeric reference starts at the `&` at `at`, writes its text, unescaped, and returns its end. */
export function decodeEntity(target: Output, text: Bytes, at: i32, to: i32): i32 {
  return text[at + 1] === Byte.Hash ? decodeNumber(target, text, at + 2, to) : decodeName(target, text, at + 1, to);
}
