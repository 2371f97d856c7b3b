// A document under the option `inline`: it has no blocks and no definitions, so `# *a*` is `# <em>a</em>`. No span
// crosses an empty line, and so all that waits across chunks is the text since the last one.

import { Byte, endsLine, skipBlanks, skipWhitespace, trimWhitespaceEnd } from '../../../../engine/bytes.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import { findLineEnd } from '../../../../engine/search.ts';
import type { Context } from '../context.ts';
import { Inline } from './inline.ts';

/** The line feed before the next empty line, or `end`. */
function findTextEnd(src: Bytes, from: i32, end: i32): i32 {
  let at = findLineEnd(src, from, end);
  while (at + 1 < end && !endsLine(src, skipBlanks(src, at + 1, end), end)) at = findLineEnd(src, at + 1, end);
  return at + 1 < end ? at : end;
}

export class SpansOnly {
  private readonly context: Context;
  private readonly inline: Inline;
  private hasText: boolean = false;

  constructor(context: Context) {
    this.context = context;
    this.inline = new Inline(context, false);
  }

  start(): void {
    this.hasText = false;
  }

  scan(src: Bytes, end: i32, last: boolean): i32 {
    const { context } = this;
    context.isComplete = true;
    context.leaf.attach(src);
    this.inline.attach(src, end);
    for (let from = skipWhitespace(src, 0, end); from < end; ) {
      const to = findTextEnd(src, from, end);
      if (to === end && !last) return from;
      this.write(src, from, trimWhitespaceEnd(src, from, to));
      from = skipWhitespace(src, to, end);
    }
    return end;
  }

  private write(src: Bytes, from: i32, to: i32): void {
    const { leaf, out } = this.context;
    if (this.hasText) {
      out.byte(Byte.Newline);
      out.byte(Byte.Newline);
    }
    this.hasText = true;
    leaf.beginCopy(to - from);
    for (let at = from; at < to; ) {
      const next = Math.min(findLineEnd(src, at, to) + 1, to);
      leaf.append(at, next);
      at = skipBlanks(src, next, to);
    }
    this.inline.beginBlock(from, to, true);
    this.inline.write(leaf.bytes, leaf.from, leaf.to);
  }
}
