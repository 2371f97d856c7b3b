// Keeps an author's elements balanced. Each piece of Markdown that holds others is a container, at whose end all that
// was opened in it is closed. Where a browser would close elements by itself, as at a second <li>, they are closed here
// first: otherwise their end tags would come later, and close elements of the page round the document.

import { ABSENT } from '../../../../engine/byte-map.ts';
import { Byte } from '../../../../engine/bytes.ts';
import { IntList } from '../../../../engine/int-list.ts';
import { type Ints, newInts } from '../../../../engine/memory.ts';
import type { Output } from '../../../../engine/output.ts';
import { Family, type Vocabulary } from './allowed.ts';

const enum Entry {
  Element = 0,
  /** The entries of the nearest elements outside it with the same name, and of the same family. */
  OuterSame = 1,
  OuterKin = 2,
  Count = 3,
}

export class OpenElements {
  /** The outermost entry whose end tag stood in a paragraph, and which is to close after that. */
  closesLater: i32 = ABSENT;
  private readonly out: Output;
  private readonly elements: Vocabulary;
  private readonly stack: IntList = new IntList();
  /** The length of the stack where each container began. */
  private readonly floors: IntList = new IntList();
  private readonly innermost: Ints;
  private readonly innermostKin: Ints = newInts(Family.Count);

  constructor(out: Output, elements: Vocabulary) {
    this.out = out;
    this.elements = elements;
    this.innermost = newInts(elements.size);
  }

  get depth(): i32 {
    return this.stack.length / Entry.Count;
  }

  clear(): void {
    this.stack.length = this.floors.length = 0;
    this.floors.push(0);
    this.closesLater = ABSENT;
    for (let i = 0; i < this.elements.size; i++) this.innermost[i] = ABSENT;
    for (let i = 0; i < Family.Count; i++) this.innermostKin[i] = ABSENT;
  }

  enter(): void {
    this.floors.push(this.stack.length);
  }

  leave(): void {
    this.closeFrom(this.floors.pop());
  }

  /** Closes all that is open in this container. Returns whether there was any. */
  closeAll(): boolean {
    const hadAny = this.stack.length > this.floors.top();
    this.closeFrom(this.floors.top());
    return hadAny;
  }

  /** Call this between blocks. */
  closeDue(): void {
    if (this.closesLater >= this.floors.top()) this.closeFrom(this.closesLater);
  }

  /** Content cannot stand directly in a table, so this opens a cell for it there. */
  expectContent(): void {
    const family = this.topFamily();
    if (family < Family.Table || family > Family.Row) return;
    this.out.string('<td>');
    this.push(this.elements.numberOf('td'));
  }

  /** Prepares for the element's start tag. Returns false if it may not stand here. */
  open(element: i32): boolean {
    const family: Family = this.elements.groupOf(element);
    if (family === Family.Void) return true;
    if (family === Family.Heading && this.innermostKin[Family.Heading] !== ABSENT) return false;
    if (family > Family.Table) {
      if (this.innermostKin[Family.Table] < this.floors.top()) return false;
      const level = family === Family.Caption ? Family.Section : family;
      while (this.topFamily() < Family.Table || this.topFamily() >= level) this.closeTop();
    } else if (family === Family.Item || family === Family.Definition || family === Family.Annotation) {
      const parent = this.innermostKin[family - 1];
      if (parent < this.floors.top()) return false;
      this.closeFrom(parent + Entry.Count);
    } else {
      this.expectContent();
    }
    this.push(element);
    return true;
  }

  /** Acts on an end tag. One that matches nothing is dropped, as a browser drops it. */
  close(element: i32, isInText: boolean): void {
    const { floors } = this;
    const entry = this.innermost[element];
    if (entry >= floors.top()) this.closeFrom(entry);
    else if (isInText && entry >= floors.items[floors.length - 2]) {
      this.closesLater = this.closesLater === ABSENT ? entry : Math.min(entry, this.closesLater);
    }
  }

  private topFamily(): Family {
    const { items, length } = this.stack;
    return length > this.floors.top() ? this.elements.groupOf(items[length - Entry.Count]) : Family.Plain;
  }

  private push(element: i32): void {
    const family = this.elements.groupOf(element);
    const entry = this.stack.length;
    this.stack.push(element);
    this.stack.push(this.innermost[element]);
    this.stack.push(this.innermostKin[family]);
    this.innermost[element] = this.innermostKin[family] = entry;
  }

  private closeFrom(entry: i32): void {
    while (this.stack.length > entry) this.closeTop();
    if (this.closesLater >= entry) this.closesLater = ABSENT;
  }

  private closeTop(): void {
    const { out, stack, elements } = this;
    stack.length -= Entry.Count;
    const element = stack.items[stack.length + Entry.Element];
    this.innermost[element] = stack.items[stack.length + Entry.OuterSame];
    this.innermostKin[elements.groupOf(element)] = stack.items[stack.length + Entry.OuterKin];
    out.string('</');
    elements.write(out, element);
    out.byte(Byte.Greater);
  }
}
