// To-do lines such as `[ ] oars` and `[x] rope`, and marker lines such as `[!fail] pump`. Their text is only escaped.
import { Byte, skipBlanks, startsWithAnyCase, toLowerCase, trimBlanksEnd } from '../../../engine/bytes.ts';
import { Literal } from '../../../engine/literal.ts';
import type { Bytes } from '../../../engine/memory.ts';
import type { Output } from '../../../engine/output.ts';
import { findByte } from '../../../engine/search.ts';
import { LITERAL } from './text.ts';

const TO_DO = new Literal('<label class="todo-item"><input type="checkbox" class="todo-checkbox" > ');
const DONE = new Literal('<label class="todo-item completed"><input type="checkbox" class="todo-checkbox" checked> ');
const TO_DO_CLOSE = new Literal('</label><br>');
const MARKER_OPEN = new Literal('<span class="marker marker-');
const TICK = new Literal('"><span class="marker-icon">✓</span> ');
const CROSS = new Literal('"><span class="marker-icon">✕</span> ');
const MARKER_CLOSE = new Literal('</span><br>');

/** Writes the line src[from, to), which starts with its `[`, and which `classifyLine` has found to be whole. */
export function writeChecklistLine(out: Output, src: Bytes, from: i32, to: i32): void {
  const closer = findByte(src, from, to, Byte.CloseBracket);
  const isMarker = src[from + 1] === Byte.Bang;
  if (isMarker) {
    out.literal(MARKER_OPEN);
    for (let at = from + 2; at < closer; at++) out.byte(toLowerCase(src[at]));
    out.literal(startsWithAnyCase(src, from, to, '[!fail]') ? CROSS : TICK);
  } else {
    out.literal(skipBlanks(src, from + 1, closer) < closer ? DONE : TO_DO);
  }
  const text = skipBlanks(src, closer + 1, to);
  out.text(src, text, trimBlanksEnd(src, text, to), LITERAL);
  out.literal(isMarker ? MARKER_CLOSE : TO_DO_CLOSE);
}
