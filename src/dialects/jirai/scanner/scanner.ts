// Jirai's blocks: "<3<3 Heading", "~ item", "# comment" and paragraphs. Each is one line, so all input is settled, and
// only an open list outlasts its line.
import { Byte, endsLine, isBlank, skipBlanks } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import type { Wrapper } from '../../../engine/literal.ts';
import { MarkKind } from '../../../engine/marks.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { Scanner } from '../../../engine/scanner.ts';
import { findLineEnd } from '../../../engine/search.ts';
import { type Edition, editionOf, MANUAL } from './edition.ts';
import { Inline } from './inline.ts';
import { JiraiFault } from './protocol.ts';

export class JiraiScanner extends Scanner {
  private readonly inline: Inline;
  private edition: Edition = MANUAL;
  private inList: boolean = false;

  constructor(doc: Doc) {
    super(doc);
    this.inline = new Inline(doc);
  }

  start(): void {
    this.edition = editionOf(this.doc);
    this.inline.use(this.edition);
    this.inList = false;
  }

  scan(src: Bytes, end: i32, last: boolean): i32 {
    for (let at = 0; at < end; ) at = this.writeLine(src, skipBlanks(src, at, end), end) + 1;
    if (last) this.closeList();
    return end;
  }

  /** Writes the line whose indentation ends at `at`, and returns the position of its end. */
  writeLine(src: Bytes, at: i32, end: i32): i32 {
    const { doc, edition } = this;
    const byte = src[at];
    if (byte === Byte.Hash) {
      if (edition.commentEndsList) this.closeList();
      return findLineEnd(src, at, end);
    }
    if (byte === Byte.Tilde && (edition.hasBareSigns || isBlank(src[at + 1]) || endsLine(src, at + 1, end))) {
      if (!this.inList) this.openList(at);
      return this.writeBlock(edition.item, src, at, at + 1, end);
    }
    this.closeList();
    if (endsLine(src, at, end)) return at;
    let from = at;
    let level = 0;
    for (; src[from] === Byte.Less && src[from + 1] === Byte.Three; from += 2) level++;
    if (level > edition.headings.length) doc.fail(JiraiFault.HeadingLevel, at);
    return this.writeBlock(level === 0 ? edition.paragraph : edition.headings[level - 1], src, at, from, end);
  }

  /* @inline */
  closeList(): void {
    if (this.inList) this.doc.out.literal(this.edition.list.close);
    this.inList = false;
  }

  private openList(at: i32): void {
    this.doc.mark(MarkKind.Block, at);
    this.doc.out.literal(this.edition.list.open);
    this.inList = true;
  }

  /** The block starts at `at`, and its marker ends at `from`. */
  private writeBlock(tags: Wrapper, src: Bytes, at: i32, from: i32, end: i32): i32 {
    const { doc } = this;
    doc.mark(MarkKind.Block, at);
    doc.out.literal(tags.open);
    const lineEnd = this.inline.writeRestOfLine(src, this.edition.keepsBlanks ? from : skipBlanks(src, from, end), end);
    doc.out.literal(tags.close);
    return lineEnd;
  }
}
