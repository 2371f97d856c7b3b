// Decides which `%` open an element. One does if its element can be read to its end, which depends only on what
// follows it. So the signs (each `%`, `$`, `[` and `]`) are judged from the last to the first, each in constant time
// from the verdicts to its right. Nothing is ever tried twice, and the writer never has to take anything back.

import { Byte, isDigit } from '../../../engine/bytes.ts';
import { IntList } from '../../../engine/int-list.ts';
import { type Bytes, type Ints, newBytes, newInts } from '../../../engine/memory.ts';
import { UNSETTLED } from '../../../engine/scanner.ts';
import { findAny } from '../../../engine/search.ts';
import { TextRules } from '../../../engine/text-rules.ts';
import { Delimiter } from './delimiter.ts';
import { Expected } from './protocol.ts';

const SIGN = new TextRules('%$[]');

/** A verdict is the sign at which something ends, or UNSETTLED, or one of these. */
const enum Verdict {
  NoOpener = -2,
  /** This and all below it stand for records in `faults`. */
  FirstFault = -3,
}

export function skipNewline(src: Bytes, at: i32): i32 {
  return src[at] === Byte.Newline ? at + 1 : at;
}

export function isListLetter(byte: i32): boolean {
  return byte === Byte.UpperU || byte === Byte.UpperO;
}

export class Signs {
  /** Where each sign is. A last one stands for the end of the input. */
  positions: Ints = newInts(0);
  /** For a `%`, the verdict on the element that it would open. */
  elements: Ints = newInts(0);
  /** The sign at which a run of elements ends, once it has got as far as this one. */
  runEnds: Ints = newInts(0);
  /** The verdict on the rest of a link after its `]`, of a row after a `$`, or of a table after a row's `%`. */
  rests: Ints = newInts(0);

  private readonly found: IntList = new IntList();
  /** How many verdicts each array has room for. */
  private capacity: i32 = 0;
  /** Pairs of a position and what was expected there. */
  private readonly faults: IntList = new IntList();
  private readonly lineEnd: Delimiter = new Delimiter(Byte.Newline, false);
  private readonly urlEnd: Delimiter = new Delimiter(Byte.CloseParen, false);
  private readonly mathEnd: Delimiter = new Delimiter(Byte.UpperM, true);
  private readonly codeEnd: Delimiter = new Delimiter(Byte.UpperB, true);
  private src: Bytes = newBytes(0);
  private end: i32 = 0;
  private last: boolean = false;
  // The nearest sign of each kind to the right of the one being judged.
  private nextPercent: i32 = 0;
  private nextDollar: i32 = 0;
  private nextBracket: i32 = 0;

  judge(src: Bytes, from: i32, end: i32, last: boolean): void {
    this.src = src;
    this.end = end;
    this.last = last;
    const count = this.collect(from);
    const { positions, elements, runEnds, rests } = this;
    this.faults.length = 0;
    this.nextPercent = this.nextDollar = this.nextBracket = count;
    this.lineEnd.reset(end, count);
    this.urlEnd.reset(end, count);
    this.mathEnd.reset(end, count);
    this.codeEnd.reset(end, count);
    runEnds[count] = last ? count : UNSETTLED;
    elements[count] = Verdict.NoOpener;
    for (let sign = count - 1; sign >= 0; sign--) {
      const at = positions[sign];
      const byte = src[at];
      let element: i32 = Verdict.NoOpener;
      if (byte === Byte.Percent) {
        element = this.judgeElement(sign, at);
        if (src[skipNewline(src, at + 1)] === Byte.UpperR) rests[sign] = this.judgeRows(sign);
        this.nextPercent = sign;
      } else if (byte === Byte.Dollar) {
        rests[sign] = this.judgeCells(at + 1, sign + 1);
        this.nextDollar = sign;
      } else if (byte === Byte.CloseBracket) {
        rests[sign] = this.judgeUrl(at + 1);
        this.nextBracket = sign;
      }
      elements[sign] = element;
      if (element >= 0) runEnds[sign] = runEnds[element + 1];
      else runEnds[sign] = element === UNSETTLED ? UNSETTLED : sign;
    }
  }

