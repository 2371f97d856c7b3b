// Reads a file that is only a series of bracket tags, as a site's menu and groups are.

import { Byte, isEscape } from '../../../core/bytes.ts';
import type { Place } from '../../../core/diagnostic.ts';
import type { Doc } from '../../../core/doc.ts';
import { unported } from '../../../core/engine/unported.ts';
import type { DialectDefinition, Scanner } from '../../../core/scanner.ts';
import { findAny, findLineEnd } from '../../../core/search.ts';
import { TextRules } from '../../../core/text-rules.ts';
import { Context } from './context.ts';
import { Inline } from './inline.ts';
import { isCommentLine } from './line.ts';
import type { MmuToolOptions } from '../options.ts';

export interface SeriesTag {
  /** Trimmed, and without their escapes. */
  fields: string[];
  /** The field that `spanField` names, as HTML. */
  html: string;
  /** Good only during the call. */
  locate(): Place;
}

interface TagSeriesOptions extends MmuToolOptions {
  spanField: number;
  onTag(tag: SeriesTag): void;
}

const OPENERS = new TextRules('\\[');

class TagSeriesScanner implements Scanner {
  private readonly doc: Doc<TagSeriesOptions>;
  private readonly context: Context;
  private readonly inline: Inline;

  constructor(doc: Doc<TagSeriesOptions>) {
    this.doc = doc;
    this.context = new Context(doc);
    this.inline = new Inline(this.context);
  }

  start(): void {
    this.context.start();
  }

  scan(src: Uint8Array, end: number, last: boolean): number {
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

  private reportTag(src: Uint8Array): void {
    const { context, doc } = this;
    const { out, tag, text } = context;
    const { spanField, onTag } = doc.options;
    const fields = Array.from({ length: tag.fieldCount }, (_, i) => text.decode(src, tag.fieldFrom(i), tag.fieldTo(i)));
    this.inline.writeSpan(src, tag.fieldFrom(spanField), tag.fieldTo(spanField));
    onTag({ fields, html: out.decode(), locate: () => doc.placeAt(context.locateTag(src)) });
    out.length = 0;
  }
}

/** It writes nothing: each tag goes to `onTag`. */
export const tagSeries: DialectDefinition<TagSeriesOptions> = {
  ...unported((doc) => new TagSeriesScanner(doc)),
};
