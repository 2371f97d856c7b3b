// Joins the lines of a text as they are written, so that it can be read where it stands in the source.

import { Byte, findLineStart, skipBlanks, trimBlanksEnd } from '../../../engine/bytes.ts';
import { ATTRIBUTE_ESCAPES } from '../../../engine/escape.ts';
import type { Bytes } from '../../../engine/memory.ts';
import type { Output } from '../../../engine/output.ts';
import { TextRules } from '../../../engine/text-rules.ts';
import { classifyLine, Line } from './lines.ts';

export const ESCAPES: string[] = ATTRIBUTE_ESCAPES.concat(["'", '&#x27;']);

const UNBOUNDED = 0x7fffffff;

/** Escapes, and stops at the end of a line. */
export const LITERAL: TextRules = new TextRules('\n', ESCAPES);

/** How the lines of a text are joined. */
export const enum Joining {
  Paragraph,
  MacroBody,
}

/** Writes src[from, to) with no markup, under rules whose only stop is the line feed. */
export function writeLines(out: Output, src: Bytes, from: i32, to: i32, rules: TextRules, joining: Joining): void {
  let at = out.text(src, from, to, rules);
  while (at < to) at = out.text(src, writeLineBreak(out, src, at, to, joining), to, rules);
}

/** Ends the line, whose trailing blanks have just been written, and returns where the next one's text starts. */
export function writeLineBreak(out: Output, src: Bytes, newline: i32, to: i32, joining: Joining): i32 {
  const blanks = newline - trimBlanksEnd(src, 0, newline);
  if (joining === Joining.Paragraph) {
    out.length -= blanks;
    out.byte(Byte.Space);
    return skipBlanks(src, newline + 1, to);
  }
  if (blanks > 0 && src[findLineStart(src, 0, newline)] !== Byte.At) out.length -= blanks;
  out.byte(Byte.Newline);
  return skipToBodyLine(src, newline + 1, to);
}

/** Skips blank lines, and the indent of a line that would be a comment, heading, macro or row outside a macro. */
function skipToBodyLine(src: Bytes, lineStart: i32, to: i32): i32 {
  let start = lineStart;
  let from = skipBlanks(src, start, to);
  while (from < to && src[from] === Byte.Newline) {
    start = from + 1;
    from = skipBlanks(src, start, to);
  }
  if (from === start) return start;
  // `to` may lie inside the line, but its kind depends on all of it. The 0 after the input ends any search.
  const kind = classifyLine(src, start, from, UNBOUNDED);
  return kind === Line.Comment || kind === Line.Heading || kind === Line.MacroOpen || kind === Line.Row ? from : start;
}
