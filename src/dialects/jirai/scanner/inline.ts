// The text of a line, with _bold_, *italic* and <code>, in one pass that also finds the line's end.
import { Byte, endsLine, isBlank, trimBlanksEnd } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { passText } from '../../../engine/host.ts';
import { CODE } from '../../../engine/inline-tags.ts';
import type { Bytes } from '../../../engine/memory.ts';
import type { Output } from '../../../engine/output.ts';
import { findLineEnd } from '../../../engine/search.ts';
import { Spans } from '../../../engine/spans.ts';
import { type Edition, MANUAL, Style } from './edition.ts';
import { writeImage, writeLink } from './link.ts';
import { JiraiFault } from './protocol.ts';

const NOWHERE = -1;

/** The spans of a line, and the first sign on it that has no partner. */
class LineSpans extends Spans {
  firstUnpaired: i32 = NOWHERE;

  noteUnpaired(at: i32): void {
    if (this.firstUnpaired === NOWHERE || at < this.firstUnpaired) this.firstUnpaired = at;
  }

  protected override writeUnpaired(kind: i32, at: i32): void {
    this.noteUnpaired(at);
    super.writeUnpaired(kind, at);
  }
}

export class Inline {
  private edition: Edition = MANUAL;
  private readonly doc: Doc;
  private readonly out: Output;
  private readonly spans: LineSpans;
  /** Set once a search for `>` has failed on this line. */
  private hasNoCodeEnd: boolean = false;

  constructor(doc: Doc) {
    this.doc = doc;
    this.out = doc.out;
    this.spans = new LineSpans(doc.out, MANUAL.styles);
  }

  use(edition: Edition): void {
    this.edition = edition;
    this.spans.styles = edition.styles;
  }

  /** Returns the position of the line's end. The output must end in the block's opening tag. */
  writeRestOfLine(src: Bytes, from: i32, end: i32): i32 {
    const { out } = this;
    const { text, keepsBlanks } = this.edition;
    let at = out.text(src, from, end, text);
    while (!endsLine(src, at, end)) at = out.text(src, this.writeMarkup(src, at, end), end, text);
    if (!keepsBlanks) out.length = trimBlanksEnd(out.bytes, 0, out.length);
    this.spans.endText();
    if (this.spans.firstUnpaired !== NOWHERE) this.reportUnpaired(src);
    return at;
  }

  /** Writes whatever starts with the byte at `at`, and returns the position after it. */
  private writeMarkup(src: Bytes, at: i32, end: i32): i32 {
    switch (src[at]) {
      case Byte.Less:
        return this.writeCode(src, at, end);
      case Byte.Greater:
        if (src[at + 1] === Byte.OpenParen) {
          if (src[at + 2] === Byte.Percent) return writeLink(this.doc, this.edition, src, at, end);
          if (src[at + 2] === Byte.Dollar) return writeImage(this.doc, this.edition, src, at, end);
        }
        this.out.literal(this.edition.greater);
        break;
      case Byte.Hash:
        if (
          this.edition.hasBareSigns ||
          (isBlank(src[at - 1]) && (isBlank(src[at + 1]) || endsLine(src, at + 1, end)))
        ) {
          this.out.length = trimBlanksEnd(this.out.bytes, 0, this.out.length);
          return findLineEnd(src, at, end);
        }
        this.out.byte(Byte.Hash);
        break;
      default:
        this.spans.toggle(src[at] === Byte.Underscore ? Style.Bold : Style.Italic, at);
    }
    return at + 1;
  }

  private writeCode(src: Bytes, at: i32, end: i32): i32 {
    const { out } = this;
    if (!this.hasNoCodeEnd) {
      const tagAt = out.length;
      out.literal(CODE.open);
      const stop = out.text(src, at + 1, end, this.edition.code);
      if (src[stop] === Byte.Greater) {
        out.literal(CODE.close);
        return stop + 1;
      }
      out.length = tagAt;
      this.hasNoCodeEnd = true;
      this.spans.noteUnpaired(at);
    }
    out.literal(this.edition.less);
    return at + 1;
  }

  /** Ends a line that has something unpaired, with one warning however much that is. */
  private reportUnpaired(src: Bytes): void {
    const at = this.spans.firstUnpaired;
    this.spans.firstUnpaired = NOWHERE;
    this.hasNoCodeEnd = false;
    passText(src, at, at + 1);
    this.doc.warn(JiraiFault.Unpaired, at);
  }
}
