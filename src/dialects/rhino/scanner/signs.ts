// Decides which `%` open an element. One does if its element can be read to its end, which depends only on what
// follows it. So the marks (each `%`, `$`, `[` and `]`) are judged from the last to the first, each in constant time
// from the verdicts to its right. Nothing is ever tried twice, and the writer never has to take anything back.
import { Byte, isDigit } from '../../../core/bytes.ts';
import { IntList } from '../../../core/int-list.ts';
import { UNSETTLED } from '../../../core/scanner.ts';
import { findAny } from '../../../core/search.ts';
import { TextRules } from '../../../core/text-rules.ts';
import { Expected } from '../faults.ts';
import { Delimiter } from './delimiter.ts';

const MARK = new TextRules('%$[]');

/** A verdict is the mark at which something ends, or UNSETTLED, or one of these. */
const enum Verdict {
  NoOpener = -2,
  /** This and all below it stand for records in `faults`. */
  FirstFault = -3,
}

export function skipNewline(src: Uint8Array, at: number): number {
  return src[at] === Byte.Newline ? at + 1 : at;
}

export function isListLetter(byte: number): boolean {
  return byte === Byte.UpperU || byte === Byte.UpperO;
}

export class Marks {
  /** Where each mark is. A last one stands for the end of the input. */
  positions: Int32Array = new Int32Array(0);
  /** For a `%`, the verdict on the element that it would open. */
  elements: Int32Array = new Int32Array(0);
  /** The mark at which a run of elements ends, once it has got as far as this one. */
  runEnds: Int32Array = new Int32Array(0);
  /** The verdict on the rest of a link after its `]`, of a row after a `$`, or of a table after a row's `%`. */
  rests: Int32Array = new Int32Array(0);

  private readonly found = new IntList();
  /** Pairs of a position and what was expected there. */
  private readonly faults = new IntList();
  private readonly lineEnd = new Delimiter(Byte.Newline, false);
  private readonly urlEnd = new Delimiter(Byte.CloseParen, false);
  private readonly mathEnd = new Delimiter(Byte.UpperM, true);
  private readonly codeEnd = new Delimiter(Byte.UpperB, true);
  private src: Uint8Array = new Uint8Array(0);
  private end = 0;
  private last = false;
  // The nearest mark of each kind to the right of the one being judged.
  private nextPercent = 0;
  private nextDollar = 0;
  private nextBracket = 0;

  judge(src: Uint8Array, from: number, end: number, last: boolean): void {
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
    for (let mark = count - 1; mark >= 0; mark--) {
      const at = positions[mark];
      const byte = src[at];
      let element: number = Verdict.NoOpener;
      if (byte === Byte.Percent) {
        element = this.judgeElement(mark, at);
        if (src[skipNewline(src, at + 1)] === Byte.UpperR) rests[mark] = this.judgeRows(mark);
        this.nextPercent = mark;
      } else if (byte === Byte.Dollar) {
        rests[mark] = this.judgeCells(at + 1, mark + 1);
        this.nextDollar = mark;
      } else if (byte === Byte.CloseBracket) {
        rests[mark] = this.judgeUrl(at + 1);
        this.nextBracket = mark;
      }
      elements[mark] = element;
      if (element >= 0) runEnds[mark] = runEnds[element + 1];
      else runEnds[mark] = element === UNSETTLED ? UNSETTLED : mark;
    }
  }

  faultPosition(verdict: number): number {
    return this.faults.items[Verdict.FirstFault - verdict];
  }

  faultExpected(verdict: number): number {
    return this.faults.items[Verdict.FirstFault - verdict + 1];
  }

  /** The verdict on a mark where an element has to start. */
  requireElement(mark: number): number {
    const element = this.elements[mark];
    if (element !== Verdict.NoOpener) return element;
    const at = this.positions[mark];
    return this.fail(at, at === this.end ? Byte.Percent : Expected.Element);
  }

  /** The verdict on a run of elements and its `closer`. `mark` is the first in the run. */
  judgeRun(mark: number, closer: number): number {
    const runEnd = this.runEnds[mark];
    return runEnd === UNSETTLED ? UNSETTLED : this.require(this.positions[runEnd], closer, runEnd);
  }

  /** The verdict on a table row that has to start at `at`. `mark` is the first from there on. */
  judgeRow(at: number, mark: number, letter: number): number {
    return this.src[at] === letter ? this.judgeCells(at + 1, mark) : this.fail(at, letter);
  }

  /** The verdict on a byte that has to be at `at`, and is `mark` if it is there. */
  require(at: number, byte: number, mark: number): number {
    return this.src[at] === byte ? mark : this.fail(at, byte);
  }

  /** Returns how many marks there are, without the last. */
  private collect(from: number): number {
    const { src, end, found } = this;
    found.length = 0;
    for (let at = findAny(src, from, end, MARK); at < end; at = findAny(src, at + 1, end, MARK)) found.push(at);
    found.push(end);
    this.positions = found.items;
    if (this.elements.length < found.length) {
      this.elements = new Int32Array(found.items.length);
      this.runEnds = new Int32Array(found.items.length);
      this.rests = new Int32Array(found.items.length);
    }
    return found.length - 1;
  }

