// Markdown takes two passes over each scan. The parser reads lines into flat block records and collects definitions;
// the writer turns the settled records into HTML. Both resume where they stopped, so no line is parsed twice. What is
// not settled waits as input: an open paragraph, a list that may yet become loose, or everything from a reference
// that may yet be defined.
import { Byte, skipWhitespace } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { ask, passBytes, passInt } from '../../../engine/host.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { Scanner, UNSETTLED } from '../../../engine/scanner.ts';
import { BlockParser } from './block/parser.ts';
import { BlockWriter } from './block/writer.ts';
import { Context, type Flavor } from './context.ts';
import { uses } from './extensions.ts';
import { SpansOnly } from './inline/spans-only.ts';
import { Hold, Request, Setting } from './protocol.ts';

/** A short block can waste much output on references before one that must wait. Above this it is tried more rarely. */
const CHEAP_RETRY_BYTES = 64 << 10;

/** Where the Markdown begins after any front matter, or UNSETTLED. */
function findBody(src: Bytes, end: i32, last: boolean): i32 {
  const at = skipWhitespace(src, 0, end);
  const byte = src[at];
  const mayOpen = byte === Byte.Dash || byte === Byte.Plus || byte === Byte.OpenBrace || byte >= Byte.FirstNonAscii;
  if (at < end && !mayOpen) return 0;
  passBytes(src, 0, end);
  passInt(last ? 1 : 0);
  return ask(Request.FrontMatter);
}

export class MarkdownScanner extends Scanner {
  private readonly context: Context;
  private readonly parser: BlockParser;
  private readonly writer: BlockWriter;
  private spans: SpansOnly | null = null;
  private mayHaveFrontMatter: boolean = false;
  /** How much input must be waiting before a block that wasted much is tried again. */
  private retrySize: i32 = 0;

  constructor(doc: Doc, flavor: Flavor) {
    super(doc);
    const context = new Context(doc, flavor, null);
    const parser = new BlockParser(context);
    this.context = context;
    this.parser = parser;
    this.writer = new BlockWriter(context, parser.blocks);
  }

  start(): void {
    this.context.start();
    this.parser.start(0);
    this.writer.start();
    if (uses(this.doc, Setting.Inline)) this.spansOnly().start();
    this.retrySize = 0;
    this.mayHaveFrontMatter = this.context.flavor.hasFrontMatter;
  }

  scan(src: Bytes, end: i32, last: boolean): i32 {
    const { context, parser, writer } = this;
    if (uses(this.doc, Setting.Inline)) return this.spansOnly().scan(src, end, last);
    if (this.mayHaveFrontMatter) {
      const bodyFrom = findBody(src, end, last);
      if (bodyFrom === UNSETTLED) return 0;
      this.mayHaveFrontMatter = false;
      parser.start(bodyFrom);
    }
    context.leaf.attach(src);
    context.isComplete = last;
    parser.parse(src, end);
    if (last) parser.finish();
    else if (end < this.retrySize) return 0;
    const written = writer.write(src, end, parser.settledLength());
    if (last) {
      context.leaveContainer();
      context.footnotes.writeSection();
      return end;
    }
    const consumed = parser.discard(written);
    this.retrySize = writer.wastedBytes > CHEAP_RETRY_BYTES ? end - consumed + writer.wastedBytes : 0;
    return consumed;
  }

  private spansOnly(): SpansOnly {
    if (this.spans === null) this.spans = new SpansOnly(this.context);
    return this.spans as SpansOnly;
  }

  override explainHold(): i32 {
    if (this.writer.waitsForDefinition) return Hold.Definition;
    return this.parser.waitsForList() ? Hold.TightList : -1;
  }
}
