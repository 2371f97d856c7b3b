// Text that is HTML by design.

import { Byte } from './bytes.ts';
import type { Doc } from './doc.ts';
import type { Bytes } from './memory.ts';
import { warnEscapedHtml } from './safe.ts';
import { findByte, findLineEnd } from './search.ts';
import { TextRules } from './text-rules.ts';

/** An ampersand stays: entities are harmless, and are how authors write what their language reserves. */
const TAGS = new TextRules('', ['<', '&lt;', '>', '&gt;']);

/** Writes the text of a language in which all text is HTML. Safe mode escapes its tags. */
export class PassedHtml {
  private readonly doc: Doc;
  /** Escaped HTML is reported once a line, which does not depend on where a stream cuts a run of text. */
  private warnedLine: i32 = 0;

  constructor(doc: Doc) {
    this.doc = doc;
  }

  start(): void {
    this.warnedLine = 0;
  }

  write(src: Bytes, from: i32, to: i32): void {
    if (this.doc.safe) this.writeEscaped(src, from, to);
    else this.doc.out.copy(src, from, to);
  }

  private writeEscaped(src: Bytes, from: i32, to: i32): void {
    const { doc } = this;
    doc.out.text(src, from, to, TAGS);
    let at = findByte(src, from, to, Byte.Less);
    while (at < to) {
      const line = doc.lineAt(at);
      if (line !== this.warnedLine) warnEscapedHtml(doc, at);
      this.warnedLine = line;
      at = findByte(src, findLineEnd(src, at, to), to, Byte.Less);
    }
  }
}
