// The text of a line, with _bold_, *italic* and <code>, in one pass that also finds the line's end.
// Nothing looks ahead for a partner: a marker writes its opening tag at once, and the rare one that turns out to have
// none is changed back in the output.
import { Byte, endsLine, isBlank, trimBlanksEnd } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { passText } from '../../../engine/host.ts';
import { Literal } from '../../../engine/literal.ts';
import type { Bytes } from '../../../engine/memory.ts';
import type { Output } from '../../../engine/output.ts';
import { findLineEnd } from '../../../engine/search.ts';
import { type Edition, MANUAL } from './edition.ts';
import { writeImage, writeLink } from './link.ts';
import { JiraiFault } from './protocol.ts';

const ITALIC_OPEN = new Literal('<i>');
const ITALIC_CLOSE = new Literal('</i>');
const CODE_OPEN = new Literal('<code>');
const CODE_CLOSE = new Literal('</code>');

const NOWHERE = -1;

/** A `_` or `*` that waits for its partner. */
class OpenMarker {
  sourceAt: i32 = NOWHERE;
  tagAt: i32 = 0;
}

export class Inline {
  edition: Edition = MANUAL;
  private readonly doc: Doc;
  private readonly out: Output;
  /** Spans nest two deep at most, and the inner one is always of the other kind. */
  private readonly outer: OpenMarker = new OpenMarker();
  private readonly inner: OpenMarker = new OpenMarker();
  private firstUnpaired: i32 = NOWHERE;
  /** Set once a search for `>` has failed on this line. */
  private hasNoCodeEnd: boolean = false;

  constructor(doc: Doc) {
    this.doc = doc;
    this.out = doc.out;
  }

  /** Returns the position of the line's end. The output must end in the block's opening tag. */
  writeRestOfLine(src: Bytes, from: i32, end: i32): i32 {
    const { out } = this;
    const { text, keepsBlanks } = this.edition;
    let at = out.text(src, from, end, text);
    while (!endsLine(src, at, end)) at = out.text(src, this.writeMarkup(src, at, end), end, text);
    if (!keepsBlanks) out.length = trimBlanksEnd(out.bytes, 0, out.length);
    if (this.outer.sourceAt !== NOWHERE || this.firstUnpaired !== NOWHERE) this.reportUnpaired(src);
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
        this.writeMarker(src, at);
    }
    return at + 1;
  }

  private writeCode(src: Bytes, at: i32, end: i32): i32 {
    const { out } = this;
    if (!this.hasNoCodeEnd) {
      const tagAt = out.length;
      out.literal(CODE_OPEN);
      const stop = out.text(src, at + 1, end, this.edition.code);
      if (src[stop] === Byte.Greater) {
        out.literal(CODE_CLOSE);
        return stop + 1;
      }
      out.length = tagAt;
      this.hasNoCodeEnd = true;
      this.noteUnpaired(at);
    }
    out.literal(this.edition.less);
    return at + 1;
  }

  private writeMarker(src: Bytes, at: i32): void {
    const { out, outer, inner } = this;
    const isBold = src[at] === Byte.Underscore;
    const marker = outer.sourceAt === NOWHERE || src[outer.sourceAt] === src[at] ? outer : inner;
    if (marker.sourceAt === NOWHERE) {
      marker.sourceAt = at;
      marker.tagAt = out.length;
      out.literal(isBold ? this.edition.bold.open : ITALIC_OPEN);
    } else {
      marker.sourceAt = NOWHERE;
      if (inner.sourceAt !== NOWHERE) this.changeBack(src, inner);
      out.literal(isBold ? this.edition.bold.close : ITALIC_CLOSE);
    }
  }

  /** Puts the marker's own character in place of its opening tag. No byte of a line moves more than twice. */
  private changeBack(src: Bytes, marker: OpenMarker): void {
    const { out } = this;
    const tag = src[marker.sourceAt] === Byte.Underscore ? this.edition.bold.open : ITALIC_OPEN;
    out.bytes[marker.tagAt] = src[marker.sourceAt];
    out.remove(marker.tagAt + 1, marker.tagAt + tag.length);
    this.noteUnpaired(marker.sourceAt);
    marker.sourceAt = NOWHERE;
  }

  private noteUnpaired(at: i32): void {
    if (this.firstUnpaired === NOWHERE || at < this.firstUnpaired) this.firstUnpaired = at;
  }

  /** Ends a line that has something unpaired, with one warning however much that is. */
  private reportUnpaired(src: Bytes): void {
    if (this.inner.sourceAt !== NOWHERE) this.changeBack(src, this.inner);
    if (this.outer.sourceAt !== NOWHERE) this.changeBack(src, this.outer);
    const at = this.firstUnpaired;
    this.firstUnpaired = NOWHERE;
    this.hasNoCodeEnd = false;
    passText(src, at, at + 1);
    this.doc.warn(JiraiFault.Unpaired, at);
  }
}
