// The root, indented blocks and list items (`-- text`), and the blank lines that close them.

import type { Doc } from '../../../engine/doc.ts';
import { IntList } from '../../../engine/int-list.ts';
import { Literal } from '../../../engine/literal.ts';
import { MarkKind } from '../../../engine/marks.ts';
import type { Output } from '../../../engine/output.ts';
import { NO_ANSWER } from '../../../engine/protocol.ts';
import type { Context } from './context.ts';
import type { Holes } from './holes.ts';
import type { Lints } from './lints.ts';
import { Lint } from './protocol.ts';
import { Sections } from './sections.ts';

/** The width of an item's marker, and the step by which blocks should be indented. */
export const INDENT_STEP = 3;

const enum Kind {
  Root,
  Item,
  Indented,
  /** One of a series that pairs of blank lines divide, so another pair is no lint. */
  IndentedInSeries,
}

const NO_INDENT = -1;
/** The floor of a block in which no heading opens a section. */
const HIGHEST_FLOOR = (1 << 30) - 1;

const LIST_OPEN = new Literal('<ul>');
const LIST_CLOSE = new Literal('</ul>');
const ITEM_OPEN = new Literal('<li><div>');
const ITEM_CLOSE = new Literal('</div></li>');

export class Blocks {
  readonly sections: Sections;
  /** Only a heading of a higher level than this opens a section in the innermost block. */
  floor: i32 = 0;

  private readonly doc: Doc;
  private readonly out: Output;
  private readonly holes: Holes;
  private readonly lints: Lints;
  private kind: i32 = Kind.Root;
  private indent: i32 = 0;
  private firstHole: i32 = 0;
  /** Whether the innermost block has a list open. Any other block has one if its child is an item. */
  private hasList: boolean = false;
  private depth: i32 = 0;
  /** The fields of the blocks around the innermost. */
  private readonly outer: IntList = new IntList();

  private isFirstLine: boolean = true;
  private blankLines: i32 = 0;
  /** Which line of this run of blank lines is one too many, or 0. */
  private surplusLine: i32 = 0;
  /** The indent of the indented block that this run of blank lines has closed. */
  private closedIndent: i32 = NO_INDENT;
  /** For each lint that waits to learn its open block's last line, its detail and then the block's depth. */
  private readonly linted: IntList = new IntList();
  private lastTextLine: i32 = 0;

  constructor(context: Context) {
    this.doc = context.doc;
    this.out = context.doc.out;
    this.holes = context.holes;
    this.lints = context.lints;
    this.sections = new Sections(context);
  }

  /** The first hole that a directive here can reach. */
  get reach(): i32 {
    return this.sections.isInside ? this.sections.firstHole : this.firstHole;
  }

  start(): void {
    this.isFirstLine = true;
    this.blankLines = 0;
  }

  finish(): void {
    this.closeToRoot();
    this.sections.closeDeeperThan(0);
  }

  /** Closes and opens blocks for a line whose text starts at `at`, in `column`. */
  startLine(at: i32, column: i32): void {
    while (this.indent > column) this.close();
    if (column > this.indent) {
      this.openIndented(at, column, this.blankLines === 2 && column === this.closedIndent);
      if (this.blankLines === 0 && !this.isFirstLine) this.watch(this.lints.report(Lint.MissingBlankLine, at));
    }
    this.isFirstLine = false;
    this.blankLines = 0;
  }

  /** `at` is on the last line of what has just been written. */
  endText(at: i32): void {
    if (this.linted.length > 0) this.lastTextLine = this.doc.lineAt(at);
  }

  openItem(at: i32): void {
    if (!this.hasList) {
      this.sections.beforeChild();
      this.doc.mark(MarkKind.Block, at);
      this.out.literal(LIST_OPEN);
    }
    this.doc.mark(MarkKind.Block, at);
    this.out.literal(ITEM_OPEN);
    this.open(Kind.Item, this.indent + INDENT_STEP, at);
  }

  openIndented(at: i32, column: i32, isInSeries: boolean): void {
    const expected = this.indent + INDENT_STEP;
    this.beforeChild();
    this.open(isInSeries ? Kind.IndentedInSeries : Kind.Indented, column, at);
    if (column !== expected) this.watch(this.lints.reportRange(Lint.Indent, at, at, expected));
  }

  blankLine(at: i32): void {
    const count = ++this.blankLines;
    if (count === 2) {
      const { kind } = this;
      if (kind === Kind.Item) this.surplusLine = 0;
      else this.surplusLine = kind === Kind.IndentedInSeries ? 3 : 2;
      this.closedIndent = kind >= Kind.Indented ? this.indent : NO_INDENT;
      if (kind !== Kind.Root) this.close();
    } else if (count === 3) {
      this.closeToRoot();
    }
    if (count === this.surplusLine) this.lints.report(Lint.ExtraBlankLine, at);
  }

  closeList(): void {
    if (this.hasList) this.out.literal(LIST_CLOSE);
    this.hasList = false;
  }

  /** Call this before a paragraph, a fence, an `embed` or an indented block. */
  beforeChild(): void {
    this.closeList();
    this.sections.beforeChild();
  }

  private watch(detail: i32): void {
    if (detail === NO_ANSWER) return;
    this.linted.push(detail);
    this.linted.push(this.depth);
  }

  private open(kind: Kind, indent: i32, at: i32): void {
    const { outer, sections } = this;
    this.doc.checkNesting(++this.depth + sections.depth, at);
    outer.push(this.kind);
    outer.push(this.indent);
    outer.push(this.firstHole);
    outer.push(this.floor);
    outer.push(sections.base);
    this.kind = kind;
    this.indent = indent;
    this.firstHole = this.holes.next;
    this.floor = sections.isInside ? sections.level : HIGHEST_FLOOR;
    sections.base = sections.depth;
    this.hasList = false;
  }

  private close(): void {
    const { outer, sections, linted } = this;
    this.closeList();
    sections.closeDeeperThan(0);
    if (this.kind === Kind.Item) this.out.literal(ITEM_CLOSE);
    this.hasList = this.kind === Kind.Item;
    while (linted.length > 0 && linted.top() === this.depth) {
      linted.pop();
      this.lints.end(linted.pop(), this.lastTextLine);
    }
    this.depth--;
    sections.base = outer.pop();
    this.floor = outer.pop();
    this.firstHole = outer.pop();
    this.indent = outer.pop();
    this.kind = outer.pop();
  }

  private closeToRoot(): void {
    while (this.depth > 0) this.close();
    this.closeList();
  }
}
