// Writes a text: its markers, `code`, [links](url), \frac{a}{b}, \sqrt{a}, \bar{a} and symbols.
// It is one pass from left to right. A link's label and a math argument are texts of their own: their ends are found
// first, and the outer text waits on a stack.

import { Byte, startsWith, toLowerCase } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { CODE, LINK } from '../../../engine/inline-tags.ts';
import { IntList } from '../../../engine/int-list.ts';
import { Literal } from '../../../engine/literal.ts';
import { MarkKind } from '../../../engine/marks.ts';
import type { Bytes } from '../../../engine/memory.ts';
import type { Output } from '../../../engine/output.ts';
import { removeUnsafeUrl } from '../../../engine/safe.ts';
import { TextRules } from '../../../engine/text-rules.ts';
import { Closers, findCodeEnd } from './closers.ts';
import { Marker, Markers } from './markers.ts';
import { writeSymbol } from './symbols.ts';
import { ESCAPES, Joining, LITERAL, writeLineBreak, writeLines } from './text.ts';

const TEXT = new TextRules('\n`[\\*=^,_<>-+!~', ESCAPES);

const LINK_LABEL = new Literal('" TARGET="_blank">');
const FRACTION_OPEN = new Literal('<span class="frac"><span>');
const FRACTION_MIDDLE = new Literal('</span><span class="bottom">');
const ROOT_OPEN = new Literal('√<span class="overline">');
const BAR_OPEN = new Literal('<span class="overline">');
const SPAN_CLOSE = new Literal('</span>');

const SCRIPT_SCHEME = 'javascript:';

const enum Nested {
  Label,
  Numerator,
  Denominator,
  Overline,
}

/** What is kept of an outer text. */
const enum Field {
  Nested = 0,
  /** The last byte of the whole link or math form. */
  FormEnd = 1,
  OuterTo = 2,
  OuterMarkers = 3,
  Count = 4,
}

function isScriptUrl(src: Bytes, from: i32, to: i32): boolean {
  let matched = 0;
  for (let at = from; at < to && matched < SCRIPT_SCHEME.length; at++) {
    if (src[at] > Byte.Space && toLowerCase(src[at]) !== SCRIPT_SCHEME.charCodeAt(matched++)) return false;
  }
  return matched === SCRIPT_SCHEME.length;
}

export class Inline {
  private readonly doc: Doc;
  private readonly out: Output;
  private readonly markers: Markers;
  private readonly closers: Closers;
  private readonly outer: IntList = new IntList();
  private joining: Joining = Joining.Paragraph;
  /** The end of the innermost text. The byte there is never part of any markup, so looking at it needs no check. */
  private to: i32 = 0;

  constructor(doc: Doc) {
    this.doc = doc;
    this.out = doc.out;
    this.markers = new Markers(doc.out);
    this.closers = new Closers(doc);
  }

  /** Writes the text src[from, to), which is already trimmed. */
  write(src: Bytes, from: i32, to: i32, joining: Joining = Joining.Paragraph): void {
    const { out } = this;
    let at = out.text(src, from, to, TEXT);
    if (at >= to) return;
    this.joining = joining;
    this.to = to;
    this.closers.reset();
    while (at < to) {
      const next = at < this.to ? this.writeMarkup(src, at) : this.leave(src);
      at = out.text(src, next, this.to, TEXT);
    }
    this.markers.endText();
  }

  /** Writes whatever starts with the byte at `at`, and returns the position after it. */
  private writeMarkup(src: Bytes, at: i32): i32 {
    const byte = src[at];
    switch (byte) {
      case Byte.Comma:
      case Byte.Caret:
        if (src[at + 1] !== byte) return this.writePlain(byte, at);
        return this.markers.write(src, at, byte === Byte.Comma ? Marker.Subscript : Marker.Superscript);
      case Byte.Newline:
        return writeLineBreak(this.out, src, at, this.to, this.joining);
      case Byte.Star:
        return this.markers.writeStars(src, at, this.to);
      case Byte.Underscore:
        return this.markers.write(src, at, Marker.Underline);
      case Byte.Backtick:
        return this.writeCode(src, at);
      case Byte.OpenBracket:
        return this.writeLink(src, at);
      case Byte.Backslash:
        return this.writeCommand(src, at);
      case Byte.Equals:
        if (src[at + 1] !== Byte.Equals || src[at + 2] === Byte.Greater) break;
        return this.markers.write(src, at, Marker.Highlight);
    }
    return this.writeSymbolOrText(src, at);
  }

  /** For a byte that needs no escape. */
  private writePlain(byte: i32, at: i32): i32 {
    this.out.byte(byte);
    return at + 1;
  }

  private writeSymbolOrText(src: Bytes, at: i32): i32 {
    const end = writeSymbol(this.out, src, at);
    return end > at ? end : this.out.text(src, at, at + 1, LITERAL);
  }

