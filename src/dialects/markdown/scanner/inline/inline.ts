// Inline Markdown. Most text holds only constructs whose meaning nothing later can change, such as `code`, *a few
// words* or [a link](url), and those are written in the same pass that copies the text: the commonest by simple.wat
// where it can run, and the others here. At the first thing that is less plain, the rest of the text takes the general
// way: marks.ts, then mark-writer.ts.

import { Byte, skipRun, startsWith } from '../../../../core/bytes.ts';
import type { Output } from '../../../../core/output.ts';
import { remember } from '../../../../core/remember.ts';
import { findAny, findPair } from '../../../../core/search.ts';
import { TextRules } from '../../../../core/text-rules.ts';
import type { Context } from '../context.ts';
import { ESCAPES, NO_MATCH } from '../syntax.ts';
import { BareLinkScanner, followsWww, scanBareScheme } from './autolinks.ts';
import { isPadding } from './code-span.ts';
import { Can, classifyRun } from './emphasis.ts';
import { Autolink, Links } from './links.ts';
import { MarkWriter, writeRawHtml } from './mark-writer.ts';
import { Marks } from './marks.ts';
import { findCloser, scanTag } from './raw-html.ts';
import { CODE_TEXT, SimpleWriter } from './simple.ts';
import { CODE_END, CODE_START, EMPHASIS_TAGS, LINK_END, Tag } from './tags.ts';

/** The bytes that may start a construct, as rules for copying text and for searching it. */
interface Stops {
  copying: TextRules;
  searching: TextRules;
}

const stopsByBytes = new Map<string, Stops>();

function stopsAt(bytes: string): Stops {
  return remember(stopsByBytes, bytes, () => ({
    copying: new TextRules(bytes, ESCAPES),
    searching: new TextRules(bytes),
  }));
}

/** What `writeConstruct` returns for a byte that is only text. */
const PLAIN_BYTE = -3;

export class Inline {
  readonly simple: SimpleWriter;
  private readonly context: Context;
  private readonly out: Output;
  private readonly hasExtensions: boolean;
  private readonly links: Links;
  private readonly bareLinks = new BareLinkScanner();
  private readonly marks: Marks;
  private readonly markWriter: MarkWriter;
  /** Line feeds and dots are too common to stop at, except in a block with trailing blanks or a `www`. */
  private readonly usualStops: Stops;
  private readonly allStops: Stops;
  private stops: Stops;
  private labelInline: Inline | undefined = undefined;
  private src: Uint8Array = new Uint8Array(0);
  private srcEnd = 0;
  /** The first `ww` in the source that is not before the current block. */
  private nextDoubleW = 0;
  private textFrom = 0;

  /** The label of a card link has no bare links and no card links. */
  constructor(context: Context, isCardLabel: boolean) {
    this.context = context;
    this.out = context.out;
    this.hasExtensions = context.flavor.hasExtensions;
    const hasBareLinks = this.hasExtensions && !isCardLabel;
    const hasCardLinks = context.cardLinks !== undefined && !isCardLabel;
    const bytes = `\`*_[]!<\\&${this.hasExtensions ? '~' : ''}${hasBareLinks ? ':@' : ''}${hasCardLinks ? '%' : ''}`;
    this.stops = this.usualStops = stopsAt(bytes);
    this.allStops = stopsAt(`${bytes}\n${hasBareLinks ? '.' : ''}`);
    this.simple = new SimpleWriter(context.out);
    this.links = new Links(context);
    this.marks = new Marks(context, this.links, hasBareLinks);
    this.markWriter = new MarkWriter(context, this.marks, this.links, (text, from, to, hasTags) => {
      this.labelInline ??= new Inline(context, true);
      this.labelInline.writeMarked(text, from, from, to, hasTags);
    });
  }

  attach(src: Uint8Array, end: number): void {
    this.nextDoubleW = -1;
    this.src = src;
    this.srcEnd = end;
  }

  /** Call this before writing the text or the cells of the block src[from, to). */
  beginBlock(from: number, to: number, hasTrailingBlanks: boolean): void {
    if (this.nextDoubleW < from) {
      this.nextDoubleW = this.hasExtensions
        ? findPair(this.src, from, this.srcEnd, Byte.LowerW, Byte.LowerW)
        : this.srcEnd;
    }
    this.stops = hasTrailingBlanks || this.nextDoubleW < to ? this.allStops : this.usualStops;
  }

  /** Writes text[from, to). Returns false, having written only part of it, if it must wait for a definition. */
  write(text: Uint8Array, from: number, to: number): boolean {
    this.textFrom = from;
    const stop = this.simple.writeSpans(text, from, to, this.stops.copying);
    return stop === to || this.writeFrom(text, stop, to);
  }

  /** Writes some of the first cells of a table's body row, and returns how many. The next is at `simple.nextCell`. */
  writeCells(src: Uint8Array, from: number, to: number, aligns: number): number {
    return this.simple.writeCells(src, from, to, this.stops.copying, aligns);
  }

