import { Byte, isBlank, startsWith } from '../../core/bytes.ts';
import { findAny } from '../../core/search.ts';
import { TextRules } from '../../core/text-rules.ts';

const CLUES = new TextRules(':<-');

/** What stands before the colon in the tags that a survey is after. */
const PREFIXES = ['tag', 'img', 'file', 'git-repo-checkout', 'git-repo-commits'];

function followsPrefix(src: Uint8Array, colon: number): boolean {
  for (let i = 0; i < PREFIXES.length; i++)
    if (startsWith(src, colon - PREFIXES[i].length, colon, PREFIXES[i])) return true;
  return false;
}

/** Whether the byte is part of such a tag, or may open a block that would hide one. */
function matters(src: Uint8Array, at: number, end: number): boolean {
  if (src[at] === Byte.Dash) return src[at - 1] === Byte.Newline && startsWith(src, at, end, '----');
  if (src[at] === Byte.Colon) return followsPrefix(src, at);
  let lineStart = at;
  while (isBlank(src[lineStart - 1])) lineStart--;
  return src[lineStart - 1] === Byte.Newline;
}

/**
 * Lets a site's survey leap over the blocks that cannot matter to it, which makes it three times as fast. No block but
 * a verbatim or raw one spans an empty line, so scanning can resume after any.
 */
export class Skim {
  /** What the last leap was for. There is no other until the scanner has passed it. */
  private target = 0;

  startScan(): void {
    this.target = 0;
  }

  /** `from` follows a blank line. Returns a position that does too, or `end`. */
  leap(src: Uint8Array, from: number, end: number, last: boolean): number {
    if (from <= this.target) return from;
    let at = findAny(src, from, end, CLUES);
    while (at < end && !matters(src, at, end)) at = findAny(src, at + 1, end, CLUES);
    this.target = at;
    if (at === end && last) return end;
    while (at > from && (src[at - 1] !== Byte.Newline || src[at - 2] !== Byte.Newline)) at--;
    return at;
  }
}
