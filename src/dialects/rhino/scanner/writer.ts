// Writes elements that Marks has found to be whole, so nothing here checks the syntax.
import { Byte } from '../../../core/bytes.ts';
import type { Doc } from '../../../core/doc.ts';
import { IntList } from '../../../core/int-list.ts';
import { Literal } from '../../../core/literal.ts';
import type { Output } from '../../../core/output.ts';
import { PassedHtml } from '../../../core/passed-html.ts';
import { findByte, findLineEnd } from '../../../core/search.ts';
import { type ClassMarkup, markupFor } from '../classes.ts';
import type { RhinoOptions } from '../options.ts';
import { Headings } from './headings.ts';
import { RawParts } from './raw-parts.ts';
import { type Marks, skipNewline } from './signs.ts';

/** Where the writer is. */
export const enum In {
  Body,
  // Between items or rows. At the top level, a stream can stop in these.
  Bullets,
  Numbers,
  TableStart,
  TableAfterHead,
  TableAfterRow,
  // After a cell's content.
  HeadCell,
  BodyCell,
  // In a run of elements.
  Bold,
  Italic,
  Link,
  Heading,
  Quote,
  Div,
  Item,
  /** The footnote's digit is added to this. */
  Footnote,
}

const BOLD_OPEN = new Literal('<b>');
const BOLD_CLOSE = new Literal('</b>');
const ITALIC_OPEN = new Literal('<i>');
const ITALIC_CLOSE = new Literal('</i>');
const LINK_OPEN = new Literal('<a href="');
const LINK_CLOSE = new Literal('</a>');
const TAG_END = new Literal('">');
const IMAGE_SOURCE = new Literal('" src="');
const IMAGE_CLOSE = new Literal('" width="800" height="600">');
const CODE_CLOSE = new Literal('</code>');
const BLOCK_CLOSE = new Literal('</code></pre>');
const MATH_OPEN = new Literal('\\(');
const MATH_CLOSE = new Literal('\\)');
const DISPLAY_MATH = new Literal('$$');
const QUOTE_CLOSE = new Literal('\n</blockquote>');
const DIV_CLOSE = new Literal('</div>');
const BULLETS_OPEN = new Literal('<ul>\n');
const BULLETS_CLOSE = new Literal('</ul>');
const NUMBERS_OPEN = new Literal('<ol>\n');
const NUMBERS_CLOSE = new Literal('</ol>');
const ITEM_OPEN = new Literal('<li>');
const ITEM_CLOSE = new Literal('</li>\n');
const TABLE_OPEN = new Literal('<table>\n<thead>\n');
const TABLE_CLOSE = new Literal('</tbody>\n</table>');
const HEAD_OPEN = new Literal('<tr>\n<th>');
const HEAD_NEXT = new Literal('</th>\n<th>');
const HEAD_CLOSE = new Literal('</th>\n</tr>\n</thead>\n<tbody>\n');
const ROW_OPEN = new Literal('<tr>\n<td>');
const ROW_NEXT = new Literal('</td>\n<td>');
const ROW_CLOSE = new Literal('</td>\n</tr>\n');

// A footnote's digit stands between each piece and the next.
const REFERENCE = ['<sup>[<a id="ref-', '" href="#foot-', '">', '</a>]</sup>'].map((text) => new Literal(text));
const FOOTNOTE_OPEN = ['<p id="foot-', '">[', ']: '].map((text) => new Literal(text));
const FOOTNOTE_CLOSE = [' <a href="#ref-', '">&#8617;</a></p>'].map((text) => new Literal(text));

export class Writer {
  /** The next byte to read. */
  at = 0;
  /** The first mark at or after `at`. */
  mark = 0;
  place: number = In.Body;

  private readonly doc: Doc<RhinoOptions>;
  private readonly out: Output;
  private readonly marks: Marks;
  private readonly text: PassedHtml;
  private readonly raw: RawParts;
  private readonly headings: Headings;
  private readonly outerPlaces = new IntList();
  private markup: ClassMarkup = markupFor(undefined);

  constructor(doc: Doc<RhinoOptions>, marks: Marks) {
    this.doc = doc;
    this.out = doc.out;
    this.marks = marks;
    this.text = new PassedHtml(doc);
    this.raw = new RawParts(doc);
    this.headings = new Headings(doc);
  }

  start(): void {
    this.markup = markupFor(this.doc.options.rhinoClasses);
    this.text.start();
  }

