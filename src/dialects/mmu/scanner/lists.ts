import { Byte } from '../../../core/bytes.ts';
import type { Doc } from '../../../core/doc.ts';
import { IntList } from '../../../core/int-list.ts';
import { Literal } from '../../../core/literal.ts';
import type { Output } from '../../../core/output.ts';

const enum Field {
  IsOrdered = 0,
  Rank = 1,
  Indent = 2,
  Count = 3,
}

const OPEN = [new Literal('<ul>\n<li>'), new Literal('<ol>\n<li>')];
const CLOSE = [new Literal('</li>\n</ul>\n'), new Literal('</li>\n</ol>\n')];
const NEXT_ITEM = new Literal('</li>\n<li>');

/** The open lists, outermost first. Each has an open item, and the ranks rise. */
export class Lists {
  private readonly doc: Doc;
  private readonly out: Output;
  private readonly stack = new IntList();

  constructor(doc: Doc) {
    this.doc = doc;
    this.out = doc.out;
  }

  get isOpen(): boolean {
    return this.stack.length > 0;
  }

  /** The greatest indent at which a line of text closes the innermost list, or 0 if none does. */
  get closingIndent(): number {
    return this.stack.length > Field.Count ? this.innermost(Field.Indent) : 0;
  }

  start(): void {
    this.stack.length = 0;
  }

  wouldNest(rank: number): boolean {
    return this.isOpen && rank > this.stack.items[Field.Rank];
  }

  /** Writes all that goes before an item's text. The last thing written was a span, if any list is open. */
  openItem(marker: number, rank: number, indent: number, at: number): void {
    const { out, stack } = this;
    const isOrdered = marker === Byte.Hash ? 1 : 0;
    while (stack.length > Field.Count && stack.items[stack.length - 2 * Field.Count + Field.Rank] >= rank) this.close();
    if (!this.isOpen || rank > this.innermost(Field.Rank)) {
      if (this.isOpen) out.byte(Byte.Newline);
      this.open(isOrdered, at);
    } else if (isOrdered === this.innermost(Field.IsOrdered)) {
      out.literal(NEXT_ITEM);
    } else {
      this.close();
      this.open(isOrdered, at);
    }
    const list = stack.length - Field.Count;
    stack.items[list + Field.Rank] = rank;
    stack.items[list + Field.Indent] = indent;
  }

  /** Closes the nested lists that a line of text with this indent has left. */
  closeFor(indent: number): void {
    while (indent > 0 && this.closingIndent >= indent) this.close();
  }

  closeAll(): void {
    while (this.isOpen) this.close();
  }

  private innermost(field: Field): number {
    return this.stack.items[this.stack.length - Field.Count + field];
  }

  private open(isOrdered: number, at: number): void {
    const { stack } = this;
    const list = stack.add(Field.Count);
    this.doc.checkNesting(stack.length / Field.Count, at);
    stack.items[list + Field.IsOrdered] = isOrdered;
    this.out.literal(OPEN[isOrdered]);
  }

  private close(): void {
    this.out.literal(CLOSE[this.innermost(Field.IsOrdered)]);
    this.stack.length -= Field.Count;
  }
}
