// Which stars and underscores open and close *bold* and _underlined_ text.
import { Byte, isLetterOrDigit, isWhitespace, skipRun } from '../../../engine/bytes.ts';
import { ESCAPE_TEXT } from '../../../engine/escape.ts';
import { STRONG, UNDERLINE } from '../../../engine/inline-tags.ts';
import { type Bytes, newBytes } from '../../../engine/memory.ts';
import type { Output } from '../../../engine/output.ts';
import { SpanStyle, Spans } from '../../../engine/spans.ts';
import type { TextWriter } from './text.ts';

const enum Style {
  Bold,
  Underline,
}

const STYLES: SpanStyle[] = [new SpanStyle('*', STRONG), new SpanStyle('_', UNDERLINE)];
const unpairedMarker = newBytes(1);

export class Emphasis extends Spans {
  private readonly text: TextWriter;

  constructor(out: Output, text: TextWriter) {
    super(out, STYLES);
    this.text = text;
  }

  /** Writes the marker or the run of markers at `at`, in the span src[from, to). Returns the position after it. */
  write(src: Bytes, at: i32, from: i32, to: i32): i32 {
    const before = at > from ? src[at - 1] : Byte.Space;
    const after = at + 1 < to ? src[at + 1] : Byte.Space;
    if (after === src[at]) return this.text.writeShown(src, at, skipRun(src, at, to, after), ESCAPE_TEXT);
    const style = src[at] === Byte.Star ? Style.Bold : Style.Underline;
    if (this.isOpen(style) && !isWhitespace(before) && !isLetterOrDigit(after)) {
      this.toggle(style, at);
    } else if (!isLetterOrDigit(before) && !isWhitespace(after)) {
      if (this.isOpen(style)) this.giveUp(style);
      this.open(style, at);
    } else {
      this.text.writeShown(src, at, at + 1, ESCAPE_TEXT);
    }
    return at + 1;
  }

  /** A site may have a replacement for the marker. */
  protected override writeUnpaired(style: i32, _at: i32): void {
    unpairedMarker[0] = STYLES[style].marker.charCodeAt(0);
    this.text.writeShown(unpairedMarker, 0, 1, ESCAPE_TEXT);
  }
}
