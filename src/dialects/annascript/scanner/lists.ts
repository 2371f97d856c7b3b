// Lists of `- bullets` and `1. numbers`, which nest by their indent.

import { Byte, isBlank, skipBlanks, trimBlanksEnd } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { IntList } from '../../../engine/int-list.ts';
import { wrapper } from '../../../engine/literal.ts';
import { MarkKind } from '../../../engine/marks.ts';
import type { Bytes } from '../../../engine/memory.ts';
import type { Inline } from './inline.ts';
import { Line } from './lines.ts';

const BULLETS = wrapper('<ul>', '</li></ul>');
const NUMBERS = wrapper('<ol>', '</li></ol>');
const ITEM = wrapper('<li>', '</li>');

const TAB_WIDTH = 4;

export function measureIndent(src: Bytes, start: i32, from: i32): i32 {
  let indent = 0;
  for (let at = start; at < from; at++) indent += src[at] === Byte.Tab ? TAB_WIDTH : 1;
  return indent;
}

/** The lists that are open. The last item of each stays open too, as a list may still start inside it. */
export class Lists {
  private readonly doc: Doc;
  private readonly inline: Inline;
  private readonly indents: IntList = new IntList();
  private readonly kinds: IntList = new IntList();

  constructor(doc: Doc, inline: Inline) {
    this.doc = doc;
    this.inline = inline;
  }

  get isOpen(): boolean {
    return this.indents.length > 0;
  }

  /** Closes the lists that an item can neither join nor nest in. */
  closeFor(kind: Line, indent: i32): void {
    while (this.isOpen && this.indents.top() > indent) this.closeInnermost();
    if (this.isOpen && this.indents.top() === indent && this.kinds.top() !== kind) this.closeInnermost();
  }

  closeAll(): void {
    while (this.isOpen) this.closeInnermost();
  }

  /** Writes the item src[from, to), which starts with its marker. Call `closeFor` first. */
  writeItem(src: Bytes, from: i32, to: i32, kind: Line, indent: i32): void {
    const { out } = this.doc;
    if (this.isOpen && this.indents.top() === indent) {
      out.literal(ITEM.close);
    } else {
      this.indents.push(indent);
      this.kinds.push(kind);
      this.doc.checkNesting(this.indents.length, from);
      this.doc.mark(MarkKind.Block, from);
      out.literal(kind === Line.Bullet ? BULLETS.open : NUMBERS.open);
    }
    this.doc.mark(MarkKind.Block, from);
    out.literal(ITEM.open);
    let markerEnd = from;
    while (!isBlank(src[markerEnd])) markerEnd++;
    const text = skipBlanks(src, markerEnd, to);
    if (text === to) out.copy(src, from, markerEnd);
    else this.inline.write(src, text, trimBlanksEnd(src, text, to));
  }

  private closeInnermost(): void {
    this.indents.pop();
    this.doc.out.literal(this.kinds.pop() === Line.Bullet ? BULLETS.close : NUMBERS.close);
  }
}
