// The markers of *italic*, **bold**, ***both***, ==marked==, x^^2^^, H,,2,,O and _underlined_ text. They pair anywhere.
import { Byte, skipRun } from '../../../engine/bytes.ts';
import { STRONG, UNDERLINE } from '../../../engine/inline-tags.ts';
import { wrapper } from '../../../engine/literal.ts';
import type { Bytes } from '../../../engine/memory.ts';
import type { Output } from '../../../engine/output.ts';
import { findByte } from '../../../engine/search.ts';
import { SpanStyle, Spans } from '../../../engine/spans.ts';

/** The order of STYLES. */
export const enum Marker {
  Italic,
  Bold,
  BoldItalic,
  Highlight,
  Superscript,
  Subscript,
  Underline,
}

const STYLES: SpanStyle[] = [
  new SpanStyle('*', wrapper('<em>', '</em>')),
  new SpanStyle('**', STRONG),
  new SpanStyle('***', wrapper('<strong><em>', '</em></strong>')),
  new SpanStyle('==', wrapper('<mark>', '</mark>')),
  new SpanStyle('^^', wrapper('<sup>', '</sup>')),
  new SpanStyle(',,', wrapper('<sub>', '</sub>')),
  new SpanStyle('_', UNDERLINE),
];

export class Markers extends Spans {
  constructor(out: Output) {
    super(out, STYLES);
  }

  /** Writes a marker that is not made of stars, and returns the position after what it took. */
  write(src: Bytes, at: i32, marker: Marker): i32 {
    if (this.isEmpty(marker)) {
      this.out.byte(src[at]);
      return at + 1;
    }
    this.toggle(marker, at);
    return at + STYLES[marker].marker.length;
  }

  /** Writes the run of stars at `at`, and returns its end. */
  writeStars(src: Bytes, at: i32, to: i32): i32 {
    const end = skipRun(src, at, to, Byte.Star);
    const count = end - at;
    if (count <= 2) {
      this.toggle(count === 1 ? Marker.Italic : Marker.Bold, at);
    } else if (count === 3) {
      this.writeThreeStars(src, at, to);
    } else if (count === 4 && this.isOpen(Marker.Bold)) {
      this.toggle(Marker.Bold, at);
      this.toggle(Marker.Bold, at + 2);
    } else {
      this.out.copy(src, at, end);
    }
    return end;
  }

  private writeThreeStars(src: Bytes, at: i32, to: i32): void {
    const isItalic = this.isOpen(Marker.Italic);
    const isBold = this.isOpen(Marker.Bold);
    if (this.isOpen(Marker.BoldItalic)) {
      this.toggle(Marker.BoldItalic, at);
    } else if (isItalic && isBold) {
      this.toggleItalicAndBold(this.isItalicInner(), at);
    } else {
      const nextRun = findByte(src, at + 3, to, Byte.Star);
      const nextCount = skipRun(src, nextRun, to, Byte.Star) - nextRun;
      if (nextCount === 3) this.toggle(Marker.BoldItalic, at);
      else this.toggleItalicAndBold(isItalic || (!isBold && nextCount === 2), at);
    }
  }

  private toggleItalicAndBold(italicFirst: boolean, at: i32): void {
    this.toggle(italicFirst ? Marker.Italic : Marker.Bold, at);
    this.toggle(italicFirst ? Marker.Bold : Marker.Italic, at);
  }

  private isItalicInner(): boolean {
    let level = this.depth - 1;
    while (this.kindAt(level) > Marker.Bold) level--;
    return this.kindAt(level) === Marker.Italic;
  }
}
