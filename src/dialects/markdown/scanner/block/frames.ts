// What is known of the open containers that extensions make, besides their entries in containers.ts.

import { IntList } from '../../../../engine/int-list.ts';
import { Extension } from '../protocol.ts';

/** The extensions that make containers. */
export const FRAMING: i32 = Extension.Callouts | Extension.Tabs | Extension.Definitions | Extension.MarkdownInHtml;

/** What a container is written as. */
export const enum Frame {
  None,
  Callout,
  FoldedCallout,
  Tab,
  CodeGroup,
  Definition,
  Element,
}

/** The key of a container that no line closes. That of `:::` is its length, and that of an element is negative. */
export const NO_KEY = 0;

const enum Slot {
  Kind = 0,
  /** Among all containers, from 1. */
  Depth = 1,
  Key = 2,
  /** The depth of the innermost that takes no lazy lines, this one included, or 0. */
  StrictDepth = 3,
  Count = 4,
}

/** How far out a closing line looks for its container, which keeps many such lines linear. */
const REACH = 16;

export class Frames {
  /** The depth of the innermost, or 0. */
  depth: i32 = 0;
  /** A line of text must continue this many containers to go on a paragraph. */
  strictDepth: i32 = 0;
  private readonly stack: IntList = new IntList();

  clear(): void {
    this.depth = this.strictDepth = this.stack.length = 0;
  }

  push(kind: Frame, depth: i32, key: i32, isStrict: boolean): void {
    const { stack } = this;
    this.depth = depth;
    if (isStrict) this.strictDepth = depth;
    stack.push(kind);
    stack.push(depth);
    stack.push(key);
    stack.push(this.strictDepth);
  }

  pop(): Frame {
    const { stack } = this;
    stack.length -= Slot.Count;
    const { items, length } = stack;
    this.depth = length === 0 ? 0 : items[length - Slot.Count + Slot.Depth];
    this.strictDepth = length === 0 ? 0 : items[length - Slot.Count + Slot.StrictDepth];
    return items[length + Slot.Kind];
  }

  /** The key of the innermost. */
  get key(): i32 {
    return this.depth === 0 ? NO_KEY : this.stack.items[this.stack.length - Slot.Count + Slot.Key];
  }

  /** The depth of the innermost that has a key from `least` to `most` and a depth in (outer, inner], or 0. */
  find(least: i32, most: i32, outer: i32, inner: i32): i32 {
    const { items, length } = this.stack;
    const floor = Math.max(0, length - REACH * Slot.Count);
    for (let entry = length - Slot.Count; entry >= floor; entry -= Slot.Count) {
      const depth = items[entry + Slot.Depth];
      const key = items[entry + Slot.Key];
      if (depth > outer && depth <= inner && key >= least && key <= most) return depth;
    }
    return 0;
  }
}
