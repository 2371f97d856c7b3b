// The tags of cards and of the links between them:   %{label}(target)[plugins]
import { Byte, isLetterOrDigit, isOneOf, spells } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { ESCAPE_ATTRIBUTE } from '../../../engine/escape.ts';
import { ask, passInt, passRange, passText } from '../../../engine/host.ts';
import { Literal } from '../../../engine/literal.ts';
import { lengthWithoutMarks, MarkKind } from '../../../engine/marks.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { Output } from '../../../engine/output.ts';
import { SharedRequest, WHOLE_DOCUMENT } from '../../../engine/protocol.ts';
import { writeAnswer } from '../../../engine/requests.ts';
import { findPair } from '../../../engine/search.ts';
import { CardLinkHooks, type CardLinkScanner } from '../../markdown/scanner/inline/card-link.ts';
import { Fault, Request, Setting } from './protocol.ts';

const CARD_CLASS = new Literal(' class="campfire-card');
const CARD_ID = new Literal('" id="card_');
const SPAN_OPEN = new Literal('<span class="campfire-card-label" id="link');
const SPAN_CLOSE = new Literal('</span>');
const ANCHOR_OPEN = new Literal('<a class="campfire-card-label" id="link');
const ANCHOR_CLOSE = new Literal('</a>');
const TAG_END = new Literal('">');
const HEX_DIGITS = '0123456789ABCDEF';
const START = 'start';

/** Longer than any name that a person writes, so it does no harm that a `%{` in code is foreseen as a link. */
const LONG_NAME = 512;

function writeWord(out: Output, value: i32): void {
  for (let shift = 0; shift < 32; shift += 8) out.byte((value >> shift) & 0xff);
}

/** As `encodeURIComponent` does. */
function writeEncoded(out: Output, text: Bytes, from: i32, to: i32): void {
  for (let at = from; at < to; at++) {
    const byte = text[at];
    if (isLetterOrDigit(byte) || isOneOf(byte, "-_.!~*'()")) {
      out.byte(byte);
    } else {
      out.byte(Byte.Percent);
      out.byte(HEX_DIGITS.charCodeAt(byte >> 4));
      out.byte(HEX_DIGITS.charCodeAt(byte & 15));
    }
  }
}

/** Writes one card at a time, and tells the host, which keeps the story, of it and its links. */
export class Markup extends CardLinkHooks {
  linkCount: i32 = 0;
  /** The name of the cards' element. Empty it when a setting may have changed that. */
  readonly tag: Output = new Output();
  private readonly doc: Doc;
  private readonly name: Output = new Output();
  /** The card's links so far, as LinkRecords. */
  private readonly links: Output = new Output();
  private cardFrom: i32 = 0;

  constructor(doc: Doc) {
    super();
    this.doc = doc;
  }

  /** `at` is the place of the command, and src[from, to) the name. */
  openCard(at: i32, src: Bytes, from: i32, to: i32): void {
    const { doc, name, tag } = this;
    const { out } = doc;
    passInt(at);
    passInt(from);
    passRange(src, from, to);
    ask(Request.BeginCard);
    if (tag.length === 0) writeAnswer(tag, Request.CardTag);
    name.length = this.links.length = 0;
    name.copy(src, from, to);
    this.cardFrom = out.length;
    out.byte(Byte.Less);
    out.copy(tag.bytes, 0, tag.length);
    out.literal(CARD_CLASS);
    if (spells(src, from, to, START)) out.string(' start-card');
    else if (doc.has(Setting.NoScript)) out.string(' cf-fade-in');
    out.literal(CARD_ID);
    this.writeOwnName();
    out.literal(TAG_END);
  }

