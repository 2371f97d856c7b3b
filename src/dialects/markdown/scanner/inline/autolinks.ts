// Links that are their own text: CommonMark's between `<` and `>`, and GFM's bare ones, by cmark-gfm's rules.

import {
  Byte,
  isLetter,
  isLetterOrDigit,
  isOneOf,
  isWhitespace,
  startsWith,
  startsWithAnyCase,
} from '../../../../engine/bytes.ts';
import type { Doc } from '../../../../engine/doc.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import { findAny } from '../../../../engine/search.ts';
import { TextRules } from '../../../../engine/text-rules.ts';
import { uses } from '../extensions.ts';
import { CharClass, Extension } from '../protocol.ts';
import { NO_MATCH } from '../syntax.ts';
import { findCjkLinkEnd } from './cjk.ts';
import { classAt } from './unicode.ts';

const MIN_SCHEME_LENGTH = 2;
const MAX_SCHEME_LENGTH = 32;
const MAX_HOST_LABEL_LENGTH = 63;
const BARE_SCHEMES: string[] = ['https://', 'http://', 'ftp://'];
const BARE_LINK_END = new TextRules(' \t\n<');
export const WWW = 'www';

/** The end of `<scheme:anything>` at `from`. */
export function scanUriAutolink(text: Bytes, from: i32, to: i32): i32 {
  let at = from + 1;
  if (!isLetter(text[at])) return NO_MATCH;
  while (
    at < to &&
    (isLetterOrDigit(text[at]) || text[at] === Byte.Plus || text[at] === Byte.Dot || text[at] === Byte.Dash)
  )
    at++;
  const length = at - from - 1;
  if (text[at] !== Byte.Colon || length < MIN_SCHEME_LENGTH || length > MAX_SCHEME_LENGTH) return NO_MATCH;
  for (; at < to; at++) {
    const byte = text[at];
    if (byte === Byte.Greater) return at + 1;
    if (byte === Byte.Less || (byte <= Byte.Space && byte !== Byte.Nul)) break;
  }
  return NO_MATCH;
}

/** The end of `<name@host>` at `from`. */
export function scanEmailAutolink(text: Bytes, from: i32, to: i32): i32 {
  let at = from + 1;
  while (at < to && (isLetterOrDigit(text[at]) || isOneOf(text[at], ".!#$%&'*+/=?^_`{|}~-"))) at++;
  if (at === from + 1 || at === to || text[at] !== Byte.At) return NO_MATCH;
  do {
    const labelFrom = ++at;
    while (at < to && (isLetterOrDigit(text[at]) || text[at] === Byte.Dash)) at++;
    if (at === to || at === labelFrom || at - labelFrom > MAX_HOST_LABEL_LENGTH) return NO_MATCH;
    if (text[labelFrom] === Byte.Dash || text[at - 1] === Byte.Dash) return NO_MATCH;
  } while (text[at] === Byte.Dot);
  return text[at] === Byte.Greater ? at + 1 : NO_MATCH;
}

/** The start of the `http`, `https` or `ftp` that ends at the colon at `at`, if a host follows. */
export function scanBareScheme(text: Bytes, from: i32, at: i32, to: i32): i32 {
  if (at + 3 >= to || text[at + 1] !== Byte.Slash) return NO_MATCH;
  let start = at;
  while (start > from && isLetter(text[start - 1])) start--;
  const hostClass = text[at + 2] === Byte.Slash ? classAt(text, at + 3) : CharClass.Space;
  if (hostClass === CharClass.Space || hostClass === CharClass.Punctuation) return NO_MATCH;
  for (let i = 0; i < BARE_SCHEMES.length; i++) if (startsWithAnyCase(text, start, to, BARE_SCHEMES[i])) return start;
  return NO_MATCH;
}

/** Whether the dot at `at` ends a `www` that may start a link. */
export function followsWww(text: Bytes, from: i32, at: i32): boolean {
  const start = at - WWW.length;
  if (start < from || !startsWith(text, start, at, WWW)) return false;
  return start === from || isWhitespace(text[start - 1]) || isOneOf(text[start - 1], '*_~(');
}

/** Drops the punctuation that ends a sentence, a last entity, and closing parentheses that have no partner. */
function trimLinkEnd(text: Bytes, from: i32, to: i32): i32 {
  let unpaired = isLetter(text[to - 1]) ? 0 : countUnpaired(text, from, to);
  let end = to;
  while (end > from) {
    const byte = text[end - 1];
    if (byte === Byte.Semicolon) {
      let start = end - 2;
      while (start > from && isLetter(text[start])) start--;
      end = start < end - 2 && text[start] === Byte.Ampersand ? start : end - 1;
    } else if (byte === Byte.CloseParen ? unpaired-- > 0 : isOneOf(byte, '?!.,:*_~\'"')) {
      end--;
    } else {
      break;
    }
  }
  return end;
}

function countUnpaired(text: Bytes, from: i32, to: i32): i32 {
  let count = 0;
  for (let at = from; at < to; at++) {
    if (text[at] === Byte.CloseParen) count++;
    else if (text[at] === Byte.OpenParen) count--;
  }
  return count;
}

/** Scans the bare links of one text, from left to right. */
export class BareLinkScanner {
  /** A host that starts before this ends in the same bad labels as the last, so `www._www._…` stays linear. */
  private badHostsBefore: i32 = 0;

  reset(): void {
    this.badHostsBefore = 0;
  }

  /** The end of the link whose host starts at `hostFrom`. */
  scan(doc: Doc, text: Bytes, hostFrom: i32, to: i32, needsDot: boolean): i32 {
    if (hostFrom < this.badHostsBefore) return NO_MATCH;
    let lastDot = NO_MATCH;
    let dotBefore = NO_MATCH;
    let lastUnderscore = NO_MATCH;
    // cmark-gfm looks at neither the host's first byte nor the text's last, and stops at any that is not ASCII.
    for (let at = hostFrom + 1; at < to - 1; at++) {
      const byte = text[at];
      if (byte === Byte.Dot) {
        dotBefore = lastDot;
        lastDot = at;
      } else if (byte === Byte.Underscore) {
        lastUnderscore = at;
      } else if (!isLetterOrDigit(byte) && byte !== Byte.Dash) {
        break;
      }
    }
    // The last two labels may hold no underscore.
    if (lastUnderscore > dotBefore) {
      this.badHostsBefore = dotBefore;
      return NO_MATCH;
    }
    if (needsDot && lastDot === NO_MATCH) return NO_MATCH;
    const end = uses(doc, Extension.Cjk)
      ? findCjkLinkEnd(text, hostFrom, to)
      : findAny(text, hostFrom, to, BARE_LINK_END);
    return trimLinkEnd(text, hostFrom, end);
  }
}
