// The bracket tags that stand in a span: links, images, anchors, tags and includes.
import { Byte, skipWhitespace, startsWith } from '../../../core/bytes.ts';
import { Literal } from '../../../core/literal.ts';
import type { Output } from '../../../core/output.ts';
import { guardUrl } from '../../../core/safe.ts';
import { findByte } from '../../../core/search.ts';
import { type BracketTag, TagKind } from './bracket-tag.ts';
import type { Context } from './context.ts';
import { isFault, type SiteHooks, type TagFault } from '../hooks.ts';
import { writeInclude } from '../include.ts';
import { isNumber, isWord, type TextWriter } from './text.ts';

const IMAGE_PREFIX = 'img:';

const LINK_OPEN = new Literal('<a href="');
const LINK_CLOSE = new Literal('</a>');
const ID = new Literal('" id="');
const TAG_END = new Literal('">');
const INDEX = new Literal('index');
const EXTENSION = new Literal('.html');
const IMAGE_OPEN = new Literal('<img src="');
const ALT = new Literal('" alt="');
const WIDTH = new Literal('" width="');
const FLOAT_LEFT = new Literal('" style="float:left');
const FLOAT_RIGHT = new Literal('" style="float:right');
const ANCHOR_OPEN = new Literal('<span id="');
const SPAN_CLOSE = new Literal('</span>');
const TAG_SPAN_OPEN = new Literal('<span class="file-tag">');
const TAG_LINK_OPEN = new Literal('<a class="file-tag" href="');

/** Where the page ends in a page link's target: at the first `#`, or at the backslash that escapes it. */
function findAnchor(src: Uint8Array, from: number, to: number): number {
  const hash = findByte(src, from, to, Byte.Hash);
  if (hash === to) return to;
  let backslashes = 0;
  while (hash - backslashes > from && src[hash - backslashes - 1] === Byte.Backslash) backslashes++;
  return hash - (backslashes % 2);
}

/** A label is a span, which the writer of spans takes back. */
interface LabelWriter {
  writeLabel(src: Uint8Array, from: number, to: number): void;
}

export class Links {
  private readonly context: Context;
  private readonly inline: LabelWriter;
  private readonly out: Output;
  private readonly tag: BracketTag;
  private readonly text: TextWriter;

  constructor(context: Context, inline: LabelWriter) {
    this.context = context;
    this.inline = inline;
    this.out = context.out;
    this.tag = context.tag;
    this.text = context.text;
  }

  /** Writes the tag that starts at `at` and returns its end, or returns `at` if the `[` is text. */
  write(src: Uint8Array, at: number, to: number): number {
    const { tag, out } = this;
    if (!tag.read(src, at, to)) return at;
    const { kind, to: end } = tag;
    const hasLabel = tag.fieldFrom(1) < tag.fieldTo(1);
    if (kind === TagKind.None || kind > TagKind.Include || (kind === TagKind.Page && !hasLabel)) return at;
    const start = out.length;
    let fault: TagFault | undefined;
    if (kind === TagKind.Image) fault = this.writeImage(src, tag.targetFrom, tag.fieldTo(0));
    else if (kind === TagKind.Include) fault = writeInclude(this.context, src);
    else if (kind === TagKind.Tag) this.writeTag(src);
    else if (kind === TagKind.Anchor && !hasLabel) this.writeAnchor(src);
    else fault = this.writeLink(src);
    if (fault !== undefined) {
      out.length = start;
      this.context.writeFailedTag(src, fault);
    }
    return end;
  }

  private writeAnchor(src: Uint8Array): void {
    if (this.context.isQuoted) return;
    const { out, tag } = this;
    out.literal(ANCHOR_OPEN);
    this.text.writeAttribute(src, tag.targetFrom, tag.fieldTo(0));
    out.literal(TAG_END);
    out.literal(SPAN_CLOSE);
  }

  private writeTag(src: Uint8Array): void {
    const { context, out, tag } = this;
    const url = context.site?.tagUrl(context.target(src));
    if (url === undefined) {
      out.literal(TAG_SPAN_OPEN);
    } else {
      out.literal(TAG_LINK_OPEN);
      out.string(url);
      out.literal(TAG_END);
    }
    this.text.writeLabel(src, tag.targetFrom, tag.fieldTo(0));
    out.literal(url === undefined ? SPAN_CLOSE : LINK_CLOSE);
  }

  private writeLink(src: Uint8Array): TagFault | undefined {
    const { out, tag } = this;
    out.literal(LINK_OPEN);
    const urlStart = out.length;
    const badTarget = tag.kind === TagKind.Page ? this.writePageUrl(src) : this.writeOtherUrl(src);
    if (badTarget !== undefined) return badTarget;
    this.guard(src, urlStart, false);
    if (tag.findAttribute(src, 'name') && isWord(src, tag.valueFrom, tag.valueTo) && !this.context.isQuoted) {
      out.literal(ID);
      this.text.writeAttribute(src, tag.valueFrom, tag.valueTo);
    }
    out.literal(TAG_END);
    const badLabel = this.writeLabel(src, tag.fieldFrom(1), tag.fieldTo(1));
    out.literal(LINK_CLOSE);
    return badLabel;
  }