  faultPosition(verdict: i32): i32 {
    return this.faults.items[Verdict.FirstFault - verdict];
  }

  faultExpected(verdict: i32): i32 {
    return this.faults.items[Verdict.FirstFault - verdict + 1];
  }

  /** The verdict on a sign where an element has to start. */
  requireElement(sign: i32): i32 {
    const element = this.elements[sign];
    if (element !== Verdict.NoOpener) return element;
    const at = this.positions[sign];
    return this.fail(at, at === this.end ? Byte.Percent : Expected.Element);
  }

  /** The verdict on a run of elements and its `closer`. `sign` is the first in the run. */
  judgeRun(sign: i32, closer: i32): i32 {
    const runEnd = this.runEnds[sign];
    return runEnd === UNSETTLED ? UNSETTLED : this.require(this.positions[runEnd], closer, runEnd);
  }

  /** The verdict on a table row that has to start at `at`. `sign` is the first from there on. */
  judgeRow(at: i32, sign: i32, letter: i32): i32 {
    return this.src[at] === letter ? this.judgeCells(at + 1, sign) : this.fail(at, letter);
  }

  /** The verdict on a byte that has to be at `at`, and is `sign` if it is there. */
  require(at: i32, byte: i32, sign: i32): i32 {
    return this.src[at] === byte ? sign : this.fail(at, byte);
  }

  /** Returns how many signs there are, without the last. */
  private collect(from: i32): i32 {
    const { src, end, found } = this;
    found.length = 0;
    for (let at = findAny(src, from, end, SIGN); at < end; at = findAny(src, at + 1, end, SIGN)) found.push(at);
    found.push(end);
    this.positions = found.items;
    if (this.capacity < found.length) {
      this.capacity = found.length + (found.length >> 1);
      this.elements = newInts(this.capacity);
      this.runEnds = newInts(this.capacity);
      this.rests = newInts(this.capacity);
    }
    return found.length - 1;
  }

  private fail(at: i32, expected: i32): i32 {
    if (at === this.end && !this.last) return UNSETTLED;
    const verdict = Verdict.FirstFault - this.faults.length;
    this.faults.push(at);
    this.faults.push(expected);
    return verdict;
  }

  private judgeElement(sign: i32, at: i32): i32 {
    const { src } = this;
    switch (src[at + 1]) {
      case Byte.Star:
      case Byte.Underscore:
      case Byte.Hash:
      case Byte.UpperC:
        return this.judgeRun(sign + 1, Byte.Percent);
      case Byte.UpperI:
      case Byte.LowerM:
        return this.judgeRaw(at + 2, this.nextPercent, Byte.Percent);
      case Byte.OpenBracket:
        return this.restAfter(this.judgeRun(sign + 2, Byte.CloseBracket));
      case Byte.Bang:
        if (src[at + 2] !== Byte.OpenBracket) return this.fail(at + 2, Byte.OpenBracket);
        return this.restAfter(this.judgeRaw(at + 3, this.nextBracket, Byte.CloseBracket));
      case Byte.UpperU:
      case Byte.UpperO:
        return this.judgeList(sign, src[at + 1]);
      case Byte.LowerP:
        return src[at + 2] === Byte.Percent ? sign + 1 : Verdict.NoOpener;
      case Byte.Dollar:
        return src[at + 2] === Byte.Percent ? sign + 2 : Verdict.NoOpener;
      case Byte.Greater:
        return isDigit(src[at + 2]) ? this.require(at + 3, Byte.Percent, sign + 1) : this.fail(at + 2, Expected.Digit);
      case Byte.Less:
        return isDigit(src[at + 2]) ? this.judgeRun(sign + 1, Byte.Percent) : this.fail(at + 2, Expected.Digit);
      case Byte.UpperM:
        return this.judgeBlock(at + 2, this.mathEnd, Expected.MathEnd);
      case Byte.UpperB: {
        const lineEnd = this.lineEnd.find(src, this.positions, at + 2);
        if (lineEnd === this.end) return this.fail(lineEnd, Byte.Newline);
        return this.judgeBlock(lineEnd + 1, this.codeEnd, Expected.CodeEnd);
      }
      case Byte.LowerD:
        return this.judgeDiv(at + 2);
      case Byte.UpperT:
        return this.judgeTable(sign, at + 2);
      default:
        return Verdict.NoOpener;
    }
  }

