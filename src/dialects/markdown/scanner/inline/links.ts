// What follows the `]` of a link or an image, and the tags that come of it.
import { ABSENT } from '../../../../core/byte-map.ts';
import { Byte } from '../../../../core/bytes.ts';
import { Literal } from '../../../../core/literal.ts';
import { Output } from '../../../../core/output.ts';
import { guardUrl } from '../../../../core/safe.ts';
import type { Context } from '../context.ts';
import { Use } from '../definitions.ts';
import { skipNoteName } from '../footnotes.ts';
import { NO_MATCH, PLAIN_TEXT } from '../syntax.ts';
import { isBlankLabel, LinkTarget, scanLabel } from './link-syntax.ts';
import { unescapeInto, writeDestination, writeTitle, writeUrl } from './link-values.ts';
import { rewriteLink } from './rewrite-link.ts';
import { LINK_END, LINK_START, MAILTO, URL_END } from './tags.ts';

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
  definition: number = ABSENT;
  readonly target: LinkTarget = new LinkTarget();
  private readonly context: Context;
  private readonly out: Output;
  private readonly decoded = new Output();

  constructor(context: Context) {
    this.context = context;
    this.out = context.out;
  }

  /** The end of the link whose text is between the brackets at `open` and `close`, or NO_MATCH or MUST_WAIT. */
  scan(text: Uint8Array, open: number, close: number, to: number): number {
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

  private lookUp(text: Uint8Array, from: number, to: number, linkEnd: number): number {
    const { definitions, flavor, isComplete } = this.context;
    // This names a footnote, which must not hold a stream up in the hope of a link definition.
    if (text[from] === Byte.Caret && flavor.hasFootnotes && to > from + 1 && skipNoteName(text, from, to) === to) {
      return NO_MATCH;
    }
    this.definition = definitions.find(text, from, to);
    if (this.definition !== ABSENT) return linkEnd;
    return isComplete ? NO_MATCH : MUST_WAIT;
  }

  /** `at` is where the link starts in `text`. */
  writeLinkStart(text: Uint8Array, at: number): void {
    const { out } = this;
    out.literal(LINK_START);
    const urlFrom = out.length;
    this.writeUrl(text, at, Use.Link);
    if (this.context.doc.options.rewriteLinks) rewriteLink(out, urlFrom);
    this.writeTitle(text);
    out.literal(URL_END);
  }

  writeImageStart(text: Uint8Array, at: number): void {
    const { out } = this;
    out.literal(IMAGE_START);
    this.writeUrl(text, at, Use.Image);
    out.literal(DESCRIPTION_START);
  }

  writeImageEnd(text: Uint8Array): void {
    this.writeTitle(text);
    this.out.literal(IMAGE_END);
  }

  /** Writes the link text[from, to), or only its text. The range holds the `<` and `>` of a kind that has them. */
  writeAutolink(kind: Autolink, text: Uint8Array, from: number, to: number, hasTags: boolean): void {
    const { decoded } = this;
    if (kind >= Autolink.BareUrl) {
      this.writeAddress(kind, text, from, to, hasTags, from);
    } else {
      decoded.length = 0;
      unescapeInto(decoded, text, from + 1, to - 1, false);
      this.writeAddress(kind, decoded.bytes, 0, decoded.length, hasTags, from);
    }
  }

  private writeAddress(
    kind: Autolink,
    bytes: Uint8Array,
    from: number,
    to: number,
    hasTags: boolean,
    at: number,
  ): void {
    const { out } = this;
    if (hasTags) {
      out.literal(LINK_START);
      const urlFrom = out.length;
      if (kind === Autolink.Email) out.literal(MAILTO);
      else if (kind === Autolink.BareWww) out.literal(HTTP);
      writeUrl(out, bytes, from, to);
      this.guard(urlFrom, at, false);
      out.literal(URL_END);
    }
    out.text(bytes, from, to, PLAIN_TEXT);
    if (hasTags) out.literal(LINK_END);
  }

  private writeUrl(text: Uint8Array, at: number, use: Use): void {
    const { out, definition } = this;
    const { definitions } = this.context;
    const urlFrom = out.length;
    if (definition === ABSENT) writeDestination(out, text, this.target.urlFrom, this.target.urlTo);
    else if (definitions.isRefused(definition, use)) out.literal(REFUSED_URL);
    else definitions.writeUrl(out, definition);
    const urlTo = out.length;
    this.guard(urlFrom, at, use === Use.Image);
    if (definition !== ABSENT && out.length < urlTo) definitions.refuse(definition, use);
  }

  private writeTitle(text: Uint8Array): void {
    if (this.definition === ABSENT) writeTitle(this.out, text, this.target.titleFrom, this.target.titleTo);
    else this.context.definitions.writeTitle(this.out, this.definition);
  }

  private guard(urlFrom: number, at: number, isImage: boolean): void {
    const { doc, leaf } = this.context;
    if (doc.safe) guardUrl(doc, urlFrom, leaf.sourceOf(at), isImage);
  }
}
