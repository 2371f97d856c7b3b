// The short cut of a site's survey.

import { Byte, skipBlanks, startsWith } from '../../../engine/bytes.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { findByte, findNotableLineEnd } from '../../../engine/search.ts';
import { TextRules } from '../../../engine/text-rules.ts';
import { kindOfHtml, LineKind } from './line.ts';

/** What the line that opens a verbatim or raw block may start with. */
const OPENER_STARTS = new TextRules('-< \t');

/* @inline */
function follows(src: Bytes, colon: i32, prefix: string): boolean {
  const from = colon - prefix.length;
  return from >= 0 && src[from] === prefix.charCodeAt(0) && startsWith(src, from, colon, prefix);
}

/** Whether it may be the colon of one of the tags that a survey is after. */
function followsPrefix(src: Bytes, colon: i32): boolean {
  if (follows(src, colon, 'tag') || follows(src, colon, 'img') || follows(src, colon, 'file')) return true;
  return follows(src, colon, 'git-repo-checkout') || follows(src, colon, 'git-repo-commits');
}

function findTagColon(src: Bytes, from: i32, end: i32): i32 {
  let at = findByte(src, from, end, Byte.Colon);
  while (at < end && !followsPrefix(src, at)) at = findByte(src, at + 1, end, Byte.Colon);
  return at;
}

/** Whether the line may open a block that would hide a tag. */
function mayOpenBlock(src: Bytes, lineStart: i32, end: i32): boolean {
  if (src[lineStart] === Byte.Dash) return startsWith(src, lineStart, end, '----');
  const from = skipBlanks(src, lineStart, end);
  return src[from] === Byte.Less && kindOfHtml(src, from, end) === LineKind.Raw;
}

/**
 * Lets a site's survey leap over the blocks that cannot matter to it. No block but a verbatim or raw one
 * spans an empty line, so scanning can resume after any.
 */
export class Skim {
  /** What the last leap was for. There is no other until the scanner has passed it. */
  private target: i32 = 0;
  private nextTag: i32 = 0;

  startScan(): void {
    this.target = this.nextTag = 0;
  }

  /** `from` follows a blank line. Returns a position that does too, or `end`. */
  leap(src: Bytes, from: i32, end: i32, last: boolean): i32 {
    if (from <= this.target) return from;
    if (this.nextTag < from) this.nextTag = findTagColon(src, from, end);
    const tag = this.nextTag;
    if (tag === end && last) return end;
    let at = from;
    while (at < tag && !mayOpenBlock(src, at, end)) at = findNotableLineEnd(src, at, tag, OPENER_STARTS, Byte.Nul) + 1;
    this.target = at = Math.min(at, tag);
    while (at > from && (src[at - 1] !== Byte.Newline || src[at - 2] !== Byte.Newline)) at--;
    return at;
  }
}
