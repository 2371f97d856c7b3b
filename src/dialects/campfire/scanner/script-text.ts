// Escapes a card's HTML for a template literal in the story's script, where quotes and line ends need no escape.
import { Byte, toLowerCase } from '../../../engine/bytes.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { Output } from '../../../engine/output.ts';
import { TextRules } from '../../../engine/text-rules.ts';

const SCRIPT_TEXT = new TextRules('<$', ['`', '\\`', '\\', '\\\\', '\r', '\\r']);

const escaped = new Output();

/** Whether the bytes at `at` may begin `${`, `<!--` or `</script`. A backslash after the first changes nothing else. */
function needsBreaking(text: Bytes, at: i32, to: i32): boolean {
  const next = at + 1 < to ? text[at + 1] : 0;
  if (text[at] === Byte.Dollar) return next === Byte.OpenBrace;
  return next === Byte.Bang || (next === Byte.Slash && at + 2 < to && toLowerCase(text[at + 2]) === Byte.LowerS);
}

/** Returns the length of the result, which is then `escapedText()`. */
export function escapeForScript(text: Bytes, to: i32): i32 {
  escaped.length = 0;
  for (let at = escaped.text(text, 0, to, SCRIPT_TEXT); at < to; at = escaped.text(text, at + 1, to, SCRIPT_TEXT)) {
    escaped.byte(text[at]);
    if (needsBreaking(text, at, to)) escaped.byte(Byte.Backslash);
  }
  return escaped.length;
}

export function escapedText(): Bytes {
  return escaped.bytes;
}
