// Tells the kinds of line apart by how they start.

import {
  Byte,
  endsLine,
  isBlank,
  isDigit,
  isLetterOrDigit,
  skipBlanks,
  skipRun,
  toLowerCase,
} from '../../../engine/bytes.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { isDroppedTag } from './header.ts';

export const enum Line {
  Text,
  Blank,
  Comment,
  /** A header tag that comes after the header. */
  LateTag,
  Heading,
  MacroOpen,
  MacroClose,
  Bullet,
  Numbered,
  Row,
  Fence,
  /** A to-do line or a marker line. */
  Checklist,
}

const MAX_HEADING_LEVEL = 6;
export const FENCE_LENGTH = 3;

/** The kind of the line that begins at `start`, and whose indent ends at `from`. */
export function classifyLine(src: Bytes, start: i32, from: i32, end: i32): Line {
  if (from >= end) return Line.Blank;
  const byte = src[from];
  switch (byte) {
    case Byte.Newline:
      return Line.Blank;
    case Byte.Pipe:
      return Line.Row;
    case Byte.Dash:
      return isBlank(src[from + 1]) ? Line.Bullet : Line.Text;
    case Byte.Slash:
      return src[from + 1] === Byte.Slash ? Line.Comment : Line.Text;
    case Byte.Hash: {
      const markerEnd = skipRun(src, from, end, Byte.Hash);
      return markerEnd - from <= MAX_HEADING_LEVEL && isBlank(src[markerEnd]) ? Line.Heading : Line.Text;
    }
    case Byte.Colon: {
      if (src[from + 1] !== Byte.Colon) return Line.Text;
      const rest = skipBlanks(src, from + 2, end);
      return rest === end || src[rest] === Byte.Newline ? Line.MacroClose : Line.MacroOpen;
    }
    case Byte.Backtick:
      return isFence(src, from) ? Line.Fence : Line.Text;
    case Byte.OpenBracket:
      return isChecklist(src, from, end) ? Line.Checklist : Line.Text;
    case Byte.At:
      return from === start && isDroppedTag(src, from, end) ? Line.LateTag : Line.Text;
    default:
      return isDigit(byte) && isNumbered(src, from) ? Line.Numbered : Line.Text;
  }
}

function isNumbered(src: Bytes, from: i32): boolean {
  let at = from;
  while (isDigit(src[at])) at++;
  return src[at] === Byte.Dot && isBlank(src[at + 1]);
}

export function isFence(src: Bytes, from: i32): boolean {
  return src[from] === Byte.Backtick && src[from + 1] === Byte.Backtick && src[from + 2] === Byte.Backtick;
}

/** `[]`, `[ ]`, `[x]` or `[!name]`, and then blanks and text. */
function isChecklist(src: Bytes, from: i32, end: i32): boolean {
  let at = from + 1;
  if (src[at] === Byte.Bang) {
    do at++;
    while (isLetterOrDigit(src[at]) || src[at] === Byte.Underscore || src[at] === Byte.Dash);
    if (at === from + 2) return false;
  } else {
    at = skipBlanks(src, at, end);
    if (toLowerCase(src[at]) === Byte.LowerX) at = skipBlanks(src, at + 1, end);
  }
  return src[at] === Byte.CloseBracket && isBlank(src[at + 1]) && !endsLine(src, skipBlanks(src, at + 1, end), end);
}
