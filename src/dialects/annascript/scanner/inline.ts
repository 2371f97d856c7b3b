// One pass from left to right. A link's label and a math argument are texts of their own: their ends are found
// first, and the outer text waits on a stack.
import { Byte, startsWith, toLowerCase } from '../../../core/bytes.ts';
import type { Doc } from '../../../core/doc.ts';
import { IntList } from '../../../core/int-list.ts';
import { Literal } from '../../../core/literal.ts';
import type { Output } from '../../../core/output.ts';
import { guardUrl } from '../../../core/safe.ts';
import { TextRules } from '../../../core/text-rules.ts';
import { Closers, findCodeEnd } from './closers.ts';
import { Marker, Markers } from './markers.ts';
import { symbolAt } from './symbols.ts';
import { ESCAPES, Joining, LITERAL, writeLineBreak, writeLines } from './text.ts';

const TEXT = new TextRules('\n`[\\*=^,_<>-+!~', ESCAPES);

const CODE_OPEN = new Literal('<code>');
const CODE_CLOSE = new Literal('</code>');
const LINK_OPEN = new Literal('<a href="');
const LINK_LABEL = new Literal('" TARGET="_blank">');
const LINK_CLOSE = new Literal('</a>');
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

function isScriptUrl(src: Uint8Array, from: number, to: number): boolean {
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
  private readonly outer = new IntList();
  private joining: Joining = Joining.Paragraph;
  /** The end of the innermost text. The byte there is never part of any markup, so looking at it needs no check. */
  private to = 0;

  constructor(doc: Doc) {
    this.doc = doc;
    this.out = doc.out;
    this.markers = new Markers(doc.out);
    this.closers = new Closers(doc);
  }

  /** Writes the text src[from, to), which is already trimmed. */
  write(src: Uint8Array, from: number, to: number, joining: Joining = Joining.Paragraph): void {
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
    this.markers.removeHoles();
  }

  /** Writes whatever starts with the byte at `at`, and returns the position after it. */
  private writeMarkup(src: Uint8Array, at: number): number {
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
    return this.writeSymbol(src, at);
  }

  /** For a byte that needs no escape. */
  private writePlain(byte: number, at: number): number {
    this.out.byte(byte);
    return at + 1;
  }

  private writeSymbol(src: Uint8Array, at: number): number {
    const sign = symbolAt(src, at);
    if (sign === undefined) return this.out.text(src, at, at + 1, LITERAL);
    this.out.literal(sign.glyph);
    return at + sign.sourceLength;
  }

  private writeCode(src: Uint8Array, at: number): number {
    const closer = findCodeEnd(src, at, this.to);
    if (closer === at) return this.writePlain(Byte.Backtick, at);
    this.out.literal(CODE_OPEN);
    writeLines(this.out, src, at + 1, closer, LITERAL, this.joining);
    this.out.literal(CODE_CLOSE);
    return closer + 1;
  }

  private writeLink(src: Uint8Array, at: number): number {
    const { out, closers, to } = this;
    const labelEnd = closers.findLabelEnd(src, at + 1, to);
    const hasLabel = labelEnd < to && labelEnd > at + 1 && src[labelEnd + 1] === Byte.OpenParen;
    const url = labelEnd + 2;
    const urlEnd = hasLabel ? closers.findUrlEnd(src, url, to) : to;
    if (urlEnd >= to || urlEnd === url) return this.writePlain(Byte.OpenBracket, at);
    out.literal(LINK_OPEN);
    this.writeUrl(src, url, urlEnd);
    out.literal(LINK_LABEL);
    this.enter(Nested.Label, at, labelEnd, urlEnd);
    return at + 1;
  }

  private writeUrl(src: Uint8Array, from: number, to: number): void {
    const { out } = this;
    const start = out.length;
    writeLines(out, src, from, to, LITERAL, this.joining);
    guardUrl(this.doc, start, from, false);
    if (!isScriptUrl(src, from, to)) return;
    out.length = start;
    out.byte(Byte.Hash);
  }

  private writeCommand(src: Uint8Array, at: number): number {
    if (startsWith(src, at, this.to, '\\frac{')) return this.writeFraction(src, at, at + '\\frac'.length);
    if (startsWith(src, at, this.to, '\\sqrt{')) return this.writeOverline(src, at, at + '\\sqrt'.length, ROOT_OPEN);
    if (startsWith(src, at, this.to, '\\bar{')) return this.writeOverline(src, at, at + '\\bar'.length, BAR_OPEN);
    return this.writeSymbol(src, at);
  }

  private writeFraction(src: Uint8Array, at: number, brace: number): number {
    const numeratorEnd = this.findArgumentEnd(src, brace);
    const hasSecond = numeratorEnd < this.to && src[numeratorEnd + 1] === Byte.OpenBrace;
    const end = hasSecond ? this.findArgumentEnd(src, numeratorEnd + 1) : this.to;
    if (end >= this.to) return this.writePlain(Byte.Backslash, at);
    this.out.literal(FRACTION_OPEN);
    this.enter(Nested.Numerator, at, numeratorEnd, end);
    return brace + 1;
  }

  private writeOverline(src: Uint8Array, at: number, brace: number, open: Literal): number {
    const end = this.findArgumentEnd(src, brace);
    if (end >= this.to) return this.writePlain(Byte.Backslash, at);
    this.out.literal(open);
    this.enter(Nested.Overline, at, end, end);
    return brace + 1;
  }

  /** An empty argument counts as one with no end. */
  private findArgumentEnd(src: Uint8Array, brace: number): number {
    return src[brace + 1] === Byte.CloseBrace ? this.to : this.closers.findArgumentEnd(src, brace, this.to);
  }

  private enter(nested: Nested, at: number, to: number, formEnd: number): void {
    const record = this.outer.add(Field.Count);
    const { items, length } = this.outer;
    this.doc.checkNesting(length / Field.Count, at);
    items[record + Field.Nested] = nested;
    items[record + Field.FormEnd] = formEnd;
    items[record + Field.OuterTo] = this.to;
    items[record + Field.OuterMarkers] = this.markers.openSet;
    this.markers.openSet = 0;
    this.to = to;
  }

  /** Ends the innermost text, and returns where the scan goes on. */
  private leave(src: Uint8Array): number {
    const { out, outer, to } = this;
    const { items } = outer;
    const record = outer.length - Field.Count;
    const nested = items[record + Field.Nested];
    const formEnd = items[record + Field.FormEnd];
    this.markers.endText();
    if (nested === Nested.Numerator) {
      out.literal(FRACTION_MIDDLE);
      items[record + Field.Nested] = Nested.Denominator;
      this.to = formEnd;
      return to + '}{'.length;
    }
    if (nested === Nested.Label) this.closers.passUrl(src, to, formEnd);
    if (nested === Nested.Denominator) out.literal(SPAN_CLOSE);
    out.literal(nested === Nested.Label ? LINK_CLOSE : SPAN_CLOSE);
    this.to = items[record + Field.OuterTo];
    this.markers.openSet = items[record + Field.OuterMarkers];
    outer.length = record;
    return formEnd + 1;
  }
}
