// The inside of a string, "like \"this\"", written as the inside of a JSON string.
import { Byte } from '../../../engine/bytes.ts';
import type { Bytes } from '../../../engine/memory.ts';
import type { Output } from '../../../engine/output.ts';
import { TextRules } from '../../../engine/text-rules.ts';

// biome-ignore format: a table
const CONTROL_ESCAPES: string[] = [
  '\x00', '\\u0000', '\x01', '\\u0001', '\x02', '\\u0002', '\x03', '\\u0003', '\x04', '\\u0004', '\x05', '\\u0005',
  '\x06', '\\u0006', '\x07', '\\u0007', '\b', '\\b', '\t', '\\t', '\n', '\\n', '\v', '\\u000b', '\f', '\\f',
  '\r', '\\r', '\x0e', '\\u000e', '\x0f', '\\u000f', '\x10', '\\u0010', '\x11', '\\u0011', '\x12', '\\u0012',
  '\x13', '\\u0013', '\x14', '\\u0014', '\x15', '\\u0015', '\x16', '\\u0016', '\x17', '\\u0017', '\x18', '\\u0018',
  '\x19', '\\u0019', '\x1a', '\\u001a', '\x1b', '\\u001b', '\x1c', '\\u001c', '\x1d', '\\u001d', '\x1e', '\\u001e',
  '\x1f', '\\u001f',
];

/** Stops at the closing quote, and at what else needs a decision. */
export const STRING_TEXT: TextRules = new TextRules('"\\\n', CONTROL_ESCAPES);

/** Writes the backslash or line feed at `at`, and returns the position after it and what it escapes. */
export function writeSpecial(out: Output, src: Bytes, at: i32, hasEscapes: boolean): i32 {
  out.byte(Byte.Backslash);
  if (src[at] === Byte.Newline) {
    out.byte(0x6e);
    return at + 1;
  }
  const next = src[at + 1];
  const isEscape = hasEscapes && (next === Byte.Quote || next === Byte.Backslash);
  out.byte(isEscape ? next : Byte.Backslash);
  return isEscape ? at + 2 : at + 1;
}
