// Footnotes, as cmark-gfm writes them:   Text.[^name]   [^name]: The note.
// A note's blocks are written where they stand, like any others, and are then moved out of the output to wait for the
// end of the document. A note inside another parts it, so a note's HTML is a chain of pieces.
import { ABSENT } from '../../../engine/byte-map.ts';
import { Byte } from '../../../engine/bytes.ts';
import { IntList } from '../../../engine/int-list.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { Output } from '../../../engine/output.ts';
import { writeUrl } from './inline/link-values.ts';
import { LabelMap } from './labels.ts';
import { NO_MATCH } from './syntax.ts';

const enum Note {
  IdFrom = 0,
  IdTo = 1,
  FirstPiece = 2,
  LastPiece = 3,
  EndsInParagraph = 4,
  /** Notes are numbered in the order of their first references. 0 until then. */
  Number = 5,
  References = 6,
  Count = 7,
}

const enum Piece {
  From = 0,
  To = 1,
  Next = 2,
  Count = 3,
}

const NO_PIECE = -1;
const PARAGRAPH_END = '</p>\n';

/** The end of the name of a note that starts at `from`, after `[^`. */
export function skipNoteName(text: Bytes, from: i32, to: i32): i32 {
  let at = from;
  while (at < to && text[at] > Byte.Space && text[at] !== Byte.CloseBracket) at++;
  return at;
}

/** The position of the `]` of `[^name]:` at `from`. */
export function scanNoteStart(src: Bytes, from: i32, end: i32): i32 {
  if (src[from + 1] !== Byte.Caret) return NO_MATCH;
  const at = skipNoteName(src, from + 2, end);
  return at > from + 2 && src[at] === Byte.CloseBracket && src[at + 1] === Byte.Colon ? at : NO_MATCH;
}

export class Footnotes {
  private readonly out: Output;
  private readonly labels: LabelMap = new LabelMap();
  /** The notes' ids and HTML. */
  private readonly kept: Output = new Output();
  private readonly notes: IntList = new IntList();
  private readonly pieces: IntList = new IntList();
  private readonly numbered: IntList = new IntList();
  /** The notes whose blocks are being written, the innermost last. */
  private readonly open: IntList = new IntList();
  /** The notes referred to since `settle`. */
  private readonly recent: IntList = new IntList();
  /** While a note is open, the output from here on is its own. */
  private divertFrom: i32 = 0;

  constructor(out: Output) {
    this.out = out;
    this.kept.isLimited = true;
  }

  clear(): void {
    this.labels.clear();
    this.kept.length = this.notes.length = this.pieces.length = 0;
    this.numbered.length = this.open.length = this.recent.length = 0;
  }

  /** Makes a note. If its name is taken, nothing will ever refer to it. */
  define(src: Bytes, from: i32, to: i32): i32 {
    const { kept, notes } = this;
    const note = notes.add(Note.Count);
    const { items } = notes;
    this.labels.add(src, from, to, note);
    items[note + Note.IdFrom] = kept.length;
    writeUrl(kept, src, from, to);
    items[note + Note.IdTo] = kept.length;
    items[note + Note.FirstPiece] = NO_PIECE;
    items[note + Note.Number] = 0;
    items[note + Note.References] = 0;
    return note;
  }

  /** The note named text[from, to), or ABSENT. */
  find(text: Bytes, from: i32, to: i32): i32 {
    return this.notes.length === 0 ? ABSENT : this.labels.get(text, from, to);
  }

  enter(note: i32): void {
    this.divert();
    this.open.push(note);
  }

  leave(endsInParagraph: boolean): void {
    this.divert();
    this.notes.items[this.open.pop() + Note.EndsInParagraph] = endsInParagraph ? 1 : 0;
  }

  /** Call this before a scan writes anything. */
  resume(): void {
    this.divertFrom = this.out.length;
  }