  private fail(at: number, expected: number): number {
    if (at === this.end && !this.last) return UNSETTLED;
    const verdict = Verdict.FirstFault - this.faults.length;
    this.faults.push(at);
    this.faults.push(expected);
    return verdict;
  }

  private judgeElement(mark: number, at: number): number {
    const { src } = this;
    switch (src[at + 1]) {
      case Byte.Star:
      case Byte.Underscore:
      case Byte.Hash:
      case Byte.UpperC:
        return this.judgeRun(mark + 1, Byte.Percent);
      case Byte.UpperI:
      case Byte.LowerM:
        return this.judgeRaw(at + 2, this.nextPercent, Byte.Percent);
      case Byte.OpenBracket:
        return this.restAfter(this.judgeRun(mark + 2, Byte.CloseBracket));
      case Byte.Bang:
        if (src[at + 2] !== Byte.OpenBracket) return this.fail(at + 2, Byte.OpenBracket);
        return this.restAfter(this.judgeRaw(at + 3, this.nextBracket, Byte.CloseBracket));
      case Byte.UpperU:
      case Byte.UpperO:
        return this.judgeList(mark, src[at + 1]);
      case Byte.LowerP:
        return src[at + 2] === Byte.Percent ? mark + 1 : Verdict.NoOpener;
      case Byte.Dollar:
        return src[at + 2] === Byte.Percent ? mark + 2 : Verdict.NoOpener;
      case Byte.Greater:
        return isDigit(src[at + 2]) ? this.require(at + 3, Byte.Percent, mark + 1) : this.fail(at + 2, Expected.Digit);
      case Byte.Less:
        return isDigit(src[at + 2]) ? this.judgeRun(mark + 1, Byte.Percent) : this.fail(at + 2, Expected.Digit);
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
        return this.judgeTable(mark, at + 2);
      default:
        return Verdict.NoOpener;
    }
  }

  private restAfter(verdict: number): number {
    return verdict < 0 ? verdict : this.rests[verdict];
  }

  /** A raw part that is not empty, from `from` to the mark `closer`. */
  private judgeRaw(from: number, closer: number, delimiter: number): number {
    const to = this.positions[closer];
    if (to === this.end) return this.fail(to, delimiter);
    return to === from ? this.fail(to, Expected.Content) : closer;
  }

  private judgeBlock(from: number, closer: Delimiter, expected: Expected): number {
    return closer.find(this.src, this.positions, from) === this.end ? this.fail(this.end, expected) : closer.mark;
  }

  private judgeUrl(at: number): number {
    if (this.src[at] !== Byte.OpenParen) return this.fail(at, Byte.OpenParen);
    const to = this.urlEnd.find(this.src, this.positions, at + 1);
    if (to === this.end) return this.fail(to, Byte.CloseParen);
    return to === at + 1 ? this.fail(to, Expected.Content) : this.require(to + 1, Byte.Percent, this.urlEnd.mark);
  }

  private judgeDiv(from: number): number {
    const lineEnd = this.lineEnd.find(this.src, this.positions, from);
    if (this.positions[this.nextDollar] >= lineEnd) return this.fail(lineEnd, Byte.Dollar);
    return lineEnd === this.end ? this.fail(lineEnd, Byte.Newline) : this.judgeRun(this.lineEnd.mark, Byte.Percent);
  }

  private judgeList(mark: number, letter: number): number {
    const { src } = this;
    const closer = this.judgeRun(mark + 1, Byte.Percent);
    if (closer < 0) return closer;
    const next = skipNewline(src, this.positions[closer] + 1);
    if (next === this.end && !this.last) return UNSETTLED;
    return src[next] === Byte.Percent && src[next + 1] === letter ? this.elements[closer + 1] : closer;
  }

  private judgeTable(mark: number, from: number): number {
    const headEnd = this.judgeRow(skipNewline(this.src, from), mark + 1, Byte.UpperH);
    if (headEnd < 0) return headEnd;
    const next = skipNewline(this.src, this.positions[headEnd] + 1);
    return this.src[next] === Byte.UpperR ? this.rests[headEnd] : this.fail(next, Byte.UpperR);
  }

  /** One or more rows after the `%` at `mark`, and the table's closer. */
  private judgeRows(mark: number): number {
    const { src, positions } = this;
    const rowEnd = this.judgeCells(skipNewline(src, positions[mark] + 1) + 1, mark + 1);
    if (rowEnd < 0) return rowEnd;
    const next = skipNewline(src, positions[rowEnd] + 1);
    return src[next] === Byte.UpperR ? this.rests[rowEnd] : this.require(next, Byte.Percent, rowEnd + 1);
  }

  /** The cells from `at` to the end of their row. `mark` is the first from there on. */
  private judgeCells(at: number, mark: number): number {
    const { src, positions } = this;
    let separator = mark;
    let cellEnd = positions[mark];
    if (cellEnd === at) {
      const element = this.requireElement(mark);
      if (element < 0) return element;
      separator = element + 1;
      cellEnd = positions[element] + 1;
      if (isListLetter(src[at + 1])) cellEnd = skipNewline(src, cellEnd);
    }
    return src[cellEnd] === Byte.Dollar ? this.rests[separator] : this.require(cellEnd, Byte.Percent, separator);
  }
}
