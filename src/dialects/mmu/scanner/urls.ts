// The URLs of links and images. In a site it is the site that knows them, and it may refuse one.
import { Byte, startsWith } from '../../../engine/bytes.ts';
import { Literal } from '../../../engine/literal.ts';
import { MarkKind } from '../../../engine/marks.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { Output } from '../../../engine/output.ts';
import { reply } from '../../../engine/requests.ts';
import { removeUnsafeUrl } from '../../../engine/safe.ts';
import { findByte } from '../../../engine/search.ts';
import type { Context } from './context.ts';
import { PlainPages } from './plain-pages.ts';
import { Request, TagKind } from './protocol.ts';

const INDEX = new Literal('index');
const EXTENSION = new Literal('.html');

/** Where the page ends in a page link's target: at the first `#`, or at the backslash that escapes it. */
function findAnchor(src: Bytes, from: i32, to: i32): i32 {
  const hash = findByte(src, from, to, Byte.Hash);
  if (hash === to) return to;
  let backslashes = 0;
  while (hash - backslashes > from && src[hash - backslashes - 1] === Byte.Backslash) backslashes++;
  return hash - (backslashes % 2);
}

/** Each method works on the context's tag, and returns false if the site has been told of a fault in it. */
export class Urls {
  /** The width that the site gave for the last image, if it gave one. */
  readonly imageWidth: Output = new Output();
  private readonly context: Context;
  private readonly plainPages: PlainPages = new PlainPages();

  constructor(context: Context) {
    this.context = context;
  }

  start(): void {
    this.plainPages.start(this.context.doc);
  }

  writeLink(src: Bytes): boolean {
    const { context } = this;
    const { out, tag } = context;
    const start = out.length;
    const from = tag.shownFrom;
    const to = tag.fieldTo(0);
    const isFromSite = context.isInSite && (tag.kind === TagKind.File || tag.kind === TagKind.Resource);
    if (tag.kind === TagKind.Page) {
      if (!this.writePage(src, from, to)) return false;
    } else if (isFromSite) {
      context.passPlace(src);
      context.passTarget(src);
      if (!context.writeAnswer(tag.kind === TagKind.File ? Request.FileUrl : Request.ResourceUrl)) return false;
    } else {
      if (tag.kind === TagKind.Anchor && context.isQuoted) context.writeAnswer(Request.QuotedFrom);
      context.text.writeUrl(src, from, to);
    }
    this.guard(MarkKind.Link, start, src, from, isFromSite || tag.kind === TagKind.Page ? to : from);
    return true;
  }

  /** The path is src[from, to). If `hasWidth`, the tag's value is the width. */
  writeImage(src: Bytes, from: i32, to: i32, hasWidth: boolean): boolean {
    const { context } = this;
    const { out, tag, text } = context;
    const start = out.length;
    this.imageWidth.length = 0;
    if (!context.isInSite || startsWith(src, from, to, 'http:') || startsWith(src, from, to, 'https:')) {
      text.writeUrl(src, from, to);
      this.guard(MarkKind.Image, start, src, from, from);
      return true;
    }
    context.passPlace(src);
    context.passValue(src, from, to);
    context.passValue(src, tag.targetFrom, tag.kind === TagKind.File ? tag.fieldTo(0) : tag.targetFrom);
    context.passValue(src, hasWidth ? tag.valueFrom : from, hasWidth ? tag.valueTo : from);
    if (!context.ask(Request.Image)) return false;
    const widthEnd = findByte(reply.bytes, 0, reply.length, Byte.Space);
    this.imageWidth.copy(reply.bytes, 0, widthEnd);
    out.copy(reply.bytes, widthEnd + 1, reply.length);
    this.guard(MarkKind.Image, start, src, from, to);
    return true;
  }

  /** The URL of the page of a [tag:name]. Here false means only that there is none. */
  writeTagPage(src: Bytes): boolean {
    const { context } = this;
    const { out, tag } = context;
    if (context.isSurvey) {
      context.passTarget(src);
      return context.ask(Request.TagPage);
    }
    return (
      context.isInSite && this.plainPages.writeTagPage(out, context.text.unescape(src, tag.targetFrom, tag.fieldTo(0)))
    );
  }

  private writePage(src: Bytes, from: i32, to: i32): boolean {
    const { context } = this;
    const { out, text } = context;
    const anchor = findAnchor(src, from, to);
    if (!context.isInSite || context.isSurvey) {
      text.writeUrl(src, from, anchor);
      if (src[anchor - 1] === Byte.Slash) out.literal(INDEX);
      out.literal(EXTENSION);
    } else if (from < anchor && this.plainPages.write(out, src, from, anchor)) {
      out.literal(EXTENSION);
    } else {
      context.passPlace(src);
      context.passValue(src, from, anchor);
      if (!context.writeAnswer(Request.PageUrl)) return false;
    }
    if (anchor < to) text.writeUrl(src, anchor, to);
    return true;
  }

  /**
   * As `guardUrl`, but a warning is about the tag, while the mark is at the URL's own place `from`. Its note is
   * src[from, typedTo), which is empty unless the URL has been rewritten.
   */
  private guard(kind: MarkKind, start: i32, src: Bytes, from: i32, typedTo: i32): void {
    const { context } = this;
    const { doc, joined } = context;
    if (doc.safe) removeUnsafeUrl(doc, start, context.locateTag(src), kind === MarkKind.Image);
    if (doc.wants(kind)) doc.markWithNote(kind, joined.locate(src, from), src, from, typedTo);
  }
}