  /** Moves what was written for the open note, if there is one, out of the output. */
  divert(): void {
    const { out, kept, pieces } = this;
    if (this.open.length > 0 && out.length > this.divertFrom) {
      const { items } = this.notes;
      const note = this.open.top();
      const piece = pieces.add(Piece.Count);
      pieces.items[piece + Piece.From] = kept.length;
      kept.copy(out.bytes, this.divertFrom, out.length);
      pieces.items[piece + Piece.To] = kept.length;
      pieces.items[piece + Piece.Next] = NO_PIECE;
      if (items[note + Note.FirstPiece] === NO_PIECE) items[note + Note.FirstPiece] = piece;
      else pieces.items[items[note + Note.LastPiece] + Piece.Next] = piece;
      items[note + Note.LastPiece] = piece;
      out.length = this.divertFrom;
    }
    this.divertFrom = out.length;
  }

  /** A reference in an image's description is counted but not shown. */
  writeReference(note: i32, isShown: boolean): void {
    const { out, numbered } = this;
    const { items } = this.notes;
    if (items[note + Note.Number] === 0) {
      numbered.push(note);
      items[note + Note.Number] = numbered.length;
    }
    this.recent.push(note);
    items[note + Note.References] += 1;
    if (!isShown) return;
    out.string('<sup class="footnote-ref"><a href="#fn-');
    this.writeId(note, 1);
    out.string('" id="fnref-');
    this.writeId(note, items[note + Note.References]);
    out.string('" data-footnote-ref>');
    out.integer(items[note + Note.Number]);
    out.string('</a></sup>');
  }

  /** The references written so far will stay. */
  settle(): void {
    this.recent.length = 0;
  }

  /** Uncounts the references since `settle`. They will be written again in the same order, so the numbers stand. */
  takeBack(): void {
    while (this.recent.length > 0) {
      const note = this.recent.pop();
      this.notes.items[note + Note.References] -= 1;
    }
  }

  writeSection(): void {
    const { out, numbered } = this;
    if (numbered.length === 0) return;
    out.string('<section class="footnotes" data-footnotes>\n<ol>\n');
    for (let i = 0; i < numbered.length; i++) this.writeNote(numbered.items[i]);
    out.string('</ol>\n</section>\n');
  }

  private writeNote(note: i32): void {
    const { out } = this;
    const { items } = this.notes;
    const pieces = this.pieces.items;
    const endsInParagraph = items[note + Note.EndsInParagraph] === 1;
    out.string('<li id="fn-');
    this.writeId(note, 1);
    out.string('">\n');
    for (let piece = items[note + Note.FirstPiece]; piece !== NO_PIECE; piece = pieces[piece + Piece.Next]) {
      out.copy(this.kept.bytes, pieces[piece + Piece.From], pieces[piece + Piece.To]);
    }
    if (endsInParagraph) {
      out.length -= PARAGRAPH_END.length;
      out.byte(Byte.Space);
    }
    for (let ordinal = 1; ordinal <= items[note + Note.References]; ordinal++) this.writeBackLink(note, ordinal);
    out.string(endsInParagraph ? PARAGRAPH_END : '\n');
    out.string('</li>\n');
  }

  private writeBackLink(note: i32, ordinal: i32): void {
    const { out } = this;
    out.string(ordinal === 1 ? '<a href="#fnref-' : ' <a href="#fnref-');
    this.writeId(note, ordinal);
    out.string('" class="footnote-backref" data-footnote-backref aria-label="Back to content">↩');
    if (ordinal > 1) {
      out.string('<sup class="footnote-ref">');
      out.integer(ordinal);
      out.string('</sup>');
    }
    out.string('</a>');
  }

  /** The id of a note, or with an ordinal above 1, of that reference to it. */
  private writeId(note: i32, ordinal: i32): void {
    const { out } = this;
    const { items } = this.notes;
    out.copy(this.kept.bytes, items[note + Note.IdFrom], items[note + Note.IdTo]);
    if (ordinal === 1) return;
    out.byte(Byte.Dash);
    out.integer(ordinal);
  }
}
