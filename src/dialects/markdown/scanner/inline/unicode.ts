import { Byte, isContinuation, isPunctuation, isWhitespace } from '../../../../core/bytes.ts';

/** The classes of character that decide where emphasis and bare links can start and end. */
export const enum CharClass {
  Unknown = 0,
  Other = 1,
  Space = 2,
  Punctuation = 3,
  /** Outside ASCII. It counts as punctuation beside emphasis, but may start a host name. */
  Symbol = 4,
}

/** The classes of the Basic Multilingual Plane, each worked out when it is first met. */
const classes = new Uint8Array(0x10000);

function classify(codePoint: number): CharClass {
  // NUL stands for the replacement character.
  if (codePoint === Byte.Nul) return CharClass.Symbol;
  if (isWhitespace(codePoint) || codePoint === Byte.FormFeed) return CharClass.Space;
  // Dashes and curly quotes are common, and compiling the expressions below takes a millisecond.
  if (isPunctuation(codePoint) || (codePoint >= 0x2010 && codePoint <= 0x2027)) return CharClass.Punctuation;
  if (codePoint < Byte.FirstNonAscii) return CharClass.Other;
  const character = String.fromCodePoint(codePoint);
  if (/\p{P}/u.test(character)) return CharClass.Punctuation;
  if (/\p{S}/u.test(character)) return CharClass.Symbol;
  return /\p{Zs}/u.test(character) ? CharClass.Space : CharClass.Other;
}

function decodeSequence(text: Uint8Array, at: number): number {
  const lead = text[at];
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  let codePoint = lead & (0x7f >> length);
  for (let i = 1; i < length; i++) codePoint = (codePoint << 6) | (text[at + i] & 0x3f);
  return codePoint;
}

/** The class of the character that starts at `at`. */
export function classAt(text: Uint8Array, at: number): CharClass {
  const codePoint = text[at] < Byte.FirstNonAscii ? text[at] : decodeSequence(text, at);
  if (codePoint >= classes.length) return classify(codePoint);
  if (classes[codePoint] === CharClass.Unknown) classes[codePoint] = classify(codePoint);
  return classes[codePoint];
}

/** The class of the character that ends at `end`. */
export function classBefore(text: Uint8Array, end: number): CharClass {
  let at = end - 1;
  while (isContinuation(text[at])) at--;
  return classAt(text, at);
}
