// TeX among text:   $x$   $$x$$   $`x`$   and, with `math-brackets`,   \(x\)
// Dollars follow pandoc, except that math holds no backtick: in   $HOME or `$PATH`   the code span comes first.

import { Byte, isDigit, isWhitespace, skipRun, startsWith } from '../../../../engine/bytes.ts';
import type { Doc } from '../../../../engine/doc.ts';
import { Literal } from '../../../../engine/literal.ts';
import { MarkKind } from '../../../../engine/marks.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import { Output } from '../../../../engine/output.ts';
import { WHOLE_DOCUMENT } from '../../../../engine/protocol.ts';
import { findAny, findByte, findPair } from '../../../../engine/search.ts';
import { TextRules } from '../../../../engine/text-rules.ts';
import { NO_MATCH, ONE_LINE_TEXT, PLAIN_TEXT } from '../syntax.ts';

const TEXT_GROUP = '\\text{';

/** Made on first need, as most documents have no math. */
class Constants {
  readonly closers: TextRules = new TextRules('$`');
  readonly inlineStart: Literal = new Literal('<span class="math math-inline">');
  readonly displayStart: Literal = new Literal('<span class="math math-display">');
  readonly end: Literal = new Literal('</span>');
  readonly displayNote: Output = new Output();

  constructor() {
    this.displayNote.string('display');
  }
}

let made: Constants | null = null;

/* @inline */
function constants(): Constants {
  if (made === null) made = new Constants();
  return made as Constants;
}

/** The position of the `}` that closes the group whose content starts at `from`, or `to`. */
function findGroupEnd(text: Bytes, from: i32, to: i32): i32 {
  let depth = 1;
  for (let at = from; at < to; at++) {
    const byte = text[at];
    if (byte === Byte.Backslash) at++;
    else if (byte === Byte.OpenBrace) depth++;
    else if (byte === Byte.CloseBrace && --depth === 0) return at;
  }
  return to;
}

/** Scans the math of one text, from left to right. Each method returns the end of the math at `at`, or NO_MATCH. */
export class MathScanner {
  /** A scan that failed has passed over the groups before this, and no other will. */
  private noGroupsBefore: i32 = 0;
  private noBracketsBefore: i32 = 0;

  reset(): void {
    this.noGroupsBefore = this.noBracketsBefore = 0;
  }

  scanDollars(text: Bytes, at: i32, to: i32): i32 {
    if (at + 2 >= to || isWhitespace(text[at + 1])) return NO_MATCH;
    if (text[at + 1] === Byte.Backtick) {
      const closer = findByte(text, at + 2, to, Byte.Backtick);
      return closer > at + 2 && startsWith(text, closer, to, '`$') ? closer + 2 : NO_MATCH;
    }
    const isDisplay = text[at + 1] === Byte.Dollar;
    const from = isDisplay ? at + 2 : at + 1;
    let closer = this.findDollar(text, from, to);
    while (isDisplay && closer + 1 < to && text[closer] === Byte.Dollar && text[closer + 1] !== Byte.Dollar) {
      closer = this.findDollar(text, closer + 1, to);
    }
    const end = closer + from - at;
    if (closer > from && end <= to && text[closer] === Byte.Dollar) {
      const endsInSpace = isWhitespace(text[closer - 1]) && text[closer - 2] !== Byte.Backslash;
      if (isDisplay || !(endsInSpace || (end < to && isDigit(text[end])))) return end;
    }
    this.noGroupsBefore = Math.max(this.noGroupsBefore, closer);
    return NO_MATCH;
  }

  scanBrackets(text: Bytes, at: i32, to: i32): i32 {
    if (text[at + 1] !== Byte.OpenParen || at < this.noBracketsBefore) return NO_MATCH;
    let end = at + 2;
    for (; end + 1 < to && text[end] !== Byte.Backtick; end++) {
      if (text[end] === Byte.Backslash && text[++end] === Byte.CloseParen) return end > at + 3 ? end + 1 : NO_MATCH;
    }
    this.noBracketsBefore = end;
    return NO_MATCH;
  }

  /** The first dollar or backtick that is neither escaped nor in a `\text{…}`, or `to`. */
  private findDollar(text: Bytes, from: i32, to: i32): i32 {
    const first = findAny(text, from, to, constants().closers);
    if (text[first - 1] !== Byte.Backslash && findPair(text, from, first, Byte.LowerT, Byte.OpenBrace) === first)
      return first;
    for (let at = from; at < to; at++) {
      const byte = text[at];
      if (byte === Byte.Dollar || byte === Byte.Backtick) return at;
      if (byte !== Byte.Backslash) continue;
      if (at >= this.noGroupsBefore && startsWith(text, at, to, TEXT_GROUP)) {
        const groupEnd = findGroupEnd(text, at + TEXT_GROUP.length, to);
        if (groupEnd < to) at = groupEnd;
        else this.noGroupsBefore = to;
      } else {
        at++;
      }
    }
    return to;
  }
}

/** Writes the math text[from, to), which is at `where` in the source, or only its TeX. */
export function writeMath(doc: Doc, text: Bytes, from: i32, to: i32, where: i32, hasTags: boolean): void {
  const { out } = doc;
  const isDisplay = text[from + 1] === Byte.Dollar;
  const fence = isDisplay || text[from] === Byte.Backslash || text[from + 1] === Byte.Backtick ? 2 : 1;
  let texTo = to - fence;
  const texFrom = skipRun(text, from + fence, texTo, Byte.Newline);
  if (texTo > texFrom && text[texTo - 1] === Byte.Newline) texTo--;
  if (!hasTags) {
    out.text(text, texFrom, texTo, ONE_LINE_TEXT);
    return;
  }
  const tags = constants();
  const note = tags.displayNote;
  if (doc.wants(MarkKind.Math)) doc.markWithNote(MarkKind.Math, where, note.bytes, 0, isDisplay ? note.length : 0);
  out.literal(isDisplay ? tags.displayStart : tags.inlineStart);
  out.text(text, texFrom, texTo, PLAIN_TEXT);
  out.literal(tags.end);
  doc.mark(MarkKind.MathEnd, WHOLE_DOCUMENT);
}
