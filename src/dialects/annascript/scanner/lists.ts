import { Byte, isBlank, skipBlanks, trimBlanksEnd } from '../../../core/bytes.ts';
import type { Doc } from '../../../core/doc.ts';
import { IntList } from '../../../core/int-list.ts';
import { Literal } from '../../../core/literal.ts';
import type { Inline } from './inline.ts';
import { Line } from './lines.ts';

const BULLETS_OPEN = new Literal('<ul><li>');
const BULLETS_CLOSE = new Literal('</li></ul>');
const NUMBERS_OPEN = new Literal('<ol><li>');
const NUMBERS_CLOSE = new Literal('</li></ol>');
const NEXT_ITEM = new Literal('</li><li>');

const TAB_WIDTH = 4;

export function measureIndent(src: Uint8Array, start: number, from: number): number {
  let indent = 0;
  for (let at = start; at < from; at++) indent += src[at] === Byte.Tab ? TAB_WIDTH : 1;
  return indent;
}

/** The lists that are open. The last item of each stays open too, as a list may still start inside it. */
export class Lists {
  private readonly doc: Doc;
  private readonly inline: Inline;
  private readonly indents = new IntList();
  private readonly kinds = new IntList();

  constructor(doc: Doc, inline: Inline) {
    this.doc = doc;
    this.inline = inline;
  }

  get isOpen(): boolean {
    return this.indents.length > 0;
  }

  /** Closes the lists that an item can neither join nor nest in. */
  closeFor(kind: Line, indent: number): void {
    while (this.isOpen && this.indents.top() > indent) this.closeInnermost();
    if (this.isOpen && this.indents.top() === indent && this.kinds.top() !== kind) this.closeInnermost();
  }

  closeAll(): void {
    while (this.isOpen) this.closeInnermost();
  }

  /** Writes the item src[from, to), which starts with its marker. Call `closeFor` first. */
  writeItem(src: Uint8Array, from: number, to: number, kind: Line, indent: number): void {
    const { out } = this.doc;
    if (this.isOpen && this.indents.top() === indent) {
      out.literal(NEXT_ITEM);
    } else {
      this.indents.push(indent);
      this.kinds.push(kind);
      this.doc.checkNesting(this.indents.length, from);
      out.literal(kind === Line.Bullet ? BULLETS_OPEN : NUMBERS_OPEN);
    }
    let markerEnd = from;
    while (!isBlank(src[markerEnd])) markerEnd++;
    const text = skipBlanks(src, markerEnd, to);
    if (text === to) out.copy(src, from, markerEnd);
    else this.inline.write(src, text, trimBlanksEnd(src, text, to));
  }

  private closeInnermost(): void {
    this.indents.pop();
    this.doc.out.literal(this.kinds.pop() === Line.Bullet ? BULLETS_CLOSE : NUMBERS_CLOSE);
  }
}
