// Headings, from `== One` to `======= Six`.
import { Byte } from '../../../engine/bytes.ts';
import { Literal } from '../../../engine/literal.ts';
import { MarkKind } from '../../../engine/marks.ts';
import type { Contents } from './contents.ts';
import type { Context } from './context.ts';
import { Outline } from './outline.ts';

const OPEN = new Literal('<h');
const ID = new Literal(' id="section-');
const CLOSE = new Literal('</h');
const CLOSE_END = new Literal('>\n');

/** Writes what stands around a heading's text. */
export class Headings {
  private readonly context: Context;
  private readonly contents: Contents;
  private readonly outline: Outline = new Outline();
  private count: i32 = 0;
  private textStart: i32 = 0;

  constructor(context: Context, contents: Contents) {
    this.context = context;
    this.contents = contents;
  }

  start(): void {
    this.count = this.outline.depth = 0;
  }

  open(level: i32, isNumbered: boolean, at: i32): void {
    const { doc, out, isQuoted } = this.context;
    this.outline.add(level);
    doc.mark(MarkKind.Block, at);
    out.literal(OPEN);
    out.byte(Byte.Zero + level);
    if (!isQuoted) {
      out.literal(ID);
      out.integer(++this.count);
      out.byte(Byte.Quote);
    }
    out.byte(Byte.Greater);
    if (isNumbered) this.outline.writeNumber(out);
    this.textStart = out.length;
  }

  close(level: i32, at: i32): void {
    this.contents.addHeading(this.outline.depth, this.textStart, at);
    const { out } = this.context;
    out.literal(CLOSE);
    out.byte(Byte.Zero + level);
    out.literal(CLOSE_END);
  }
}
