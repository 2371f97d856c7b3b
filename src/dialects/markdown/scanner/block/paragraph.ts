// The paragraph that the parser has open, which may yet become a heading, a table or link definitions.

import { Byte, findLineStart, isBlank, trimBlanksEnd } from '../../../../engine/bytes.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import type { Context } from '../context.ts';
import { uses } from '../extensions.ts';
import { Extension } from '../protocol.ts';
import { Block, type Blocks, Field, TextFlag } from './records.ts';

/** The open paragraph. Its lines that adjoin in the source are one piece; each piece but the last has a record. */
export class Paragraph {
  /** The last piece, without its final line feed. */
  from: i32 = 0;
  to: i32 = 0;
  /** Where its records start. */
  firstRecord: i32 = 0;
  private flags: i32 = TextFlag.None;
  private readonly context: Context;
  private readonly blocks: Blocks;

  constructor(context: Context, blocks: Blocks) {
    this.context = context;
    this.blocks = blocks;
  }

  open(from: i32, to: i32): void {
    this.from = from;
    this.to = to;
    this.firstRecord = this.blocks.list.length;
    this.flags = TextFlag.None;
  }

  extend(src: Bytes, from: i32, to: i32): void {
    if (isBlank(src[this.to - 1])) this.flags = TextFlag.TrailingBlanks;
    if (from !== this.to + 1) {
      this.blocks.add(Block.Piece, this.from, this.to + 1, 0);
      this.from = from;
    }
    this.to = to;
  }

  /** Ends it as a paragraph or a heading. Returns false if it held only link definitions, and so left no block. */
  close(src: Bytes, kind: Block, level: i32): boolean {
    const start = this.start();
    this.blocks.add(kind, this.from, trimBlanksEnd(src, this.from, this.to), this.flags | level);
    return src[start] !== Byte.OpenBracket || this.takeDefinitions();
  }

  /* @inline */
  start(): i32 {
    const { list } = this.blocks;
    return this.firstRecord < list.length ? list.items[this.firstRecord + Field.From] : this.from;
  }

  lastLineStart(src: Bytes): i32 {
    return findLineStart(src, this.from, this.to);
  }

  /** Ends it before its last line, which becomes a table's header. As in cmark-gfm, it then defines no links. */
  closeBeforeTable(src: Bytes, headerFrom: i32): void {
    const { blocks } = this;
    const { list } = blocks;
    let from = this.from;
    let to = headerFrom;
    if (from === to) {
      if (list.length === this.firstRecord) return;
      list.length -= Field.Count;
      from = list.items[list.length + Field.From];
      to = list.items[list.length + Field.To];
    }
    blocks.add(Block.Paragraph, from, trimBlanksEnd(src, from, to - 1), this.flags | TextFlag.BeforeTable);
  }

  private takeDefinitions(): boolean {
    const { blocks, firstRecord } = this;
    const { leaf, definitions } = this.context;
    const { items, length } = blocks.list;
    const lastRecord = length - Field.Count;
    if (firstRecord === lastRecord) leaf.useSource(items[lastRecord + Field.From], items[lastRecord + Field.To]);
    else blocks.gather(leaf, firstRecord, lastRecord, false);
    const rest = definitions.read(leaf.bytes, leaf.from, leaf.to);
    if (rest === leaf.from) return true;
    if (rest === leaf.to) {
      blocks.list.length = firstRecord;
      if (uses(this.context.doc, Extension.Definitions)) blocks.add(Block.Removed, this.from, this.from, 0);
      return false;
    }
    const from = leaf.sourceOf(rest);
    let record = firstRecord;
    while (items[record + Field.To] <= from) record += Field.Count;
    items[record + Field.From] = from;
    blocks.remove(firstRecord, record);
    return true;
  }
}
