// Finds the ends of `code`, of a [label](and its URL), and of a math {argument}.

import { Byte } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { passInt } from '../../../engine/host.ts';
import { IntList } from '../../../engine/int-list.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { findAny, findByte } from '../../../engine/search.ts';
import { TextRules } from '../../../engine/text-rules.ts';
import { Fault } from './protocol.ts';

const BRACKET_OR_CODE = new TextRules(']`');
const BRACE_OR_CODE = new TextRules('{}`');

/** Each costs a new pass over the rest of a text, so a bound on their number keeps the text linear. */
const MAX_RECOUNTS = 100;

/** The closing backtick of the code span that starts at `at`, or `at` itself if none starts there. */
export function findCodeEnd(src: Bytes, at: i32, to: i32): i32 {
  const closer = findByte(src, at + 1, to, Byte.Backtick);
  return closer === to || closer === at + 1 ? at : closer;
}

function findOutsideCode(src: Bytes, from: i32, to: i32, stops: TextRules): i32 {
  let at = findAny(src, from, to, stops);
  while (at < to && src[at] === Byte.Backtick) at = findAny(src, findCodeEnd(src, at, to) + 1, to, stops);
  return at;
}

/**
 * Looks ahead for the ends of labels, URLs and math arguments, and remembers what it saw, so that no byte is searched
 * twice for one thing. Each search gives `to` or more when there is no end in the text.
 */
export class Closers {
  private readonly doc: Doc;
  private labelEnd: i32 = 0;
  private urlEnd: i32 = 0;
  /** Every `{` passed so far, in order, and at the same index in `braceEnds`, its `}`. */
  private readonly braces: IntList = new IntList();
  private readonly braceEnds: IntList = new IntList();
  private readonly unmatched: IntList = new IntList();
  private countedTo: i32 = 0;
  private recounts: i32 = 0;

  constructor(doc: Doc) {
    this.doc = doc;
  }

  /** Call this before each outermost text. */
  reset(): void {
    this.labelEnd = this.urlEnd = this.recounts = 0;
    this.forgetBraces();
  }

  findLabelEnd(src: Bytes, from: i32, to: i32): i32 {
    if (this.labelEnd < from) this.labelEnd = findOutsideCode(src, from, to, BRACKET_OR_CODE);
    return this.labelEnd;
  }

  findUrlEnd(src: Bytes, from: i32, to: i32): i32 {
    if (this.urlEnd < from) this.urlEnd = findByte(src, from, to, Byte.CloseParen);
    return this.urlEnd;
  }

  findArgumentEnd(src: Bytes, brace: i32, to: i32): i32 {
    if (brace >= this.countedTo) this.countBraces(src, brace, to);
    const { items, length } = this.braces;
    let low = 0;
    for (let high = length - 1; low < high; ) {
      const middle = (low + high) >> 1;
      if (items[middle] < brace) low = middle + 1;
      else high = middle;
    }
    return this.braceEnds.items[low];
  }

  /** A backtick in a URL opens no code span. If braces were counted as though it did, they must be counted again. */
  passUrl(src: Bytes, from: i32, to: i32): void {
    if (this.countedTo <= from || findByte(src, from, to, Byte.Backtick) === to) return;
    this.forgetBraces();
    if (++this.recounts <= MAX_RECOUNTS) return;
    passInt(MAX_RECOUNTS);
    this.doc.fail(Fault.UrlBackticks, from);
  }

  private forgetBraces(): void {
    this.braces.length = this.braceEnds.length = this.countedTo = 0;
  }

  private countBraces(src: Bytes, brace: i32, to: i32): void {
    const { braces, braceEnds, unmatched } = this;
    unmatched.length = 0;
    let at = brace;
    while (at < to) {
      if (src[at] === Byte.OpenBrace) {
        unmatched.push(braces.length);
        braces.push(at);
        braceEnds.push(to);
      } else {
        braceEnds.items[unmatched.pop()] = at;
        if (unmatched.length === 0) break;
      }
      at = findOutsideCode(src, at + 1, to, BRACE_OR_CODE);
    }
    this.countedTo = at;
  }
}
