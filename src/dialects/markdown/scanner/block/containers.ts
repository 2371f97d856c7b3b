import { Byte, endsLine } from '../../../../core/bytes.ts';
import type { Doc } from '../../../../core/doc.ts';
import { IntList } from '../../../../core/int-list.ts';
import { Indent, type Line } from './line.ts';
import { Block, type Blocks, Field } from './records.ts';

const enum Slot {
  /** `>` for a quote, `^` for a footnote, and for a list its bullet or what follows its numbers. */
  Marker = 0,
  /** The columns by which the content of a list's current item is indented. */
  Indent = 1,
  /** The record of a list that is still tight, and so cannot be written yet, or else SETTLED. */
  Record = 2,
  /** The depth of the innermost quote or footnote, this one included, or 0. A blank line may not pass those. */
  BarrierDepth = 3,
  Count = 4,
}

const SETTLED = -1;
/** An indentation or a depth that no line has. */
const UNREACHABLE = 1 << 29;

/** The open quotes, lists and footnotes. A list and its current item are one entry. */
export class Containers {
  depth = 0;
  private readonly doc: Doc;
  private readonly blocks: Blocks;
  private readonly stack = new IntList();
  /** No container up to this depth is a tight list. */
  private settledDepth = 0;
  private isItemEmpty = false;
  /** The depth of the last quote whose marker the current line has. */
  private quotedDepth = 0;
  /** The line before was blank for the containers deeper than this. */
  private blankDepth = UNREACHABLE;

  constructor(doc: Doc, blocks: Blocks) {
    this.doc = doc;
    this.blocks = blocks;
  }

  clear(): void {
    this.depth = this.settledDepth = this.stack.length = 0;
    this.isItemEmpty = false;
    this.blankDepth = UNREACHABLE;
  }

  /** Passes the markers and indentation with which the line continues containers. Returns how many it continues. */
  match(src: Uint8Array, end: number, line: Line): number {
    const { depth } = this;
    const { items } = this.stack;
    this.quotedDepth = 0;
    for (let matched = 0; matched < depth; matched++) {
      const marker = items[matched * Slot.Count + Slot.Marker];
      const indent = items[matched * Slot.Count + Slot.Indent];
      if (marker === Byte.Greater) {
        if (line.indent >= Indent.Code || src[line.textAt] !== Byte.Greater) return matched;
        line.skipMarker(src, 1);
        line.skipColumns(src, 1);
        this.quotedDepth = matched + 1;
      } else if (line.indent >= indent) {
        line.skipColumns(src, indent);
      } else {
        return endsLine(src, line.textAt, end) ? this.matchBlank(src, line, matched) : matched;
      }
    }
    return depth;
  }

  /** A blank line continues lists, but no quote. As in cmark-gfm, it continues a footnote only if it is empty. */
  private matchBlank(src: Uint8Array, line: Line, from: number): number {
    const { depth } = this;
    const { items } = this.stack;
    const isEmpty = line.textAt === line.start;
    line.skipColumns(src, line.indent);
    // Without these two, many blank lines in a deep list would take quadratic time.
    if (items[(depth - 1) * Slot.Count + Slot.BarrierDepth] <= from) return depth;
    if (isEmpty && this.blankDepth === 0) return depth;
    for (let matched = from; matched < depth; matched++) {
      const marker = items[matched * Slot.Count + Slot.Marker];
      if (marker === Byte.Greater || (marker === Byte.Caret && !isEmpty)) return matched;
    }
    return depth;
  }

  noteBlankLine(): void {
    this.blankDepth = this.quotedDepth;
    // An item can begin with one blank line but not two. Its list may still go on.
    if (this.isItemEmpty) this.stack.items[(this.depth - 1) * Slot.Count + Slot.Indent] = UNREACHABLE;
  }

  noteText(): void {
    this.blankDepth = UNREACHABLE;
    this.isItemEmpty = false;
  }

  /** Call this when the innermost container gets a new block or item: one after a blank line makes a list loose. */
  noteChild(): void {
    if (this.blankDepth < this.depth) this.loosen((this.depth - 1) * Slot.Count + Slot.Record);
    this.noteText();
  }

  private loosen(slot: number): void {
    const { items } = this.stack;
    if (items[slot] === SETTLED) return;
    this.blocks.list.items[items[slot] + Field.Kind] = Block.LooseList;
    items[slot] = SETTLED;
  }

  openQuote(at: number): void {
    this.push(at, Byte.Greater, 0, SETTLED);
    this.quotedDepth = this.depth;
    this.blocks.add(Block.Quote, at, at, 0);
  }

  openFootnote(at: number, note: number): void {
    this.push(at, Byte.Caret, Indent.Code, SETTLED);
    this.blocks.add(Block.Footnote, at, at, note);
  }

  openList(at: number, marker: number, indent: number, firstNumber: number): void {
    this.push(at, marker, indent, this.blocks.list.length);
    this.blocks.add(Block.TightList, at, at, firstNumber);
    this.isItemEmpty = true;
  }

  /** Whether the container inside the first `depth` is a list with this marker. */
  hasListInside(depth: number, marker: number): boolean {
    return depth < this.depth && this.stack.items[depth * Slot.Count + Slot.Marker] === marker;
  }

  openNextItem(at: number, indent: number): void {
    this.stack.items[(this.depth - 1) * Slot.Count + Slot.Indent] = indent;
    this.blocks.add(Block.NextItem, at, at, 0);
    this.isItemEmpty = true;
  }

  closeTo(depth: number): void {
    const { items } = this.stack;
    while (this.depth > depth) {
      const marker = items[--this.depth * Slot.Count + Slot.Marker];
      const kind = marker === Byte.Greater ? Block.QuoteEnd : marker === Byte.Caret ? Block.FootnoteEnd : Block.ListEnd;
      this.blocks.add(kind, 0, 0, 0);
    }
    this.stack.length = depth * Slot.Count;
    this.settledDepth = Math.min(this.settledDepth, depth);
    this.isItemEmpty = false;
  }

  /** The record of the outermost open list that is still tight, or the number of records if there is none. */
  firstUnsettledRecord(): number {
    const { items } = this.stack;
    for (; this.settledDepth < this.depth; this.settledDepth++) {
      const record = items[this.settledDepth * Slot.Count + Slot.Record];
      if (record !== SETTLED) return record;
    }
    return this.blocks.list.length;
  }

  recordsMoved(count: number): void {
    const { items, length } = this.stack;
    for (let slot = this.settledDepth * Slot.Count + Slot.Record; slot < length; slot += Slot.Count) {
      if (items[slot] !== SETTLED) items[slot] -= count;
    }
  }

  private push(at: number, marker: number, indent: number, record: number): void {
    this.doc.checkNesting(++this.depth, at);
    const entry = this.stack.add(Slot.Count);
    const { items } = this.stack;
    const outerBarrier = entry === 0 ? 0 : items[entry - Slot.Count + Slot.BarrierDepth];
    items[entry + Slot.Marker] = marker;
    items[entry + Slot.Indent] = indent;
    items[entry + Slot.Record] = record;
    items[entry + Slot.BarrierDepth] = record === SETTLED ? this.depth : outerBarrier;
  }
}
