// The parts of links and of their definitions: labels, destinations and titles.

import { Byte, isContinuation, isEscape, skipWhitespace } from '../../../../engine/bytes.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import { findAny } from '../../../../engine/search.ts';
import { TextRules } from '../../../../engine/text-rules.ts';
import { CONTROLS, NO_MATCH } from '../syntax.ts';

const MAX_LABEL_CHARACTERS = 999;
/** The spec lets this be limited, and cmark's limit keeps `[a](b[a](b…` linear. */
const MAX_PARENTHESIS_DEPTH = 32;
const DESTINATION_STOPS = new TextRules(`${CONTROLS} ()\\`);
const LABEL_STOPS = new TextRules('[]\\');

/** The position after the `]` of the label whose `[` is at `from`. */
export function scanLabel(text: Bytes, from: i32, to: i32): i32 {
  let limit = from + 1 + MAX_LABEL_CHARACTERS;
  const reach = Math.min(to, limit);
  const stop = findAny(text, from + 1, reach, LABEL_STOPS);
  if (stop < reach && text[stop] === Byte.CloseBracket) return stop + 1;
  for (let at = from + 1; at < to && at <= limit; at++) {
    const byte = text[at];
    if (byte === Byte.CloseBracket) return at + 1;
    if (byte === Byte.OpenBracket) break;
    if (isEscape(text, at, to)) at++;
    else if (isContinuation(byte)) limit++;
  }
  return NO_MATCH;
}

export function isBlankLabel(text: Bytes, from: i32, to: i32): boolean {
  return skipWhitespace(text, from, to) === to;
}

/** The ranges of the destination and the title that were last scanned, without their delimiters. */
export class LinkTarget {
  urlFrom: i32 = 0;
  urlTo: i32 = 0;
  titleFrom: i32 = 0;
  titleTo: i32 = 0;

  /** The end of `(destination "title")` at `from`. */
  scanInline(text: Bytes, from: i32, to: i32): i32 {
    if (from === to || text[from] !== Byte.OpenParen) return NO_MATCH;
    const urlEnd = this.scanDestination(text, skipWhitespace(text, from + 1, to), to);
    if (urlEnd === NO_MATCH) return NO_MATCH;
    const at = skipWhitespace(text, this.scanTitle(text, urlEnd, to), to);
    return at < to && text[at] === Byte.CloseParen ? at + 1 : NO_MATCH;
  }

  /** The end of the destination at `from`, which may be empty. */
  scanDestination(text: Bytes, from: i32, to: i32): i32 {
    if (from < to && text[from] === Byte.Less) return this.scanBracketedDestination(text, from + 1, to);
    let depth = 0;
    let at = findAny(text, from, to, DESTINATION_STOPS);
    for (; at < to; at = findAny(text, at + 1, to, DESTINATION_STOPS)) {
      const byte = text[at];
      if (byte === Byte.Backslash) {
        if (isEscape(text, at, to)) at++;
      } else if (byte === Byte.CloseParen && depth > 0) {
        depth--;
      } else if (byte !== Byte.OpenParen || ++depth > MAX_PARENTHESIS_DEPTH) {
        break;
      }
    }
    this.urlFrom = from;
    this.urlTo = at;
    return depth === 0 ? at : NO_MATCH;
  }

  private scanBracketedDestination(text: Bytes, from: i32, to: i32): i32 {
    for (let at = from; at < to && text[at] !== Byte.Less && text[at] !== Byte.Newline; at++) {
      if (text[at] === Byte.Greater) {
        this.urlFrom = from;
        this.urlTo = at;
        return at + 1;
      }
      if (isEscape(text, at, to)) at++;
    }
    return NO_MATCH;
  }

  /** The end of the title that white space divides from the destination's end `from`, or `from` if there is none. */
  scanTitle(text: Bytes, from: i32, to: i32): i32 {
    this.titleFrom = this.titleTo = from;
    const start = skipWhitespace(text, from, to);
    const opener = text[start];
    if (start === from || (opener !== Byte.Quote && opener !== Byte.Apostrophe && opener !== Byte.OpenParen))
      return from;
    const closer = opener === Byte.OpenParen ? Byte.CloseParen : opener;
    for (let at = start + 1; at < to; at++) {
      if (text[at] === closer) {
        this.titleFrom = start + 1;
        this.titleTo = at;
        return at + 1;
      }
      if (text[at] === opener) break;
      if (isEscape(text, at, to)) at++;
    }
    return from;
  }
}
