// Reads a file that is only a series of bracket tags, as a site's menu and groups are: [index|Home] [mill/|The *mill*].
// It has no states, holds all its input until the end, and writes nothing: each tag goes to the host.
import { Byte, isEscape } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { ask, passText } from '../../../engine/host.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { Scanner } from '../../../engine/scanner.ts';
import { findAny, findLineEnd } from '../../../engine/search.ts';
import { TextRules } from '../../../engine/text-rules.ts';
import { Context } from './context.ts';
import { Inline } from './inline.ts';
import { isCommentLine } from './line.ts';
import { Request, Setting } from './protocol.ts';

const OPENERS = new TextRules('\\[');

/** As in [prefix|page|text|order]. */
const MOST_FIELDS = 4;

export class TagSeriesScanner extends Scanner {
  private readonly context: Context;
  private readonly inline: Inline;

  constructor(doc: Doc) {
    super(doc);
    const context = new Context(doc);
    this.context = context;
    this.inline = new Inline(context);
  }

  start(): void {
    this.context.start();
  }

  scan(src: Bytes, end: i32, last: boolean): i32 {
    if (!last) return 0;
    const { joined, tag } = this.context;
    let from = 0;
    while (isCommentLine(src, from, end)) from = findLineEnd(src, from, end) + 1;
    joined.join(src, from, end);
    const { bytes, length } = joined.text;
    for (let at = findAny(bytes, 0, length, OPENERS); at < length; at = findAny(bytes, at + 1, length, OPENERS)) {
      if (bytes[at] === Byte.Backslash) {
        if (isEscape(bytes, at, length)) at++;
      } else if (tag.read(bytes, at, length)) {
        this.reportTag(bytes);
      }
    }
    return end;
  }

  private reportTag(src: Bytes): void {
    const { context } = this;
    const { out, tag } = context;
    const span = this.doc.has(Setting.SpanIsThird) ? 2 : 1;
    this.inline.writeSpan(src, tag.fieldFrom(span), tag.fieldTo(span));
    context.passPlace(src);
    passText(out.bytes, 0, out.length);
    for (let i = 0; i < Math.min(tag.fieldCount, MOST_FIELDS); i++)
      context.passValue(src, tag.fieldFrom(i), tag.fieldTo(i));
    ask(Request.SeriesTag);
    out.length = 0;
  }
}
