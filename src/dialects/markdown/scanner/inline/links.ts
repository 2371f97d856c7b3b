// What follows the `]` of a link or an image, and the tags that come of it.

import { ABSENT } from '../../../../engine/byte-map.ts';
import { Byte } from '../../../../engine/bytes.ts';
import { Literal } from '../../../../engine/literal.ts';
import { MarkKind } from '../../../../engine/marks.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import { Output } from '../../../../engine/output.ts';
import { guardUrl, removeUnsafeUrl } from '../../../../engine/safe.ts';
import type { Context } from '../context.ts';
import { Use } from '../definitions.ts';
import { uses } from '../extensions.ts';
import { skipNoteName } from '../footnotes.ts';
import { Extension, Setting } from '../protocol.ts';
import { NO_MATCH, PLAIN_TEXT } from '../syntax.ts';
import { Attributes, writeAttribute } from './attributes.ts';
import { isBlankLabel, LinkTarget, scanLabel } from './link-syntax.ts';
import { unescapeInto, writeDestination, writeTitle, writeUrl } from './link-values.ts';
import { rewriteLink } from './rewrite-link.ts';
import { LINK_END, LINK_START, MAILTO, URL_END } from './tags.ts';
import { Wikilinks } from './wikilinks.ts';

const IMAGE_START = new Literal('<img src="');
const DESCRIPTION_START = new Literal('" alt="');
const IMAGE_END = new Literal('" />');
const HTTP = new Literal('http://');
/** Stands in for a URL that safe mode will remove again. Writing a huge one each time would take quadratic time. */
const REFUSED_URL = new Literal('refused:');

/** What a scan returns when the label has no definition so far, but a later line may bring one. */
export const MUST_WAIT = -2;

export const enum Autolink {
  Uri,
  Email,
  BareUrl,
  BareWww,
}

export class Links {
  /** The target of the link last scanned, or to be written next: a definition, or if that is ABSENT, `target`. */
  definition: i32 = ABSENT;
  readonly target: LinkTarget = new LinkTarget();
  /** Where its attributes start, or NO_MATCH. */
  attributesAt: i32 = NO_MATCH;
  private attributeList: Attributes | null = null;
  private wikilinkScanner: Wikilinks | null = null;
  private readonly context: Context;
  private readonly out: Output;
  private readonly decoded: Output = new Output();

  constructor(context: Context) {
    this.context = context;
    this.out = context.out;
  }

  /** The end of the link whose text is between the brackets at `open` and `close`, or NO_MATCH or MUST_WAIT. */
  /* @inline */
  scan(text: Bytes, open: i32, close: i32, to: i32): i32 {
    const end = this.scanTarget(text, open, close, to);
    return end < 0 ? end : this.scanAttributes(text, end, to);
  }

  /** Passes any attributes that directly follow a link's end `from`. */
  /* @inline */
  scanAttributes(text: Bytes, from: i32, to: i32): i32 {
    let end = NO_MATCH;
    if (text[from] === Byte.OpenBrace && uses(this.context.doc, Extension.Attributes))
      end = this.attributes().scan(text, from, to);
    this.attributesAt = end === NO_MATCH ? NO_MATCH : from;
    return end === NO_MATCH ? from : end;
  }

  wikilinks(): Wikilinks {
    if (this.wikilinkScanner === null) this.wikilinkScanner = new Wikilinks(this.context);
    return this.wikilinkScanner as Wikilinks;
  }

  private attributes(): Attributes {
    if (this.attributeList === null) this.attributeList = new Attributes();
    return this.attributeList as Attributes;
  }

  private scanTarget(text: Bytes, open: i32, close: i32, to: i32): i32 {
    const after = close + 1;
    this.definition = ABSENT;
    const inlineEnd = this.target.scanInline(text, after, to);
    if (inlineEnd !== NO_MATCH) return inlineEnd;
    const labelEnd = after < to && text[after] === Byte.OpenBracket ? scanLabel(text, after, to) : NO_MATCH;
    if (labelEnd !== NO_MATCH && !isBlankLabel(text, after + 1, labelEnd - 1)) {
      return this.lookUp(text, after + 1, labelEnd - 1, labelEnd);
    }
    if (scanLabel(text, open, after) !== after || isBlankLabel(text, open + 1, close)) return NO_MATCH;
    return this.lookUp(text, open + 1, close, labelEnd === after + 2 ? labelEnd : after);
  }

  private lookUp(text: Bytes, from: i32, to: i32, linkEnd: i32): i32 {
    const { definitions, isComplete } = this.context;
    // This names a footnote, which must not hold a stream up in the hope of a link definition.
    if (
      text[from] === Byte.Caret &&
      this.context.hasGfm(Extension.Footnotes) &&
      to > from + 1 &&
      skipNoteName(text, from, to) === to
    ) {
      return NO_MATCH;
    }
    this.definition = definitions.find(text, from, to);
    if (this.definition !== ABSENT) return linkEnd;
    return isComplete ? NO_MATCH : MUST_WAIT;
  }

