// The general way through inline Markdown, first half: find every construct, pair brackets, and pair emphasis. What
// lies between the marks is plain text.

import { ABSENT } from '../../../../engine/byte-map.ts';
import { Byte, isBlank, isEscape, skipRun, skipWhitespace, trimBlanksEnd } from '../../../../engine/bytes.ts';
import { IntList } from '../../../../engine/int-list.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import { Output } from '../../../../engine/output.ts';
import { findAny } from '../../../../engine/search.ts';
import type { TextRules } from '../../../../engine/text-rules.ts';
import type { Context } from '../context.ts';
import { uses } from '../extensions.ts';
import { skipNoteName } from '../footnotes.ts';
import { Extension } from '../protocol.ts';
import { NO_MATCH } from '../syntax.ts';
import { BareLinkScanner, followsWww, scanBareScheme, scanEmailAutolink, scanUriAutolink, WWW } from './autolinks.ts';
import { CardLinkScanner } from './card-link.ts';
import { CodeSpanScanner } from './code-span.ts';
import { EmojiScanner } from './emoji.ts';
import { Can, classifyRun, Emphasis, MAX_STRIKE_LENGTH } from './emphasis.ts';
import { decodeEntity } from './entities.ts';
import { scanLabel } from './link-syntax.ts';
import { Autolink, type Links, MUST_WAIT } from './links.ts';
import { MathScanner } from './math.ts';
import { RawHtmlScanner } from './raw-html.ts';
import { classifyQuote, writePunctuation } from './smart.ts';

/** The kinds of mark. Those up to Run can be part of a run of text. */
export const enum Mark {
  /** A bracket that opened nothing. */
  Text,
  /** The backslash of an escape. */
  Hidden,
  /** An entity, an emoji or smart punctuation. The detail is where its text starts in `decoded`, and UrlTo where it ends. */
  Entity,
  /** Delimiters. The detail is their first slot. */
  Run,
  /** The detail is the number of backticks. */
  Code,
  Html,
  SoftBreak,
  HardBreak,
  /** The detail is the kind of Autolink. */
  Autolink,
  /** The detail is the definition, or ABSENT if the target's ranges are in the mark. */
  Link,
  Image,
  LinkEnd,
  /** The detail is the Image mark. */
  ImageEnd,
  /** The detail is the note. */
  Footnote,
  CardLink,
  Math,
  Wikilink,
}

export const enum Field {
  Kind = 0,
  From = 1,
  To = 2,
  Detail = 3,
  UrlFrom = 4,
  UrlTo = 5,
  TitleFrom = 6,
  TitleTo = 7,
  /** Where the attributes after a link or an image start, or NO_MATCH. */
  AttributesAt = 8,
  Count = 9,
}

export class Marks {
  readonly list: IntList = new IntList();
  readonly emphasis: Emphasis = new Emphasis();
  readonly decoded: Output = new Output();
  /** Whether the text may hold a bare e-mail address. */
  hasAtSign: boolean = false;
  hasBareLinks: boolean;
  readonly math: MathScanner = new MathScanner();
  readonly emoji: EmojiScanner = new EmojiScanner();

  private readonly context: Context;
  private readonly links: Links;
  private readonly codeSpans: CodeSpanScanner = new CodeSpanScanner();
  private readonly html: RawHtmlScanner = new RawHtmlScanner();
  private readonly bareLinks: BareLinkScanner = new BareLinkScanner();
  private readonly cardLink: CardLinkScanner = new CardLinkScanner();
  /** The marks of the `[` and `![` that are open. Until one is closed, its detail is its position among the runs. */
  private readonly brackets: IntList = new IntList();
  /** How many of them are a `[`. */
  private linkBrackets: i32 = 0;
  /** Links cannot hold links, so a `[` before the last link's own can no longer open one. */
  private lastLinkAt: i32 = 0;
  private textFrom: i32 = 0;
  private from: i32 = 0;

  constructor(context: Context, links: Links, hasBareLinks: boolean) {
    this.context = context;
    this.links = links;
    this.hasBareLinks = hasBareLinks;
  }

