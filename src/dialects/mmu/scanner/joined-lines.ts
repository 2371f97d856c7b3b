// Gathers the lines of a span that has gaps.

import { Byte, skipBlanks, trimBlanksEnd } from '../../../engine/bytes.ts';
import { IntList } from '../../../engine/int-list.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { Output } from '../../../engine/output.ts';
import { findLineEnd } from '../../../engine/search.ts';
import { sourceOffset } from '../../../engine/source-offset.ts';
import { isCommentLine } from './line.ts';

/**
 * A span whose lines have blanks or comments between them, copied without those. Most spans need no copy, and are
 * scanned where they stand.
 */
export class JoinedLines {
  readonly text: Output = new Output();
  /** Where each line starts, in the copy and then in the source. */
  private readonly starts: IntList = new IntList();

  /** `from` is not the start of a comment line. */
  join(src: Bytes, from: i32, to: i32): void {
    const { text } = this;
    text.length = this.starts.length = 0;
    for (let at = from, lineEnd = from; at < to; at = lineEnd + 1) {
      lineEnd = findLineEnd(src, at, to);
      if (at > from) {
        if (isCommentLine(src, at, to)) continue;
        text.byte(Byte.Newline);
      }
      const lineFrom = skipBlanks(src, at, lineEnd);
      this.starts.push(text.length);
      this.starts.push(lineFrom);
      text.copy(src, lineFrom, trimBlanksEnd(src, lineFrom, lineEnd));
    }
  }

  /** The offset in the document of bytes[at], where `bytes` is the copy or the document itself. */
  locate(bytes: Bytes, at: i32): i32 {
    return bytes === this.text.bytes ? sourceOffset(this.starts, at) : at;
  }
}
