import { Literal } from '../../../core/literal.ts';
import type { Contents } from './contents.ts';
import type { Context } from './context.ts';
import { MAX_HEADING_LEVEL, Outline } from './outline.ts';

function forEachLevel(makeText: (level: number) => string): Literal[] {
  return Array.from({ length: MAX_HEADING_LEVEL }, (_, i) => new Literal(makeText(i + 1)));
}

const OPEN = forEachLevel((level) => `<h${level} id="section-`);
const OPEN_END = new Literal('">');
const OPEN_WITHOUT_ID = forEachLevel((level) => `<h${level}>`);
const CLOSE = forEachLevel((level) => `</h${level}>\n`);

/** Writes what stands around a heading's text. */
export class Headings {
  private readonly context: Context;
  private readonly contents: Contents;
  private readonly outline = new Outline();
  private count = 0;
  private textStart = 0;

  constructor(context: Context, contents: Contents) {
    this.context = context;
    this.contents = contents;
  }

  start(): void {
    this.count = this.outline.depth = 0;
  }

  open(level: number, isNumbered: boolean): void {
    const { out, isQuoted } = this.context;
    this.outline.add(level);
    if (isQuoted) {
      out.literal(OPEN_WITHOUT_ID[level - 1]);
    } else {
      out.literal(OPEN[level - 1]);
      out.integer(++this.count);
      out.literal(OPEN_END);
    }
    if (isNumbered) this.outline.writeNumber(out);
    this.textStart = out.length;
  }

  close(level: number, at: number): void {
    this.contents.addHeading(this.outline.depth, this.textStart, at);
    this.context.out.literal(CLOSE[level - 1]);
  }
}
