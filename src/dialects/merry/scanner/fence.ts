import { Byte, skipRun } from '../../../core/bytes.ts';
import { ESCAPE_TEXT } from '../../../core/escape.ts';
import { Literal } from '../../../core/literal.ts';
import { UNSETTLED } from '../../../core/scanner.ts';
import { findLineEnd } from '../../../core/search.ts';
import { lint, lintRange } from '../lints.ts';
import type { Context } from './context.ts';

const CODE_OPEN = new Literal('<pre>');
const CODE_CLOSE = new Literal('</pre>');
const PLAIN_OPEN = new Literal('<div>');
const PLAIN_CLOSE = new Literal('</div>');

const NO_CLOSER = -1;

/** A fence is measured and then written, as its wrapper depends on the tags after it. */
export class Fence {
  private readonly context: Context;
  private indent = 0;
  private contentFrom = 0;
  private contentTo = 0;
  private closer: number = NO_CLOSER;
  private isUnderIndented = false;

  constructor(context: Context) {
    this.context = context;
  }

  /** Returns the end of the fence's last line. */
  measure(src: Uint8Array, opener: number, indent: number, end: number, last: boolean): number {
    const ticks = skipRun(src, opener, end, Byte.Backtick) - opener;
    this.indent = indent;
    this.contentFrom = opener + ticks + 1;
    this.closer = NO_CLOSER;
    this.isUnderIndented = false;
    let line = this.contentFrom;
    for (let text = this.skipIndent(src, line, end); text < end; text = this.skipIndent(src, line, end)) {
      const lineEnd = findLineEnd(src, text, end);
      this.isUnderIndented ||= text - line < indent;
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
  write(src: Uint8Array, opener: number, to: number): void {
    const { context } = this;
    const { doc, qualifier } = context;
    const { out } = doc;
    const lastAt = this.closer === NO_CLOSER ? this.contentTo - 1 : this.closer;
    if (this.isUnderIndented) lintRange(doc, 'merry-fence-indent', opener, lastAt);
    if (this.closer === NO_CLOSER) lintRange(doc, 'merry-unclosed-fence', opener, lastAt);
    this.readCloser(src, opener, to);
    const start = out.length;
    out.literal(qualifier.isCode ? CODE_OPEN : PLAIN_OPEN);
    for (let line = this.contentFrom; line < this.contentTo; ) {
      const from = this.skipIndent(src, line, to);
      const lineEnd = findLineEnd(src, from, to);
      if (qualifier.isCode) out.text(src, from, lineEnd, ESCAPE_TEXT);
      else context.text.write(src, from, lineEnd);
      out.byte(Byte.Newline);
      line = lineEnd + 1;
    }
    // Commands run only outside safe mode, where the content has been copied as it is.
    const input = context.isRewritable() ? out.bytes.slice(start + PLAIN_OPEN.length, out.length - 1) : undefined;
    out.literal(qualifier.isCode ? CODE_CLOSE : PLAIN_CLOSE);
    if (input !== undefined) context.commands.offer(start, input, src, qualifier.tags);
  }

  private skipIndent(src: Uint8Array, line: number, end: number): number {
    return skipRun(src, line, Math.min(line + this.indent, end), Byte.Space);
  }

  private readCloser(src: Uint8Array, opener: number, to: number): void {
    const { doc, qualifier } = this.context;
    const closer = this.closer === NO_CLOSER ? to : this.closer;
    const closerEnd = skipRun(src, closer, to, Byte.Backtick);
    const ticks = closerEnd - closer;
    if (ticks > this.contentFrom - 1 - opener) lintRange(doc, 'merry-long-closer', opener, closer, ticks);
    qualifier.startBlock(true);
    const rest = qualifier.scan(src, closerEnd, to);
    const isUnclosed = rest === closerEnd && src[rest] === Byte.OpenBrace;
    const dropped = skipRun(src, rest, to, Byte.Space);
    if (dropped < to && !isUnclosed) lint(doc, 'merry-text-after-fence', dropped);
  }
}
