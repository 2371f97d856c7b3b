// Tells what kind of block a line starts.

import { Byte, isBlank, skipBlanks, skipRun, startsWith, trimBlanksEnd } from '../../../engine/bytes.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { findLineEnd } from '../../../engine/search.ts';
import type { BracketTag } from './bracket-tag.ts';
import { COMMENT_OPEN, Element, elementAt } from './html.ts';
import { TagKind } from './protocol.ts';

export const enum LineKind {
  Text,
  Blank,
  Comment,
  Fence,
  Heading,
  Tag,
  Raw,
  Html,
  Item,
}

const MIN_FENCE = 4;
const MIN_HEADING_RUN = 2;
const MAX_HEADING_RUN = 7;

export function isCommentLine(src: Bytes, at: i32, end: i32): boolean {
  return src[at] === Byte.Less && startsWith(src, at, end, '<<<');
}

/** The line that was read last. One line settles the kind of a block. */
export class Line {
  /** The line without its indent and trailing blanks is src[from, to). */
  from: i32 = 0;
  to: i32 = 0;
  indent: i32 = 0;
  /** The length of the marker of a fence, a heading or an item. */
  run: i32 = 0;
  /** The start of the following line, or the end of the input. */
  next: i32 = 0;
  private readonly tag: BracketTag;

  /** `tag` is left holding a line tag's fields. */
  constructor(tag: BracketTag) {
    this.tag = tag;
  }

  read(src: Bytes, start: i32, end: i32): LineKind {
    if (src[start] === Byte.Newline) {
      this.next = start + 1;
      return LineKind.Blank;
    }
    const lineEnd = findLineEnd(src, start, end);
    const from = skipBlanks(src, start, lineEnd);
    const to = trimBlanksEnd(src, from, lineEnd);
    this.from = from;
    this.to = to;
    this.indent = from - start;
    this.next = Math.min(lineEnd + 1, end);
    if (from === to) return LineKind.Blank;
    switch (src[from]) {
      case Byte.Dash:
      case Byte.Star:
      case Byte.Hash:
      case Byte.Equals:
        return this.readMarker(src, from, to);
      case Byte.Less:
        return isCommentLine(src, start, to) ? LineKind.Comment : kindOfHtml(src, from, to);
      case Byte.OpenBracket:
        return this.isLineTag(src, from, to) ? LineKind.Tag : LineKind.Text;
      default:
        return LineKind.Text;
    }
  }

  /** Where the text after a heading's or an item's marker starts. */
  textFrom(src: Bytes): i32 {
    return skipBlanks(src, this.from + this.run, this.to);
  }

  private readMarker(src: Bytes, from: i32, to: i32): LineKind {
    const marker = src[from];
    const run = skipRun(src, from, to, marker) - from;
    this.run = run;
    if (from + run === to) {
      return marker === Byte.Dash && this.indent === 0 && run >= MIN_FENCE ? LineKind.Fence : LineKind.Text;
    }
    if (!isBlank(src[from + run])) return LineKind.Text;
    if (marker !== Byte.Equals) return LineKind.Item;
    return this.indent === 0 && run >= MIN_HEADING_RUN && run <= MAX_HEADING_RUN ? LineKind.Heading : LineKind.Text;
  }

  private isLineTag(src: Bytes, from: i32, to: i32): boolean {
    const { tag } = this;
    return src[to - 1] === Byte.CloseBracket && tag.read(src, from, to) && tag.to === to && tag.kind >= TagKind.Include;
  }
}

export function kindOfHtml(src: Bytes, from: i32, to: i32): LineKind {
  if (startsWith(src, from, to, COMMENT_OPEN)) return LineKind.Raw;
  const element = elementAt(src, from, to);
  if (element === Element.Raw && src[from + 1] !== Byte.Slash) return LineKind.Raw;
  return element === Element.Block ? LineKind.Html : LineKind.Text;
}