  private writeFrom(text: Uint8Array, stop: number, to: number): boolean {
    const { out, simple } = this;
    // The general way takes over from the start of a run of text, as bare links and line ends look back into it.
    let { runFrom, runOutput } = simple;
    for (let at = stop; at < to; ) {
      const end = this.writeConstruct(text, at, to);
      if (end === NO_MATCH) {
        out.length = runOutput;
        return this.writeMarked(text, this.textFrom, runFrom, to, true);
      }
      const next = end === PLAIN_BYTE ? at + 1 : end;
      if (end === PLAIN_BYTE) out.byte(text[at]);
      at = simple.writeSpans(text, next, to, this.stops.copying);
      if (end !== PLAIN_BYTE || simple.runFrom > next) ({ runFrom, runOutput } = simple);
    }
    return true;
  }

  private writeMarked(text: Uint8Array, textFrom: number, from: number, to: number, hasTags: boolean): boolean {
    if (!this.marks.collect(text, textFrom, from, to, this.stops.searching)) return false;
    this.markWriter.write(text, from, to, hasTags);
    return true;
  }

  /** Writes the construct at `at` and returns its end, if it is a simple one. Otherwise PLAIN_BYTE or NO_MATCH. */
  private writeConstruct(text: Uint8Array, at: number, to: number): number {
    switch (text[at]) {
      case Byte.Backtick:
        return this.writeCode(text, at, to);
      case Byte.Star:
      case Byte.Underscore:
      case Byte.Tilde:
        return this.writeEmphasis(text, at, to);
      case Byte.Colon:
        return text[at + 1] === Byte.Slash ? this.writeBareUrl(text, at, to) : PLAIN_BYTE;
      case Byte.Bang:
        return text[at + 1] === Byte.OpenBracket ? NO_MATCH : PLAIN_BYTE;
      case Byte.OpenBracket:
        return this.writeLink(text, at, to);
      case Byte.Less:
        return this.writeTag(text, at, to);
      case Byte.Dot:
        return followsWww(text, this.textFrom, at) ? NO_MATCH : PLAIN_BYTE;
      default:
        return NO_MATCH;
    }
  }

  /** A span between single backticks, with no padding. */
  private writeCode(text: Uint8Array, at: number, to: number): number {
    const { out } = this;
    if (isPadding(text[at + 1])) return NO_MATCH;
    out.literal(CODE_START);
    const closer = out.text(text, at + 1, to, CODE_TEXT);
    if (closer >= to || closer === at + 1 || text[closer + 1] === Byte.Backtick) return NO_MATCH;
    out.literal(CODE_END);
    return closer + 1;
  }

  /** Plain text between equal runs of one or two delimiters. No opener is waiting, so they can only pair with each other. */
  private writeEmphasis(text: Uint8Array, at: number, to: number): number {
    const { out, textFrom, hasExtensions } = this;
    const byte = text[at];
    const length = skipRun(text, at, to, byte) - at;
    if (length > 2) return NO_MATCH;
    if ((classifyRun(text, at, at + length, textFrom, to, hasExtensions) & Can.Open) === 0) {
      return length === 1 ? PLAIN_BYTE : NO_MATCH;
    }
    const tag = byte === Byte.Tilde ? Tag.Strike : length === 1 ? Tag.Emphasis : Tag.Strong;
    out.literal(EMPHASIS_TAGS[tag]);
    const closer = out.text(text, at + length, to, this.stops.copying);
    const end = skipRun(text, closer, to, byte);
    if (end - closer !== length) return NO_MATCH;
    if ((classifyRun(text, closer, end, textFrom, to, hasExtensions) & Can.Close) === 0) return NO_MATCH;
    out.literal(EMPHASIS_TAGS[tag + 1]);
    return end;
  }

  /** A link whose text is plain. */
  private writeLink(text: Uint8Array, at: number, to: number): number {
    const { out, links, stops } = this;
    const close = findAny(text, at + 1, to, stops.searching);
    if (close === to || text[close] !== Byte.CloseBracket) return NO_MATCH;
    const end = links.scan(text, at, close, to);
    if (end < 0) return NO_MATCH;
    links.writeLinkStart(text, at);
    out.text(text, at + 1, close, stops.copying);
    out.literal(LINK_END);
    return end;
  }

  /** Its scheme has been written as text by the time that the colon shows what it is. */
  private writeBareUrl(text: Uint8Array, colon: number, to: number): number {
    const start = scanBareScheme(text, this.textFrom, colon, to);
    if (start === NO_MATCH) return PLAIN_BYTE;
    this.bareLinks.reset();
    const end = this.bareLinks.scan(text, colon + 3, to, false);
    if (end === NO_MATCH) return NO_MATCH;
    this.out.length -= colon - start;
    this.links.writeAutolink(Autolink.BareUrl, text, start, end, true);
    return end;
  }

  /** A tag, or a comment that starts with a space. No autolink looks like those. */
  private writeTag(text: Uint8Array, at: number, to: number): number {
    const end = startsWith(text, at, to, '<!-- ') ? findCloser(text, at, to, '-->') : scanTag(text, at, to);
    if (end !== NO_MATCH) writeRawHtml(this.context, text, at, end);
    return end;
  }
}
