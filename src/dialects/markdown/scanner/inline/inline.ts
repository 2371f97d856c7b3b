// Inline Markdown. Most text holds only constructs whose meaning nothing later can change, such as `code`, *a few
// words* or [a link](url), and those are written in the same pass that copies the text. At the first thing that is
// less plain, the rest of the text takes the general way: marks.ts, then mark-writer.ts.

import { Byte, isBlank, skipRun, startsWith } from '../../../../engine/bytes.ts';
import type { Doc } from '../../../../engine/doc.ts';
import { type Bytes, newBytes } from '../../../../engine/memory.ts';
import type { Output } from '../../../../engine/output.ts';
import { findAny, findPair } from '../../../../engine/search.ts';
import { TextRules } from '../../../../engine/text-rules.ts';
import type { Context } from '../context.ts';
import { uses } from '../extensions.ts';
import { Extension, Setting } from '../protocol.ts';
import { NO_MATCH, ONE_LINE_ESCAPES } from '../syntax.ts';
import { BareLinkScanner, followsWww, scanBareScheme } from './autolinks.ts';
import { isPadding } from './code-span.ts';
import { Can, classifyRun } from './emphasis.ts';
import { Autolink, Links } from './links.ts';
import { LabelWriter, MarkWriter, writeRawHtml } from './mark-writer.ts';
import { Marks } from './marks.ts';
import { writeMath } from './math.ts';
import { findCloser, scanTag } from './raw-html.ts';
import { classifyQuote, Glyph, writePunctuation } from './smart.ts';
import { STOP_EXTENSIONS, StopChoice, type Stops } from './stops.ts';
import { CODE_END, CODE_START, EMPHASIS_TAGS, LINK_END, Tag } from './tags.ts';

const CODE_TEXT = new TextRules('`', ONE_LINE_ESCAPES);

/** The label of a card link is written in the middle of its text's marks, and so by an Inline of its own. */
class CardLabels extends LabelWriter {
  private readonly context: Context;
  private inline: Inline | null = null;

  constructor(context: Context) {
    super();
    this.context = context;
  }

  writeLabel(text: Bytes, from: i32, to: i32, hasTags: boolean): void {
    if (this.inline === null) this.inline = new Inline(this.context, true);
    (this.inline as Inline).writeMarked(text, from, from, to, hasTags);
  }
}

/** What `writeConstruct` returns for a byte that is only text. */
const PLAIN_BYTE = -3;

const ONE_PASS_EXTENSIONS: i32 = Extension.Math | Extension.MathBrackets | Extension.Smart;

function orPlain(end: i32): i32 {
  return end === NO_MATCH ? PLAIN_BYTE : end;
}

export class Inline {
  private readonly context: Context;
  private readonly out: Output;
  private readonly doc: Doc;
  private readonly isCardLabel: boolean;
  private readonly links: Links;
  private readonly bareLinks: BareLinkScanner = new BareLinkScanner();
  private readonly marks: Marks;
  private readonly markWriter: MarkWriter;
  private readonly firstChoice: StopChoice;
  private choice: StopChoice;
  private stops: Stops;
  private src: Bytes = newBytes(0);
  private srcEnd: i32 = 0;
  /** The first `ww`, `..` and `--` in the source that are not before the current block. */
  private nextDoubleW: i32 = 0;
  private nextDoubleDot: i32 = 0;
  private nextDoubleDash: i32 = 0;
  private textFrom: i32 = 0;

  constructor(context: Context, isCardLabel: boolean) {
    this.context = context;
    this.out = context.out;
    const choice = new StopChoice(context, isCardLabel);
    const links = new Links(context);
    const marks = new Marks(context, links, choice.hasBareLinks);
    this.doc = context.doc;
    this.isCardLabel = isCardLabel;
    this.firstChoice = choice;
    this.choice = choice;
    this.stops = choice.usual;
    this.links = links;
    this.marks = marks;
    this.markWriter = new MarkWriter(context, marks, links, new CardLabels(context));
  }

  attach(src: Bytes, end: i32): void {
    this.nextDoubleW = this.nextDoubleDot = this.nextDoubleDash = -1;
    this.src = src;
    this.srcEnd = end;
    const extensions = this.doc.settings & STOP_EXTENSIONS;
    let choice = this.firstChoice;
    while (choice.extensions !== extensions) {
      if (choice.next === null) choice.next = new StopChoice(this.context, this.isCardLabel);
      choice = choice.next as StopChoice;
    }
    this.choice = choice;
    this.marks.hasBareLinks = choice.hasBareLinks;
    this.markWriter.textRules = choice.text;
  }

