// Bytes by name, their classes, and the short scans that every dialect needs.
import type { Bytes } from './memory.ts';

/** ASCII codes by name. The bundler inlines the members of a const enum, so they cost nothing. */
export const enum Byte {
  Nul = 0x00,
  Tab = 0x09,
  Newline = 0x0a,
  VerticalTab = 0x0b,
  FormFeed = 0x0c,
  Return = 0x0d,
  Space = 0x20,
  Bang = 0x21,
  Quote = 0x22,
  Hash = 0x23,
  Dollar = 0x24,
  Percent = 0x25,
  Ampersand = 0x26,
  Apostrophe = 0x27,
  OpenParen = 0x28,
  CloseParen = 0x29,
  Star = 0x2a,
  Plus = 0x2b,
  Comma = 0x2c,
  Dash = 0x2d,
  Dot = 0x2e,
  Slash = 0x2f,
  Zero = 0x30,
  One = 0x31,
  Two = 0x32,
  Three = 0x33,
  Four = 0x34,
  Five = 0x35,
  Six = 0x36,
  Seven = 0x37,
  Eight = 0x38,
  Nine = 0x39,
  Colon = 0x3a,
  Semicolon = 0x3b,
  Less = 0x3c,
  Equals = 0x3d,
  Greater = 0x3e,
  Question = 0x3f,
  At = 0x40,
  UpperA = 0x41,
  UpperB = 0x42,
  UpperC = 0x43,
  UpperD = 0x44,
  UpperE = 0x45,
  UpperF = 0x46,
  UpperG = 0x47,
  UpperH = 0x48,
  UpperI = 0x49,
  UpperJ = 0x4a,
  UpperK = 0x4b,
  UpperL = 0x4c,
  UpperM = 0x4d,
  UpperN = 0x4e,
  UpperO = 0x4f,
  UpperP = 0x50,
  UpperQ = 0x51,
  UpperR = 0x52,
  UpperS = 0x53,
  UpperT = 0x54,
  UpperU = 0x55,
  UpperV = 0x56,
  UpperW = 0x57,
  UpperX = 0x58,
  UpperY = 0x59,
  UpperZ = 0x5a,
  OpenBracket = 0x5b,
  Backslash = 0x5c,
  CloseBracket = 0x5d,
  Caret = 0x5e,
  Underscore = 0x5f,
  Backtick = 0x60,
  LowerA = 0x61,
  LowerB = 0x62,
  LowerC = 0x63,
  LowerD = 0x64,
  LowerE = 0x65,
  LowerF = 0x66,
  LowerG = 0x67,
  LowerH = 0x68,
  LowerI = 0x69,
  LowerJ = 0x6a,
  LowerK = 0x6b,
  LowerL = 0x6c,
  LowerM = 0x6d,
  LowerN = 0x6e,
  LowerO = 0x6f,
  LowerP = 0x70,
  LowerQ = 0x71,
  LowerR = 0x72,
  LowerS = 0x73,
  LowerT = 0x74,
  LowerU = 0x75,
  LowerV = 0x76,
  LowerW = 0x77,
  LowerX = 0x78,
  LowerY = 0x79,
  LowerZ = 0x7a,
  OpenBrace = 0x7b,
  Pipe = 0x7c,
  CloseBrace = 0x7d,
  Tilde = 0x7e,
  Delete = 0x7f,
  FirstNonAscii = 0x80,
}

/** A space or a tab. */
export function isBlank(byte: i32): boolean {
  return byte === Byte.Space || byte === Byte.Tab;
}

/** A space, a tab or a line feed. */
export function isWhitespace(byte: i32): boolean {
  return byte === Byte.Space || byte === Byte.Newline || byte === Byte.Tab;
}

export function isDigit(byte: i32): boolean {
  return byte >= Byte.Zero && byte <= Byte.Nine;
}

export function isLetter(byte: i32): boolean {
  const lower = byte | 0x20;
  return lower >= Byte.LowerA && lower <= Byte.LowerZ;
}

