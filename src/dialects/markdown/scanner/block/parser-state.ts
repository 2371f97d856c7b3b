// Where the block parser stands and what it has open. parser.ts and the constructs of the extensions work on it.

import type { Doc } from '../../../../engine/doc.ts';
import { type Bytes, newBytes } from '../../../../engine/memory.ts';
import type { Context } from '../context.ts';
import { Containers } from './containers.ts';
import { afterLine, Line } from './line.ts';
import { Paragraph } from './paragraph.ts';
import { Block, Blocks } from './records.ts';

export const enum Leaf {
  None,
  Paragraph,
  /** The first line of a quote that is a callout, after which text may follow lazily. */
  CalloutTitle,
  FencedCode,
  IndentedCode,
  Html,
  Table,
}

/** What an `openX` function returns, when it is not the start of the next line or NO_MATCH. */
export const OPENED_CONTAINER = -2;
export const REST_IS_TEXT = -3;
export const NO_RECORD = -1;

export class ParserState {
  readonly blocks: Blocks;
  readonly context: Context;
  readonly doc: Doc;
  readonly line: Line = new Line();
  readonly containers: Containers;
  readonly paragraph: Paragraph;
  src: Bytes = newBytes(0);
  end: i32 = 0;
  leaf: Leaf = Leaf.None;
  /** How many containers the current line is in. */
  matched: i32 = 0;
  /** The first record of the open code block that cannot be written yet, or NO_RECORD. */
  heldRecord: i32 = NO_RECORD;

  constructor(context: Context) {
    this.context = context;
    this.doc = context.doc;
    const blocks = new Blocks();
    this.blocks = blocks;
    this.containers = new Containers(context.doc, blocks);
    this.paragraph = new Paragraph(context, blocks);
  }

  /** Whether the line goes on a paragraph, and not just lazily. */
  /* @inline */
  isInParagraph(): boolean {
    return this.leaf === Leaf.Paragraph && this.matched === this.containers.depth;
  }

  /** Makes way for a new block in the innermost container that the line is in. */
  beginBlock(leaf: Leaf): void {
    this.closeTo(this.matched);
    this.containers.noteChild();
    this.leaf = leaf;
  }

  /** Adds src[from, to) to the open paragraph or a new one, and returns the start of the line after it. */
  /* @inline */
  addParagraphText(from: i32, to: i32): i32 {
    if (this.leaf === Leaf.Paragraph) {
      this.paragraph.extend(this.src, from, to);
    } else {
      this.beginBlock(Leaf.Paragraph);
      this.paragraph.open(from, to);
    }
    return afterLine(to, this.end);
  }

  /* @inline */
  closeTo(depth: i32): void {
    if (this.leaf !== Leaf.None) this.closeLeaf();
    if (depth < this.containers.depth) this.containers.closeTo(depth);
  }

  closeLeaf(): void {
    const { blocks, leaf } = this;
    this.leaf = Leaf.None;
    if (leaf === Leaf.Paragraph) {
      this.paragraph.close(this.src, Block.Paragraph, 0);
      return;
    }
    if (leaf === Leaf.CalloutTitle) return;
    if (leaf === Leaf.IndentedCode && this.heldRecord !== NO_RECORD) blocks.list.length = this.heldRecord;
    this.heldRecord = NO_RECORD;
    blocks.add(leaf === Leaf.Html ? Block.HtmlEnd : leaf === Leaf.Table ? Block.TableEnd : Block.CodeEnd, 0, 0, 0);
  }
}