  /** Marks text[from, to), the rest of a text that starts at `textFrom`. Returns false if it must wait for a definition. */
  collect(text: Bytes, textFrom: i32, from: i32, to: i32, stops: TextRules): boolean {
    this.textFrom = textFrom;
    this.from = from;
    this.list.length = this.brackets.length = this.decoded.length = this.linkBrackets = this.lastLinkAt = 0;
    this.hasAtSign = false;
    this.emphasis.reset();
    this.codeSpans.reset();
    this.html.reset();
    this.bareLinks.reset();
    this.cardLink.reset();
    this.math.reset();
    for (let at = findAny(text, from, to, stops); at < to; ) {
      const next = this.markAt(text, at, to);
      if (next === MUST_WAIT) return false;
      at = findAny(text, next === NO_MATCH ? at + 1 : next, to, stops);
    }
    this.emphasis.pair(0);
    if (!this.hasBareLinks) this.hasAtSign = false;
    return true;
  }

  /** Returns where to go on, or NO_MATCH if the byte at `at` is text, or MUST_WAIT. */
  private markAt(text: Bytes, at: i32, to: i32): i32 {
    switch (text[at]) {
      case Byte.Backtick:
        return this.markCode(text, at, to);
      case Byte.Star:
      case Byte.Underscore:
      case Byte.Tilde:
        return this.markRun(text, at, to);
      case Byte.OpenBracket:
        return this.markOpener(text, at, at + 1, to);
      case Byte.CloseBracket:
        return this.closeBracket(text, at, to);
      case Byte.Bang:
        return this.startsImage(text, at, to) ? this.markOpener(text, at, at + 2, to) : NO_MATCH;
      case Byte.Less:
        return this.markAngled(text, at, to);
      case Byte.Backslash:
        return this.markBackslash(text, at, to);
      case Byte.Ampersand:
        return this.markEntity(text, at, to);
      case Byte.Newline:
        return this.markLineEnd(text, at);
      case Byte.Colon:
        return this.markColon(text, at, to);
      case Byte.Dot:
        return this.markDot(text, at, to);
      case Byte.Percent:
        return this.add(Mark.CardLink, at, this.cardLink.scan(text, at, to), 0);
      case Byte.At:
        this.hasAtSign = true;
        return NO_MATCH;
      default:
        return uses(this.context.doc, Extension.Math | Extension.Smart) ? this.markExtension(text, at, to) : NO_MATCH;
    }
  }

  private markExtension(text: Bytes, at: i32, to: i32): i32 {
    const { context, decoded, textFrom } = this;
    if (text[at] === Byte.Dollar) return this.add(Mark.Math, at, this.math.scanDollars(text, at, to), 0);
    if (text[at] === Byte.Apostrophe) {
      const can = classifyQuote(context, text, textFrom, at, to);
      return this.add(Mark.Run, at, at + 1, this.emphasis.add(Byte.Apostrophe, 1, can));
    }
    const decodedFrom = decoded.length;
    return this.addDecoded(at, writePunctuation(context, decoded, text, textFrom, at, to), decodedFrom);
  }

  private markColon(text: Bytes, at: i32, to: i32): i32 {
    const { decoded } = this;
    const end = this.markBareUrl(text, at, to);
    if (end !== NO_MATCH || !uses(this.context.doc, Extension.Emoji)) return end;
    const decodedFrom = decoded.length;
    return this.addDecoded(at, this.emoji.write(decoded, text, this.textFrom, at, to), decodedFrom);
  }

  private markDot(text: Bytes, at: i32, to: i32): i32 {
    const end = this.markBareWww(text, at, to);
    return end === NO_MATCH && uses(this.context.doc, Extension.Smart) ? this.markExtension(text, at, to) : end;
  }

  /** Adds a mark unless `to` is NO_MATCH, and returns `to`. */
  private add(kind: Mark, from: i32, to: i32, detail: i32): i32 {
    if (to === NO_MATCH) return NO_MATCH;
    const mark = this.list.add(Field.Count);
    const { items } = this.list;
    items[mark + Field.Kind] = kind;
    items[mark + Field.From] = from;
    items[mark + Field.To] = to;
    items[mark + Field.Detail] = detail;
    return to;
  }

