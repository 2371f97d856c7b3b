// Jirai's blocks. Each is one line, so all input is settled, and only an open list outlasts its line.
import { Byte, endsLine, isBlank, skipBlanks } from '../../core/bytes.ts';
import type { Doc } from '../../core/doc.ts';
import type { Wrapper } from '../../core/literal.ts';
import type { Output } from '../../core/output.ts';
import type { Scanner } from '../../core/scanner.ts';
import { findLineEnd } from '../../core/search.ts';
import { editionFor, MANUAL } from './edition.ts';
import { Inline } from './inline.ts';
import type { JiraiOptions } from './options.ts';

const HEART = '<3';

export class JiraiScanner implements Scanner {
  private readonly doc: Doc<JiraiOptions>;
  private readonly out: Output;
  private readonly inline: Inline;
  private edition = MANUAL;
  private inList = false;

  constructor(doc: Doc<JiraiOptions>) {
    this.doc = doc;
    this.out = doc.out;
    this.inline = new Inline(doc);
  }

  start(): void {
    this.edition = this.inline.edition = editionFor(this.doc.options);
    this.inList = false;
  }

  scan(src: Uint8Array, end: number, last: boolean): number {
    for (let at = 0; at < end; ) at = this.writeLine(src, skipBlanks(src, at, end), end) + 1;
    if (last) this.closeList();
    return end;
  }

  /** Writes the line whose indentation ends at `at`, and returns the position of its end. */
  writeLine(src: Uint8Array, at: number, end: number): number {
    const byte = src[at];
    const { edition } = this;
    if (byte === Byte.Hash) {
      if (edition.commentEndsList) this.closeList();
      return findLineEnd(src, at, end);
    }
    if (byte === Byte.Tilde && (edition.hasBareSigns || isBlank(src[at + 1]) || endsLine(src, at + 1, end))) {
      if (!this.inList) this.out.literal(edition.list.open);
      this.inList = true;
      return this.writeBlock(edition.item, src, at + 1, end);
    }
    this.closeList();
    if (endsLine(src, at, end)) return at;
    let from = at;
    while (src[from] === Byte.Less && src[from + 1] === Byte.Three) from += HEART.length;
    const level = (from - at) / HEART.length;
    if (level > edition.headings.length)
      throw this.doc.error('jirai-heading-level', at, 'a heading has at most six <3');
    return this.writeBlock(level === 0 ? edition.paragraph : edition.headings[level - 1], src, from, end);
  }

  closeList(): void {
    if (this.inList) this.out.literal(this.edition.list.close);
    this.inList = false;
  }

  private writeBlock(tags: Wrapper, src: Uint8Array, from: number, end: number): number {
    this.out.literal(tags.open);
    const lineEnd = this.inline.writeRestOfLine(src, this.edition.keepsBlanks ? from : skipBlanks(src, from, end), end);
    this.out.literal(tags.close);
    return lineEnd;
  }
}