  private writeCode(src: Bytes, at: i32): i32 {
    const closer = findCodeEnd(src, at, this.to);
    if (closer === at) return this.writePlain(Byte.Backtick, at);
    this.out.literal(CODE.open);
    writeLines(this.out, src, at + 1, closer, LITERAL, this.joining);
    this.out.literal(CODE.close);
    return closer + 1;
  }

  private writeLink(src: Bytes, at: i32): i32 {
    const { out, closers, to } = this;
    const labelEnd = closers.findLabelEnd(src, at + 1, to);
    const hasLabel = labelEnd < to && labelEnd > at + 1 && src[labelEnd + 1] === Byte.OpenParen;
    const url = labelEnd + 2;
    const urlEnd = hasLabel ? closers.findUrlEnd(src, url, to) : to;
    if (urlEnd >= to || urlEnd === url) return this.writePlain(Byte.OpenBracket, at);
    out.literal(LINK.open);
    this.writeUrl(src, url, urlEnd);
    out.literal(LINK_LABEL);
    this.enter(Nested.Label, at, labelEnd, urlEnd);
    return at + 1;
  }

  private writeUrl(src: Bytes, from: i32, to: i32): void {
    const { out } = this;
    const start = out.length;
    writeLines(out, src, from, to, LITERAL, this.joining);
    if (this.doc.safe) removeUnsafeUrl(this.doc, start, from, false);
    if (isScriptUrl(src, from, to)) {
      out.length = start;
      out.byte(Byte.Hash);
    }
    this.doc.mark(MarkKind.Link, from);
  }

  private writeCommand(src: Bytes, at: i32): i32 {
    if (startsWith(src, at, this.to, '\\frac{')) return this.writeFraction(src, at, at + '\\frac'.length);
    if (startsWith(src, at, this.to, '\\sqrt{')) return this.writeOverline(src, at, at + '\\sqrt'.length, ROOT_OPEN);
    if (startsWith(src, at, this.to, '\\bar{')) return this.writeOverline(src, at, at + '\\bar'.length, BAR_OPEN);
    return this.writeSymbolOrText(src, at);
  }

  private writeFraction(src: Bytes, at: i32, brace: i32): i32 {
    const numeratorEnd = this.findArgumentEnd(src, brace);
    const hasSecond = numeratorEnd < this.to && src[numeratorEnd + 1] === Byte.OpenBrace;
    const end = hasSecond ? this.findArgumentEnd(src, numeratorEnd + 1) : this.to;
    if (end >= this.to) return this.writePlain(Byte.Backslash, at);
    this.out.literal(FRACTION_OPEN);
    this.enter(Nested.Numerator, at, numeratorEnd, end);
    return brace + 1;
  }

  private writeOverline(src: Bytes, at: i32, brace: i32, open: Literal): i32 {
    const end = this.findArgumentEnd(src, brace);
    if (end >= this.to) return this.writePlain(Byte.Backslash, at);
    this.out.literal(open);
    this.enter(Nested.Overline, at, end, end);
    return brace + 1;
  }

  /** An empty argument counts as one with no end. */
  private findArgumentEnd(src: Bytes, brace: i32): i32 {
    return src[brace + 1] === Byte.CloseBrace ? this.to : this.closers.findArgumentEnd(src, brace, this.to);
  }

  private enter(nested: Nested, at: i32, to: i32, formEnd: i32): void {
    const record = this.outer.add(Field.Count);
    const { items, length } = this.outer;
    this.doc.checkNesting(length / Field.Count, at);
    items[record + Field.Nested] = nested;
    items[record + Field.FormEnd] = formEnd;
    items[record + Field.OuterTo] = this.to;
    items[record + Field.OuterMarkers] = this.markers.enterText();
    this.to = to;
  }

  /** Ends the innermost text, and returns where the scan goes on. */
  private leave(src: Bytes): i32 {
    const { out, outer, to } = this;
    const { items } = outer;
    const record = outer.length - Field.Count;
    const nested = items[record + Field.Nested];
    const formEnd = items[record + Field.FormEnd];
    this.markers.leaveText(nested === Nested.Numerator ? 0 : items[record + Field.OuterMarkers]);
    if (nested === Nested.Numerator) {
      out.literal(FRACTION_MIDDLE);
      items[record + Field.Nested] = Nested.Denominator;
      this.to = formEnd;
      return to + '}{'.length;
    }
    if (nested === Nested.Label) this.closers.passUrl(src, to, formEnd);
    if (nested === Nested.Denominator) out.literal(SPAN_CLOSE);
    out.literal(nested === Nested.Label ? LINK.close : SPAN_CLOSE);
    this.to = items[record + Field.OuterTo];
    outer.length = record;
    return formEnd + 1;
  }
}
