// Scanners for the lines that start or end a block. Each is given the line's first byte after its indentation.

import { Byte, endsLine, isBlank, isDigit, skipBlanks, skipRun, trimBlanksEnd } from '../../../../engine/bytes.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import { findByte, findPair } from '../../../../engine/search.ts';
import { NO_MATCH } from '../syntax.ts';
import { Indent } from './line.ts';

const MAX_HEADING_LEVEL = 6;
const MAX_LIST_DIGITS = 9;
const MIN_FENCE_LENGTH = 3;
const MIN_RULE_MARKS = 3;

function endsWord(src: Bytes, at: i32, end: i32): boolean {
  return isBlank(src[at]) || endsLine(src, at, end);
}

/** The level of the `#` heading at `at`, or NO_MATCH. */
export function scanHeadingLevel(src: Bytes, at: i32, end: i32): i32 {
  const after = skipRun(src, at, end, Byte.Hash);
  return after - at <= MAX_HEADING_LEVEL && endsWord(src, after, end) ? after - at : NO_MATCH;
}

/** The end of a heading's text src[from, lineEnd) without its closing `#`s. */
export function trimHeadingEnd(src: Bytes, from: i32, lineEnd: i32): i32 {
  const to = trimBlanksEnd(src, from, lineEnd);
  let at = to;
  while (at > from && src[at - 1] === Byte.Hash) at--;
  return isBlank(src[at - 1]) ? trimBlanksEnd(src, from, at) : to;
}

/** The end of the line, if it holds only a run of at least `length` times `byte`: an underline or a closing fence. */
export function scanRunLine(src: Bytes, at: i32, end: i32, byte: i32, length: i32): i32 {
  const runEnd = skipRun(src, at, end, byte);
  if (runEnd - at < length) return NO_MATCH;
  const lineEnd = skipBlanks(src, runEnd, end);
  return endsLine(src, lineEnd, end) ? lineEnd : NO_MATCH;
}

/** The end of the run of blanks and of the byte at `from`. */
export function skipRuleMarks(src: Bytes, from: i32): i32 {
  const mark = src[from];
  let at = from + 1;
  while (src[at] === mark || isBlank(src[at])) at++;
  return at;
}

/** Whether the marks src[from, to) make a thematic break. */
export function isRule(src: Bytes, from: i32, to: i32, end: i32): boolean {
  if (!endsLine(src, to, end)) return false;
  let count = 0;
  for (let at = from; at < to && count < MIN_RULE_MARKS; at++) if (src[at] === src[from]) count++;
  return count === MIN_RULE_MARKS;
}

/** The end of the run that may open a code fence at `at`. */
export function scanFence(src: Bytes, at: i32, end: i32): i32 {
  const runEnd = skipRun(src, at, end, src[at]);
  return runEnd - at < MIN_FENCE_LENGTH ? NO_MATCH : runEnd;
}

/** The start of the first line, from the line start `from` on, that could close a fence outside any container. */
export function findPossibleFence(src: Bytes, from: i32, end: i32, byte: i32): i32 {
  for (let at = findPair(src, from, end, byte, byte); at < end; at = findPair(src, at, end, byte, byte)) {
    let start = at;
    while (start > from && at - start < Indent.Code && src[start - 1] === Byte.Space) start--;
    if (start === from || src[start - 1] === Byte.Newline) return start;
    at = findByte(src, at, end, Byte.Newline);
  }
  return end;
}

/** The end of the bullet, or the number and its delimiter, at `from`. */
export function scanListMarker(src: Bytes, from: i32, end: i32): i32 {
  let at = from;
  while (isDigit(src[at]) && at - from < MAX_LIST_DIGITS) at++;
  if (at > from && src[at] !== Byte.Dot && src[at] !== Byte.CloseParen) return NO_MATCH;
  return endsWord(src, at + 1, end) ? at + 1 : NO_MATCH;
}

export function parseListNumber(src: Bytes, from: i32, to: i32): i32 {
  let number = 0;
  for (let at = from; at < to; at++) number = number * 10 + src[at] - Byte.Zero;
  return number;
}

export const CHECKBOX_LENGTH = 3;

export function isCheckedBox(src: Bytes, at: i32): boolean {
  return (src[at + 1] | 0x20) === Byte.LowerX && src[at + 2] === Byte.CloseBracket;
}

/** Whether `[ ]` or `[x]` and a blank stand at `at`. */
export function isCheckbox(src: Bytes, at: i32): boolean {
  if (src[at] !== Byte.OpenBracket) return false;
  const isBox = isCheckedBox(src, at) || (src[at + 1] === Byte.Space && src[at + 2] === Byte.CloseBracket);
  return isBox && isBlank(src[at + CHECKBOX_LENGTH]);
}
