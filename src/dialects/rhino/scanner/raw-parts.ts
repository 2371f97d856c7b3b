// The elements, and parts of elements, in which no markup is seen.
import { Byte } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { Literal, type Wrapper } from '../../../engine/literal.ts';
import { MarkKind } from '../../../engine/marks.ts';
import type { Bytes } from '../../../engine/memory.ts';
import type { Output } from '../../../engine/output.ts';
import { WHOLE_DOCUMENT } from '../../../engine/protocol.ts';
import { guardUrl } from '../../../engine/safe.ts';
import { findByte, findLineEnd } from '../../../engine/search.ts';
import { TextRules } from '../../../engine/text-rules.ts';
import { Classed, type ClassMarkup } from './classes.ts';
import { Fault } from './protocol.ts';

// An ampersand stays, so that the entities that authors type still work.
const VALUE = new TextRules('', ['"', '&quot;']);
const CODE = new TextRules('', ['<', '&lt;']);

const IMAGE_SOURCE = new Literal('" src="');
const IMAGE_CLOSE = new Literal('" width="800" height="600">');
const LANGUAGE_END = new Literal('">');
const BLOCK_CLOSE = new Literal('</code></pre>');
const DIV_OPEN = new Literal('<div');
const ID = new Literal(' id="');
const CLASS = new Literal(' class="');
const STYLE = new Literal(' style="');

export class RawParts {
  private readonly doc: Doc;
  private readonly out: Output;
  private readonly markup: ClassMarkup;

  constructor(doc: Doc, markup: ClassMarkup) {
    this.doc = doc;
    this.out = doc.out;
    this.markup = markup;
  }

  writeCode(src: Bytes, from: i32, to: i32): void {
    this.out.text(src, from, to, CODE);
  }

  writeMath(delimiters: Wrapper, src: Bytes, from: i32, to: i32): void {
    this.out.literal(delimiters.open);
    this.writeCode(src, from, to);
    this.out.literal(delimiters.close);
  }

  writeUrl(src: Bytes, from: i32, to: i32, isImage: boolean): void {
    const start = this.out.length;
    this.out.text(src, from, to, VALUE);
    guardUrl(this.doc, start, from, isImage);
  }

  /** src[from, to) is `alt](url`. */
  writeImage(src: Bytes, from: i32, to: i32): void {
    const { out } = this;
    const altEnd = findByte(src, from, to, Byte.CloseBracket);
    this.markup.write(Classed.ImageOpen);
    out.text(src, from, altEnd, VALUE);
    out.literal(IMAGE_SOURCE);
    this.writeUrl(src, altEnd + 2, to, true);
    out.literal(IMAGE_CLOSE);
  }

  /** src[at, to) is `%B`, the language, and the code from the line feed on. */
  writeCodeBlock(src: Bytes, at: i32, to: i32): void {
    const { doc, out } = this;
    const lineEnd = findLineEnd(src, at, to);
    if (doc.wants(MarkKind.Code)) doc.markWithNote(MarkKind.Code, at, src, at + 2, lineEnd);
    doc.mark(MarkKind.Block, at);
    this.markup.write(Classed.BlockOpen);
    out.text(src, at + 2, lineEnd, VALUE);
    out.literal(LANGUAGE_END);
    this.writeCode(src, lineEnd, to);
    out.literal(BLOCK_CLOSE);
    doc.mark(MarkKind.CodeEnd, WHOLE_DOCUMENT);
  }

  /** src[from, to) is `id$class$style`. */
  writeDivTag(src: Bytes, from: i32, to: i32): void {
    const idEnd = findByte(src, from, to, Byte.Dollar);
    const classEnd = findByte(src, idEnd + 1, to, Byte.Dollar);
    this.out.literal(DIV_OPEN);
    this.writeAttribute(ID, src, from, idEnd);
    this.writeAttribute(CLASS, src, idEnd + 1, classEnd);
    if (!this.doc.safe) this.writeAttribute(STYLE, src, classEnd + 1, to);
    else if (classEnd + 1 < to) this.doc.warn(Fault.StyleLeftOut, classEnd + 1);
    this.out.byte(Byte.Greater);
  }

  private writeAttribute(name: Literal, src: Bytes, from: i32, to: i32): void {
    if (from >= to) return;
    this.out.literal(name);
    this.out.text(src, from, to, VALUE);
    this.out.byte(Byte.Quote);
  }
}