  /** Writes the text before the next mark. */
  writeText(src: Uint8Array): void {
    const to = this.marks.positions[this.mark];
    this.text.write(src, this.at, to);
    this.at = to;
  }

  /** Writes one element of the body, or one item, row or end of a list or table in the body. */
  writePart(src: Uint8Array): void {
    do this.step(src);
    while (this.outerPlaces.length > 1 || this.place > In.TableAfterRow);
  }

  /** Between the items of a list, whether another follows. */
  isAtItem(src: Uint8Array): boolean {
    return (
      src[this.at] === Byte.Percent && src[this.at + 1] === (this.place === In.Bullets ? Byte.UpperU : Byte.UpperO)
    );
  }

  private step(src: Uint8Array): void {
    const { place } = this;
    if (place === In.Body) {
      this.open(src);
    } else if (place >= In.Bold) {
      this.writeText(src);
      if (this.marks.elements[this.mark] >= 0) this.open(src);
      else this.close(src);
    } else if (place <= In.Numbers) {
      this.continueList(src);
    } else if (place <= In.TableAfterRow) {
      this.continueTable(src);
    } else {
      this.continueRow(src);
    }
  }

  private enter(place: number): void {
    this.outerPlaces.push(this.place);
    this.doc.checkNesting(this.outerPlaces.length, this.at);
    this.place = place;
  }

  private leave(): void {
    this.place = this.outerPlaces.pop();
  }

  /** Enters an element whose opener is the next mark and the byte after it. */
  private enterRun(place: number, tag: Literal): void {
    this.enter(place);
    this.out.literal(tag);
    this.passOpener(2);
  }

  private passOpener(length: number): void {
    this.at += length;
    this.mark++;
  }

  private passMark(mark: number): void {
    this.at = this.marks.positions[mark] + 1;
    this.mark = mark + 1;
  }

  private open(src: Uint8Array): void {
    const { out, at } = this;
    switch (src[at + 1]) {
      case Byte.Star:
        this.enterRun(In.Bold, BOLD_OPEN);
        break;
      case Byte.Underscore:
        this.enterRun(In.Italic, ITALIC_OPEN);
        break;
      case Byte.UpperC:
        this.enterRun(In.Quote, this.markup.quoteOpen);
        break;
      case Byte.OpenBracket:
        this.openLink(src);
        break;
      case Byte.Hash:
        this.enter(In.Heading);
        this.headings.open(at);
        this.passOpener(2);
        break;
      case Byte.Less:
        this.enter(In.Footnote + src[at + 2]);
        this.writeAround(FOOTNOTE_OPEN, src[at + 2]);
        this.passOpener(3);
        break;
      case Byte.UpperU:
        this.enter(In.Bullets);
        out.literal(BULLETS_OPEN);
        break;
      case Byte.UpperO:
        this.enter(In.Numbers);
        out.literal(NUMBERS_OPEN);
        break;
      case Byte.UpperT:
        this.enterRun(In.TableStart, TABLE_OPEN);
        this.at = skipNewline(src, this.at);
        break;
      case Byte.LowerD:
        this.openDiv(src);
        break;
      default:
        this.writeLeaf(src);
    }
  }

  private close(src: Uint8Array): void {
    const { out, place } = this;
    const closer = this.mark;
    this.leave();
    this.passMark(closer);
    switch (place) {
      case In.Bold:
        out.literal(BOLD_CLOSE);
        break;
      case In.Italic:
        out.literal(ITALIC_CLOSE);
        break;
      case In.Link:
        this.writeTagOutsideId(LINK_CLOSE);
        this.passMark(this.marks.rests[closer]);
        break;
      case In.Heading:
        this.headings.close(this.markup);
        break;
      case In.Quote:
        out.literal(QUOTE_CLOSE);
        break;
      case In.Div:
        out.literal(DIV_CLOSE);
        break;
      case In.Item:
        out.literal(ITEM_CLOSE);
        this.at = skipNewline(src, this.at);
        break;
      default:
        this.writeAround(FOOTNOTE_CLOSE, place - In.Footnote);
    }
  }

