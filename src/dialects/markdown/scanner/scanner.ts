// Markdown takes two passes over each scan. The parser reads lines into flat block records and collects definitions;
// the writer turns the settled records into HTML. Both resume where they stopped, so no line is parsed twice. What is
// not settled waits as input: an open paragraph, a list that may yet become loose, or everything from a reference
// that may yet be defined.
import type { Doc } from '../../../core/doc.ts';
import { inputWindow } from '../../../core/kernel/kernel.ts';
import { type Scanner, UNSETTLED } from '../../../core/scanner.ts';
import { BlockParser } from './block/parser.ts';
import { BlockWriter } from './block/writer.ts';
import { Context, type Flavor } from './context.ts';
import { readFrontMatter } from '../front-matter.ts';
import type { MarkdownOptions } from '../options.ts';

/** A short block can waste much output on references before one that must wait. Above this it is tried more rarely. */
const CHEAP_RETRY_BYTES = 64 << 10;

export class MarkdownScanner implements Scanner {
  private readonly context: Context;
  private readonly parser: BlockParser;
  private readonly writer: BlockWriter;
  private mayHaveFrontMatter = false;
  /** How much input must be waiting before a block that wasted much is tried again. */
  private retrySize = 0;

  constructor(doc: Doc<MarkdownOptions>, flavor: Flavor) {
    this.context = new Context(doc, flavor);
    this.parser = new BlockParser(this.context);
    this.writer = new BlockWriter(this.context, this.parser.blocks);
  }

  start(): void {
    this.context.start();
    this.parser.start(0);
    this.writer.start();
    this.retrySize = 0;
    this.mayHaveFrontMatter = this.context.flavor.hasFrontMatter;
  }

  scan(src: Uint8Array, end: number, last: boolean): number {
    const { context, parser, writer } = this;
    if (this.mayHaveFrontMatter) {
      const bodyFrom = readFrontMatter(context.doc, src, end, last);
      if (bodyFrom === UNSETTLED) return 0;
      this.mayHaveFrontMatter = false;
      parser.start(bodyFrom);
    }
    context.leaf.attach(src, end, src !== inputWindow && context.out.fitsInWindow(0));
    context.isComplete = last;
    parser.parse(src, end);
    if (last) parser.finish();
    else if (end < this.retrySize) return 0;
    const written = writer.write(src, end, parser.settledLength());
    if (last) {
      context.footnotes.writeSection();
      return end;
    }
    const consumed = parser.discard(written);
    this.retrySize = writer.wastedBytes > CHEAP_RETRY_BYTES ? end - consumed + writer.wastedBytes : 0;
    return consumed;
  }
}
