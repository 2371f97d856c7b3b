// Scanners for the lines that start or end a block. Each is given the line's first byte after its indentation.
import { Byte, endsLine, isBlank, isDigit, skipBlanks, skipRun, trimBlanksEnd } from '../../../../core/bytes.ts';
import { findByte, findPair } from '../../../../core/search.ts';
import { NO_MATCH } from '../syntax.ts';
import { Indent } from './line.ts';

const MAX_HEADING_LEVEL = 6;
const MAX_LIST_DIGITS = 9;
const MIN_FENCE_LENGTH = 3;
const MIN_RULE_MARKS = 3;

function endsWord(src: Uint8Array, at: number, end: number): boolean {
  return isBlank(src[at]) || endsLine(src, at, end);
}

/** The level of the `#` heading at `at`, or NO_MATCH. */
export function scanHeadingLevel(src: Uint8Array, at: number, end: number): number {
  const after = skipRun(src, at, end, Byte.Hash);
  return after - at <= MAX_HEADING_LEVEL && endsWord(src, after, end) ? after - at : NO_MATCH;
}

/** The end of a heading's text src[from, lineEnd) without its closing `#`s. */
export function trimHeadingEnd(src: Uint8Array, from: number, lineEnd: number): number {
  const to = trimBlanksEnd(src, from, lineEnd);
  let at = to;
  while (at > from && src[at - 1] === Byte.Hash) at--;
  return isBlank(src[at - 1]) ? trimBlanksEnd(src, from, at) : to;
}

/** The end of the line, if it holds only a run of at least `length` times `byte`: an underline or a closing fence. */
export function scanRunLine(src: Uint8Array, at: number, end: number, byte: number, length: number): number {
  const runEnd = skipRun(src, at, end, byte);
  if (runEnd - at < length) return NO_MATCH;
  const lineEnd = skipBlanks(src, runEnd, end);
  return endsLine(src, lineEnd, end) ? lineEnd : NO_MATCH;
}

/** The end of the run of blanks and of the byte at `from`. */
export function skipRuleMarks(src: Uint8Array, from: number): number {
  const mark = src[from];
  let at = from + 1;
  while (src[at] === mark || isBlank(src[at])) at++;
  return at;
}

/** Whether the marks src[from, to) make a thematic break. */
export function isRule(src: Uint8Array, from: number, to: number, end: number): boolean {
  if (!endsLine(src, to, end)) return false;
  let count = 0;
  for (let at = from; at < to && count < MIN_RULE_MARKS; at++) if (src[at] === src[from]) count++;
  return count === MIN_RULE_MARKS;
}

/** The end of the run that may open a code fence at `at`. */
export function scanFence(src: Uint8Array, at: number, end: number): number {
  const runEnd = skipRun(src, at, end, src[at]);
  return runEnd - at < MIN_FENCE_LENGTH ? NO_MATCH : runEnd;
}

/** The start of the first line, from the line start `from` on, that could close a fence outside any container. */
export function findPossibleFence(src: Uint8Array, from: number, end: number, byte: number): number {
  for (let at = findPair(src, from, end, byte, byte); at < end; at = findPair(src, at, end, byte, byte)) {
    let start = at;
    while (start > from && at - start < Indent.Code && src[start - 1] === Byte.Space) start--;
    if (start === from || src[start - 1] === Byte.Newline) return start;
    at = findByte(src, at, end, Byte.Newline);
  }
  return end;
}

/** The end of the bullet, or the number and its delimiter, at `from`. */
export function scanListMarker(src: Uint8Array, from: number, end: number): number {
  let at = from;
  while (isDigit(src[at]) && at - from < MAX_LIST_DIGITS) at++;
  if (at > from && src[at] !== Byte.Dot && src[at] !== Byte.CloseParen) return NO_MATCH;
  return endsWord(src, at + 1, end) ? at + 1 : NO_MATCH;
}

export function parseListNumber(src: Uint8Array, from: number, to: number): number {
  let number = 0;
  for (let at = from; at < to; at++) number = number * 10 + src[at] - Byte.Zero;
  return number;
}

export const CHECKBOX_LENGTH = 3;

function isCheckedBox(src: Uint8Array, at: number): boolean {
  return (src[at + 1] | 0x20) === Byte.LowerX && src[at + 2] === Byte.CloseBracket;
}

/** Whether `[ ]` or `[x]` and a blank stand at `at`. */
export function isCheckbox(src: Uint8Array, at: number): boolean {
  if (src[at] !== Byte.OpenBracket) return false;
  const isBox = isCheckedBox(src, at) || (src[at + 1] === Byte.Space && src[at + 2] === Byte.CloseBracket);
  return isBox && isBlank(src[at + CHECKBOX_LENGTH]);
}

/** cmark-gfm checks a task if `[x]` stands anywhere on its first line. */
export function hasCheckedBox(src: Uint8Array, from: number, lineEnd: number): boolean {
  for (let at = from; at < lineEnd; at = findByte(src, at + 1, lineEnd, Byte.OpenBracket)) {
    if (isCheckedBox(src, at)) return true;
  }
  return false;
}
