// The bracket tags that stand in a span: [page|label], [https://…], [img:a.png], [#anchor], [tag:name] and includes.
import { skipWhitespace, startsWith } from '../../../engine/bytes.ts';
import { LINK } from '../../../engine/inline-tags.ts';
import { Literal } from '../../../engine/literal.ts';
import { MarkKind } from '../../../engine/marks.ts';
import type { Bytes } from '../../../engine/memory.ts';
import type { Output } from '../../../engine/output.ts';
import type { BracketTag } from './bracket-tag.ts';
import type { Context } from './context.ts';
import { writeInclude } from './include.ts';
import { TagKind } from './protocol.ts';
import { isNumber, isWord, type TextWriter } from './text.ts';
import { Urls } from './urls.ts';

const IMAGE_PREFIX = 'img:';

const ID = new Literal('" id="');
const TAG_END = new Literal('">');
const IMAGE_OPEN = new Literal('<img src="');
const ALT = new Literal('" alt="');
const WIDTH = new Literal('" width="');
const FLOAT_LEFT = new Literal('" style="float:left');
const FLOAT_RIGHT = new Literal('" style="float:right');
const ANCHOR_OPEN = new Literal('<span id="');
const SPAN_CLOSE = new Literal('</span>');
const TAG_SPAN_OPEN = new Literal('<span class="file-tag">');
const TAG_LINK_OPEN = new Literal('<a class="file-tag" href="');

/** How much of a tag has been written. */
export const enum Written {
  /** It is only text in brackets. */
  Nothing,
  /** The caller writes the second field as a span, and closes the link. */
  UpToLabel,
  All,
}

/** Each method works on the context's tag. One that returns false has met a fault, of which the site has been told. */
export class Links {
  private readonly context: Context;
  private readonly out: Output;
  private readonly tag: BracketTag;
  private readonly text: TextWriter;
  private readonly urls: Urls;

  constructor(context: Context) {
    this.context = context;
    this.out = context.out;
    this.tag = context.tag;
    this.text = context.text;
    this.urls = new Urls(context);
  }

  start(): void {
    this.urls.start();
  }

  write(src: Bytes): Written {
    const { tag, out } = this;
    const { kind } = tag;
    const hasLabel = tag.fieldFrom(1) < tag.fieldTo(1);
    if (kind === TagKind.None || kind > TagKind.Include || (kind === TagKind.Page && !hasLabel)) return Written.Nothing;
    const start = out.length;
    let isGood = true;
    if (kind === TagKind.Image) isGood = this.writeImage(src, tag.targetFrom, tag.fieldTo(0));
    else if (kind === TagKind.Include) isGood = writeInclude(this.context, src);
    else if (kind === TagKind.Tag) this.writeTag(src);
    else if (kind === TagKind.Anchor && !hasLabel) this.writeAnchor(src);
    else if (!this.openLink(src)) isGood = false;
    else if (hasLabel && !this.hasImageLabel(src)) return Written.UpToLabel;
    else isGood = this.finishLink(src, hasLabel);
    if (!isGood) {
      out.length = start;
      this.context.writeFailedTag(src);
    }
    return Written.All;
  }

  private writeAnchor(src: Bytes): void {
    if (this.context.isQuoted) return;
    const { out, tag } = this;
    out.literal(ANCHOR_OPEN);
    this.text.writeAttribute(src, tag.targetFrom, tag.fieldTo(0));
    out.literal(TAG_END);
    out.literal(SPAN_CLOSE);
  }

  private writeTag(src: Bytes): void {
    const { context, out, tag } = this;
    const start = out.length;
    out.literal(TAG_LINK_OPEN);
    const hasPage = this.urls.writeTagPage(src);
    if (hasPage) context.doc.mark(MarkKind.Link, context.locateTag(src));
    else out.length = start;
    out.literal(hasPage ? TAG_END : TAG_SPAN_OPEN);
    this.text.writeLabel(src, tag.targetFrom, tag.fieldTo(0));
    out.literal(hasPage ? LINK.close : SPAN_CLOSE);
  }

  private openLink(src: Bytes): boolean {
    const { out, tag } = this;
    out.literal(LINK.open);
    if (!this.urls.writeLink(src)) return false;
    if (tag.findAttribute(src, 'name') && isWord(src, tag.valueFrom, tag.valueTo) && !this.context.isQuoted) {
      out.literal(ID);
      this.text.writeAttribute(src, tag.valueFrom, tag.valueTo);
    }
    out.literal(TAG_END);
    return true;
  }

  private hasImageLabel(src: Bytes): boolean {
    return startsWith(src, this.tag.fieldFrom(1), this.tag.fieldTo(1) - 1, IMAGE_PREFIX);
  }

  /** For a link whose label is an image, or is missing. */
  private finishLink(src: Bytes, hasImage: boolean): boolean {
    const { tag } = this;
    const to = tag.fieldTo(1);
    if (!hasImage) this.text.writeLabel(src, tag.shownFrom, tag.fieldTo(0));
    else if (!this.writeImage(src, skipWhitespace(src, tag.fieldFrom(1) + IMAGE_PREFIX.length, to), to)) return false;
    this.out.literal(LINK.close);
    return true;
  }

  private writeImage(src: Bytes, from: i32, to: i32): boolean {
    const { out, tag, text } = this;
    const { imageWidth } = this.urls;
    out.literal(IMAGE_OPEN);
    if (!this.urls.writeImage(src, from, to, this.findWidth(src))) return false;
    out.literal(ALT);
    if (tag.findAttribute(src, 'alt')) text.writeAttribute(src, tag.valueFrom, tag.valueTo);
    else if (tag.kind !== TagKind.Image) text.writeAttribute(src, tag.shownFrom, tag.fieldTo(0));
    if (this.findWidth(src)) {
      out.literal(WIDTH);
      out.copy(src, tag.valueFrom, tag.valueTo);
    } else if (imageWidth.length > 0) {
      out.literal(WIDTH);
      out.copy(imageWidth.bytes, 0, imageWidth.length);
    }
    if (tag.findAttribute(src, 'align')) {
      if (tag.valueIs(src, 'left')) out.literal(FLOAT_LEFT);
      else if (tag.valueIs(src, 'right')) out.literal(FLOAT_RIGHT);
    }
    out.literal(TAG_END);
    return true;
  }

  private findWidth(src: Bytes): boolean {
    const { tag } = this;
    return tag.findAttribute(src, 'width') && isNumber(src, tag.valueFrom, tag.valueTo);
  }
}
