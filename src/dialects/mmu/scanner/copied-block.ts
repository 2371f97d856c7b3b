// The blocks whose lines are copied: verbatim text between lines of ----, and raw HTML such as <script>…</script>.

import { Byte, isLetter, skipBlanks, skipRun, toLowerCase } from '../../../engine/bytes.ts';
import { ESCAPE_TEXT } from '../../../engine/escape.ts';
import { passInt, passText } from '../../../engine/host.ts';
import { Literal } from '../../../engine/literal.ts';
import { MarkKind } from '../../../engine/marks.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { Output } from '../../../engine/output.ts';
import { WHOLE_DOCUMENT } from '../../../engine/protocol.ts';
import { warnEscapedHtml } from '../../../engine/safe.ts';
import { findLineEnd, findPair } from '../../../engine/search.ts';
import type { Context } from './context.ts';
import { findCommentEnd, NOT_FOUND } from './html.ts';
import { isCommentLine } from './line.ts';
import { Fault } from './protocol.ts';

const CODE_OPEN = new Literal('<pre><code>');
const CODE_CLOSE = new Literal('</code></pre>\n');

/** A verbatim or raw block. Its lines leave as they come, so one that is never closed holds nothing back. */
export class CopiedBlock {
  isOpen: boolean = false;
  private readonly context: Context;
  private readonly out: Output;
  /** The number of dashes around a verbatim block, or 0 for a raw one. */
  private fence: i32 = 0;
  /** What follows `</` in the tag that closes a raw block, in lower case. It is empty for a comment. */
  private readonly closer: Output = new Output();
  /** An offset while the scan that opened the block lasts, and a kept place after it. */
  private openerAt: i32 = 0;
  /** Whether the raw HTML that was written last has a mark to say which line it starts on. */
  private isMarked: boolean = false;

  constructor(context: Context) {
    this.context = context;
    this.out = context.out;
  }

  openVerbatim(at: i32, fence: i32): void {
    const { doc } = this.context;
    this.open(at, fence);
    doc.mark(MarkKind.Code, at);
    doc.mark(MarkKind.Block, at);
    this.out.literal(CODE_OPEN);
  }

  /** `at` is the `<`. In safe mode the block is shown as code. */
  openRaw(src: Bytes, at: i32): void {
    const { closer } = this;
    const { doc } = this.context;
    this.open(at, 0);
    closer.length = 0;
    for (let i = at + 1; isLetter(src[i]); i++) closer.byte(toLowerCase(src[i]));
    if (closer.length > 0) closer.byte(Byte.Greater);
    if (!doc.safe) return;
    warnEscapedHtml(doc, at);
    doc.mark(MarkKind.Block, at);
    this.out.literal(CODE_OPEN);
  }

  /** Writes lines from `from` on, and returns the position after the closing one, or `end`. */
  writeLines(src: Bytes, from: i32, end: i32): i32 {
    for (let at = from, lineEnd = from; at < end; at = lineEnd + 1) {
      lineEnd = findLineEnd(src, at, end);
      if (isCommentLine(src, at, lineEnd)) {
        this.endRawMark();
      } else if (this.fence > 0 ? this.writeVerbatimLine(src, at, lineEnd) : this.writeRawLine(src, at, lineEnd)) {
        this.close();
        return Math.min(lineEnd + 1, end);
      }
    }
    if (this.openerAt >= 0) this.openerAt = this.context.doc.keepPlace(0, this.openerAt);
    return end;
  }

  finish(): void {
    if (!this.isOpen) return;
    if (this.fence > 0) passInt(this.fence);
    else passText(this.closer.bytes, 0, this.closer.length);
    this.context.doc.warn(this.fence > 0 ? Fault.UnclosedVerbatim : Fault.UnclosedRaw, this.openerAt);
    this.close();
  }

  private open(at: i32, fence: i32): void {
    this.isOpen = true;
    this.fence = fence;
    this.openerAt = at;
  }

  private close(): void {
    if (this.fence > 0 || this.context.doc.safe) this.out.literal(CODE_CLOSE);
    if (this.fence > 0) this.context.doc.mark(MarkKind.CodeEnd, WHOLE_DOCUMENT);
    this.endRawMark();
    this.isOpen = false;
  }

  private endRawMark(): void {
    if (this.isMarked) this.context.doc.mark(MarkKind.HtmlEnd, WHOLE_DOCUMENT);
    this.isMarked = false;
  }

  /** Returns whether the line closes the block. */
  private writeVerbatimLine(src: Bytes, from: i32, to: i32): boolean {
    const dashesEnd = skipRun(src, from, to, Byte.Dash);
    if (dashesEnd - from === this.fence && skipBlanks(src, dashesEnd, to) === to) return true;
    this.context.text.writeShown(src, from, to, ESCAPE_TEXT);
    this.out.byte(Byte.Newline);
    return false;
  }

  /** Returns whether the line closes the block. */
  private writeRawLine(src: Bytes, from: i32, to: i32): boolean {
    const { doc } = this.context;
    if (doc.safe) {
      this.out.text(src, from, to, ESCAPE_TEXT);
    } else {
      if (!this.isMarked) doc.mark(MarkKind.HtmlBlock, from);
      this.isMarked = true;
      this.out.copy(src, from, to);
    }
    this.out.byte(Byte.Newline);
    return this.closer.length === 0 ? findCommentEnd(src, from, to) !== NOT_FOUND : this.holdsCloser(src, from, to);
  }

  private holdsCloser(src: Bytes, from: i32, to: i32): boolean {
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
