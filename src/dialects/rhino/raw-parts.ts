// Text, and the parts of elements in which no markup is seen.
import { Byte } from '../../core/bytes.ts';
import type { Doc } from '../../core/doc.ts';
import { Literal } from '../../core/literal.ts';
import type { Output } from '../../core/output.ts';
import { guardUrl, warnEscapedHtml, warnRestricted } from '../../core/safe.ts';
import { findByte, findLineEnd } from '../../core/search.ts';
import { TextRules } from '../../core/text-rules.ts';

// An ampersand always stays: entities are harmless, and they are the only way to write a bracket.
const VALUE = new TextRules('', { '"': '&quot;' });
const CODE = new TextRules('', { '<': '&lt;' });
const SAFE_TEXT = new TextRules('', { '<': '&lt;', '>': '&gt;' });

const DIV_OPEN = new Literal('<div');
const ID = new Literal(' id="');
const CLASS = new Literal(' class="');
const STYLE = new Literal(' style="');

export class RawParts {
  private readonly doc: Doc;
  private readonly out: Output;
  /** Escaped HTML is reported once a line, which does not depend on where a stream cuts a run of text. */
  private warnedLine = 0;

  constructor(doc: Doc) {
    this.doc = doc;
    this.out = doc.out;
  }

  start(): void {
    this.warnedLine = 0;
  }

  writeText(src: Uint8Array, from: number, to: number): void {
    if (this.doc.safe) this.writeSafeText(src, from, to);
    else this.out.copy(src, from, to);
  }

  writeCode(src: Uint8Array, from: number, to: number): void {
    this.out.text(src, from, to, CODE);
  }

  writeValue(src: Uint8Array, from: number, to: number): void {
    this.out.text(src, from, to, VALUE);
  }

  writeUrl(src: Uint8Array, from: number, to: number, isImage: boolean): void {
    const start = this.out.length;
    this.writeValue(src, from, to);
    guardUrl(this.doc, start, from, isImage);
  }

  /** Writes a div's tag from the fields in src[from, to). */
  writeDivTag(src: Uint8Array, from: number, to: number): void {
    const idEnd = findByte(src, from, to, Byte.Dollar);
    const classEnd = findByte(src, idEnd + 1, to, Byte.Dollar);
    this.out.literal(DIV_OPEN);
    this.writeAttribute(ID, src, from, idEnd);
    this.writeAttribute(CLASS, src, idEnd + 1, classEnd);
    if (!this.doc.safe) this.writeAttribute(STYLE, src, classEnd + 1, to);
    else if (classEnd + 1 < to) warnRestricted(this.doc, classEnd + 1, 'a style attribute');
    this.out.byte(Byte.Greater);
  }

  private writeAttribute(name: Literal, src: Uint8Array, from: number, to: number): void {
    if (from >= to) return;
    this.out.literal(name);
    this.writeValue(src, from, to);
    this.out.byte(Byte.Quote);
  }

  private writeSafeText(src: Uint8Array, from: number, to: number): void {
    this.out.text(src, from, to, SAFE_TEXT);
    let at = findByte(src, from, to, Byte.Less);
    while (at < to) {
      const line = this.doc.lineAt(at);
      if (line !== this.warnedLine) warnEscapedHtml(this.doc, at);
      this.warnedLine = line;
      at = findByte(src, findLineEnd(src, at, to), to, Byte.Less);
    }
  }
}
