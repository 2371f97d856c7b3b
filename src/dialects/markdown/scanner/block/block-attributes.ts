// The attributes that end a heading or a paragraph:   ## Gates {#sluice .wide}   or a last line such as   {: .note }

import { Byte, isOneOf, skipBlanks, trimBlanksEnd, trimWhitespaceEnd } from '../../../../engine/bytes.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import type { Attributes } from '../inline/attributes.ts';
import { NO_MATCH } from '../syntax.ts';
import { trimHeadingEnd } from './starts.ts';

/** Reads them into `attributes`, and returns the end of the heading's text without them. */
export function takeHeadingAttributes(attributes: Attributes, text: Bytes, from: i32, to: i32): i32 {
  let at = attributes.scanTrailing(text, from, to);
  if (at === NO_MATCH) at = scanAdjoiningId(attributes, text, from, to);
  if (at === NO_MATCH) return to;
  const textTo = trimWhitespaceEnd(text, from, at);
  return textTo > from + 1 && text[textTo - 1] === Byte.Hash ? trimClosingHashes(text, from, textTo) : textTo;
}

/** Pandoc puts the list after a heading's closing `#`s. */
function trimClosingHashes(text: Bytes, from: i32, to: i32): i32 {
  const textTo = trimHeadingEnd(text, from, to);
  return textTo === from ? to : textTo;
}

/** `Gates{#sluice}` needs no space, unless the list could be that of a link. */
function scanAdjoiningId(attributes: Attributes, text: Bytes, from: i32, to: i32): i32 {
  if (to === from || text[to - 1] !== Byte.CloseBrace) return NO_MATCH;
  let at = to - 1;
  while (at > from && text[at] !== Byte.OpenBrace) at--;
  if (at === from || text[at + 1] !== Byte.Hash || isOneOf(text[at - 1], ')]\\{$')) return NO_MATCH;
  if (attributes.scan(text, at, to) === to) return at;
  attributes.clear();
  return NO_MATCH;
}

/** The same for a paragraph. After other text in its line, `{x=1}` is more likely prose, so `#`, `.` or `:` must lead. */
export function takeParagraphAttributes(attributes: Attributes, text: Bytes, from: i32, to: i32): i32 {
  const at = attributes.scanTrailing(text, from, to);
  if (at === NO_MATCH) return to;
  const isInLine = at > from && text[trimBlanksEnd(text, from, at) - 1] !== Byte.Newline;
  if (at > from && (!isInLine || isOneOf(text[skipBlanks(text, at + 1, to)], '#.:')))
    return trimWhitespaceEnd(text, from, at);
  attributes.clear();
  return to;
}
