// Footnotes, as cmark-gfm writes them. A note's blocks are written where they stand, like any others, and are then
// moved out of the output to wait for the end of the document. Notes are few, so they are kept as strings.
import { ABSENT } from '../../../core/byte-map.ts';
import { Byte } from '../../../core/bytes.ts';
import { Output } from '../../../core/output.ts';
import { writeUrl } from './inline/link-values.ts';
import { LabelMap } from './labels.ts';
import { NO_MATCH } from './syntax.ts';

interface Note {
  id: string;
  html: string;
  endsInParagraph: boolean;
  /** Notes are numbered in the order of their first references. 0 until then. */
  number: number;
  references: number;
}

const PARAGRAPH_END = '</p>\n';

/** The end of the name of a note that starts at `from`, after `[^`. */
export function skipNoteName(text: Uint8Array, from: number, to: number): number {
  let at = from;
  while (at < to && text[at] > Byte.Space && text[at] !== Byte.CloseBracket) at++;
  return at;
}

/** The position of the `]` of `[^name]:` at `from`. */
export function scanNoteStart(src: Uint8Array, from: number, end: number): number {
  if (src[from + 1] !== Byte.Caret) return NO_MATCH;
  const at = skipNoteName(src, from + 2, end);
  return at > from + 2 && src[at] === Byte.CloseBracket && src[at + 1] === Byte.Colon ? at : NO_MATCH;
}

function referenceId(note: Note, ordinal: number): string {
  return `fnref-${note.id}${ordinal > 1 ? `-${ordinal}` : ''}`;
}

export class Footnotes {
  private readonly out: Output;
  private readonly labels = new LabelMap();
  private readonly scratch = new Output();
  private notes: Note[] = [];
  private numbered: Note[] = [];
  /** The notes whose blocks are being written, the innermost last. */
  private open: Note[] = [];
  /** The notes referred to since `settle`. */
  private recent: Note[] = [];
  /** While a note is open, the output from here on is its own. */
  private divertFrom = 0;
  private divertedBytes = 0;

  constructor(out: Output) {
    this.out = out;
  }

  clear(): void {
    if (this.notes.length === 0) return;
    this.labels.clear();
    this.notes = [];
    this.numbered = [];
    this.open = [];
    this.recent = [];
    this.divertedBytes = 0;
  }

  /** Makes a note. If its name is taken, nothing will ever refer to it. */
  define(src: Uint8Array, from: number, to: number): number {
    const { scratch, notes } = this;
    this.labels.add(src, from, to, notes.length);
    scratch.length = 0;
    writeUrl(scratch, src, from, to);
    return notes.push({ id: scratch.decode(), html: '', endsInParagraph: false, number: 0, references: 0 }) - 1;
  }

  /** The note named text[from, to), or ABSENT. */
  find(text: Uint8Array, from: number, to: number): number {
    return this.notes.length === 0 ? ABSENT : this.labels.get(text, from, to);
  }

  enter(index: number): void {
    this.divert();
    this.open.push(this.notes[index]);
  }

  leave(endsInParagraph: boolean): void {
    this.divert();
    (this.open.pop() as Note).endsInParagraph = endsInParagraph;
  }

  /** Call this before a scan writes anything. */
  resume(): void {
    this.divertFrom = this.out.length;
  }

  /** Moves what was written for the open note, if there is one, out of the output. */
  divert(): void {
    const { out, open } = this;
    if (open.length > 0) {
      // The notes are output too, and must not escape the limit on it.
      out.beforeGrowth?.(out.length + this.divertedBytes);
      this.divertedBytes += out.length - this.divertFrom;
      open[open.length - 1].html += out.decode(this.divertFrom);
      out.length = this.divertFrom;
    }
    this.divertFrom = out.length;
  }

  /** A reference in an image's description is counted but not shown. */
  writeReference(index: number, isShown: boolean): void {
    const note = this.notes[index];
    if (note.number === 0) note.number = this.numbered.push(note);
    this.recent.push(note);
    const id = referenceId(note, ++note.references);
    if (!isShown) return;
    this.out.string(
      `<sup class="footnote-ref"><a href="#fn-${note.id}" id="${id}" data-footnote-ref>${note.number}</a></sup>`,
    );
  }

  /** The references written so far will stay. */
  settle(): void {
    if (this.recent.length > 0) this.recent.length = 0;
  }

  /** Uncounts the references since `settle`. They will be written again in the same order, so the numbers stand. */
  takeBack(): void {
    for (const note of this.recent) note.references--;
    this.settle();
  }

  writeSection(): void {
    const { out, numbered } = this;
    if (numbered.length === 0) return;
    out.string('<section class="footnotes" data-footnotes>\n<ol>\n');
    for (const note of numbered) {
      out.string(`<li id="fn-${note.id}">\n`);
      out.string(note.endsInParagraph ? `${note.html.slice(0, -PARAGRAPH_END.length)} ` : note.html);
      for (let ordinal = 1; ordinal <= note.references; ordinal++) this.writeBackLink(note, ordinal);
      out.string(`${note.endsInParagraph ? PARAGRAPH_END : '\n'}</li>\n`);
    }
    out.string('</ol>\n</section>\n');
  }

  private writeBackLink(note: Note, ordinal: number): void {
    const attributes = 'class="footnote-backref" data-footnote-backref aria-label="Back to content"';
    const start = `<a href="#${referenceId(note, ordinal)}" ${attributes}>↩`;
    this.out.string(ordinal === 1 ? `${start}</a>` : ` ${start}<sup class="footnote-ref">${ordinal}</sup></a>`);
  }
}
