// The class of a character beside a delimiter or a bare link.

import { Byte, isContinuation, isPunctuation, isWhitespace } from '../../../../engine/bytes.ts';
import { ask, passInt } from '../../../../engine/host.ts';
import { type Bytes, newBytes } from '../../../../engine/memory.ts';
import { codePointAt } from '../../../../engine/utf8.ts';
import { CharClass, Request } from '../protocol.ts';

/** The classes of the Basic Multilingual Plane, each worked out when it is first met. */
const PLANE_SIZE = 0x10000;
const classes = newBytes(PLANE_SIZE);

function classify(codePoint: i32): CharClass {
  // NUL stands for the replacement character.
  if (codePoint === Byte.Nul) return CharClass.Symbol;
  if (isWhitespace(codePoint) || codePoint === Byte.FormFeed) return CharClass.Space;
  // Dashes and curly quotes are common, and the host takes a millisecond to give its first answer.
  if (isPunctuation(codePoint) || (codePoint >= 0x2010 && codePoint <= 0x2027)) return CharClass.Punctuation;
  if (codePoint < Byte.FirstNonAscii) return CharClass.Other;
  passInt(codePoint);
  return ask(Request.ClassOf);
}

/** The class of the character that starts at `at`. */
export function classAt(text: Bytes, at: i32): CharClass {
  const codePoint = codePointAt(text, at);
  if (codePoint >= PLANE_SIZE) return classify(codePoint);
  if (classes[codePoint] === CharClass.Unknown) classes[codePoint] = classify(codePoint);
  return classes[codePoint];
}

/** The class of the character that ends at `end`. */
export function classBefore(text: Bytes, end: i32): CharClass {
  let at = end - 1;
  while (isContinuation(text[at])) at--;
  return classAt(text, at);
}
