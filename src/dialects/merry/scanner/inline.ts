// The text of paragraphs and headings: *bold*, ~italic~, _underlined_, [a span]{tag} and `a verbatim`{tag}.
// A span that is still open at the end of its text is closed there.
import { Byte, skipRun } from '../../../engine/bytes.ts';
import { ESCAPE_TEXT } from '../../../engine/escape.ts';
import { BOLD, CODE, ITALIC, UNDERLINE } from '../../../engine/inline-tags.ts';
import { IntList } from '../../../engine/int-list.ts';
import { Literal, wrapper } from '../../../engine/literal.ts';
import { MarkKind } from '../../../engine/marks.ts';
import type { Bytes } from '../../../engine/memory.ts';
import type { Output } from '../../../engine/output.ts';
import { findAny, findByte, findLineEnd } from '../../../engine/search.ts';
import { SpanStyle, Spans } from '../../../engine/spans.ts';
import { Rule, TextRules } from '../../../engine/text-rules.ts';
import type { Context } from './context.ts';
import { Lint } from './protocol.ts';

const enum Kind {
  Bold,
  Italic,
  Underline,
  /** It has no tags of its own, but a hole where a link may start. */
  Brackets,
  None,
}

const STYLES: SpanStyle[] = [
  new SpanStyle('*', BOLD),
  new SpanStyle('~', ITALIC),
  new SpanStyle('_', UNDERLINE),
  new SpanStyle('[', wrapper('', '')),
];

const TEXT = new TextRules('*~_[`\n');
const TEXT_IN_BRACKETS = new TextRules('*~_[`\n]');

const SPAN_OPEN = new Literal('<span>');
const SPAN_CLOSE = new Literal('</span>');

function kindOf(marker: i32): Kind {
  if (marker === Byte.Star) return Kind.Bold;
  if (marker === Byte.Tilde) return Kind.Italic;
  return marker === Byte.Underscore ? Kind.Underline : Kind.Brackets;
}

export class Inline {
  private readonly context: Context;
  private readonly out: Output;
  private readonly spans: Spans;
  /** The hole of each open pair of brackets. */
  private readonly linkStarts: IntList = new IntList();
  private innermost: Kind = Kind.None;
  private hasLints: boolean = true;

  constructor(context: Context) {
    this.context = context;
    this.out = context.doc.out;
    this.spans = new Spans(context.doc.out, STYLES);
  }

  /** Each line of src[from, to) after the first starts with `indent` spaces. */
  write(src: Bytes, from: i32, to: i32, indent: i32, hasLints: boolean): void {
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
      } else if (byte !== Byte.OpenBracket && kindOf(byte) === this.innermost) {
        at = this.context.qualifier.scan(src, at + 1, to);
        this.close(src);
      } else {
        this.open(kindOf(byte), at++);
      }
      at = this.writeText(src, at, to);
    }
    if (this.innermost !== Kind.None) this.closeAll(src);
  }

  /** Writes the run of plain text at `from`, if there is one, and returns its end. */
  /* @inline */
  private writeText(src: Bytes, from: i32, to: i32): i32 {
    const { out } = this;
    const { doc } = this.context;
    const rules = this.innermost === Kind.Brackets ? TEXT_IN_BRACKETS : TEXT;
    if (from === to || rules.ruleOf[src[from]] === Rule.Stop) return from;
    out.literal(SPAN_OPEN);
    const isCopied = !doc.safe && !doc.wants(MarkKind.Html);
    const at = isCopied ? out.text(src, from, to, rules) : this.writeHtml(src, from, findAny(src, from, to, rules));
    out.literal(SPAN_CLOSE);
    return at;
  }

  /** Returns `to`. */
  private writeHtml(src: Bytes, from: i32, to: i32): i32 {
    const { context } = this;
    const isMarked = context.startHtml(MarkKind.Html, src, from, to);
    context.text.write(src, from, to);
    context.endHtml(isMarked);
    return to;
  }

  private open(kind: Kind, at: i32): void {
    const { spans, context } = this;
    context.doc.checkNesting(spans.depth + 1, at);
    if (kind === Kind.Brackets) this.linkStarts.push(context.holes.add());
    spans.open(kind, at);
    this.innermost = kind;
  }

  /** Closes the innermost span, with the tags that the qualifier holds. */
  private close(src: Bytes): void {
    const { spans } = this;
    const { qualifier, holes, links } = this.context;
    spans.closeInnermost();
    if (this.innermost === Kind.Brackets) {
      const hole = this.linkStarts.pop();
      if (qualifier.tags.length > 0) links.offer(hole, src, qualifier.tags);
      else holes.leaveEmpty(hole);
    }
    this.innermost = spans.depth === 0 ? Kind.None : spans.kindAt(spans.depth - 1);
  }

  private closeAll(src: Bytes): void {
    const { spans, context } = this;
    for (let level = 0; this.hasLints && level < spans.depth; level++) {
      context.lints.report(Lint.UnclosedSpan, spans.sourceAt(level));
    }
    context.qualifier.tags.length = 0;
    while (this.innermost !== Kind.None) this.close(src);
  }

  private writeVerbatim(src: Bytes, opener: i32, to: i32): i32 {
    const { out, context } = this;
    const { qualifier } = context;
    const from = skipRun(src, opener, to, Byte.Backtick);
    let closer = from;
    let closerEnd = from;
    do {
      closer = findByte(src, closerEnd, to, Byte.Backtick);
      closerEnd = skipRun(src, closer, to, Byte.Backtick);
    } while (closer < to && closerEnd - closer < from - opener);
    const ticks = closerEnd - closer;
    if (this.hasLints && ticks > from - opener) context.lints.reportRange(Lint.LongCloser, opener, closer, ticks);
    const next = qualifier.scan(src, closerEnd, to);
    if (qualifier.isCode) {
      const hole = context.holes.add();
      out.literal(CODE.open);
      out.text(src, from, closer, ESCAPE_TEXT);
      out.literal(CODE.close);
      context.links.offer(hole, src, qualifier.tags);
    } else {
      const start = out.length;
      this.writePlainVerbatim(src, from, closer);
      if (context.isRewritable()) context.commands.offer(start, src, from, closer, src, qualifier.tags);
    }
    return next;
  }

  private writePlainVerbatim(src: Bytes, from: i32, to: i32): void {
    const { out } = this;
    out.literal(SPAN_OPEN);
    for (let at = from; at < to; ) {
      at = this.writeHtml(src, at, findLineEnd(src, at + 1, to));
      out.byte(Byte.Space);
    }
    out.literal(SPAN_CLOSE);
  }
}
