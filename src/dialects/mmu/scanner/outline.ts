// Numbers headings, as in 2.1.

import { Byte } from '../../../engine/bytes.ts';
import { type Ints, newInts } from '../../../engine/memory.ts';
import type { Output } from '../../../engine/output.ts';

export const MAX_HEADING_LEVEL = 6;

/** The latest heading and its ancestors, which give its depth and its number. */
export class Outline {
  depth: i32 = 0;
  private readonly levels: Ints = newInts(MAX_HEADING_LEVEL);
  private readonly positions: Ints = newInts(MAX_HEADING_LEVEL);

  add(level: i32): void {
    let ancestors = 0;
    while (ancestors < this.depth && this.levels[ancestors] < level) ancestors++;
    this.positions[ancestors] = ancestors < this.depth ? this.positions[ancestors] + 1 : 1;
    this.levels[ancestors] = level;
    this.depth = ancestors + 1;
  }

  /** Writes the number and the space after it. */
  writeNumber(out: Output): void {
    for (let i = 0; i < this.depth; i++) {
      out.integer(this.positions[i]);
      out.byte(i + 1 < this.depth ? Byte.Dot : Byte.Space);
    }
  }
}
