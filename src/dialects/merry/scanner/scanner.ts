// Merry's lines. A line is its indent, any item markers, and a leaf. The leaf is measured before anything is
// written, so a paragraph or fence that is unsettled has changed nothing: it is held as input, and measured again.
// The state across chunks is the open blocks and sections (blocks.ts). Output is held from the first place at which a
// later line may still insert a link, a margin or a command's output (holes.ts).

import { Byte, skipRun } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { Literal } from '../../../engine/literal.ts';
import { MarkKind } from '../../../engine/marks.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { Scanner, UNSETTLED } from '../../../engine/scanner.ts';
import { findLineEnd } from '../../../engine/search.ts';
import { Blocks, INDENT_STEP } from './blocks.ts';
import { Context } from './context.ts';
import { Directives } from './directives.ts';
import { Fence } from './fence.ts';
import { Inline } from './inline.ts';
import { Lint } from './protocol.ts';

const enum Line {
  /** Nothing but spaces before the end of the input. */
  Nothing,
  Blank,
  Item,
  Fence,
  Heading,
  Directive,
  Return,
  Paragraph,
}

const PARAGRAPH_OPEN = new Literal('<p>');
const PARAGRAPH_CLOSE = new Literal('</p>');
const MAX_HEADING_LEVEL = 6;

/** What the text at `at`, which does not start with a space, is. */
/* @inline */
function classify(src: Bytes, at: i32, end: i32): Line {
  if (at === end) return Line.Nothing;
  switch (src[at]) {
    case Byte.Newline:
      return Line.Blank;
    case Byte.Dash:
      return src[at + 1] === Byte.Dash && src[at + 2] === Byte.Space ? Line.Item : Line.Paragraph;
    case Byte.Backtick:
      return src[skipRun(src, at, end, Byte.Backtick)] === Byte.Newline ? Line.Fence : Line.Paragraph;
    case Byte.Hash:
      return Line.Heading;
    case Byte.Pipe:
      return Line.Directive;
    case Byte.Less: {
      const runEnd = skipRun(src, at, end, Byte.Less);
      return runEnd === end || src[runEnd] === Byte.Newline ? Line.Return : Line.Paragraph;
    }
    default:
      return Line.Paragraph;
  }
}

function findParagraphEnd(src: Bytes, from: i32, indent: i32, end: i32, last: boolean): i32 {
  let to = findLineEnd(src, from, end);
  while (to + 1 < end) {
    const text = skipRun(src, to + 1, end, Byte.Space);
    if (text - to - 1 !== indent || classify(src, text, end) !== Line.Paragraph) return to;
    to = findLineEnd(src, text, end);
  }
  return last ? to : UNSETTLED;
}

export class MerryScanner extends Scanner {
  private readonly context: Context;
  private readonly blocks: Blocks;
  private readonly inline: Inline;
  private readonly fence: Fence;
  private readonly directives: Directives;

  constructor(doc: Doc) {
    super(doc);
    const context = new Context(doc);
    const blocks = new Blocks(context);
    this.context = context;
    this.blocks = blocks;
    this.inline = new Inline(context);
    this.fence = new Fence(context);
    this.directives = new Directives(context, blocks);
  }

  start(): void {
    this.context.start();
    this.blocks.start();
  }

  scan(src: Bytes, end: i32, last: boolean): i32 {
    let at = 0;
    while (at < end) {
      const lineEnd = this.scanLine(src, at, end, last);
      if (lineEnd === UNSETTLED) break;
      at = Math.min(lineEnd + 1, end);
    }
    if (last) this.blocks.finish();
    this.context.release(at, last);
    return at;
  }

  override outputMoved(count: i32): void {
    this.context.holes.move(-count);
  }

  /** Returns the end of the last line that it took. */
  private scanLine(src: Bytes, line: i32, end: i32, last: boolean): i32 {
    const { blocks } = this;
    const text = skipRun(src, line, end, Byte.Space);
    let leaf = text;
    let kind = classify(src, leaf, end);
    while (kind === Line.Item) {
      leaf = skipRun(src, leaf + INDENT_STEP, end, Byte.Space);
      kind = classify(src, leaf, end);
    }
    const isEmpty = kind <= Line.Blank;
    let to = leaf;
    if (kind === Line.Paragraph) to = findParagraphEnd(src, leaf, leaf - line, end, last);
    else if (kind === Line.Fence) to = this.fence.measure(src, leaf, leaf - line, end, last);
    else if (!isEmpty) to = findLineEnd(src, leaf, end);
    if (to === UNSETTLED) return UNSETTLED;

    if (leaf > text || !isEmpty) {
      blocks.startLine(text, text - line);
      if (leaf > text) this.openItems(src, line, text, leaf, isEmpty);
      if (!isEmpty) this.writeLeaf(kind, src, leaf, to, leaf - line);
      blocks.endText(to - 1);
    }
    if (kind === Line.Blank) blocks.blankLine(line);
    return to;
  }

  /** Opens the items whose markers are in src[from, leaf), and a block wherever more spaces follow one. */
  private openItems(src: Bytes, line: i32, from: i32, leaf: i32, isEmpty: boolean): void {
    for (let at = from; at < leaf; ) {
      this.blocks.openItem(at);
      const rest = at + INDENT_STEP;
      at = skipRun(src, rest, leaf, Byte.Space);
      if (at > rest && (at < leaf || !isEmpty)) this.blocks.openIndented(at, at - line, false);
    }
  }

  private writeLeaf(kind: Line, src: Bytes, from: i32, to: i32, indent: i32): void {
    const { blocks } = this;
    switch (kind) {
      case Line.Paragraph:
        blocks.beforeChild();
        this.doc.mark(MarkKind.Block, from);
        this.doc.out.literal(PARAGRAPH_OPEN);
        this.inline.write(src, from, to, indent, true);
        this.doc.out.literal(PARAGRAPH_CLOSE);
        break;
      case Line.Fence:
        blocks.beforeChild();
        this.fence.write(src, from, to);
        break;
      case Line.Heading:
        this.writeHeading(src, from, to);
        break;
      case Line.Directive:
        this.directives.apply(src, from + 1, to);
        break;
      default:
        blocks.closeList();
        blocks.sections.closeDeeperThan(to - from);
    }
  }

  private writeHeading(src: Bytes, at: i32, to: i32): void {
    const { doc, blocks } = this;
    const { sections } = blocks;
    const level = skipRun(src, at, to, Byte.Hash) - at;
    const from = src[at + level] === Byte.Space ? at + level + 1 : at + level;
    blocks.closeList();
    sections.closeDeeperThan(level - 1);
    if (level > blocks.floor) {
      doc.checkNesting(sections.depth + 1, at);
      sections.openHeading(at);
      this.inline.write(src, from, to, 0, false);
      sections.closeHeading(level);
    } else {
      this.context.lints.report(Lint.LooseHeading, at);
      doc.mark(MarkKind.Block, at);
      this.writeHeadingTag('<h', level);
      this.inline.write(src, from, to, 0, false);
      this.writeHeadingTag('</h', level);
    }
  }

  private writeHeadingTag(start: string, level: i32): void {
    const { out } = this.doc;
    out.string(start);
    out.integer(Math.min(level, MAX_HEADING_LEVEL));
    out.byte(Byte.Greater);
  }
}
