// Writes spans: text with emphasis, bracket tags, entities, backslash escapes and inline HTML.

import { Byte, isContinuation, isEscape, startsWith } from '../../../engine/bytes.ts';
import { ESCAPE_TEXT, TEXT_ESCAPES } from '../../../engine/escape.ts';
import { LINK } from '../../../engine/inline-tags.ts';
import { MarkKind } from '../../../engine/marks.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { WHOLE_DOCUMENT } from '../../../engine/protocol.ts';
import { warnEscapedHtml } from '../../../engine/safe.ts';
import { Rule, TextRules } from '../../../engine/text-rules.ts';
import type { Context } from './context.ts';
import { Emphasis } from './emphasis.ts';
import { COMMENT_OPEN, Element, elementAt, findCommentEnd, findTagEnd, NOT_FOUND } from './html.ts';
import { Links, Written } from './links.ts';
import type { TextWriter } from './text.ts';

const SPAN = new TextRules('\\<&[*_', TEXT_ESCAPES);

export class Inline {
  private readonly context: Context;
  private readonly text: TextWriter;
  private readonly links: Links;
  private readonly emphasis: Emphasis;
  /** The end of a span in which a search for `-->` has failed. */
  private commentlessTo: i32 = NOT_FOUND;

  constructor(context: Context) {
    this.context = context;
    this.text = context.text;
    this.links = new Links(context);
    this.emphasis = new Emphasis(context.out, context.text);
  }

  start(): void {
    this.links.start();
  }

  writeSpan(src: Bytes, from: i32, to: i32): void {
    this.commentlessTo = NOT_FOUND;
    this.write(src, from, to);
    this.emphasis.endText();
  }

  private write(src: Bytes, from: i32, to: i32): void {
    const { emphasis } = this;
    const { replacements } = this.text;
    const { out } = this.context;
    let plainTo = replacements.isEmpty ? to : from - 1;
    for (let at = from; at < to; ) {
      if (at > plainTo) plainTo = replacements.findCandidate(src, at, to);
      at = out.text(src, at, plainTo, SPAN);
      if (at === to) break;
      const byte = src[at];
      if (byte === Byte.Star || byte === Byte.Underscore) at = emphasis.write(src, at, from, to);
      else if (SPAN.ruleOf[byte] === Rule.Stop) at = this.writeMarkup(src, at, to);
      else at = replacements.writeOne(out, src, at, SPAN);
    }
  }

  /** Writes the tag that starts at `at` and returns its end, or returns `at` if the `[` is text. */
  private writeTag(src: Bytes, at: i32, to: i32): i32 {
    const { tag, out } = this.context;
    const written = tag.read(src, at, to) ? this.links.write(src) : Written.Nothing;
    if (written === Written.Nothing) return at;
    const end = tag.to;
    if (written === Written.All) return end;
    // A label is a span of its own. It cannot hold a tag, so spans nest only once.
    const { commentlessTo, emphasis } = this;
    const outer = emphasis.enterText();
    this.write(src, tag.fieldFrom(1), tag.fieldTo(1));
    emphasis.leaveText(outer);
    this.commentlessTo = commentlessTo;
    out.literal(LINK.close);
    return end;
  }

  /** Writes whatever starts with the byte at `at`, and returns the position after it. */
  private writeMarkup(src: Bytes, at: i32, to: i32): i32 {
    const byte = src[at];
    if (byte === Byte.Ampersand) return this.text.writeAmpersand(src, at, to, true);
    if (byte === Byte.Backslash) return this.writeBackslash(src, at, to);
    const end = byte === Byte.Less ? this.writeHtml(src, at, to) : this.writeTag(src, at, to);
    return end > at ? end : this.text.writeShown(src, at, at + 1, ESCAPE_TEXT);
  }

  /** The character after a backslash is never replaced, whether or not the backslash is an escape. */
  private writeBackslash(src: Bytes, at: i32, to: i32): i32 {
    if (!isEscape(src, at, to)) this.text.writeShown(src, at, at + 1, ESCAPE_TEXT);
    let end = Math.min(at + 2, to);
    while (end < to && isContinuation(src[end])) end++;
    return this.context.out.text(src, at + 1, end, ESCAPE_TEXT);
  }

  /** Copies the HTML tag or comment at `at` and returns its end, or returns `at` if the `<` is text. */
  private writeHtml(src: Bytes, at: i32, to: i32): i32 {
    const end = this.scanHtml(src, at, to);
    if (end === NOT_FOUND) return at;
    const { doc, out, joined } = this.context;
    if (doc.safe) {
      warnEscapedHtml(doc, joined.locate(src, at));
      out.text(src, at, end, ESCAPE_TEXT);
    } else {
      if (doc.wants(MarkKind.Html)) doc.mark(MarkKind.Html, joined.locate(src, at));
      out.copy(src, at, end);
      doc.mark(MarkKind.HtmlEnd, WHOLE_DOCUMENT);
    }
    return end;
  }

  private scanHtml(src: Bytes, at: i32, to: i32): i32 {
    if (!startsWith(src, at, to, COMMENT_OPEN)) {
      return elementAt(src, at, to) === Element.Unknown ? NOT_FOUND : findTagEnd(src, at, to);
    }
    if (this.commentlessTo === to) return NOT_FOUND;
    const end = findCommentEnd(src, at + COMMENT_OPEN.length, to);
    if (end === NOT_FOUND) this.commentlessTo = to;
    return end;
  }
}