export function isLetterOrDigit(byte: i32): boolean {
  const lower = byte | 0x20;
  return (lower >= Byte.LowerA && lower <= Byte.LowerZ) || (byte >= Byte.Zero && byte <= Byte.Nine);
}

export function isHexDigit(byte: i32): boolean {
  const lower = byte | 0x20;
  return isDigit(byte) || (lower >= Byte.LowerA && lower <= Byte.LowerF);
}

/** ASCII punctuation: any visible ASCII character but a letter or a digit. */
export function isPunctuation(byte: i32): boolean {
  return byte > Byte.Space && byte < Byte.Delete && !isLetterOrDigit(byte);
}

/** A byte of a UTF-8 sequence other than its first. */
export function isContinuation(byte: i32): boolean {
  return (byte & 0xc0) === 0x80;
}

export function toLowerCase(byte: i32): i32 {
  return byte >= Byte.UpperA && byte <= Byte.UpperZ ? byte | 0x20 : byte;
}

/** The end of the run of `byte` that starts at `from`. */
export function skipRun(src: Bytes, from: i32, to: i32, byte: i32): i32 {
  let at = from;
  while (at < to && src[at] === byte) at++;
  return at;
}

/** The first position in [from, to) that is not a space or a tab, or `to`. */
export function skipBlanks(src: Bytes, from: i32, to: i32): i32 {
  let at = from;
  while (at < to && isBlank(src[at])) at++;
  return at;
}

/** The end of src[from, to) without its trailing spaces and tabs. */
export function trimBlanksEnd(src: Bytes, from: i32, to: i32): i32 {
  let at = to;
  while (at > from && isBlank(src[at - 1])) at--;
  return at;
}

/** As `skipBlanks`, but it passes line feeds too. */
export function skipWhitespace(src: Bytes, from: i32, to: i32): i32 {
  let at = from;
  while (at < to && isWhitespace(src[at])) at++;
  return at;
}

/** As `trimBlanksEnd`, but it drops line feeds too. */
export function trimWhitespaceEnd(src: Bytes, from: i32, to: i32): i32 {
  let at = to;
  while (at > from && isWhitespace(src[at - 1])) at--;
  return at;
}

export function skipDigits(src: Bytes, from: i32, to: i32): i32 {
  let at = from;
  while (at < to && isDigit(src[at])) at++;
  return at;
}

/** The start of the line that `at` is on, or `floor` if that is later. */
export function findLineStart(src: Bytes, floor: i32, at: i32): i32 {
  let start = at;
  while (start > floor && src[start - 1] !== Byte.Newline) start--;
  return start;
}

/** Whether `at` is the end of a line or of the input. */
export function endsLine(src: Bytes, at: i32, end: i32): boolean {
  return src[at] === Byte.Newline || at >= end;
}

/** Whether a backslash at `at` makes plain text of the ASCII punctuation after it. */
export function isEscape(src: Bytes, at: i32, to: i32): boolean {
  return src[at] === Byte.Backslash && at + 1 < to && isPunctuation(src[at + 1]);
}

/** Whether src[from, to) is exactly the ASCII text `word`. */
export function spells(src: Bytes, from: i32, to: i32, word: string): boolean {
  return to - from === word.length && startsWith(src, from, to, word);
}

/** Whether src[from, to) begins with the ASCII text `word`. */
export function startsWith(src: Bytes, from: i32, to: i32, word: string): boolean {
  if (to - from < word.length) return false;
  for (let i = 0; i < word.length; i++) if (src[from + i] !== word.charCodeAt(i)) return false;
  return true;
}

/** As `startsWith`, in any case. `word` is in lower case. */
export function startsWithAnyCase(src: Bytes, from: i32, to: i32, word: string): boolean {
  if (to - from < word.length) return false;
  for (let i = 0; i < word.length; i++) if (toLowerCase(src[from + i]) !== word.charCodeAt(i)) return false;
  return true;
}

/** Whether `byte` is one of the ASCII `characters`. */
export function isOneOf(byte: i32, characters: string): boolean {
  for (let i = 0; i < characters.length; i++) if (byte === characters.charCodeAt(i)) return true;
  return false;
}