  /** Call this before writing the text or the cells of the block src[from, to). */
  beginBlock(from: i32, to: i32, hasTrailingBlanks: boolean): void {
    const { choice, src, srcEnd } = this;
    if (this.nextDoubleW < from) {
      this.nextDoubleW = choice.hasBareLinks ? findPair(src, from, srcEnd, Byte.LowerW, Byte.LowerW) : srcEnd;
    }
    let needsAll = hasTrailingBlanks || this.nextDoubleW < to;
    if (uses(this.doc, Extension.Smart)) {
      if (this.nextDoubleDot < from) this.nextDoubleDot = findPair(src, from, srcEnd, Byte.Dot, Byte.Dot);
      if (this.nextDoubleDash < from) this.nextDoubleDash = findPair(src, from, srcEnd, Byte.Dash, Byte.Dash);
      if (this.nextDoubleDot < to || this.nextDoubleDash < to) needsAll = true;
    }
    this.stops = needsAll ? choice.all : choice.usual;
  }

  /** Writes text[from, to). Returns false, having written only part of it, if it must wait for a definition. */
  /* @inline */
  write(text: Bytes, from: i32, to: i32): boolean {
    return uses(this.doc, Setting.AllowHtml) ? this.writeBalanced(text, from, to) : this.writeText(text, from, to);
  }

  private writeBalanced(text: Bytes, from: i32, to: i32): boolean {
    const open = this.context.keptHtml().open;
    const { closesLater } = open;
    open.enter();
    const isWritten = this.writeText(text, from, to);
    open.leave();
    if (!isWritten) open.closesLater = closesLater;
    return isWritten;
  }

  private writeText(text: Bytes, from: i32, to: i32): boolean {
    const { out } = this;
    const rules = this.stops.copying;
    this.textFrom = from;
    if (uses(this.doc, Extension.Math | Extension.MathBrackets | Extension.Emoji)) {
      this.marks.math.reset();
      this.marks.emoji.reset();
    }
    // The general way takes over from the start of a run of text, as bare links and line ends look back into it.
    let runFrom = from;
    let runOutput = out.length;
    for (let at = out.text(text, from, to, rules); at < to; at = out.text(text, at, to, rules)) {
      const end = this.writeConstruct(text, at, to);
      if (end === NO_MATCH) {
        out.length = runOutput;
        return this.writeMarked(text, from, runFrom, to, true);
      }
      if (end === PLAIN_BYTE) {
        out.byte(text[at++]);
      } else {
        at = runFrom = end;
        runOutput = out.length;
      }
    }
    return true;
  }

  writeMarked(text: Bytes, textFrom: i32, from: i32, to: i32, hasTags: boolean): boolean {
    if (!this.marks.collect(text, textFrom, from, to, this.stops.searching)) return false;
    this.markWriter.write(text, from, to, hasTags);
    return true;
  }

  /** Writes the construct at `at` and returns its end, if it is a simple one. Otherwise PLAIN_BYTE or NO_MATCH. */
  private writeConstruct(text: Bytes, at: i32, to: i32): i32 {
    switch (text[at]) {
      case Byte.Backtick:
        return this.writeCode(text, at, to);
      case Byte.Star:
      case Byte.Underscore:
      case Byte.Tilde:
        return this.writeEmphasis(text, at, to);
      case Byte.Colon:
        if (text[at + 1] === Byte.Slash && this.choice.hasBareLinks) return this.writeBareUrl(text, at, to);
        if (!uses(this.doc, Extension.Emoji)) return PLAIN_BYTE;
        return orPlain(this.marks.emoji.write(this.out, text, this.textFrom, at, to));
      case Byte.Bang:
        return text[at + 1] === Byte.OpenBracket ? NO_MATCH : PLAIN_BYTE;
      case Byte.OpenBracket:
        if (uses(this.doc, Extension.Wikilinks) && text[at + 1] === Byte.OpenBracket)
          return this.writeWikilink(text, at, to);
        return this.writeLink(text, at, to);
      case Byte.Less:
        return this.writeTag(text, at, to);
      case Byte.Dot:
        if (followsWww(text, this.textFrom, at)) return NO_MATCH;
        return uses(this.doc, Extension.Smart) ? this.writeSmart(text, at, to) : PLAIN_BYTE;
      default:
        return uses(this.doc, ONE_PASS_EXTENSIONS) ? this.writeExtension(text, at, to) : NO_MATCH;
    }
  }

