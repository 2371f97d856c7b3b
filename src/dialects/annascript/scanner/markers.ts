// An opening marker is written as its tag at once. If it never closes, the tag is overwritten with the marker's own
// characters, which are always fewer, and the holes that this leaves are squeezed out once, at the end of the text.
import { Byte, skipRun } from '../../../core/bytes.ts';
import { IntList } from '../../../core/int-list.ts';
import { Literal } from '../../../core/literal.ts';
import type { Output } from '../../../core/output.ts';
import { findByte } from '../../../core/search.ts';

export const enum Marker {
  Italic,
  Bold,
  BoldItalic,
  Highlight,
  Superscript,
  Subscript,
  Underline,
}

function form(source: string, open: string, close: string): { source: string; open: Literal; close: Literal } {
  return { source, open: new Literal(open), close: new Literal(close) };
}

/** In the order of Marker. */
const FORMS = [
  form('*', '<em>', '</em>'),
  form('**', '<strong>', '</strong>'),
  form('***', '<strong><em>', '</em></strong>'),
  form('==', '<mark>', '</mark>'),
  form('^^', '<sup>', '</sup>'),
  form(',,', '<sub>', '</sub>'),
  form('_', '<u>', '</u>'),
];

const enum Field {
  Marker = 0,
  TagAt = 1,
  Count = 2,
}

/** A byte that UTF-8 never has. */
const HOLE = 0xff;
const NO_HOLE = -1;

/** Pairs the markers of a text, and of the texts nested in it. */
export class Markers {
  /** A bit for each Marker that is open in the innermost text. Save it and clear it to enter a nested text. */
  openSet = 0;
  private readonly out: Output;
  private readonly stack = new IntList();
  private firstHole = NO_HOLE;

  constructor(out: Output) {
    this.out = out;
  }

  /** Writes a marker that is not made of stars, and returns the position after what it took. */
  write(src: Uint8Array, at: number, marker: Marker): number {
    if (this.wouldCloseEmpty(marker)) {
      this.out.byte(src[at]);
      return at + 1;
    }
    this.toggle(marker);
    return at + FORMS[marker].source.length;
  }

  /** Writes the run of stars at `at`, and returns its end. */
  writeStars(src: Uint8Array, at: number, to: number): number {
    const end = skipRun(src, at, to, Byte.Star);
    const count = end - at;
    if (count <= 2) {
      this.toggle(count === 1 ? Marker.Italic : Marker.Bold);
    } else if (count === 3) {
      this.writeThreeStars(src, end, to);
    } else if (count === 4 && this.isOpen(Marker.Bold)) {
      this.toggle(Marker.Bold);
      this.toggle(Marker.Bold);
    } else {
      this.out.copy(src, at, end);
    }
    return end;
  }

  /** Makes plain characters of what is still open in the innermost text. */
  endText(): void {
    while (this.openSet !== 0) this.revertInnermost();
  }

  /** Call this after the outermost text. */
  removeHoles(): void {
    if (this.firstHole === NO_HOLE) return;
    const { bytes, length } = this.out;
    let kept = this.firstHole;
    for (let at = kept; at < length; at++) if (bytes[at] !== HOLE) bytes[kept++] = bytes[at];
    this.out.length = kept;
    this.firstHole = NO_HOLE;
  }

  private writeThreeStars(src: Uint8Array, after: number, to: number): void {
    const isItalic = this.isOpen(Marker.Italic);
    const isBold = this.isOpen(Marker.Bold);
    if (this.isOpen(Marker.BoldItalic)) {
      this.toggle(Marker.BoldItalic);
    } else if (isItalic && isBold) {
      this.toggleItalicAndBold(this.isItalicInner());
    } else {
      const nextRun = findByte(src, after, to, Byte.Star);
      const nextCount = skipRun(src, nextRun, to, Byte.Star) - nextRun;
      if (nextCount === 3) this.toggle(Marker.BoldItalic);
      else this.toggleItalicAndBold(isItalic || (!isBold && nextCount === 2));
    }
  }

  private toggleItalicAndBold(italicFirst: boolean): void {
    this.toggle(italicFirst ? Marker.Italic : Marker.Bold);
    this.toggle(italicFirst ? Marker.Bold : Marker.Italic);
  }

  private isItalicInner(): boolean {
    const { items, length } = this.stack;
    let record = length - Field.Count;
    while (items[record + Field.Marker] > Marker.Bold) record -= Field.Count;
    return items[record + Field.Marker] === Marker.Italic;
  }

  private isOpen(marker: Marker): boolean {
    return (this.openSet & (1 << marker)) !== 0;
  }

  private innermost(field: Field): number {
    return this.stack.items[this.stack.length - Field.Count + field];
  }

  private wouldCloseEmpty(marker: Marker): boolean {
    if (!this.isOpen(marker) || this.innermost(Field.Marker) !== marker) return false;
    return this.innermost(Field.TagAt) + FORMS[marker].open.length === this.out.length;
  }

  private toggle(marker: Marker): void {
    const { out, stack } = this;
    if (this.isOpen(marker)) {
      while (this.innermost(Field.Marker) !== marker) this.revertInnermost();
      stack.length -= Field.Count;
      out.literal(FORMS[marker].close);
    } else {
      stack.push(marker);
      stack.push(out.length);
      out.literal(FORMS[marker].open);
    }
    this.openSet ^= 1 << marker;
  }

  private revertInnermost(): void {
    const tagAt = this.stack.pop();
    const marker = this.stack.pop();
    const { source, open } = FORMS[marker];
    const { bytes } = this.out;
    for (let i = 0; i < open.length; i++) bytes[tagAt + i] = i < source.length ? source.charCodeAt(i) : HOLE;
    if (this.firstHole === NO_HOLE || tagAt < this.firstHole) this.firstHole = tagAt;
    this.openSet ^= 1 << marker;
  }
}
