// The quotes, lists, footnotes and containers of extensions that are open, and which of them a line continues.

import { Byte, endsLine } from '../../../../engine/bytes.ts';
import type { Doc } from '../../../../engine/doc.ts';
import { IntList } from '../../../../engine/int-list.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import { uses } from '../extensions.ts';
import { FRAMING, Frame, Frames, NO_KEY } from './frames.ts';
import { Indent, type Line } from './line.ts';
import { Block, type Blocks, Field } from './records.ts';

const enum Slot {
  /** `>` for a quote, `^` for a footnote, for a list its bullet or what follows its numbers, or a Marker. */
  Marker = 0,
  /**
   * The columns by which the content is indented. Every line continues a fenced container, so a run of those is passed
   * at once: its first has minus the number of the others, and each of those has the depth of the first.
   */
  Indent = 1,
  /** The record of a list that is still tight, and so cannot be written yet, or else SETTLED. */
  Record = 2,
  /** The depth of the innermost quote or footnote, this one included, or 0. A blank line may not pass those. */
  BarrierDepth = 3,
  Count = 4,
}

const enum Marker {
  Fenced = 1,
  Indented = 2,
  Definition = 3,
}

const SETTLED = -1;
/** An indentation or a depth that no line has. */
const UNREACHABLE = 1 << 29;

/** A list and its current item are one entry. */
export class Containers {
  depth: i32 = 0;
  /** The depth of the last quote whose marker the current line has. */
  quotedDepth: i32 = 0;
  readonly frames: Frames = new Frames();
  private readonly doc: Doc;
  private readonly blocks: Blocks;
  private readonly stack: IntList = new IntList();
  /** No container up to this depth is a tight list. */
  private settledDepth: i32 = 0;
  private isItemEmpty: boolean = false;
  /** The line before was blank for the containers deeper than this. */
  private blankDepth: i32 = UNREACHABLE;

  constructor(doc: Doc, blocks: Blocks) {
    this.doc = doc;
    this.blocks = blocks;
  }

  clear(): void {
    this.depth = this.settledDepth = this.stack.length = 0;
    this.isItemEmpty = false;
    this.blankDepth = UNREACHABLE;
    this.frames.clear();
  }

  /** Passes the markers and indentation with which the line continues containers. Returns how many it continues. */
  /* @inline */
  match(src: Bytes, end: i32, line: Line): i32 {
    this.quotedDepth = 0;
    return this.depth === 0 ? 0 : this.matchUpTo(src, end, line, this.depth);
  }

  /* @inline */
  matchUpTo(src: Bytes, end: i32, line: Line, depth: i32): i32 {
    const { items } = this.stack;
    for (let matched = 0; matched < depth; matched++) {
      const marker = items[matched * Slot.Count + Slot.Marker];
      const indent = items[matched * Slot.Count + Slot.Indent];
      if (marker === Byte.Greater) {
        if (line.indent >= Indent.Code || src[line.textAt] !== Byte.Greater) return matched;
        line.skipMarker(src, 1);
        line.skipColumns(src, 1);
        this.quotedDepth = matched + 1;
      } else if (marker === Marker.Fenced) {
        matched -= indent;
      } else if (line.indent >= indent) {
        line.skipColumns(src, indent);
      } else {
        return endsLine(src, line.textAt, end) ? this.matchBlank(src, line, matched, depth) : matched;
      }
    }
    return depth;
  }

