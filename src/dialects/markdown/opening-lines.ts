// Reads a document's first lines for those who look for front matter.
import { DATA_LIMITS } from '../../core/data/data.ts';
import { decodeUtf8 } from '../../core/utf8.ts';
import { Byte } from '../../engine/bytes.ts';

export const CODE = 'markdown-front-matter';
export const NO_FRONT_MATTER = 0;

/** A block that is still open after this many bytes is Markdown, so that a stream never waits longer. */
export const MOST_HELD = 8 * 2 ** 20;
/** Only this much of a line is decoded, as its start tells what it is. */
const MOST_LINE_BYTES = DATA_LIMITS.bytes;
/** `--`, `----`, an indented fence, one that names its language, or the dash that an editor made of one. */
export const NEARLY_A_FENCE =
  /^\s*(?:[-\u2013\u2014]{2,}|[\u2013\u2014]|\+{2,}|\.\.|\u2026)(?: ?(?:ya?ml|toml|json))?$/;

/** The lines at the start of a document, each without the blanks at its end. */
export class Lines {
  /** Where the line that was last read starts, and where the next does. */
  from = 0;
  to = 0;
  private readonly src: Uint8Array;
  private readonly end: number;
  private readonly last: boolean;

  constructor(src: Uint8Array, end: number, last: boolean) {
    this.src = src;
    this.end = end;
    this.last = last;
  }

  /** After `next` gave no line: whether more input could bring one. */
  get mayGoOn(): boolean {
    return !this.last && this.to < MOST_HELD;
  }

  next(): string | undefined {
    const { src, end, to: from } = this;
    if (from >= end || from >= MOST_HELD) return undefined;
    let to = from;
    while (to < end && src[to] !== Byte.Newline) to++;
    this.from = from;
    this.to = Math.min(to + 1, end);
    return this.text(from, Math.min(to, from + MOST_LINE_BYTES)).trimEnd();
  }

  text(from: number, to: number): string {
    return decodeUtf8(this.src, from, to);
  }

  /** Where the line starts that is `count` lines after the one at `from`. */
  skip(from: number, count: number): number {
    let at = from;
    for (let i = 0; i < count; i++) at = this.src.indexOf(Byte.Newline, at) + 1;
    return at;
  }
}
