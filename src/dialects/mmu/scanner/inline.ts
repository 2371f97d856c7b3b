import { Byte, isContinuation, isEscape, startsWith } from '../../../core/bytes.ts';
import { ESCAPE_TEXT, TEXT_ESCAPES } from '../../../core/escape.ts';
import { warnEscapedHtml } from '../../../core/safe.ts';
import { TextRules } from '../../../core/text-rules.ts';
import type { Context } from './context.ts';
import { COMMENT_OPEN, Element, elementAt, findCommentEnd, findTagEnd, NOT_FOUND } from './html.ts';
import { Links } from './links.ts';
import { Marks } from './emphasis.ts';
import type { TextWriter } from './text.ts';

const SPAN = new TextRules('\\<&[*_', TEXT_ESCAPES);

/** Writes spans. */
export class Inline {
  private readonly context: Context;
  private readonly text: TextWriter;
  private readonly links: Links;
  private readonly marks: Marks;
  /** A label is a span of its own. It cannot hold a tag, so spans nest only once. */
  private readonly labelMarks: Marks;
  /** The end of a span in which a search for `-->` has failed. */
  private commentlessTo = NOT_FOUND;

  constructor(context: Context) {
    this.context = context;
    this.text = context.text;
    this.links = new Links(context, this);
    this.marks = new Marks(context.out, context.text);
    this.labelMarks = new Marks(context.out, context.text);
  }

  writeSpan(src: Uint8Array, from: number, to: number): void {
    this.commentlessTo = NOT_FOUND;
    this.write(src, from, to, this.marks);
  }

  writeLabel(src: Uint8Array, from: number, to: number): void {
    const { commentlessTo } = this;
    this.write(src, from, to, this.labelMarks);
    this.commentlessTo = commentlessTo;
  }

  private write(src: Uint8Array, from: number, to: number, marks: Marks): void {
    const { text } = this;
    const { out } = this.context;
    const isPlain = text.replacements === undefined || !text.replacements.mayApply(src, from, to);
    for (let at = from; at < to; ) {
      at = isPlain ? out.text(src, at, to, SPAN) : text.writeShown(src, at, to, SPAN);
      if (at === to) break;
      const isMark = src[at] === Byte.Star || src[at] === Byte.Underscore;
      at = isMark ? marks.write(src, at, from, to) : this.writeMarkup(src, at, to);
    }
    marks.endSpan();
  }

  /** Writes whatever starts with the byte at `at`, and returns the position after it. */
  private writeMarkup(src: Uint8Array, at: number, to: number): number {
    const byte = src[at];
    if (byte === Byte.Ampersand) return this.text.writeAmpersand(src, at, to, true);
    if (byte === Byte.Backslash) return this.writeBackslash(src, at, to);
    const end = byte === Byte.Less ? this.writeHtml(src, at, to) : this.links.write(src, at, to);
    return end > at ? end : this.text.writeShown(src, at, at + 1, ESCAPE_TEXT);
  }

  /** The character after a backslash is never replaced, whether or not the backslash is an escape. */
  private writeBackslash(src: Uint8Array, at: number, to: number): number {
    if (!isEscape(src, at, to)) this.text.writeShown(src, at, at + 1, ESCAPE_TEXT);
    let end = Math.min(at + 2, to);
    while (end < to && isContinuation(src[end])) end++;
    return this.context.out.text(src, at + 1, end, ESCAPE_TEXT);
  }

  /** Copies the HTML tag or comment at `at` and returns its end, or returns `at` if the `<` is text. */
  private writeHtml(src: Uint8Array, at: number, to: number): number {
    const end = this.scanHtml(src, at, to);
    if (end === NOT_FOUND) return at;
    const { doc, out, joined } = this.context;
    if (doc.safe) {
      warnEscapedHtml(doc, joined.locate(src, at));
      out.text(src, at, end, ESCAPE_TEXT);
    } else {
      out.copy(src, at, end);
    }
    return end;
  }

  private scanHtml(src: Uint8Array, at: number, to: number): number {
    if (!startsWith(src, at, to, COMMENT_OPEN)) {
      return elementAt(src, at, to) === Element.Unknown ? NOT_FOUND : findTagEnd(src, at, to);
    }
    if (this.commentlessTo === to) return NOT_FOUND;
    const end = findCommentEnd(src, at + COMMENT_OPEN.length, to);
    if (end === NOT_FOUND) this.commentlessTo = to;
    return end;
  }
}