  private markCode(text: Bytes, at: i32, to: i32): i32 {
    const length = skipRun(text, at, to, Byte.Backtick) - at;
    const closer = this.codeSpans.findCloser(text, at + length, to, length);
    return closer === NO_MATCH ? at + length : this.add(Mark.Code, at, closer + length, length);
  }

  private markRun(text: Bytes, at: i32, to: i32): i32 {
    const byte = text[at];
    const end = skipRun(text, at, to, byte);
    if (byte === Byte.Tilde && end - at > MAX_STRIKE_LENGTH) return end;
    const can = classifyRun(this.context, text, at, end, this.textFrom, to);
    return can === Can.Nothing ? end : this.add(Mark.Run, at, end, this.emphasis.add(byte, end - at, can));
  }

  private markAngled(text: Bytes, at: i32, to: i32): i32 {
    let end = this.add(Mark.Autolink, at, scanUriAutolink(text, at, to), Autolink.Uri);
    if (end === NO_MATCH) end = this.add(Mark.Autolink, at, scanEmailAutolink(text, at, to), Autolink.Email);
    if (end === NO_MATCH) return this.add(Mark.Html, at, this.html.scan(text, at, to), 0);
    const { links, list } = this;
    end = links.scanAttributes(text, end, to);
    list.items[list.length - Field.Count + Field.To] = end;
    list.items[list.length - Field.Count + Field.AttributesAt] = links.attributesAt;
    return end;
  }

  private markBackslash(text: Bytes, at: i32, to: i32): i32 {
    if (at + 1 < to && text[at + 1] === Byte.Newline) return this.add(Mark.HardBreak, at, at + 2, 0);
    if (!isEscape(text, at, to)) return NO_MATCH;
    const mathEnd = uses(this.context.doc, Extension.MathBrackets) ? this.math.scanBrackets(text, at, to) : NO_MATCH;
    if (mathEnd !== NO_MATCH) return this.add(Mark.Math, at, mathEnd, 0);
    if (text[at + 1] === Byte.At) this.hasAtSign = true;
    return this.add(Mark.Hidden, at, at + 1, 0) + 1;
  }

  private markEntity(text: Bytes, at: i32, to: i32): i32 {
    const decodedFrom = this.decoded.length;
    return this.addDecoded(at, decodeEntity(this.decoded, text, at, to), decodedFrom);
  }

  /** As `add`, for a construct whose text has just been written to `decoded`. */
  private addDecoded(at: i32, end: i32, decodedFrom: i32): i32 {
    const { decoded, list } = this;
    if (this.add(Mark.Entity, at, end, decodedFrom) === NO_MATCH) return NO_MATCH;
    list.items[list.length - Field.Count + Field.UrlTo] = decoded.length;
    if (decoded.bytes[decodedFrom] === Byte.At) this.hasAtSign = true;
    return end;
  }

  private markLineEnd(text: Bytes, at: i32): i32 {
    if (!isBlank(text[at - 1])) return NO_MATCH;
    const isHard = text[at - 1] === Byte.Space && text[at - 2] === Byte.Space;
    return this.add(isHard ? Mark.HardBreak : Mark.SoftBreak, trimBlanksEnd(text, this.textFrom, at), at + 1, 0);
  }

  /** As in cmark-gfm, no bare link starts while a `[` is open, or a `![` that no link has followed. */
  private allowsBareLink(): boolean {
    const { brackets } = this;
    if (!this.hasBareLinks || this.linkBrackets > 0) return false;
    return brackets.length === 0 || this.list.items[brackets.top() + Field.From] < this.lastLinkAt;
  }

  private markBareUrl(text: Bytes, colon: i32, to: i32): i32 {
    const start = this.allowsBareLink() ? scanBareScheme(text, this.textFrom, colon, to) : NO_MATCH;
    if (start === NO_MATCH) return NO_MATCH;
    return this.add(
      Mark.Autolink,
      start,
      this.bareLinks.scan(this.context.doc, text, colon + 3, to, false),
      Autolink.BareUrl,
    );
  }

