// Raw HTML among text:   <kbd>   <!-- … -->

import { Byte, isLetter, isLetterOrDigit, skipWhitespace, startsWith } from '../../../../engine/bytes.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import { findByte } from '../../../../engine/search.ts';
import { NO_MATCH } from '../syntax.ts';

function startsAttributeName(byte: i32): boolean {
  return isLetter(byte) || byte === Byte.Underscore || byte === Byte.Colon;
}

export function continuesAttributeName(byte: i32): boolean {
  return (
    isLetterOrDigit(byte) || byte === Byte.Dash || byte === Byte.Underscore || byte === Byte.Colon || byte === Byte.Dot
  );
}

function endsUnquotedValue(byte: i32): boolean {
  if (byte <= Byte.Space) return byte !== Byte.Nul;
  return (
    byte === Byte.Quote ||
    byte === Byte.Apostrophe ||
    byte === Byte.Backtick ||
    (byte >= Byte.Less && byte <= Byte.Greater)
  );
}

export function scanAttributeValue(text: Bytes, from: i32, to: i32): i32 {
  const quote = text[from];
  if (quote === Byte.Quote || quote === Byte.Apostrophe) {
    const closer = findByte(text, from + 1, to, quote);
    return closer < to ? closer + 1 : NO_MATCH;
  }
  let at = from;
  while (at < to && !endsUnquotedValue(text[at])) at++;
  return at > from ? at : NO_MATCH;
}

/** The end of the attributes that follow a tag's name at `from`. */
function scanAttributes(text: Bytes, from: i32, to: i32): i32 {
  let end = from;
  while (end !== NO_MATCH) {
    let at = skipWhitespace(text, end, to);
    if (at === end || at === to || !startsAttributeName(text[at])) return at;
    while (at < to && continuesAttributeName(text[at])) at++;
    end = at;
    at = skipWhitespace(text, at, to);
    if (at < to && text[at] === Byte.Equals) end = scanAttributeValue(text, skipWhitespace(text, at + 1, to), to);
  }
  return NO_MATCH;
}

/** The end of the opening or closing tag whose `<` is at `from`. */
export function scanTag(text: Bytes, from: i32, to: i32): i32 {
  const isClosing = text[from + 1] === Byte.Slash;
  let at = isClosing ? from + 2 : from + 1;
  if (at >= to || !isLetter(text[at])) return NO_MATCH;
  while (at < to && (isLetterOrDigit(text[at]) || text[at] === Byte.Dash)) at++;
  at = isClosing ? skipWhitespace(text, at, to) : scanAttributes(text, at, to);
  if (at === NO_MATCH) return NO_MATCH;
  if (!isClosing && text[at] === Byte.Slash) at++;
  return at < to && text[at] === Byte.Greater ? at + 1 : NO_MATCH;
}

/** The end of the first `closer` in text[from, to). Every closer ends in `>`. */
export function findCloser(text: Bytes, from: i32, to: i32, closer: string): i32 {
  const before = closer.length - 1;
  for (
    let at = findByte(text, from + before, to, Byte.Greater);
    at < to;
    at = findByte(text, at + 1, to, Byte.Greater)
  ) {
    if (startsWith(text, at - before, to, closer)) return at + 1;
  }
  return NO_MATCH;
}

const enum Closer {
  Comment = 0,
  Instruction = 1,
  Declaration = 2,
  Cdata = 3,
}

const CLOSERS: string[] = ['-->', '?>', '>', ']]>'];

/** Scans the HTML in one text, from left to right. */
export class RawHtmlScanner {
  /** A bit for each Closer that the rest of the text is known to lack. */
  private missing: i32 = 0;

  reset(): void {
    this.missing = 0;
  }

  /** The end of the tag, comment, instruction, declaration or CDATA section whose `<` is at `at`. */
  scan(text: Bytes, at: i32, to: i32): i32 {
    const second = text[at + 1];
    if (second === Byte.Question) return this.find(Closer.Instruction, text, at + 2, to);
    if (second !== Byte.Bang) return scanTag(text, at, to);
    // The closer may share the opener's dashes, as in `<!-->`.
    if (startsWith(text, at, to, '<!--')) return this.find(Closer.Comment, text, at + 2, to);
    if (startsWith(text, at, to, '<![CDATA[')) return this.find(Closer.Cdata, text, at + 2, to);
    return isLetter(text[at + 2]) ? this.find(Closer.Declaration, text, at + 2, to) : NO_MATCH;
  }

  private find(closer: Closer, text: Bytes, from: i32, to: i32): i32 {
    if ((this.missing & (1 << closer)) !== 0) return NO_MATCH;
    const end = findCloser(text, from, to, CLOSERS[closer]);
    if (end === NO_MATCH) this.missing |= 1 << closer;
    return end;
  }
}
