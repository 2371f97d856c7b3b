// Punctuation as cmark-gfm's --smart writes it:   "a"   'a'   --   ---   ...

import { Byte, skipRun, startsWith } from '../../../../engine/bytes.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import type { Output } from '../../../../engine/output.ts';
import type { Context } from '../context.ts';
import { NO_MATCH } from '../syntax.ts';
import { Can, classifyRun } from './emphasis.ts';

export const enum Glyph {
  EnDash = 0x2013,
  EmDash = 0x2014,
  LeftSingle = 0x2018,
  RightSingle = 0x2019,
  LeftDouble = 0x201c,
  RightDouble = 0x201d,
  Ellipsis = 0x2026,
}

/** What the quote at `at` can do: one thing at most. A single quote opens only if a later one closes it. */
export function classifyQuote(context: Context, text: Bytes, textFrom: i32, at: i32, to: i32): Can {
  const can = classifyRun(context, text, at, at + 1, textFrom, to);
  if ((can & Can.Close) !== 0) return Can.Close;
  return at > textFrom && (text[at - 1] === Byte.CloseBracket || text[at - 1] === Byte.CloseParen) ? Can.Nothing : can;
}

/** Dashes are of one kind if they can be, and otherwise as many long ones as leave room for short ones. */
function writeDashes(target: Output, hyphens: i32): void {
  const rest = hyphens % 3;
  const short = rest === 0 ? 0 : hyphens % 2 === 0 ? hyphens >> 1 : 3 - rest;
  for (let left = hyphens - 2 * short; left > 0; left -= 3) target.codePoint(Glyph.EmDash);
  for (let i = 0; i < short; i++) target.codePoint(Glyph.EnDash);
}

/** Writes what the double quote, hyphens or dots at `at` become, and returns their end, or NO_MATCH if they stay. */
export function writePunctuation(context: Context, target: Output, text: Bytes, textFrom: i32, at: i32, to: i32): i32 {
  if (text[at] === Byte.Quote) {
    target.codePoint(
      classifyQuote(context, text, textFrom, at, to) === Can.Close ? Glyph.RightDouble : Glyph.LeftDouble,
    );
    return at + 1;
  }
  if (startsWith(text, at, to, '...')) {
    target.codePoint(Glyph.Ellipsis);
    return at + 3;
  }
  const end = skipRun(text, at, to, Byte.Dash);
  if (end - at < 2) return NO_MATCH;
  writeDashes(target, end - at);
  return end;
}