  private markBareWww(text: Bytes, dot: i32, to: i32): i32 {
    if (!followsWww(text, this.textFrom, dot) || !this.allowsBareLink()) return NO_MATCH;
    const start = dot - WWW.length;
    // The `www` may be the end of the link before, which left this dot out.
    const { items, length } = this.list;
    if (start < (length > 0 ? items[length - Field.Count + Field.To] : this.from)) return NO_MATCH;
    return this.add(
      Mark.Autolink,
      start,
      this.bareLinks.scan(this.context.doc, text, start, to, true),
      Autolink.BareWww,
    );
  }

  /** In `Wow![^1]` the `!` ends a sentence. */
  private startsImage(text: Bytes, at: i32, to: i32): boolean {
    if (at + 1 === to || text[at + 1] !== Byte.OpenBracket) return false;
    return !(text[at + 2] === Byte.Caret && this.context.hasGfm(Extension.Footnotes));
  }

  /** Marks the `[` or `![` that is text[at, end), or the wikilink that it starts. */
  private markOpener(text: Bytes, at: i32, end: i32, to: i32): i32 {
    if (text[end] === Byte.OpenBracket && uses(this.context.doc, Extension.Wikilinks)) {
      const wikilinks = this.links.wikilinks();
      const linkEnd = this.add(Mark.Wikilink, at, wikilinks.scan(text, at, to), 0);
      if (linkEnd !== NO_MATCH && !wikilinks.isImage) this.lastLinkAt = at;
      if (linkEnd !== NO_MATCH) return linkEnd;
    }
    if (end === at + 1) this.linkBrackets++;
    this.brackets.push(this.list.length);
    return this.add(Mark.Text, at, end, this.emphasis.position);
  }

  private closeBracket(text: Bytes, at: i32, to: i32): i32 {
    if (this.brackets.length === 0) return NO_MATCH;
    const { links } = this;
    const { items } = this.list;
    const opener = this.brackets.pop();
    const open = items[opener + Field.To] - 1;
    const isImage = items[opener + Field.From] < open;
    if (!isImage) this.linkBrackets--;
    if (!isImage && open < this.lastLinkAt) return NO_MATCH;
    const end = links.scan(text, open, at, to);
    if (end === MUST_WAIT) return MUST_WAIT;
    if (end === NO_MATCH) return text[open + 1] === Byte.Caret ? this.markFootnote(text, opener, at) : NO_MATCH;
    this.emphasis.pair(items[opener + Field.Detail]);
    items[opener + Field.Kind] = isImage ? Mark.Image : Mark.Link;
    items[opener + Field.Detail] = links.definition;
    items[opener + Field.UrlFrom] = links.target.urlFrom;
    items[opener + Field.UrlTo] = links.target.urlTo;
    items[opener + Field.TitleFrom] = links.target.titleFrom;
    items[opener + Field.TitleTo] = links.target.titleTo;
    items[opener + Field.AttributesAt] = links.attributesAt;
    if (!isImage) this.lastLinkAt = open;
    return this.add(isImage ? Mark.ImageEnd : Mark.LinkEnd, at, end, opener);
  }

  /** cmark-gfm leaves a reference to no note as it was written, with any markup in it. */
  private markFootnote(text: Bytes, opener: i32, close: i32): i32 {
    const { footnotes, isComplete } = this.context;
    const { list } = this;
    const open = list.items[opener + Field.From];
    if (
      !this.context.hasGfm(Extension.Footnotes) ||
      close === open + 2 ||
      scanLabel(text, open, close + 1) !== close + 1
    )
      return NO_MATCH;
    const note = footnotes.find(text, open + 2, close);
    if (note === ABSENT && !isComplete && isNoteName(text, open + 2, close)) return MUST_WAIT;
    this.emphasis.pair(list.items[opener + Field.Detail]);
    list.length = opener;
    return this.add(Mark.Footnote, open, close + 1, note);
  }
}

/** Whether a later definition could match text[from, to), which loses the white space round it. */
function isNoteName(text: Bytes, from: i32, to: i32): boolean {
  return skipWhitespace(text, skipNoteName(text, skipWhitespace(text, from, to), to), to) === to;
}
