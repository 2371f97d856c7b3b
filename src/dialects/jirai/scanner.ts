// Jirai's blocks. Each is one line, so all input is settled, and only an open list outlasts its line.
import { Byte, endsLine, isBlank, skipBlanks } from '../../core/bytes.ts';
import type { Doc } from '../../core/doc.ts';
import { Literal, type Wrapper, wrapper } from '../../core/literal.ts';
import type { Output } from '../../core/output.ts';
import type { Scanner } from '../../core/scanner.ts';
import { findLineEnd } from '../../core/search.ts';
import { Inline } from './inline.ts';

function tagsOf(name: string): Wrapper {
  return wrapper(`<${name}>`, `</${name}>\n`);
}

const PARAGRAPH = tagsOf('p');
const ITEM = tagsOf('li');
const HEADINGS = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map(tagsOf);
const LIST_OPEN = new Literal('<ul>\n');
const LIST_CLOSE = new Literal('</ul>\n');
const HEART = '<3';

export class JiraiScanner implements Scanner {
  private readonly doc: Doc;
  private readonly out: Output;
  private readonly inline: Inline;
  private inList = false;

  constructor(doc: Doc) {
    this.doc = doc;
    this.out = doc.out;
    this.inline = new Inline(doc);
  }

  start(): void {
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
    if (byte === Byte.Hash) return findLineEnd(src, at, end);
    if (byte === Byte.Tilde && (isBlank(src[at + 1]) || endsLine(src, at + 1, end))) {
      if (!this.inList) this.out.literal(LIST_OPEN);
      this.inList = true;
      return this.writeBlock(ITEM, src, at + 1, end);
    }
    this.closeList();
    if (endsLine(src, at, end)) return at;
    let from = at;
    while (src[from] === Byte.Less && src[from + 1] === Byte.Three) from += HEART.length;
    const level = (from - at) / HEART.length;
    if (level > HEADINGS.length) throw this.doc.error('jirai-heading-level', at, 'a heading has at most six <3');
    return this.writeBlock(level === 0 ? PARAGRAPH : HEADINGS[level - 1], src, from, end);
  }

  closeList(): void {
    if (this.inList) this.out.literal(LIST_CLOSE);
    this.inList = false;
  }

  private writeBlock(tags: Wrapper, src: Uint8Array, from: number, end: number): number {
    this.out.literal(tags.open);
    const lineEnd = this.inline.writeRestOfLine(src, skipBlanks(src, from, end), end);
    this.out.literal(tags.close);
    return lineEnd;
  }
}