  /** Each link repeats its card's name. If that would break a limit, this refuses before the output is made. */
  foreseeLinks(src: Bytes, bodyFrom: i32, bodyTo: i32): void {
    const nameLength = this.name.length;
    if (nameLength < LONG_NAME) return;
    let size = this.doc.out.length;
    // The host reads the size as unsigned, so it may pass 2 GiB once.
    for (let at = bodyFrom; at < bodyTo && (size | 0) >= 0; at++) {
      at = findPair(src, at, bodyTo, Byte.Percent, Byte.OpenBrace);
      if (at < bodyTo) size += nameLength;
    }
    passInt(size);
    ask(SharedRequest.CheckOutput);
  }

  /** `$remote NAME = URL` shows a page of another site. In safe mode it is a link, as a frame could run script. */
  writeRemote(src: Bytes, urlFrom: i32, urlTo: i32): void {
    const { doc } = this;
    const { out } = doc;
    if (doc.safe) {
      doc.warn(Fault.RemoteFrame, urlFrom);
      out.string('<p><a href="');
      out.text(src, urlFrom, urlTo, ESCAPE_ATTRIBUTE);
      doc.mark(MarkKind.Link, urlFrom);
      out.literal(TAG_END);
      this.writeOwnName();
      out.string('</a></p>\n');
    } else {
      out.string('<iframe class="campfire-remote" title="');
      this.writeOwnName();
      out.string('" sandbox="allow-scripts" src="');
      out.text(src, urlFrom, urlTo, ESCAPE_ATTRIBUTE);
      out.string('"></iframe>\n');
    }
  }

  closeCard(): void {
    const { doc, tag, links, cardFrom } = this;
    const { out } = doc;
    out.string('</');
    out.copy(tag.bytes, 0, tag.length);
    out.string('>\n');
    passInt(doc.markKinds === 0 ? out.length - cardFrom : lengthWithoutMarks(out.bytes, cardFrom, out.length));
    passRange(links.bytes, 0, links.length);
    ask(Request.EndCard);
    doc.mark(MarkKind.PartEnd, WHOLE_DOCUMENT);
  }

  open(link: CardLinkScanner): void {
    const { doc, links } = this;
    const { out } = doc;
    const { text, targetFrom, targetTo } = link;
    writeWord(links, link.sourceAt);
    writeWord(links, targetTo - targetFrom);
    links.copy(text, targetFrom, targetTo);
    out.literal(doc.has(Setting.NoScript) ? ANCHOR_OPEN : SPAN_OPEN);
    out.integer(this.linkCount);
    out.byte(Byte.Underscore);
    this.writeOwnName();
    out.byte(Byte.Underscore);
    // A target that needs escaping names no card, but a stream will have sent it before that is reported.
    out.text(text, targetFrom, targetTo, ESCAPE_ATTRIBUTE);
    if (link.pluginsTo > link.pluginsFrom) this.writePlugins(link);
    if (doc.has(Setting.NoScript)) this.writeHref(text, targetFrom, targetTo);
    out.literal(TAG_END);
    this.linkCount++;
  }

  close(): void {
    this.doc.out.literal(this.doc.has(Setting.NoScript) ? ANCHOR_CLOSE : SPAN_CLOSE);
  }

  private writeOwnName(): void {
    this.doc.out.copy(this.name.bytes, 0, this.name.length);
  }

  private writePlugins(link: CardLinkScanner): void {
    const { doc } = this;
    passInt(link.sourceAt);
    passInt(this.linkCount);
    passText(link.text, link.pluginsFrom, link.pluginsTo);
    ask(Request.Plugins);
    if (doc.safe || doc.has(Setting.NoScript)) return;
    doc.out.string('" data-plugins="');
    doc.out.copy(link.text, link.pluginsFrom, link.pluginsTo);
  }

  /** For a page of its own, it is `pageOf` of ../story.ts. */
  private writeHref(text: Bytes, from: i32, to: i32): void {
    const { out } = this.doc;
    const hasPages = this.doc.has(Setting.Pages);
    if (hasPages && spells(text, from, to, START)) {
      out.string('" href="index.html');
      return;
    }
    out.string(hasPages ? '" href="card_' : '" href="#card_');
    writeEncoded(out, text, from, to);
    if (hasPages) out.string('.html');
  }
}
