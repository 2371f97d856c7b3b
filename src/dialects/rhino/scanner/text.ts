// The text between elements, which is HTML, and the marks round its tags.
import { Byte } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { MarkKind } from '../../../engine/marks.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { PassedHtml } from '../../../engine/passed-html.ts';
import { WHOLE_DOCUMENT } from '../../../engine/protocol.ts';
import { findByte } from '../../../engine/search.ts';

/** Raw HTML is marked from its first `<` to the next tag of Rhino's own, across chunks and escapes such as `%p%`. */
export class Text {
  private readonly doc: Doc;
  private readonly html: PassedHtml;
  private isMarked: boolean = false;

  constructor(doc: Doc) {
    this.doc = doc;
    this.html = new PassedHtml(doc);
  }

  start(): void {
    this.html.start();
  }

  /* @inline */
  write(src: Bytes, from: i32, to: i32): void {
    if (this.doc.wants(MarkKind.Html)) this.writeMarked(src, from, to);
    else this.html.write(src, from, to);
  }

  /** Call this before anything else is written. */
  /* @inline */
  end(): void {
    if (this.isMarked) this.doc.mark(MarkKind.HtmlEnd, WHOLE_DOCUMENT);
    this.isMarked = false;
  }

  private writeMarked(src: Bytes, from: i32, to: i32): void {
    const { doc, html } = this;
    const tag = this.isMarked || doc.safe ? to : findByte(src, from, to, Byte.Less);
    html.write(src, from, tag);
    if (tag === to) return;
    doc.mark(MarkKind.Html, tag);
    this.isMarked = true;
    html.write(src, tag, to);
  }
}
