// Fences: lines between two runs of backticks. They are code if the closer is tagged, as in ```{m}, and else HTML.

import { Byte, skipRun } from '../../../engine/bytes.ts';
import { ESCAPE_TEXT } from '../../../engine/escape.ts';
import { wrapper } from '../../../engine/literal.ts';
import { MarkKind } from '../../../engine/marks.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { WHOLE_DOCUMENT } from '../../../engine/protocol.ts';
import { UNSETTLED } from '../../../engine/scanner.ts';
import { findLineEnd } from '../../../engine/search.ts';
import type { Context } from './context.ts';
import { Lint } from './protocol.ts';

const CODE = wrapper('<pre>', '</pre>');
const PLAIN = wrapper('<div>', '</div>');

const NO_CLOSER = -1;

/** A fence is measured and then written, as its wrapper depends on the tags after it. */
export class Fence {
  private readonly context: Context;
  private indent: i32 = 0;
  private contentFrom: i32 = 0;
  private contentTo: i32 = 0;
  private closer: i32 = NO_CLOSER;
  private isUnderIndented: boolean = false;

  constructor(context: Context) {
    this.context = context;
  }

  /** Returns the end of the fence's last line. */
  measure(src: Bytes, opener: i32, indent: i32, end: i32, last: boolean): i32 {
    const ticks = skipRun(src, opener, end, Byte.Backtick) - opener;
    this.indent = indent;
    this.contentFrom = opener + ticks + 1;
    this.closer = NO_CLOSER;
    this.isUnderIndented = false;
    let line = this.contentFrom;
    for (let text = this.skipIndent(src, line, end); text < end; text = this.skipIndent(src, line, end)) {
      const lineEnd = findLineEnd(src, text, end);
      if (text - line < indent) this.isUnderIndented = true;
      if (skipRun(src, text, lineEnd, Byte.Backtick) - text >= ticks) {
        this.contentTo = line;
        this.closer = text;
        return lineEnd;
      }
      line = Math.min(lineEnd + 1, end);
    }
    this.contentTo = line;
    return last ? end : UNSETTLED;
  }

  /** Writes the fence that was measured last, whose last line ends at `to`. */
  write(src: Bytes, opener: i32, to: i32): void {
    const { lints, qualifier } = this.context;
    const lastAt = this.closer === NO_CLOSER ? this.contentTo - 1 : this.closer;
    if (this.isUnderIndented) lints.reportRange(Lint.FenceIndent, opener, lastAt, 1);
    if (this.closer === NO_CLOSER) lints.reportRange(Lint.UnclosedFence, opener, lastAt, 1);
    this.readCloser(src, opener, to);
    if (qualifier.isCode) this.writeCode(src, opener, to);
    else this.writePlain(src, opener, to);
  }

  private writeCode(src: Bytes, opener: i32, to: i32): void {
    const { doc } = this.context;
    doc.mark(MarkKind.Code, opener);
    doc.mark(MarkKind.Block, opener);
    doc.out.literal(CODE.open);
    this.writeLines(src, to, true);
    doc.out.literal(CODE.close);
    doc.mark(MarkKind.CodeEnd, WHOLE_DOCUMENT);
  }

  private writePlain(src: Bytes, opener: i32, to: i32): void {
    const { context } = this;
    const { doc, qualifier } = context;
    const { out } = doc;
    const start = out.length;
    doc.mark(MarkKind.Block, opener);
    out.literal(PLAIN.open);
    const isMarked = context.startHtml(MarkKind.HtmlBlock, src, this.contentFrom, this.contentTo);
    const inputFrom = out.length;
    this.writeLines(src, to, false);
    const inputTo = Math.max(inputFrom, out.length - 1);
    context.endHtml(isMarked);
    out.literal(PLAIN.close);
    // Commands run only outside safe mode, where the content has been copied as it is.
    if (context.isRewritable()) context.commands.offer(start, out.bytes, inputFrom, inputTo, src, qualifier.tags);
  }

  private writeLines(src: Bytes, to: i32, isCode: boolean): void {
    const { context } = this;
    const { out } = context.doc;
    for (let line = this.contentFrom; line < this.contentTo; ) {
      const from = this.skipIndent(src, line, to);
      // With no indent to take off, all lines but the last go at once.
      const lineEnd = findLineEnd(src, this.indent === 0 ? this.contentTo - 1 : from, to);
      if (isCode) out.text(src, from, lineEnd, ESCAPE_TEXT);
      else context.text.write(src, from, lineEnd);
      out.byte(Byte.Newline);
      line = lineEnd + 1;
    }
  }

  private skipIndent(src: Bytes, line: i32, end: i32): i32 {
    return skipRun(src, line, Math.min(line + this.indent, end), Byte.Space);
  }

  private readCloser(src: Bytes, opener: i32, to: i32): void {
    const { lints, qualifier } = this.context;
    const closer = this.closer === NO_CLOSER ? to : this.closer;
    const closerEnd = skipRun(src, closer, to, Byte.Backtick);
    const ticks = closerEnd - closer;
    if (ticks > this.contentFrom - 1 - opener) lints.reportRange(Lint.LongCloser, opener, closer, ticks);
    qualifier.startBlock(true);
    const rest = qualifier.scan(src, closerEnd, to);
    const isUnclosed = rest === closerEnd && src[rest] === Byte.OpenBrace;
    const dropped = skipRun(src, rest, to, Byte.Space);
    if (dropped < to && !isUnclosed) lints.report(Lint.TextAfterFence, dropped);
  }
}
