// The root, indented blocks and list items, and the blank lines that close them.
import type { Doc } from '../../../core/doc.ts';
import { IntList } from '../../../core/int-list.ts';
import { Literal } from '../../../core/literal.ts';
import type { Output } from '../../../core/output.ts';
import { lint } from '../lints.ts';
import type { LintDetail, MerryToolOptions } from '../options.ts';
import type { Context } from './context.ts';
import type { Holes } from './holes.ts';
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
const HIGHEST_FLOOR = 2 ** 30 - 1;

const LIST_OPEN = new Literal('<ul>');
const LIST_CLOSE = new Literal('</ul>');
const ITEM_OPEN = new Literal('<li><div>');
const ITEM_CLOSE = new Literal('</div></li>');

export class Blocks {
  readonly sections: Sections;
  /** Only a heading of a higher level than this opens a section in the innermost block. */
  floor = 0;

  private readonly doc: Doc<MerryToolOptions>;
  private readonly out: Output;
  private readonly holes: Holes;
  private kind: number = Kind.Root;
  private indent = 0;
  private firstHole = 0;
  /** Whether the innermost block has a list open. Any other block has one if its child is an item. */
  private hasList = false;
  private depth = 0;
  /** The fields of the blocks around the innermost. */
  private readonly outer = new IntList();

  private isFirstLine = true;
  private blankLines = 0;
  /** Which line of this run of blank lines is one too many, or 0. */
  private surplusLine = 0;
  /** The indent of the indented block that this run of blank lines has closed. */
  private closedIndent: number = NO_INDENT;
  /** The lints of open blocks that wait to learn their block's last line. */
  private readonly linted: { depth: number; detail: LintDetail }[] = [];
  private lastTextLine = 0;

  constructor(context: Context) {
    this.doc = context.doc;
    this.out = context.doc.out;
    this.holes = context.holes;
    this.sections = new Sections(context);
  }

  /** The first hole that a directive here can reach. */
  get reach(): number {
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
  startLine(at: number, column: number): void {
    while (this.indent > column) this.close();
    if (column > this.indent) {
      this.openIndented(at, column, this.blankLines === 2 && column === this.closedIndent);
      if (this.blankLines === 0 && !this.isFirstLine) this.watch(lint(this.doc, 'merry-missing-blank-line', at));
    }
    this.isFirstLine = false;
    this.blankLines = 0;
  }

  /** `at` is on the last line of what has just been written. */
  endText(at: number): void {
    if (this.linted.length > 0) this.lastTextLine = this.doc.lineAt(at);
  }

  openItem(at: number): void {
    if (!this.hasList) {
      this.sections.beforeChild();
      this.out.literal(LIST_OPEN);
    }
    this.out.literal(ITEM_OPEN);
    this.open(Kind.Item, this.indent + INDENT_STEP, at);
  }

  openIndented(at: number, column: number, isInSeries: boolean): void {
    const expected = this.indent + INDENT_STEP;
    this.beforeChild();
    this.open(isInSeries ? Kind.IndentedInSeries : Kind.Indented, column, at);
    const detail = column === expected ? undefined : lint(this.doc, 'merry-indent', at);
    if (detail !== undefined) detail.width = expected;
    this.watch(detail);
  }

  blankLine(at: number): void {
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
    if (count === this.surplusLine) lint(this.doc, 'merry-extra-blank-line', at);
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

  private watch(detail: LintDetail | undefined): void {
    if (detail !== undefined) this.linted.push({ depth: this.depth, detail });
  }

  private open(kind: Kind, indent: number, at: number): void {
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
    while (linted.length > 0 && linted[linted.length - 1].depth === this.depth) {
      linted[linted.length - 1].detail.lastLine = this.lastTextLine;
      linted.pop();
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