  /** A blank line continues lists, but no quote. As in cmark-gfm, it continues a footnote only if it is empty. */
  private matchBlank(src: Bytes, line: Line, from: i32, depth: i32): i32 {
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

  get followsBlankLine(): boolean {
    return this.blankDepth !== UNREACHABLE;
  }

  /* @inline */
  noteText(): void {
    this.blankDepth = UNREACHABLE;
    this.isItemEmpty = false;
  }

  /** Call this when the innermost container gets a new block or item: one after a blank line makes a list loose. */
  /* @inline */
  noteChild(): void {
    if (this.blankDepth < this.depth) this.loosen((this.depth - 1) * Slot.Count + Slot.Record);
    this.noteText();
  }

  private loosen(slot: i32): void {
    const { items } = this.stack;
    if (items[slot] === SETTLED) return;
    this.blocks.list.items[items[slot] + Field.Kind] += Block.LooseList - Block.TightList;
    items[slot] = SETTLED;
  }

  openQuote(at: i32): void {
    this.push(at, Byte.Greater, 0, SETTLED);
    this.quotedDepth = this.depth;
    this.blocks.add(Block.Quote, at, at, 0);
  }

  openFootnote(at: i32, note: i32): void {
    this.push(at, Byte.Caret, Indent.Code, SETTLED);
    this.blocks.add(Block.Footnote, at, at, note);
  }

  openList(at: i32, marker: i32, indent: i32, firstNumber: i32): void {
    this.push(at, marker, indent, this.blocks.list.length);
    this.blocks.add(Block.TightList, at, at, firstNumber);
    this.isItemEmpty = true;
  }

  /** Whether the container inside the first `depth` is a list with this marker. */
  hasListInside(depth: i32, marker: i32): boolean {
    return depth < this.depth && this.stack.items[depth * Slot.Count + Slot.Marker] === marker;
  }

  openNextItem(at: i32, indent: i32): void {
    this.stack.items[(this.depth - 1) * Slot.Count + Slot.Indent] = indent;
    this.blocks.add(Block.NextItem, at, at, 0);
    this.isItemEmpty = true;
  }

  /** For these three, the caller adds the record that opens the container. */
  openQuoted(at: i32, frame: Frame): void {
    this.push(at, Byte.Greater, 0, SETTLED);
    this.quotedDepth = this.depth;
    this.frames.push(frame, this.depth, NO_KEY, false);
  }

  /** As in Python-Markdown, its lines have four columns more than its first, and none is lazy. */
  openIndented(at: i32, frame: Frame, ownIndent: i32): void {
    this.push(at, Marker.Indented, ownIndent + Indent.Code, SETTLED);
    this.frames.push(frame, this.depth, NO_KEY, true);
  }

  /** One that lasts until a line closes it. */
  openFenced(at: i32, frame: Frame, key: i32): void {
    const { depth } = this;
    const runDepth = depth > 0 && this.hasListInside(depth - 1, Marker.Fenced) ? this.firstOfRun(depth) : 0;
    this.push(at, Marker.Fenced, runDepth, SETTLED);
    if (runDepth > 0) this.stack.items[(runDepth - 1) * Slot.Count + Slot.Indent] -= 1;
    this.frames.push(frame, this.depth, key, false);
  }

  private firstOfRun(depth: i32): i32 {
    const indent = this.stack.items[(depth - 1) * Slot.Count + Slot.Indent];
    return indent > 0 ? indent : depth;
  }

  openDefinition(at: i32, indent: i32, isLoose: boolean): void {
    this.push(at, Marker.Definition, indent, isLoose ? SETTLED : this.blocks.list.length);
    this.blocks.add(isLoose ? Block.LooseDefinition : Block.TightDefinition, at, at, 0);
    this.frames.push(Frame.Definition, this.depth, NO_KEY, false);
  }

  hasDefinitionInside(depth: i32): boolean {
    return this.hasListInside(depth, Marker.Definition);
  }

  private closeFrame(): void {
    const { items } = this.stack;
    const entry = --this.depth * Slot.Count;
    const runDepth = items[entry + Slot.Marker] === Marker.Fenced ? items[entry + Slot.Indent] : 0;
    if (runDepth > 0) items[(runDepth - 1) * Slot.Count + Slot.Indent] += 1;
    this.blocks.add(Block.FrameEnd, 0, 0, this.frames.pop());
  }

  closeTo(depth: i32): void {
    const { items } = this.stack;
    while (this.depth > depth) {
      if (uses(this.doc, FRAMING) && this.frames.depth === this.depth) {
        this.closeFrame();
        continue;
      }
      const marker = items[--this.depth * Slot.Count + Slot.Marker];
      const kind = marker === Byte.Greater ? Block.QuoteEnd : marker === Byte.Caret ? Block.FootnoteEnd : Block.ListEnd;
      this.blocks.add(kind, 0, 0, 0);
    }
    this.stack.length = depth * Slot.Count;
    this.settledDepth = Math.min(this.settledDepth, depth);
    this.isItemEmpty = false;
  }

  /** The record of the outermost open list that is still tight, or the number of records if there is none. */
  firstUnsettledRecord(): i32 {
    const { items } = this.stack;
    for (; this.settledDepth < this.depth; this.settledDepth++) {
      const record = items[this.settledDepth * Slot.Count + Slot.Record];
      if (record !== SETTLED) return record;
    }
    return this.blocks.list.length;
  }

  recordsMoved(count: i32): void {
    const { items, length } = this.stack;
    for (let slot = this.settledDepth * Slot.Count + Slot.Record; slot < length; slot += Slot.Count) {
      if (items[slot] !== SETTLED) items[slot] -= count;
    }
  }

  private push(at: i32, marker: i32, indent: i32, record: i32): void {
    this.doc.checkNesting(++this.depth, at);
    const entry = this.stack.add(Slot.Count);
    const { items } = this.stack;
    const outerBarrier = entry === 0 ? 0 : items[entry - Slot.Count + Slot.BarrierDepth];
    items[entry + Slot.Marker] = marker;
    items[entry + Slot.Indent] = indent;
    items[entry + Slot.Record] = record;
    items[entry + Slot.BarrierDepth] = marker === Byte.Greater || marker === Byte.Caret ? this.depth : outerBarrier;
  }
}
