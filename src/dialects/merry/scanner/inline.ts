import { Byte, skipRun } from '../../../core/bytes.ts';
import { ESCAPE_TEXT } from '../../../core/escape.ts';
import { IntList } from '../../../core/int-list.ts';
import { Literal, type Wrapper, wrapper } from '../../../core/literal.ts';
import type { Output } from '../../../core/output.ts';
import { findAny, findByte, findLineEnd } from '../../../core/search.ts';
import { Rule, TextRules } from '../../../core/text-rules.ts';
import { lint, lintRange } from '../lints.ts';
import type { Context } from './context.ts';
import { NO_HOLE } from './holes.ts';

const enum Field {
  Opener = 0,
  /** For a bracket span, where a link would start. */
  Hole = 1,
  Count = 2,
}

const TEXT = new TextRules('*~_[`\n');
const TEXT_IN_BRACKETS = new TextRules('*~_[`\n]');

const SPAN_OPEN = new Literal('<span>');
const SPAN_CLOSE = new Literal('</span>');
const CODE_OPEN = new Literal('<code>');
const CODE_CLOSE = new Literal('</code>');

const BOLD = wrapper('<b>', '</b>');
const ITALIC = wrapper('<i>', '</i>');
const UNDERLINE = wrapper('<u>', '</u>');

function styleOf(opener: number): Wrapper {
  if (opener === Byte.Star) return BOLD;
  return opener === Byte.Tilde ? ITALIC : UNDERLINE;
}

/** Writes the text of paragraphs and headings. */
export class Inline {
  private readonly context: Context;
  private readonly out: Output;
  private readonly spans = new IntList();
  /** The byte that opened the innermost span. */
  private innermost: number = Byte.Nul;
  private hasLints = true;

  constructor(context: Context) {
    this.context = context;
    this.out = context.doc.out;
  }

  /** Each line of src[from, to) after the first starts with `indent` spaces. */
  write(src: Uint8Array, from: number, to: number, indent: number, hasLints: boolean): void {
    this.hasLints = hasLints;
    this.context.qualifier.startBlock(hasLints);
    let at = this.writeText(src, from, to);
    while (at < to) {
      const byte = src[at];
      if (byte === Byte.Newline) {
        this.out.byte(Byte.Space);
        at += 1 + indent;
      } else if (byte === Byte.Backtick) {
        at = this.writeVerbatim(src, at, to);
      } else if (byte === Byte.CloseBracket || (byte === this.innermost && byte !== Byte.OpenBracket)) {
        at = this.context.qualifier.scan(src, at + 1, to);
        this.close(src);
      } else {
        this.open(byte, at++);
      }
      at = this.writeText(src, at, to);
    }
    if (this.spans.length > 0) this.closeAll(src);
  }

  /** Writes the run of plain text at `from`, if there is one, and returns its end. */
  private writeText(src: Uint8Array, from: number, to: number): number {
    const { out, context } = this;
    const rules = this.innermost === Byte.OpenBracket ? TEXT_IN_BRACKETS : TEXT;
    if (from === to || rules.ruleOf[src[from]] === Rule.Stop) return from;
    let at: number;
    out.literal(SPAN_OPEN);
    if (context.doc.safe) {
      at = findAny(src, from, to, rules);
      context.text.write(src, from, at);
    } else {
      at = out.text(src, from, to, rules);
    }
    out.literal(SPAN_CLOSE);
    return at;
  }

  private open(byte: number, at: number): void {
    const { spans, context } = this;
    spans.push(at);
    spans.push(byte === Byte.OpenBracket ? context.holes.add() : NO_HOLE);
    context.doc.checkNesting(spans.length / Field.Count, at);
    this.innermost = byte;
    if (byte !== Byte.OpenBracket) this.out.literal(styleOf(byte).open);
  }

  /** Closes the innermost span, with the tags that the qualifier holds. */
  private close(src: Uint8Array): void {
    const { spans } = this;
    const { qualifier, holes, links } = this.context;
    spans.length -= Field.Count;
    const hole = spans.items[spans.length + Field.Hole];
    if (hole === NO_HOLE) this.out.literal(styleOf(this.innermost).close);
    else if (qualifier.tags.length > 0) links.offer(hole, src, qualifier.tags);
    else holes.leaveEmpty(hole);
    this.innermost = spans.length === 0 ? Byte.Nul : src[spans.items[spans.length - Field.Count + Field.Opener]];
  }

  private closeAll(src: Uint8Array): void {
    const { spans, context } = this;
    for (let record = 0; this.hasLints && record < spans.length; record += Field.Count) {
      lint(context.doc, 'merry-unclosed-span', spans.items[record + Field.Opener]);
    }
    context.qualifier.tags.length = 0;
    while (spans.length > 0) this.close(src);
  }

  private writeVerbatim(src: Uint8Array, opener: number, to: number): number {
    const { out, context } = this;
    const { qualifier } = context;
    const from = skipRun(src, opener, to, Byte.Backtick);
    let closer: number;
    let closerEnd = from;
    do {
      closer = findByte(src, closerEnd, to, Byte.Backtick);
      closerEnd = skipRun(src, closer, to, Byte.Backtick);
    } while (closer < to && closerEnd - closer < from - opener);
    const ticks = closerEnd - closer;
    if (this.hasLints && ticks > from - opener) lintRange(context.doc, 'merry-long-closer', opener, closer, ticks);
    const next = qualifier.scan(src, closerEnd, to);
    if (qualifier.isCode) {
      const hole = context.holes.add();
      out.literal(CODE_OPEN);
      out.text(src, from, closer, ESCAPE_TEXT);
      out.literal(CODE_CLOSE);
      context.links.offer(hole, src, qualifier.tags);
    } else {
      const start = out.length;
      this.writePlainVerbatim(src, from, closer);
      if (context.isRewritable()) context.commands.offer(start, src.slice(from, closer), src, qualifier.tags);
    }
    return next;
  }

  private writePlainVerbatim(src: Uint8Array, from: number, to: number): void {
    const { out } = this;
    out.literal(SPAN_OPEN);
    for (let at = from; at < to; ) {
      const lineEnd = findLineEnd(src, at + 1, to);
      this.context.text.write(src, at, lineEnd);
      out.byte(Byte.Space);
      at = lineEnd;
    }
    out.literal(SPAN_CLOSE);
  }
}
