import { Byte, isLetterOrDigit, isWhitespace, skipRun } from '../../../core/bytes.ts';
import { ESCAPE_TEXT } from '../../../core/escape.ts';
import { Literal } from '../../../core/literal.ts';
import type { Output } from '../../../core/output.ts';
import type { TextWriter } from './text.ts';

const BOLD = 0;
const UNDERLINE = 1;
const NOT_WAITING = -1;

const CHARACTERS = Uint8Array.of(Byte.Star, Byte.Underscore);
const OPEN = [new Literal('<strong>'), new Literal('<u>')];
const CLOSE = [new Literal('</strong>'), new Literal('</u>')];

/**
 * Pairs the `*` and `_` of one span. An opener is written as its tag at once, since most find a partner, and one
 * that does not is turned back into text. That moves only what was written while it waited, so it stays linear.
 */
export class Marks {
  private readonly out: Output;
  private readonly text: TextWriter;
  /** For each kind, where the tag of its waiting opener is in the output. */
  private readonly waiting = Int32Array.of(NOT_WAITING, NOT_WAITING);

  constructor(out: Output, text: TextWriter) {
    this.out = out;
    this.text = text;
  }

  /** Writes the mark or the run of marks at `at`, in the span src[from, to). Returns the position after it. */
  write(src: Uint8Array, at: number, from: number, to: number): number {
    const { out, waiting } = this;
    const before = at > from ? src[at - 1] : Byte.Space;
    const after = at + 1 < to ? src[at + 1] : Byte.Space;
    if (after === src[at]) return this.text.writeShown(src, at, skipRun(src, at, to, after), ESCAPE_TEXT);
    const kind = src[at] === Byte.Star ? BOLD : UNDERLINE;
    if (waiting[kind] !== NOT_WAITING && !isWhitespace(before) && !isLetterOrDigit(after)) {
      if (waiting[kind ^ 1] > waiting[kind]) this.giveUp(kind ^ 1);
      waiting[kind] = NOT_WAITING;
      out.literal(CLOSE[kind]);
    } else if (!isLetterOrDigit(before) && !isWhitespace(after)) {
      if (waiting[kind] !== NOT_WAITING) this.giveUp(kind);
      waiting[kind] = out.length;
      out.literal(OPEN[kind]);
    } else {
      this.text.writeShown(src, at, at + 1, ESCAPE_TEXT);
    }
    return at + 1;
  }

  endSpan(): void {
    if (this.waiting[BOLD] !== NOT_WAITING) this.giveUp(BOLD);
    if (this.waiting[UNDERLINE] !== NOT_WAITING) this.giveUp(UNDERLINE);
  }

  private giveUp(kind: number): void {
    const { out, waiting } = this;
    const tagFrom = waiting[kind];
    const end = out.length;
    const tagLength = OPEN[kind].length;
    // A site may replace the character by HTML of any length, so it is written at the end and then moved.
    this.text.writeShown(CHARACTERS, kind, kind + 1, ESCAPE_TEXT);
    out.moveTailTo(end, tagFrom + tagLength);
    out.bytes.copyWithin(tagFrom, tagFrom + tagLength, out.length);
    out.length -= tagLength;
    waiting[kind] = NOT_WAITING;
    if (waiting[kind ^ 1] > tagFrom) waiting[kind ^ 1] += out.length - end;
  }
}
