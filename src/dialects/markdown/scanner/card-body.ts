// Markdown inside another language. Campfire's cards are GFM documents that end at a `$end` line and may hold
// `%{label}(target)[plugins]` links:
//
//   const bodyEnd = body.read(src, bodyFrom, end, last);
//   if (bodyEnd === UNSETTLED) return cardStart;
//   if (body.openFenceAt !== NO_FENCE) doc.fail(Fault.OpenFence, body.openFenceAt);
//   body.write();

import { Byte, findLineStart, isBlank, skipBlanks, skipRun, startsWith } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { IntList } from '../../../engine/int-list.ts';
import { type Bytes, newBytes } from '../../../engine/memory.ts';
import { UNSETTLED } from '../../../engine/scanner.ts';
import { findByte, findLineEnd } from '../../../engine/search.ts';
import { Indent } from './block/line.ts';
import { BlockParser, NO_FENCE } from './block/parser.ts';
import { BlockWriter } from './block/writer.ts';
import { Context, type Flavor } from './context.ts';
import type { CardLinkHooks } from './inline/card-link.ts';

const CARD: Flavor = { hasExtensions: true, hasFootnotes: false, hasFrontMatter: false };
const END = '$end';
const BEGIN = '$begin';

/** Reads and writes the bodies of cards, one at a time. Make one for each scanner. */
export class CardBody {
  /** After `read`: where a code fence that is still open at the end of the input began, or NO_FENCE. */
  openFenceAt: i32 = NO_FENCE;
  /** After `read`: the offset of the `$` of each `$begin` line of the body that is outside fenced code. */
  readonly strayBegins: IntList = new IntList();

  private readonly context: Context;
  private readonly parser: BlockParser;
  private readonly writer: BlockWriter;
  private src: Bytes = newBytes(0);
  private to: i32 = 0;

  /** The settings of Markdown in `doc` apply, and so do safe mode and the limits. */
  constructor(doc: Doc, links: CardLinkHooks) {
    const context = new Context(doc, CARD, links);
    const parser = new BlockParser(context);
    context.isComplete = true;
    this.context = context;
    this.parser = parser;
    this.writer = new BlockWriter(context, parser.blocks);
  }

  /** Call this for each new story: heading ids are unique across its cards. */
  start(): void {
    this.writer.start();
  }

  /**
   * Reads the body that starts at the line start `from`; `src`, `end` and `last` are those of the scan. Returns the
   * start of its end line, or `end` if the input ends first, or UNSETTLED. It writes and reports nothing.
   */
  read(src: Bytes, from: i32, end: i32, last: boolean): i32 {
    const { context, parser } = this;
    this.src = src;
    this.strayBegins.length = 0;
    context.start();
    context.leaf.attach(src);
    parser.start(from);
    const to = this.findEndLine(src, from, end);
    if (to === end && !last) return UNSETTLED;
    this.to = to;
    parser.parse(src, to);
    this.openFenceAt = to === end ? parser.openFenceAt : NO_FENCE;
    parser.finish();
    return to;
  }

  /** Writes the body that was just read to `doc.out`, as a document of its own. Call it once, in the same scan. */
  write(): void {
    this.writer.write(this.src, this.to, this.parser.settledLength());
  }

  private findEndLine(src: Bytes, from: i32, end: i32): i32 {
    let at = findByte(src, from, end, Byte.Dollar);
    while (at < end) {
      const lineEnd = findLineEnd(src, at, end);
      const isEnd = startsWith(src, at, end, END) && skipBlanks(src, at + END.length, end) === lineEnd;
      if (isEnd || (startsWith(src, at, end, BEGIN) && isBlank(src[at + BEGIN.length]))) {
        const lineStart = findLineStart(src, from, at);
        const startsLine = at - lineStart < Indent.Code && skipRun(src, lineStart, at, Byte.Space) === at;
        if (startsLine && !this.parser.isFenced(src, lineStart, end)) {
          if (isEnd) return lineStart;
          this.strayBegins.push(at);
        }
      }
      at = findByte(src, lineEnd, end, Byte.Dollar);
    }
    return end;
  }
}
