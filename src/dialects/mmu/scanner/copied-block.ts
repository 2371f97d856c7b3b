import { Byte, isLetter, skipBlanks, skipRun, toLowerCase } from '../../../core/bytes.ts';
import type { Place } from '../../../core/diagnostic.ts';
import { ESCAPE_TEXT } from '../../../core/escape.ts';
import { Literal } from '../../../core/literal.ts';
import { Output } from '../../../core/output.ts';
import { warnEscapedHtml } from '../../../core/safe.ts';
import { findLineEnd, findPair } from '../../../core/search.ts';
import type { Context } from './context.ts';
import { findCommentEnd, NOT_FOUND } from './html.ts';
import { isCommentLine } from './line.ts';

const CODE_OPEN = new Literal('<pre><code>');
const CODE_CLOSE = new Literal('</code></pre>\n');

/** A verbatim or raw block. Its lines leave as they come, so one that is never closed holds nothing back. */
export class CopiedBlock {
  isOpen = false;
  private readonly context: Context;
  private readonly out: Output;
  /** The number of dashes around a verbatim block, or 0 for a raw one. */
  private fence = 0;
  /** What follows `</` in the tag that closes a raw block, in lower case. It is empty for a comment. */
  private readonly closer = new Output();
  /** An offset while the scan that opened the block lasts, and a place after it. */
  private openerAt = 0;
  private opener: Place | undefined = undefined;

  constructor(context: Context) {
    this.context = context;
    this.out = context.out;
  }

  openVerbatim(at: number, fence: number): void {
    this.open(at, fence);
    this.out.literal(CODE_OPEN);
  }

  /** `at` is the `<`. In safe mode the block is shown as code. */
  openRaw(src: Uint8Array, at: number): void {
    const { closer } = this;
    const { doc } = this.context;
    this.open(at, 0);
    closer.length = 0;
    for (let i = at + 1; isLetter(src[i]); i++) closer.byte(toLowerCase(src[i]));
    if (closer.length > 0) closer.byte(Byte.Greater);
    if (!doc.safe) return;
    warnEscapedHtml(doc, at);
    this.out.literal(CODE_OPEN);
  }

  /** Writes lines from `from` on, and returns the position after the closing one, or `end`. */
  writeLines(src: Uint8Array, from: number, end: number): number {
    for (let at = from, lineEnd = from; at < end; at = lineEnd + 1) {
      lineEnd = findLineEnd(src, at, end);
      if (isCommentLine(src, at, lineEnd)) continue;
      if (this.fence > 0 ? this.writeVerbatimLine(src, at, lineEnd) : this.writeRawLine(src, at, lineEnd)) {
        this.close();
        return Math.min(lineEnd + 1, end);
      }
    }
    this.opener ??= this.context.doc.placeAt(this.openerAt);
    return end;
  }

  finish(): void {
    if (!this.isOpen) return;
    const rawCloser = this.closer.length > 0 ? `</${this.closer.decode()}` : '-->';
    const hint = this.fence > 0 ? `end it with a line of exactly ${this.fence} dashes` : `end it with ${rawCloser}`;
    const message = 'this block is never closed, so it runs to the end of the document';
    this.context.doc.warn('mmu-unclosed-block', this.opener ?? this.openerAt, message, hint);
    this.close();
  }

  private open(at: number, fence: number): void {
    this.isOpen = true;
    this.fence = fence;
    this.openerAt = at;
    this.opener = undefined;
  }

  private close(): void {
    if (this.fence > 0 || this.context.doc.safe) this.out.literal(CODE_CLOSE);
    this.isOpen = false;
  }

  /** Returns whether the line closes the block. */
  private writeVerbatimLine(src: Uint8Array, from: number, to: number): boolean {
    const dashesEnd = skipRun(src, from, to, Byte.Dash);
    if (dashesEnd - from === this.fence && skipBlanks(src, dashesEnd, to) === to) return true;
    this.context.text.writeShown(src, from, to, ESCAPE_TEXT);
    this.out.byte(Byte.Newline);
    return false;
  }

  /** Returns whether the line closes the block. */
  private writeRawLine(src: Uint8Array, from: number, to: number): boolean {
    if (this.context.doc.safe) this.out.text(src, from, to, ESCAPE_TEXT);
    else this.out.copy(src, from, to);
    this.out.byte(Byte.Newline);
    return this.closer.length === 0 ? findCommentEnd(src, from, to) !== NOT_FOUND : this.holdsCloser(src, from, to);
  }

  private holdsCloser(src: Uint8Array, from: number, to: number): boolean {
    const { bytes, length } = this.closer;
    for (let at = from; at < to; ) {
      at = findPair(src, at, to, Byte.Less, Byte.Slash) + 2;
      let matched = 0;
      while (matched < length && at + matched < to && toLowerCase(src[at + matched]) === bytes[matched]) matched++;
      if (matched === length) return true;
    }
    return false;
  }
}