  private restAfter(verdict: i32): i32 {
    return verdict < 0 ? verdict : this.rests[verdict];
  }

  /** A raw part that is not empty, from `from` to the sign `closer`. */
  private judgeRaw(from: i32, closer: i32, delimiter: i32): i32 {
    const to = this.positions[closer];
    if (to === this.end) return this.fail(to, delimiter);
    return to === from ? this.fail(to, Expected.Content) : closer;
  }

  private judgeBlock(from: i32, closer: Delimiter, expected: Expected): i32 {
    return closer.find(this.src, this.positions, from) === this.end ? this.fail(this.end, expected) : closer.sign;
  }

  private judgeUrl(at: i32): i32 {
    if (this.src[at] !== Byte.OpenParen) return this.fail(at, Byte.OpenParen);
    const to = this.urlEnd.find(this.src, this.positions, at + 1);
    if (to === this.end) return this.fail(to, Byte.CloseParen);
    return to === at + 1 ? this.fail(to, Expected.Content) : this.require(to + 1, Byte.Percent, this.urlEnd.sign);
  }

  private judgeDiv(from: i32): i32 {
    const lineEnd = this.lineEnd.find(this.src, this.positions, from);
    if (this.positions[this.nextDollar] >= lineEnd) return this.fail(lineEnd, Byte.Dollar);
    return lineEnd === this.end ? this.fail(lineEnd, Byte.Newline) : this.judgeRun(this.lineEnd.sign, Byte.Percent);
  }

  private judgeList(sign: i32, letter: i32): i32 {
    const { src } = this;
    const closer = this.judgeRun(sign + 1, Byte.Percent);
    if (closer < 0) return closer;
    const next = skipNewline(src, this.positions[closer] + 1);
    if (next === this.end && !this.last) return UNSETTLED;
    return src[next] === Byte.Percent && src[next + 1] === letter ? this.elements[closer + 1] : closer;
  }

  private judgeTable(sign: i32, from: i32): i32 {
    const headEnd = this.judgeRow(skipNewline(this.src, from), sign + 1, Byte.UpperH);
    if (headEnd < 0) return headEnd;
    const next = skipNewline(this.src, this.positions[headEnd] + 1);
    return this.src[next] === Byte.UpperR ? this.rests[headEnd] : this.fail(next, Byte.UpperR);
  }

  /** One or more rows after the `%` at `sign`, and the table's closer. */
  private judgeRows(sign: i32): i32 {
    const { src, positions } = this;
    const rowEnd = this.judgeCells(skipNewline(src, positions[sign] + 1) + 1, sign + 1);
    if (rowEnd < 0) return rowEnd;
    const next = skipNewline(src, positions[rowEnd] + 1);
    return src[next] === Byte.UpperR ? this.rests[rowEnd] : this.require(next, Byte.Percent, rowEnd + 1);
  }

  /** The cells from `at` to the end of their row. `sign` is the first from there on. */
  private judgeCells(at: i32, sign: i32): i32 {
    const { src, positions } = this;
    let separator = sign;
    let cellEnd = positions[sign];
    if (cellEnd === at) {
      const element = this.requireElement(sign);
      if (element < 0) return element;
      separator = element + 1;
      cellEnd = positions[element] + 1;
      if (isListLetter(src[at + 1])) cellEnd = skipNewline(src, cellEnd);
    }
    return src[cellEnd] === Byte.Dollar ? this.rests[separator] : this.require(cellEnd, Byte.Percent, separator);
  }
}
