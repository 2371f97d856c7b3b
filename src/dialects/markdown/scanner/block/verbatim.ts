// Writes the blocks whose text is not Markdown: code and raw HTML.
import { Byte, isBlank } from '../../../../core/bytes.ts';
import { Literal } from '../../../../core/literal.ts';
import { Output } from '../../../../core/output.ts';
import { warnEscapedHtml } from '../../../../core/safe.ts';
import { findAny, findPair } from '../../../../core/search.ts';
import { TextRules } from '../../../../core/text-rules.ts';
import type { Context } from '../context.ts';
import { type CardLinkHooks, CardLinkScanner } from '../inline/card-link.ts';
import { unescapeInto } from '../inline/link-values.ts';
import { NO_MATCH, PLAIN_TEXT, RAW_HTML } from '../syntax.ts';
import { HtmlKind } from './html-block.ts';

const CODE_START = new Literal('<pre><code>');
const LANGUAGE_START = new Literal('<pre><code class="language-');
const LANGUAGE_END = new Literal('">');
const CODE_END = new Literal('</code></pre>\n');
const ESCAPED_START = new Literal('<p>');
const ESCAPED_END = new Literal('</p>\n');
const WHITESPACE = new TextRules(' \t\n');
const LANGUAGE_END_OR_ESCAPE = new TextRules(' \t\\&');

/** Writes the lines src[from, to) after `spaces` spaces. The last line of a document may lack its line feed. */
function writeLines(out: Output, src: Uint8Array, from: number, to: number, spaces: number, rules: TextRules): void {
  for (let i = 0; i < spaces; i++) out.byte(Byte.Space);
  out.text(src, from, to, rules);
  if (src[to - 1] !== Byte.Newline) out.byte(Byte.Newline);
}

function writeCodeStart(out: Output, language: Uint8Array, from: number, to: number): void {
  if (from === to) {
    out.literal(CODE_START);
  } else {
    out.literal(LANGUAGE_START);
    out.text(language, from, to, PLAIN_TEXT);
    out.literal(LANGUAGE_END);
  }
}

export class CodeWriter {
  private readonly context: Context;
  private readonly language = new Output();
  /** The text of a block that is to be highlighted. */
  private readonly code = new Output();
  private isHighlighted = false;

  constructor(context: Context) {
    this.context = context;
  }

  openIndented(): void {
    this.context.out.literal(CODE_START);
    this.isHighlighted = false;
  }

  openFenced(src: Uint8Array, infoFrom: number, infoTo: number): void {
    const { language } = this;
    const { out, doc } = this.context;
    this.isHighlighted = Boolean(doc.options.highlight);
    const wordEnd = findAny(src, infoFrom, infoTo, LANGUAGE_END_OR_ESCAPE);
    if (!this.isHighlighted && (wordEnd === infoTo || isBlank(src[wordEnd]))) {
      writeCodeStart(out, src, infoFrom, wordEnd);
      return;
    }
    language.length = 0;
    unescapeInto(language, src, infoFrom, infoTo, true);
    language.length = findAny(language.bytes, 0, language.length, WHITESPACE);
    writeCodeStart(out, language.bytes, 0, language.length);
  }

  writeLines(src: Uint8Array, from: number, to: number, spaces: number): void {
    if (this.isHighlighted) writeLines(this.code, src, from, to, spaces, RAW_HTML);
    else writeLines(this.context.out, src, from, to, spaces, PLAIN_TEXT);
  }

  close(): void {
    if (this.isHighlighted) this.highlight();
    this.context.out.literal(CODE_END);
  }

  private highlight(): void {
    const { code } = this;
    const { out, doc } = this.context;
    const html = doc.options.highlight?.(code.decode(), this.language.decode());
    if (typeof html === 'string') out.string(html);
    else if (html === undefined || html === null) out.text(code.bytes, 0, code.length, PLAIN_TEXT);
    else throw new TypeError('highlight must return a string, undefined or null; it cannot be asynchronous');
    code.length = 0;
  }
}

/** In safe mode a block of HTML becomes a paragraph of text. */
export class HtmlWriter {
  private readonly context: Context;
  private readonly cardLink = new CardLinkScanner();
  private hooks: CardLinkHooks | undefined = undefined;
  private isFirstLine = false;

  constructor(context: Context) {
    this.context = context;
  }

  open(at: number, kind: HtmlKind): void {
    const { doc, out, cardLinks } = this.context;
    this.hooks = kind >= HtmlKind.BlockTag ? cardLinks : undefined;
    this.isFirstLine = true;
    if (!doc.safe) return;
    warnEscapedHtml(doc, at);
    out.literal(ESCAPED_START);
  }

  writeLines(src: Uint8Array, from: number, to: number, spaces: number): void {
    const { doc, out } = this.context;
    const rules = doc.safe ? PLAIN_TEXT : RAW_HTML;
    if (doc.safe && !this.isFirstLine) out.byte(Byte.Newline);
    this.isFirstLine = false;
    for (let i = 0; i < spaces; i++) out.byte(Byte.Space);
    const rest = this.hooks === undefined ? from : this.writeCardLinks(this.hooks, src, from, to, rules);
    writeLines(out, src, rest, to, 0, rules);
    if (doc.safe) out.length--;
  }

  close(): void {
    if (this.context.doc.safe) this.context.out.literal(ESCAPED_END);
  }

  /** Writes up to the end of the last card link in src[from, to), and returns that position. */
  private writeCardLinks(hooks: CardLinkHooks, src: Uint8Array, from: number, to: number, rules: TextRules): number {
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
