// The parts of elements in which no markup is seen.
import { Byte } from '../../../core/bytes.ts';
import type { Doc } from '../../../core/doc.ts';
import { Literal } from '../../../core/literal.ts';
import type { Output } from '../../../core/output.ts';
import { guardUrl, warnRestricted } from '../../../core/safe.ts';
import { findByte } from '../../../core/search.ts';
import { TextRules } from '../../../core/text-rules.ts';

// An ampersand stays, so that the entities that authors type still work.
const VALUE = new TextRules('', { '"': '&quot;' });
const CODE = new TextRules('', { '<': '&lt;' });

const DIV_OPEN = new Literal('<div');
const ID = new Literal(' id="');
const CLASS = new Literal(' class="');
const STYLE = new Literal(' style="');

export class RawParts {
  private readonly doc: Doc;
  private readonly out: Output;

  constructor(doc: Doc) {
    this.doc = doc;
    this.out = doc.out;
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
}