  private writeExtension(text: Bytes, at: i32, to: i32): i32 {
    const { doc } = this;
    const { math } = this.marks;
    switch (text[at]) {
      case Byte.Dollar:
        return orPlain(this.writeMath(text, at, math.scanDollars(text, at, to)));
      case Byte.Backslash:
        return uses(doc, Extension.MathBrackets) ? this.writeMath(text, at, math.scanBrackets(text, at, to)) : NO_MATCH;
      case Byte.Quote:
      case Byte.Dash:
        return this.writeSmart(text, at, to);
      case Byte.Apostrophe:
        return this.writeApostrophe(text, at, to);
      case Byte.Newline:
        return isBlank(text[at - 1]) || uses(doc, Extension.Hardbreaks) ? NO_MATCH : PLAIN_BYTE;
      default:
        return NO_MATCH;
    }
  }

  private writeMath(text: Bytes, at: i32, end: i32): i32 {
    if (end !== NO_MATCH) writeMath(this.doc, text, at, end, this.context.leaf.sourceOf(at), true);
    return end;
  }

  private writeSmart(text: Bytes, at: i32, to: i32): i32 {
    return orPlain(writePunctuation(this.context, this.out, text, this.textFrom, at, to));
  }

  /** One that cannot open a quotation, or that opens one of plain text. */
  private writeApostrophe(text: Bytes, at: i32, to: i32): i32 {
    const { context, textFrom } = this;
    const opens = classifyQuote(context, text, textFrom, at, to) === Can.Open;
    if (opens) {
      const next = findAny(text, at + 1, to, this.stops.searching);
      if (next === to || text[next] !== Byte.Apostrophe) return NO_MATCH;
      if (classifyQuote(context, text, textFrom, next, to) !== Can.Close) return NO_MATCH;
    }
    this.out.codePoint(opens ? Glyph.LeftSingle : Glyph.RightSingle);
    return at + 1;
  }

  private writeWikilink(text: Bytes, at: i32, to: i32): i32 {
    const wikilinks = this.links.wikilinks();
    const end = wikilinks.scan(text, at, to);
    if (end !== NO_MATCH) wikilinks.write(text, true);
    return end;
  }

  /** A span between single backticks, with no padding. */
  private writeCode(text: Bytes, at: i32, to: i32): i32 {
    const { out } = this;
    if (isPadding(text[at + 1])) return NO_MATCH;
    out.literal(CODE_START);
    const closer = out.text(text, at + 1, to, CODE_TEXT);
    if (closer >= to || closer === at + 1 || text[closer + 1] === Byte.Backtick) return NO_MATCH;
    out.literal(CODE_END);
    return closer + 1;
  }

  /** Plain text between equal runs of one or two delimiters. No opener is waiting, so they can only pair with each other. */
  private writeEmphasis(text: Bytes, at: i32, to: i32): i32 {
    const { out, textFrom, context } = this;
    const byte = text[at];
    const length = skipRun(text, at, to, byte) - at;
    if (length > 2) return NO_MATCH;
    if ((classifyRun(context, text, at, at + length, textFrom, to) & Can.Open) === 0) {
      return length === 1 ? PLAIN_BYTE : NO_MATCH;
    }
    const tag = byte === Byte.Tilde ? Tag.Strike : length === 1 ? Tag.Emphasis : Tag.Strong;
    out.literal(EMPHASIS_TAGS[tag]);
    const closer = out.text(text, at + length, to, this.stops.copying);
    const end = skipRun(text, closer, to, byte);
    if (end - closer !== length) return NO_MATCH;
    if ((classifyRun(context, text, closer, end, textFrom, to) & Can.Close) === 0) return NO_MATCH;
    out.literal(EMPHASIS_TAGS[tag + 1]);
    return end;
  }

  /** A link whose text is plain. */
  private writeLink(text: Bytes, at: i32, to: i32): i32 {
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
  private writeBareUrl(text: Bytes, colon: i32, to: i32): i32 {
    const start = scanBareScheme(text, this.textFrom, colon, to);
    if (start === NO_MATCH) return PLAIN_BYTE;
    this.bareLinks.reset();
    const end = this.bareLinks.scan(this.doc, text, colon + 3, to, false);
    if (end === NO_MATCH) return NO_MATCH;
    this.out.length -= colon - start;
    this.links.attributesAt = NO_MATCH;
    this.links.writeAutolink(Autolink.BareUrl, text, start, end, true);
    return end;
  }

  /** A tag, or a comment that starts with a space. No autolink looks like those. */
  private writeTag(text: Bytes, at: i32, to: i32): i32 {
    const end = startsWith(text, at, to, '<!-- ') ? findCloser(text, at, to, '-->') : scanTag(text, at, to);
    if (end !== NO_MATCH) writeRawHtml(this.context, text, at, end);
    return end;
  }
}
