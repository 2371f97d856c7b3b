// Lists: `- one` or `* one`, and `# first`. A longer marker or an indent nests an item, as in `-- two`.

import { Byte } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { IntList } from '../../../engine/int-list.ts';
import { wrapper } from '../../../engine/literal.ts';
import { MarkKind } from '../../../engine/marks.ts';
import type { Output } from '../../../engine/output.ts';

const enum Field {
  IsOrdered = 0,
  Rank = 1,
  Indent = 2,
  Count = 3,
}

const UNORDERED = wrapper('<ul>\n', '</li>\n</ul>\n');
const ORDERED = wrapper('<ol>\n', '</li>\n</ol>\n');
const ITEM = wrapper('<li>', '</li>\n');

/** The open lists, outermost first. Each has an open item, and the ranks rise. */
export class Lists {
  private readonly doc: Doc;
  private readonly out: Output;
  private readonly stack: IntList = new IntList();

  constructor(doc: Doc) {
    this.doc = doc;
    this.out = doc.out;
  }

  get isOpen(): boolean {
    return this.stack.length > 0;
  }

  /** The greatest indent at which a line of text closes the innermost list, or 0 if none does. */
  get closingIndent(): i32 {
    return this.stack.length > Field.Count ? this.innermost(Field.Indent) : 0;
  }

  start(): void {
    this.stack.length = 0;
  }

  wouldNest(rank: i32): boolean {
    return this.isOpen && rank > this.stack.items[Field.Rank];
  }

  /** Writes all that goes before an item's text. The last thing written was a span, if any list is open. */
  openItem(marker: i32, rank: i32, indent: i32, at: i32): void {
    const { out, stack } = this;
    const isOrdered = marker === Byte.Hash ? 1 : 0;
    while (stack.length > Field.Count && stack.items[stack.length - 2 * Field.Count + Field.Rank] >= rank) this.close();
    if (!this.isOpen || rank > this.innermost(Field.Rank)) {
      if (this.isOpen) out.byte(Byte.Newline);
      this.open(isOrdered, at);
    } else if (isOrdered === this.innermost(Field.IsOrdered)) {
      out.literal(ITEM.close);
    } else {
      this.close();
      this.open(isOrdered, at);
    }
    this.doc.mark(MarkKind.Block, at);
    out.literal(ITEM.open);
    const list = stack.length - Field.Count;
    stack.items[list + Field.Rank] = rank;
    stack.items[list + Field.Indent] = indent;
  }

  /** Closes the nested lists that a line of text with this indent has left. */
  closeFor(indent: i32): void {
    while (indent > 0 && this.closingIndent >= indent) this.close();
  }

  closeAll(): void {
    while (this.isOpen) this.close();
  }

  private innermost(field: Field): i32 {
    return this.stack.items[this.stack.length - Field.Count + field];
  }

  private open(isOrdered: i32, at: i32): void {
    const { stack } = this;
    const list = stack.add(Field.Count);
    this.doc.checkNesting(stack.length / Field.Count, at);
    stack.items[list + Field.IsOrdered] = isOrdered;
    this.doc.mark(MarkKind.Block, at);
    this.out.literal(isOrdered === 1 ? ORDERED.open : UNORDERED.open);
  }

  private close(): void {
    this.out.literal(this.innermost(Field.IsOrdered) === 1 ? ORDERED.close : UNORDERED.close);
    this.stack.length -= Field.Count;
  }
}
