import { skipBlanks, skipWhitespace, spells, trimWhitespaceEnd } from '../../../core/bytes.ts';
import type { Doc } from '../../../core/doc.ts';
import { Literal } from '../../../core/literal.ts';
import type { Output } from '../../../core/output.ts';
import { findLineEnd } from '../../../core/search.ts';
import { TextRules } from '../../../core/text-rules.ts';
import { decodeUtf8 } from '../../../core/utf8.ts';
import { Attributes, findWordEnd } from './attributes.ts';
import { writeChart } from '../figures/chart.ts';
import { type Figure, readRows } from '../figures/figure.ts';
import { Plotter } from '../figures/plotter.ts';
import type { Inline } from './inline.ts';
import { classifyLine, Line } from './lines.ts';
import type { AnnascriptOptions, Macro } from '../options.ts';
import { escapeText, Joining, LITERAL, writeLines } from './text.ts';

const UNESCAPED = new TextRules('\n');

const CENTER_OPEN = new Literal('<div style="text-align:center;">');
const CLASS_OPEN = new Literal('<div class="');
const CLASS_CLOSE = new Literal('">');
const BOX_OPEN = new Literal('<div class="box ');
const BOX_TITLE = new Literal('<div class="box-title">');
const BOX_CONTENT = new Literal('<div class="box-content">');
const DIV_CLOSE = new Literal('</div>');

/** The start of the line that closes the macro whose opening line ends at `openerEnd`, or `end`. */
export function findMacroCloser(src: Uint8Array, openerEnd: number, end: number): number {
  for (let start = openerEnd + 1; start < end; start = findLineEnd(src, start, end) + 1) {
    if (classifyLine(src, start, skipBlanks(src, start, end), end) === Line.MacroClose) return start;
  }
  return end;
}

/** Writes macros: the user's own, the built-in ones, and any other name as a class. */
export class Macros {
  private readonly doc: Doc<AnnascriptOptions>;
  private readonly out: Output;
  private readonly inline: Inline;
  private readonly attributes = new Attributes();
  private readonly plotter: Plotter;
  // The parts of the macro that is being written. Its attributes lie between the first two.
  private nameEnd = 0;
  private openerEnd = 0;
  private bodyFrom = 0;
  private bodyTo = 0;

  constructor(doc: Doc<AnnascriptOptions>, inline: Inline) {
    this.doc = doc;
    this.out = doc.out;
    this.inline = inline;
    this.plotter = new Plotter(doc);
  }

  start(): void {
    this.plotter.start();
  }

  /** Writes the macro whose name starts at `name`, and whose body is src[openerEnd, closer). */
  write(src: Uint8Array, name: number, openerEnd: number, closer: number): void {
    const nameEnd = findWordEnd(src, name, openerEnd);
    this.nameEnd = nameEnd;
    this.openerEnd = openerEnd;
    this.bodyFrom = skipWhitespace(src, openerEnd, closer);
    this.bodyTo = trimWhitespaceEnd(src, this.bodyFrom, closer);

    const { macros } = this.doc.options;
    const ownName = macros && decodeUtf8(src, name, nameEnd);
    if (ownName && Object.hasOwn(macros, ownName)) this.writeOwn(src, ownName, macros[ownName]);
    else if (spells(src, name, nameEnd, 'box')) this.writeBox(src);
    else if (spells(src, name, nameEnd, 'chart')) writeChart(this.doc, this.readFigure(src, name));
    else if (spells(src, name, nameEnd, 'coordinates')) this.plotter.write(this.readFigure(src, name));
    else this.writeDiv(src, name);
  }

  private writeBody(src: Uint8Array): void {
    this.inline.write(src, this.bodyFrom, this.bodyTo, Joining.MacroBody);
  }

  private writeDiv(src: Uint8Array, name: number): void {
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

  private writeBox(src: Uint8Array): void {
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

  private readFigure(src: Uint8Array, at: number): Figure {
    return {
      at,
      size: this.bodyTo - at,
      attributes: this.attributes.readAll(src, this.nameEnd, this.openerEnd),
      rows: readRows(src, this.bodyFrom, this.bodyTo),
    };
  }

  private writeOwn(src: Uint8Array, name: string, macro: Macro): void {
    const { out } = this;
    if (typeof macro !== 'function') throw new TypeError(`macros.${name} must be a function`);
    // Both forms of the body are made in the output buffer, and then taken back out of it.
    const start = out.length;
    this.writeBody(src);
    const middle = out.length;
    writeLines(out, src, this.bodyFrom, this.bodyTo, UNESCAPED, Joining.MacroBody);
    const raw = { body: out.decode(middle), attributes: this.attributes.readAll(src, this.nameEnd, this.openerEnd) };
    const body = out.decode(start, middle);
    out.length = start;
    const attributes: Record<string, string> = Object.create(null);
    for (const key in raw.attributes) attributes[key] = escapeText(raw.attributes[key]);
    const html = macro({ name, body, attributes, raw });
    if (typeof html !== 'string') throw new TypeError(`macros.${name} must return a string`);
    out.string(html);
  }
}
