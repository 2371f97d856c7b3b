// What the tools put after a code fence:   rust,ignore   js{1,3}   {.cpp #id}   py title="a.py" hl_lines="1 3"   sh [npm]

import { Byte, isBlank, isDigit, isOneOf, skipBlanks, spells, trimBlanksEnd } from '../../../../engine/bytes.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import { Output } from '../../../../engine/output.ts';
import { findByte } from '../../../../engine/search.ts';
import { Attributes } from '../inline/attributes.ts';
import { unescapeInto } from '../inline/link-values.ts';
import { NO_MATCH } from '../syntax.ts';

function skipUntil(src: Bytes, from: i32, to: i32, stops: string): i32 {
  let at = from;
  while (at < to && !isBlank(src[at]) && !isOneOf(src[at], stops)) at++;
  return at;
}

/** The `]` that matches the `[` at `from`, as a label may be a path such as `[pages/[id].js]`; or `to`. */
function findLabelEnd(src: Bytes, from: i32, to: i32): i32 {
  for (let at = from, depth = 0; at < to; at++) {
    if (src[at] === Byte.OpenBracket) depth++;
    else if (src[at] === Byte.CloseBracket && --depth === 0) return at;
  }
  return to;
}

/** The info string that was scanned last, decoded. */
export class FenceInfo {
  readonly language: Output = new Output();
  readonly title: Output = new Output();
  /** Numbers and ranges, such as `1,3-5`. */
  readonly markedLines: Output = new Output();
  /** What else its list in braces holds. */
  readonly attributes: Attributes = new Attributes();
  /** Where the source goes on after the language. */
  restFrom: i32 = 0;
  private hasAttributes: boolean = false;

  scan(src: Bytes, from: i32, to: i32): void {
    const { language } = this;
    language.length = this.title.length = this.markedLines.length = 0;
    this.attributes.clear();
    this.hasAttributes = false;
    let at = skipUntil(src, from, to, ',:{[=');
    if (at < to && src[at] === Byte.Equals) at = from;
    unescapeInto(language, src, from, at, true);
    this.restFrom = skipBlanks(src, at < to && src[at] === Byte.Comma ? at + 1 : at, to);
    while (at < to) {
      if (src[at] === Byte.OpenBrace) at = this.scanBraces(src, at, to);
      else if (src[at] === Byte.OpenBracket) at = this.scanLabel(src, at, to);
      else if (isBlank(src[at]) || src[at] === Byte.Comma) at++;
      else at = this.scanWord(src, at, to);
    }
  }

  private scanLabel(src: Bytes, from: i32, to: i32): i32 {
    const close = findLabelEnd(src, from, to);
    if (close < to && this.title.length === 0) unescapeInto(this.title, src, from + 1, close, true);
    return close + 1;
  }

  private scanWord(src: Bytes, from: i32, to: i32): i32 {
    const equals = skipUntil(src, from, to, ',{[=');
    if (equals === to || src[equals] !== Byte.Equals) return equals;
    const first = equals + 1 < to ? src[equals + 1] : 0;
    const isEnclosed = isOneOf(first, '"\'[');
    const closer = first === Byte.OpenBracket ? Byte.CloseBracket : first;
    const valueFrom = isEnclosed ? equals + 2 : equals + 1;
    const valueTo = isEnclosed ? findByte(src, valueFrom, to, closer) : skipUntil(src, valueFrom, to, '}');
    if (spells(src, from, equals, 'title')) {
      this.title.length = 0;
      unescapeInto(this.title, src, valueFrom, valueTo, true);
    } else if (spells(src, from, equals, 'hl_lines')) {
      this.markLines(src, valueFrom, valueTo);
    }
    return valueTo + 1;
  }

  private scanBraces(src: Bytes, from: i32, to: i32): i32 {
    const first = skipBlanks(src, from + 1, to);
    let at = first;
    while (at < to && (isDigit(src[at]) || isOneOf(src[at], ',- '))) at++;
    if (at < to && src[at] === Byte.CloseBrace) {
      this.markLines(src, first, at);
      return at + 1;
    }
    const end = this.hasAttributes ? NO_MATCH : this.attributes.scan(src, from, to);
    if (end !== NO_MATCH) {
      this.takeAttributes();
      return end;
    }
    // R Markdown and Quarto have {r} and {python label, echo=FALSE}.
    at = skipUntil(src, first, to, ',{}=%');
    if (from === this.restFrom && this.language.length === 0 && at < to && src[at] !== Byte.Equals)
      unescapeInto(this.language, src, first < at && src[first] === Byte.Dot ? first + 1 : first, at, true);
    return from + 1;
  }

  private takeAttributes(): void {
    const { attributes, language, title } = this;
    const { classes, texts } = attributes;
    this.hasAttributes = true;
    if (language.length === 0) {
      const nameEnd = findByte(classes.bytes, 0, classes.length, Byte.Space);
      language.copy(classes.bytes, 0, nameEnd);
      classes.remove(0, Math.min(nameEnd + 1, classes.length));
    }
    if (attributes.take('title')) {
      title.length = 0;
      title.copy(
        texts.bytes,
        attributes.valueFrom,
        trimBlanksEnd(texts.bytes, attributes.valueFrom, attributes.valueTo),
      );
    }
    if (attributes.take('hl_lines')) this.markLines(texts.bytes, attributes.valueFrom, attributes.valueTo);
  }

  /** Keeps the numbers and ranges of text[from, to), whatever parts them. */
  private markLines(text: Bytes, from: i32, to: i32): void {
    const { markedLines } = this;
    for (let at = from; at < to; at++) {
      if (!isDigit(text[at])) continue;
      const endsRange = at > from + 1 && text[at - 1] === Byte.Dash && isDigit(text[at - 2]);
      if (endsRange) markedLines.byte(Byte.Dash);
      else if (markedLines.length > 0 && (at === from || !isDigit(text[at - 1]))) markedLines.byte(Byte.Comma);
      markedLines.byte(text[at]);
    }
  }
}