  /** `at` is where the link starts in `text`. */
  writeLinkStart(text: Bytes, at: i32): void {
    const { out } = this;
    out.literal(LINK_START);
    this.writeUrl(text, at, Use.Link);
    if (this.hasAttributes()) {
      this.writeAttributes(text, true);
      out.byte(Byte.Greater);
    } else {
      this.writeTitle(text);
      out.literal(URL_END);
    }
  }

  /* @inline */
  private hasAttributes(): boolean {
    return this.attributesAt !== NO_MATCH && uses(this.context.doc, Extension.Attributes);
  }

  /** Ends the open attribute, and writes the title and the list. That may replace the title, but nothing else. */
  private writeAttributes(text: Bytes, mayHaveTitle: boolean): void {
    const { out } = this;
    const { doc, leaf } = this.context;
    const attributes = this.attributes();
    attributes.scan(text, this.attributesAt, leaf.to);
    attributes.take('href');
    attributes.take('src');
    attributes.take('alt');
    const replacesTitle = attributes.take('title') && !doc.safe;
    if (mayHaveTitle && !replacesTitle) this.writeTitle(text);
    out.byte(Byte.Quote);
    if (replacesTitle) writeAttribute(out, ' title', attributes.texts.bytes, attributes.valueFrom, attributes.valueTo);
    attributes.write(out, doc.safe);
  }

  writeImageStart(text: Bytes, at: i32): void {
    const { out } = this;
    out.literal(IMAGE_START);
    this.writeUrl(text, at, Use.Image);
    out.literal(DESCRIPTION_START);
  }

  writeImageEnd(text: Bytes): void {
    if (this.hasAttributes()) {
      this.writeAttributes(text, true);
      this.out.string(' />');
    } else {
      this.writeTitle(text);
      this.out.literal(IMAGE_END);
    }
  }

  /** Writes the link text[from, to), or only its text. The range holds the `<` and `>` of a kind that has them. */
  writeAutolink(kind: Autolink, text: Bytes, from: i32, to: i32, hasTags: boolean): void {
    const { decoded } = this;
    if (kind >= Autolink.BareUrl) {
      this.writeAddress(kind, text, from, to, hasTags, from);
    } else {
      decoded.length = 0;
      unescapeInto(decoded, text, from + 1, (this.hasAttributes() ? this.attributesAt : to) - 1, false);
      this.writeAddress(kind, decoded.bytes, 0, decoded.length, hasTags, from);
    }
  }

  private writeAddress(kind: Autolink, bytes: Bytes, from: i32, to: i32, hasTags: boolean, at: i32): void {
    const { out } = this;
    if (hasTags) {
      out.literal(LINK_START);
      const urlFrom = out.length;
      if (kind === Autolink.Email) out.literal(MAILTO);
      else if (kind === Autolink.BareWww) out.literal(HTTP);
      writeUrl(out, bytes, from, to);
      const { doc, leaf } = this.context;
      guardUrl(doc, urlFrom, leaf.sourceOf(at), false);
      if (this.hasAttributes()) this.writeAttributes(leaf.bytes, false);
      else out.byte(Byte.Quote);
      out.byte(Byte.Greater);
    }
    out.text(bytes, from, to, PLAIN_TEXT);
    if (hasTags) out.literal(LINK_END);
  }

  private writeUrl(text: Bytes, at: i32, use: Use): void {
    const { out, definition } = this;
    const { doc, leaf, definitions } = this.context;
    const urlFrom = out.length;
    if (definition === ABSENT) writeDestination(out, text, this.target.urlFrom, this.target.urlTo);
    else if (definitions.isRefused(definition, use)) out.literal(REFUSED_URL);
    else definitions.writeUrl(out, definition);
    const isRemoved = doc.safe && removeUnsafeUrl(doc, urlFrom, leaf.sourceOf(at), use === Use.Image);
    if (isRemoved && definition !== ABSENT) definitions.refuse(definition, use);
    const kind = use === Use.Image ? MarkKind.Image : MarkKind.Link;
    const isRewritten = use === Use.Link && doc.has(Setting.RewriteLinks);
    if (doc.wants(kind)) this.markUrl(kind, urlFrom, isRewritten);
    else if (isRewritten) rewriteLink(out, urlFrom);
  }

  private markUrl(kind: MarkKind, urlFrom: i32, isRewritten: boolean): void {
    const { out, decoded } = this;
    const { doc, leaf, definitions } = this.context;
    decoded.length = 0;
    if (isRewritten) {
      decoded.copy(out.bytes, urlFrom, out.length);
      rewriteLink(out, urlFrom);
    }
    if (this.definition !== ABSENT) definitions.mark(kind, this.definition, decoded);
    else doc.markWithNote(kind, leaf.sourceOf(this.target.urlFrom), decoded.bytes, 0, decoded.length);
  }

  private writeTitle(text: Bytes): void {
    if (this.definition === ABSENT) writeTitle(this.out, text, this.target.titleFrom, this.target.titleTo);
    else this.context.definitions.writeTitle(this.out, this.definition);
  }
}
