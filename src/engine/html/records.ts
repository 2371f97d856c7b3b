// The list of what reading has found in one window of a page.
import { IntList } from '../int-list.ts';
import { Field, type Found, type Want } from './kinds.ts';

export class Records {
  readonly list: IntList = new IntList();
  wanted: i32 = 0;
  /** Where the window starts in the page. Positions are given in the window, and recorded in the page. */
  offset: i32 = 0;

  /* @inline */
  wants(what: Want): boolean {
    return (this.wanted & what) !== 0;
  }

  add(kind: Found, from: i32, to: i32, extra: i32): void {
    const at = this.list.add(Field.Size);
    const { items } = this.list;
    items[at + Field.Kind] = kind;
    items[at + Field.From] = from + this.offset;
    items[at + Field.To] = to + this.offset;
    items[at + Field.Extra] = extra;
  }

  /** For a record whose `Extra` is a position too. */
  /* @inline */
  addPositions(kind: Found, from: i32, to: i32, extra: i32): void {
    this.add(kind, from, to, extra + this.offset);
  }
}
