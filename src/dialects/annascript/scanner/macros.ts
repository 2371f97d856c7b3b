// Macros, which run from `::name key=value` to a line that is only `::`. The host draws figures and calls the user's own.

import { skipBlanks, skipWhitespace, spells, trimWhitespaceEnd } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { ask, passBytes, passInt, passText } from '../../../engine/host.ts';
import { Literal } from '../../../engine/literal.ts';
import { MarkKind } from '../../../engine/marks.ts';
import type { Bytes } from '../../../engine/memory.ts';
import type { Output } from '../../../engine/output.ts';
import { writeAnswer } from '../../../engine/requests.ts';
import { findLineEnd } from '../../../engine/search.ts';
import { TextRules } from '../../../engine/text-rules.ts';
import { Attributes, findWordEnd } from './attributes.ts';
import type { Inline } from './inline.ts';
import { classifyLine, Line } from './lines.ts';
import { Request, Setting } from './protocol.ts';
import { Joining, LITERAL, writeLines } from './text.ts';

const UNESCAPED = new TextRules('\n');

const CENTER_OPEN = new Literal('<div style="text-align:center;">');
const CLASS_OPEN = new Literal('<div class="');
const CLASS_CLOSE = new Literal('">');
const BOX_OPEN = new Literal('<div class="box ');
const BOX_TITLE = new Literal('<div class="box-title">');
const BOX_CONTENT = new Literal('<div class="box-content">');
const DIV_CLOSE = new Literal('</div>');

/** The start of the line that closes the macro whose opening line ends at `openerEnd`, or `end`. */
export function findMacroCloser(src: Bytes, openerEnd: i32, end: i32): i32 {
  for (let start = openerEnd + 1; start < end; start = findLineEnd(src, start, end) + 1) {
    if (classifyLine(src, start, skipBlanks(src, start, end), end) === Line.MacroClose) return start;
  }
  return end;
}

/** Writes macros: the user's own, the built-in ones, and any other name as a class. */
export class Macros {
  private readonly doc: Doc;
  private readonly out: Output;
  private readonly inline: Inline;
  private readonly attributes: Attributes = new Attributes();
  // The parts of the macro that is being written. Its attributes lie between the first two.
  private nameEnd: i32 = 0;
  private openerEnd: i32 = 0;
  private bodyFrom: i32 = 0;
  private bodyTo: i32 = 0;

  constructor(doc: Doc, inline: Inline) {
    this.doc = doc;
    this.out = doc.out;
    this.inline = inline;
  }

  /** Writes the macro whose name starts at `name`, and whose body is src[openerEnd, closer). */
  write(src: Bytes, name: i32, openerEnd: i32, closer: i32): void {
    const nameEnd = findWordEnd(src, name, openerEnd);
    this.nameEnd = nameEnd;
    this.openerEnd = openerEnd;
    this.bodyFrom = skipWhitespace(src, openerEnd, closer);
    this.bodyTo = trimWhitespaceEnd(src, this.bodyFrom, closer);

    if (this.isOwn(src, name)) {
      this.writeOwn(src, name);
      return;
    }
    this.doc.mark(MarkKind.Block, name);
    if (spells(src, name, nameEnd, 'box')) this.writeBox(src);
    else if (spells(src, name, nameEnd, 'chart')) this.writeFigure(src, name, false);
    else if (spells(src, name, nameEnd, 'coordinates')) this.writeFigure(src, name, true);
    else this.writeDiv(src, name);
  }

  private writeBody(src: Bytes): void {
    this.inline.write(src, this.bodyFrom, this.bodyTo, Joining.MacroBody);
  }

  private writeDiv(src: Bytes, name: i32): void {
    const { out } = this;
    if (spells(src, name, this.nameEnd, 'center')) {
      out.literal(CENTER_OPEN);
    } else {
      out.literal(CLASS_OPEN);
      out.copy(src, name, this.nameEnd);
      out.literal(CLASS_CLOSE);
    }
    this.writeBody(src);
    out.literal(DIV_CLOSE);
  }

  private writeBox(src: Bytes): void {
    const { out, attributes } = this;
    out.literal(BOX_OPEN);
    attributes.find(src, this.nameEnd, this.openerEnd, 'type');
    out.text(src, attributes.valueFrom, attributes.valueTo, LITERAL);
    out.literal(CLASS_CLOSE);
    attributes.find(src, this.nameEnd, this.openerEnd, 'title');
    if (attributes.valueTo > attributes.valueFrom) {
      out.literal(BOX_TITLE);
      out.text(src, attributes.valueFrom, attributes.valueTo, LITERAL);
      out.literal(DIV_CLOSE);
    }
    out.literal(BOX_CONTENT);
    this.writeBody(src);
    out.literal(DIV_CLOSE);
    out.literal(DIV_CLOSE);
  }

  private writeFigure(src: Bytes, name: i32, isPlot: boolean): void {
    this.attributes.passAll(src, this.nameEnd, this.openerEnd);
    passInt(isPlot ? 1 : 0);
    passInt(name);
    passInt(this.bodyFrom);
    passBytes(src, this.bodyFrom, this.bodyTo);
    writeAnswer(this.out, Request.Figure);
  }

  private isOwn(src: Bytes, name: i32): boolean {
    if (!this.doc.has(Setting.OwnMacros)) return false;
    passText(src, name, this.nameEnd);
    return ask(Request.IsOwnMacro) === 1;
  }

  private writeOwn(src: Bytes, name: i32): void {
    const { doc, out } = this;
    const { markKinds } = doc;
    // Both forms of the body are made in the output, and then taken back. The user's function must see no marks.
    const start = out.length;
    doc.markKinds = 0;
    this.writeBody(src);
    doc.markKinds = markKinds;
    const middle = out.length;
    writeLines(out, src, this.bodyFrom, this.bodyTo, UNESCAPED, Joining.MacroBody);
    this.attributes.passAll(src, this.nameEnd, this.openerEnd);
    passText(src, name, this.nameEnd);
    passText(out.bytes, start, middle);
    passText(out.bytes, middle, out.length);
    out.length = start;
    writeAnswer(out, Request.OwnMacro);
  }
}
