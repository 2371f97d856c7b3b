// The way into simple.wat. It is compiled when Markdown is first met, and only speeds things up: warm, by 8% on
// a book, 17% on prose and 29% on tables, and by 17% before V8 has optimised anything.
import { inputWindow, instantiate, Layout, secondResult } from '../../../../core/kernel/kernel.ts';
import type { Output } from '../../../../core/output.ts';
import { Rule, TextRules } from '../../../../core/text-rules.ts';
import { ESCAPES } from '../syntax.ts';
import { ENCODED_IN_URL } from './link-values.ts';
import assembled from './simple.wat';

interface Functions {
  useRules(code: number, url: number): void;
  writeSpans(from: number, to: number, out: number, rules: number): number;
  writeCells(from: number, to: number, out: number, rules: number, aligns: number): number;
}

/** The alignments of a row must fit in one word. */
export const MOST_SIMPLE_COLUMNS = 14;
const CELL_TAGS_SIZE = MOST_SIMPLE_COLUMNS * '<td align="center"></td>\n'.length;

export const CODE_TEXT: TextRules = new TextRules('`', { ...ESCAPES, '\n': ' ' });

const PLAIN_URL = new TextRules(`${ENCODED_IN_URL}()`);

let functions: Functions | undefined;
let results: Int32Array = new Int32Array(0);

export class SimpleWriter {
  /** After `writeSpans`: where the last run of text starts, in the text and in the output. */
  runFrom = 0;
  runOutput = 0;
  /** After `writeCells`: where the next cell starts. */
  nextCell = 0;
  private readonly out: Output;

  constructor(out: Output) {
    this.out = out;
    if (functions !== undefined || PLAIN_URL.address === Rule.NotInKernel) return;
    functions = instantiate<Functions>(assembled);
    functions?.useRules(CODE_TEXT.address, PLAIN_URL.address);
    if (functions !== undefined) results = new Int32Array(secondResult.buffer, Layout.Result, 3);
  }

  /** As `out.text`, but it may also write simple constructs on its way. */
  writeSpans(text: Uint8Array, from: number, to: number, rules: TextRules): number {
    const { out } = this;
    if (!this.canRun(text, to - from, rules)) {
      this.runFrom = from;
      this.runOutput = out.length;
      return out.text(text, from, to, rules);
    }
    const stop = (functions as Functions).writeSpans(from, to, Layout.Output + out.length, rules.address);
    out.length = results[0] - Layout.Output;
    this.runFrom = results[1];
    this.runOutput = results[2] - Layout.Output;
    return stop;
  }

  /** Writes some of the first cells of a body row, and returns how many. See `writeCells` in simple.wat. */
  writeCells(src: Uint8Array, from: number, to: number, rules: TextRules, aligns: number): number {
    const { out } = this;
    this.nextCell = from;
    if (!this.canRun(src, to - from, rules)) return 0;
    const count = (functions as Functions).writeCells(from, to, Layout.Output + out.length, rules.address, aligns);
    out.length = results[0] - Layout.Output;
    this.nextCell = results[1];
    return count;
  }

  private canRun(text: Uint8Array, length: number, rules: TextRules): boolean {
    const fits = this.out.fitsInWindow(length * Rule.MaxEscapeLength + CELL_TAGS_SIZE);
    return fits && text === inputWindow && functions !== undefined && rules.address !== Rule.NotInKernel;
  }
}
