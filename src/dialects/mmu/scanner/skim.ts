import { Byte, skipBlanks, startsWith } from '../../../core/bytes.ts';
import { findByte, findNotableLineEnd } from '../../../core/search.ts';
import { TextRules } from '../../../core/text-rules.ts';
import { kindOfHtml, LineKind } from './line.ts';

/** What the line that opens a verbatim or raw block may start with. */
const OPENER_STARTS = new TextRules('-< \t');

/** What stands before the colon in the tags that a survey is after. */
const PREFIXES = ['tag', 'img', 'file', 'git-repo-checkout', 'git-repo-commits'];

function followsPrefix(src: Uint8Array, colon: number): boolean {
  for (let i = 0; i < PREFIXES.length; i++) {
    const prefix = PREFIXES[i];
    if (src[colon - prefix.length] === prefix.charCodeAt(0) && startsWith(src, colon - prefix.length, colon, prefix))
      return true;
  }
  return false;
}

function findTagColon(src: Uint8Array, from: number, end: number): number {
  let at = findByte(src, from, end, Byte.Colon);
  while (at < end && !followsPrefix(src, at)) at = findByte(src, at + 1, end, Byte.Colon);
  return at;
}

/** Whether the line may open a block that would hide a tag. */
function mayOpenBlock(src: Uint8Array, lineStart: number, end: number): boolean {
  if (src[lineStart] === Byte.Dash) return startsWith(src, lineStart, end, '----');
  const from = skipBlanks(src, lineStart, end);
  return src[from] === Byte.Less && kindOfHtml(src, from, end) === LineKind.Raw;
}

/**
 * Lets a site's survey leap over the blocks that cannot matter to it, which makes it three times as fast. No block but
 * a verbatim or raw one spans an empty line, so scanning can resume after any.
 */
export class Skim {
  /** What the last leap was for. There is no other until the scanner has passed it. */
  private target = 0;
  private nextTag = 0;

  startScan(): void {
    this.target = this.nextTag = 0;
  }

  /** `from` follows a blank line. Returns a position that does too, or `end`. */
  leap(src: Uint8Array, from: number, end: number, last: boolean): number {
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