  private writeLabel(src: Uint8Array, from: number, to: number): TagFault | undefined {
    if (to - from > IMAGE_PREFIX.length && startsWith(src, from, to, IMAGE_PREFIX)) {
      return this.writeImage(src, skipWhitespace(src, from + IMAGE_PREFIX.length, to), to);
    }
    if (from < to) this.inline.writeLabel(src, from, to);
    else this.text.writeLabel(src, this.shownFrom(), this.tag.fieldTo(0));
    return undefined;
  }

  /** Where the part of the first field starts that stands in for a missing label. */
  private shownFrom(): number {
    const { tag } = this;
    return tag.kind === TagKind.File || tag.kind === TagKind.Resource ? tag.targetFrom : tag.fieldFrom(0);
  }

  private writePageUrl(src: Uint8Array): TagFault | undefined {
    const { out, tag, text } = this;
    const { site } = this.context;
    const from = tag.fieldFrom(0);
    const to = tag.fieldTo(0);
    const anchor = findAnchor(src, from, to);
    const isFolder = src[anchor - 1] === Byte.Slash;
    if (site === undefined) {
      text.writeUrl(src, from, anchor);
      if (isFolder) out.literal(INDEX);
      out.literal(EXTENSION);
    } else {
      const url = site.pageUrl(text.decode(src, from, anchor) + (isFolder ? 'index' : ''));
      if (isFault(url)) return url;
      out.string(url);
    }
    if (anchor < to) text.writeUrl(src, anchor, to);
    return undefined;
  }

  private writeOtherUrl(src: Uint8Array): TagFault | undefined {
    const { context, out, tag } = this;
    const { site } = context;
    if (site !== undefined && (tag.kind === TagKind.File || tag.kind === TagKind.Resource)) {
      const path = context.target(src);
      const url = tag.kind === TagKind.File ? site.fileUrl(path) : site.resourceUrl(path);
      if (isFault(url)) return url;
      out.string(url);
    } else {
      if (tag.kind === TagKind.Anchor && site?.quotedFrom !== undefined) out.string(site.quotedFrom);
      this.text.writeUrl(src, this.shownFrom(), tag.fieldTo(0));
    }
    return undefined;
  }

  private writeImage(src: Uint8Array, from: number, to: number): TagFault | undefined {
    const { out, tag, text } = this;
    const { site } = this.context;
    out.literal(IMAGE_OPEN);
    const urlStart = out.length;
    let defaultWidth: string | undefined;
    if (site === undefined || startsWith(src, from, to, 'http:') || startsWith(src, from, to, 'https:')) {
      text.writeUrl(src, from, to);
    } else {
      const image = this.askForImage(site, src, from, to);
      if (isFault(image)) return image;
      out.string(image.url);
      defaultWidth = image.width;
    }
    this.guard(src, urlStart, true);
    out.literal(ALT);
    if (tag.findAttribute(src, 'alt')) text.writeAttribute(src, tag.valueFrom, tag.valueTo);
    else if (tag.kind !== TagKind.Image) text.writeAttribute(src, this.shownFrom(), tag.fieldTo(0));
    if (this.findWidth(src)) {
      out.literal(WIDTH);
      out.copy(src, tag.valueFrom, tag.valueTo);
    } else if (defaultWidth !== undefined) {
      out.literal(WIDTH);
      out.string(defaultWidth);
    }
    if (tag.findAttribute(src, 'align')) {
      if (tag.valueIs(src, 'left')) out.literal(FLOAT_LEFT);
      else if (tag.valueIs(src, 'right')) out.literal(FLOAT_RIGHT);
    }
    out.literal(TAG_END);
    return undefined;
  }

  private askForImage(site: SiteHooks, src: Uint8Array, from: number, to: number): ReturnType<SiteHooks['image']> {
    const { context } = this;
    const original = this.tag.kind === TagKind.File ? context.target(src) : undefined;
    const width = this.findWidth(src) ? context.attribute(src, 'width') : undefined;
    return site.image(this.text.decode(src, from, to), original, width);
  }

  private findWidth(src: Uint8Array): boolean {
    const { tag } = this;
    return tag.findAttribute(src, 'width') && isNumber(src, tag.valueFrom, tag.valueTo);
  }

  private guard(src: Uint8Array, urlStart: number, isImage: boolean): void {
    guardUrl(this.context.doc, urlStart, this.context.locateTag(src), isImage);
  }
}
