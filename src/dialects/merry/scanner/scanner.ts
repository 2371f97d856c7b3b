// Merry's lines. A line is its indent, any item markers, and a leaf. The leaf is measured before anything is
// written, so a paragraph or fence that is unsettled has changed nothing.
import { Byte, skipRun } from '../../../core/bytes.ts';
import type { Doc } from '../../../core/doc.ts';
import { Literal } from '../../../core/literal.ts';
import { type Scanner, UNSETTLED } from '../../../core/scanner.ts';
import { findLineEnd } from '../../../core/search.ts';
import { lint } from '../lints.ts';
import type { MerryToolOptions } from '../options.ts';
import { Blocks, INDENT_STEP } from './blocks.ts';
import { Context } from './context.ts';
import { Directives } from './directives.ts';
import { Fence } from './fence.ts';
import { Inline } from './inline.ts';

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
function classify(src: Uint8Array, at: number, end: number): Line {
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

function findParagraphEnd(src: Uint8Array, from: number, indent: number, end: number, last: boolean): number {
  let to = findLineEnd(src, from, end);
  while (to + 1 < end) {
    const text = skipRun(src, to + 1, end, Byte.Space);
    if (text - to - 1 !== indent || classify(src, text, end) !== Line.Paragraph) return to;
    to = findLineEnd(src, text, end);
  }
  return last ? to : UNSETTLED;
}

export class MerryScanner implements Scanner {
  private readonly doc: Doc<MerryToolOptions>;
  private readonly context: Context;
  private readonly blocks: Blocks;
  private readonly inline: Inline;
  private readonly fence: Fence;
  private readonly directives: Directives;

  constructor(doc: Doc<MerryToolOptions>) {
    this.doc = doc;
    this.context = new Context(doc);
    this.blocks = new Blocks(this.context);
    this.inline = new Inline(this.context);
    this.fence = new Fence(this.context);
    this.directives = new Directives(this.context, this.blocks);
  }

  start(): void {
    this.context.start();
    this.blocks.start();
  }

  scan(src: Uint8Array, end: number, last: boolean): number {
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

  outputMoved(count: number): void {
    this.context.holes.move(-count);
  }

  /** Returns the end of the last line that it took. */
  private scanLine(src: Uint8Array, line: number, end: number, last: boolean): number {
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
  private openItems(src: Uint8Array, line: number, from: number, leaf: number, isEmpty: boolean): void {
    for (let at = from; at < leaf; ) {
      this.blocks.openItem(at);
      const rest = at + INDENT_STEP;
      at = skipRun(src, rest, leaf, Byte.Space);
      if (at > rest && (at < leaf || !isEmpty)) this.blocks.openIndented(at, at - line, false);
    }
  }

  private writeLeaf(kind: Line, src: Uint8Array, from: number, to: number, indent: number): void {
    const { blocks } = this;
    switch (kind) {
      case Line.Paragraph:
        blocks.beforeChild();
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

  private writeHeading(src: Uint8Array, at: number, to: number): void {
    const { doc, blocks } = this;
    const { sections } = blocks;
    const level = skipRun(src, at, to, Byte.Hash) - at;
    const from = src[at + level] === Byte.Space ? at + level + 1 : at + level;
    blocks.closeList();
    sections.closeDeeperThan(level - 1);
    if (level > blocks.floor) {
      doc.checkNesting(sections.depth + 1, at);
      sections.openHeading();
      this.inline.write(src, from, to, 0, false);
      sections.closeHeading(level);
    } else {
      lint(doc, 'merry-loose-heading', at);
      const name = `h${Math.min(level, MAX_HEADING_LEVEL)}`;
      doc.out.string(`<${name}>`);
      this.inline.write(src, from, to, 0, false);
      doc.out.string(`</${name}>`);
    }
  }
}
