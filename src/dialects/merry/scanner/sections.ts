// Sections. `## Title` opens one, and a heading of its level or less, or the line `<`, closes it.

import type { Doc } from '../../../engine/doc.ts';
import { IntList } from '../../../engine/int-list.ts';
import { Literal } from '../../../engine/literal.ts';
import { MarkKind } from '../../../engine/marks.ts';
import type { Output } from '../../../engine/output.ts';
import type { Context } from './context.ts';
import { type Holes, NO_HOLE } from './holes.ts';

const enum Field {
  Level = 0,
  /** The first hole after its heading, from which its directives reach. */
  FirstHole = 1,
  /** The hole before its latest run of subsections, until it is known whether another child follows them. */
  Margin = 2,
  Count = 3,
}

const SECTION_OPEN = new Literal('<section><h1>');
const HEADING_CLOSE = new Literal('</h1>');
const SECTION_CLOSE = new Literal('</section>');
const MARGIN_OPEN = new Literal('<div style="margin-left: 20px">');
const MARGIN_CLOSE = new Literal('</div>');

/** The open sections of all open blocks. Only those above `base` belong to the innermost block, and can be reached. */
export class Sections {
  base: i32 = 0;
  private readonly stack: IntList = new IntList();
  private readonly doc: Doc;
  private readonly out: Output;
  private readonly holes: Holes;

  constructor(context: Context) {
    this.doc = context.doc;
    this.out = context.doc.out;
    this.holes = context.holes;
  }

  get depth(): i32 {
    return this.stack.length / Field.Count;
  }

  /** Whether the innermost block has a section open. */
  get isInside(): boolean {
    return this.depth > this.base;
  }

  get level(): i32 {
    return this.stack.items[this.stack.length - Field.Count + Field.Level];
  }

  get firstHole(): i32 {
    return this.stack.items[this.stack.length - Field.Count + Field.FirstHole];
  }

  /** Starts a section, up to the text of its heading. */
  openHeading(at: i32): void {
    const { items, length } = this.stack;
    const margin = length - Field.Count + Field.Margin;
    if (this.isInside && items[margin] === NO_HOLE) items[margin] = this.holes.add();
    this.doc.mark(MarkKind.Block, at);
    this.out.literal(SECTION_OPEN);
  }

  closeHeading(level: i32): void {
    this.out.literal(HEADING_CLOSE);
    const record = this.stack.add(Field.Count);
    const { items } = this.stack;
    items[record + Field.Level] = level;
    items[record + Field.FirstHole] = this.holes.next;
    items[record + Field.Margin] = NO_HOLE;
  }

  closeDeeperThan(level: i32): void {
    const { stack } = this;
    while (this.isInside && this.level > level) {
      stack.length -= Field.Count;
      const margin = stack.items[stack.length + Field.Margin];
      if (margin !== NO_HOLE) this.holes.leaveEmpty(margin);
      this.out.literal(SECTION_CLOSE);
    }
  }

  /** Something other than a subsection comes next, which puts a margin on the subsections before it. */
  beforeChild(): void {
    const { items, length } = this.stack;
    const margin = length - Field.Count + Field.Margin;
    if (!this.isInside || items[margin] === NO_HOLE) return;
    this.holes.fill(items[margin], MARGIN_OPEN);
    items[margin] = NO_HOLE;
    this.out.literal(MARGIN_CLOSE);
  }
}
