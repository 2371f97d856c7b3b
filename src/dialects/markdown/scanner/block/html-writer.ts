// Writes blocks of raw HTML.

import { Byte } from '../../../../engine/bytes.ts';
import { Literal } from '../../../../engine/literal.ts';
import { MarkKind } from '../../../../engine/marks.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import { Output } from '../../../../engine/output.ts';
import { WHOLE_DOCUMENT } from '../../../../engine/protocol.ts';
import { warnEscapedHtml } from '../../../../engine/safe.ts';
import { findByte, findPair } from '../../../../engine/search.ts';
import type { TextRules } from '../../../../engine/text-rules.ts';
import type { Context } from '../context.ts';
import { uses } from '../extensions.ts';
import { type CardLinkHooks, CardLinkScanner } from '../inline/card-link.ts';
import { isFilteredTag } from '../inline/tagfilter.ts';
import { Extension, Setting } from '../protocol.ts';
import { NO_MATCH, PLAIN_TEXT, RAW_HTML } from '../syntax.ts';
import { HtmlKind } from './html-block.ts';
import { copyWithoutAttribute } from './markdown-in-html.ts';
import { Block } from './records.ts';
import { writeLines } from './verbatim.ts';

const ESCAPED_START = new Literal('<p>');
const ESCAPED_END = new Literal('</p>\n');

/** In safe mode a block of HTML becomes a paragraph of text, unless `allowHtml` keeps some of it. */
export class HtmlWriter {
  private readonly context: Context;
  private readonly cardLink: CardLinkScanner = new CardLinkScanner();
  private hooks: CardLinkHooks | null = null;
  private isFirstLine: boolean = false;
  private tag: Output | null = null;

  constructor(context: Context) {
    this.context = context;
  }

  open(at: i32, kind: HtmlKind): void {
    const { doc, out, cardLinks } = this.context;
    this.hooks = kind >= HtmlKind.BlockTag ? cardLinks : null;
    this.isFirstLine = true;
    if (uses(doc, Setting.AllowHtml)) {
      this.context.keptHtml().openBlock(at);
    } else if (doc.safe) {
      warnEscapedHtml(doc, at);
      doc.mark(MarkKind.Block, at);
      out.literal(ESCAPED_START);
    } else {
      doc.mark(MarkKind.HtmlBlock, at);
    }
  }

  writeLines(src: Bytes, from: i32, to: i32, spaces: i32): void {
    const { doc, out } = this.context;
    if (uses(doc, Setting.AllowHtml)) {
      this.context.keptHtml().addLines(src, from, to, spaces);
      return;
    }
    const rules = doc.safe ? PLAIN_TEXT : RAW_HTML;
    if (doc.safe && !this.isFirstLine) out.byte(Byte.Newline);
    this.isFirstLine = false;
    for (let i = 0; i < spaces; i++) out.byte(Byte.Space);
    const { hooks } = this;
    let rest = hooks === null ? from : this.writeCardLinks(hooks, src, from, to, rules);
    if (uses(doc, Extension.Tagfilter) && !doc.safe) rest = this.writeFilteredTags(src, rest, to);
    writeLines(out, src, rest, to, 0, rules);
    if (doc.safe) out.length--;
  }

  /** Safe mode treats the attribute `markdown` as it does any other. */
  writeMarkdownTag(src: Bytes, from: i32, to: i32): void {
    if (this.context.doc.safe) {
      this.writeLines(src, from, to, 0);
      return;
    }
    if (this.tag === null) this.tag = new Output();
    const tag = this.tag as Output;
    tag.length = 0;
    copyWithoutAttribute(tag, src, from, to);
    this.writeLines(tag.bytes, 0, tag.length, 0);
  }

  close(): void {
    const { context } = this;
    if (uses(context.doc, Setting.AllowHtml)) context.keptHtml().closeBlock();
    else if (context.doc.safe) context.out.literal(ESCAPED_END);
    else context.doc.mark(MarkKind.HtmlEnd, WHOLE_DOCUMENT);
  }

  /** Under `allowHtml`, call this before each record is written. It is harmless to call it again. */
  keepBalance(kind: Block): void {
    if (kind === Block.TableRow || kind === Block.TableEnd || kind === Block.HtmlText || kind === Block.HtmlEnd) return;
    if (kind === Block.MarkdownTag) return;
    const open = this.context.keptHtml().open;
    if (kind === Block.NextItem) open.closeAll();
    open.closeDue();
    if (kind !== Block.Html && kind !== Block.Removed) open.expectContent();
  }

  /** Writes up to the end of the last `<` in src[from, to) that the filter escapes, and returns that position. */
  private writeFilteredTags(src: Bytes, from: i32, to: i32): i32 {
    const { out } = this.context;
    let written = from;
    for (let at = findByte(src, from, to, Byte.Less); at < to; at = findByte(src, at + 1, to, Byte.Less)) {
      if (!isFilteredTag(src, at, to)) continue;
      out.text(src, written, at, RAW_HTML);
      out.string('&lt;');
      written = at + 1;
    }
    return written;
  }

  /** Writes up to the end of the last card link in src[from, to), and returns that position. */
  private writeCardLinks(hooks: CardLinkHooks, src: Bytes, from: i32, to: i32, rules: TextRules): i32 {
    const { cardLink } = this;
    const { out } = this.context;
    cardLink.reset();
    let written = from;
    for (let at = findPair(src, from, to, Byte.Percent, Byte.OpenBrace); at < to; ) {
      const linkEnd = cardLink.scan(src, at, to);
      if (linkEnd !== NO_MATCH) {
        out.text(src, written, at, rules);
        cardLink.sourceAt = at;
        hooks.open(cardLink);
        out.text(src, cardLink.labelFrom, cardLink.labelTo, rules);
        hooks.close();
        written = linkEnd;
      }
      at = findPair(src, Math.max(at + 1, written), to, Byte.Percent, Byte.OpenBrace);
    }
    return written;
  }
}