  /** Writes an element that holds no others. */
  private writeLeaf(src: Uint8Array): void {
    const { out, raw, at } = this;
    const closer = this.marks.elements[this.mark];
    const to = this.marks.positions[closer];
    switch (src[at + 1]) {
      case Byte.UpperI:
        this.writeTagOutsideId(this.markup.codeOpen);
        raw.writeCode(src, at + 2, to);
        this.writeTagOutsideId(CODE_CLOSE);
        break;
      case Byte.LowerM:
        out.literal(MATH_OPEN);
        raw.writeCode(src, at + 2, to);
        out.literal(MATH_CLOSE);
        break;
      case Byte.UpperM:
        out.literal(DISPLAY_MATH);
        raw.writeCode(src, at + 2, to - 1);
        out.literal(DISPLAY_MATH);
        break;
      case Byte.UpperB:
        this.writeCodeBlock(src, at + 2, to - 1);
        break;
      case Byte.Bang:
        this.writeImage(src, at + 3, to - 1);
        break;
      case Byte.Greater:
        this.writeAround(REFERENCE, src[at + 2]);
        break;
      default:
        out.byte(src[at + 1] === Byte.LowerP ? Byte.Percent : Byte.Dollar);
    }
    this.passMark(closer);
  }

  private writeAround(pieces: Literal[], digit: number): void {
    for (let i = 0; i < pieces.length; i++) {
      if (i > 0) this.out.byte(digit);
      this.out.literal(pieces[i]);
    }
  }

  /** The tags of a link or of code that is a heading's own child are no part of its id. */
  private writeTagOutsideId(tag: Literal, from: number = this.out.length): void {
    this.out.literal(tag);
    if (this.place === In.Heading) this.headings.omitFromId(from);
  }

  private openLink(src: Uint8Array): void {
    const { positions, runEnds, elements } = this.marks;
    const { out, mark } = this;
    const tagStart = out.length;
    out.literal(LINK_OPEN);
    this.raw.writeUrl(src, positions[runEnds[mark + 2]] + 2, positions[elements[mark]] - 1, false);
    this.writeTagOutsideId(TAG_END, tagStart);
    this.enter(In.Link);
    this.passMark(mark + 1);
  }

  /** src[from, to) is `alt](url`. */
  private writeImage(src: Uint8Array, from: number, to: number): void {
    const altEnd = findByte(src, from, to, Byte.CloseBracket);
    this.out.literal(this.markup.imageOpen);
    this.raw.writeValue(src, from, altEnd);
    this.out.literal(IMAGE_SOURCE);
    this.raw.writeUrl(src, altEnd + 2, to, true);
    this.out.literal(IMAGE_CLOSE);
  }

  private writeCodeBlock(src: Uint8Array, from: number, to: number): void {
    const lineEnd = findLineEnd(src, from, to);
    this.out.literal(this.markup.blockOpen);
    this.raw.writeValue(src, from, lineEnd);
    this.out.literal(TAG_END);
    this.raw.writeCode(src, lineEnd, to);
    this.out.literal(BLOCK_CLOSE);
  }

  private openDiv(src: Uint8Array): void {
    const { positions, elements } = this.marks;
    const lineEnd = findLineEnd(src, this.at, positions[elements[this.mark]]);
    this.enter(In.Div);
    this.raw.writeDivTag(src, this.at + 2, lineEnd);
    this.at = lineEnd;
    while (positions[this.mark] < lineEnd) this.mark++;
  }

  private continueList(src: Uint8Array): void {
    if (this.isAtItem(src)) {
      this.enterRun(In.Item, ITEM_OPEN);
    } else {
      this.out.literal(this.place === In.Bullets ? BULLETS_CLOSE : NUMBERS_CLOSE);
      this.leave();
    }
  }

  private continueTable(src: Uint8Array): void {
    if (src[this.at] === Byte.Percent) {
      this.out.literal(TABLE_CLOSE);
      this.leave();
      this.passMark(this.mark);
      return;
    }
    const isHead = this.place === In.TableStart;
    this.place = isHead ? In.TableAfterHead : In.TableAfterRow;
    this.enter(isHead ? In.HeadCell : In.BodyCell);
    this.out.literal(isHead ? HEAD_OPEN : ROW_OPEN);
    this.at++;
    this.startCell(src);
  }

  private startCell(src: Uint8Array): void {
    if (this.marks.positions[this.mark] === this.at) this.open(src);
    else this.writeText(src);
  }

  private continueRow(src: Uint8Array): void {
    const isHead = this.place === In.HeadCell;
    const hasNextCell = src[this.at] === Byte.Dollar;
    this.passMark(this.mark);
    if (hasNextCell) {
      this.out.literal(isHead ? HEAD_NEXT : ROW_NEXT);
      this.startCell(src);
    } else {
      this.out.literal(isHead ? HEAD_CLOSE : ROW_CLOSE);
      this.leave();
      this.at = skipNewline(src, this.at);
    }
  }
}
