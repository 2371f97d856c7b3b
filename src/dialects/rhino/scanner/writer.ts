// Writes elements that Signs has found to be whole, so nothing here checks the syntax.
import { Byte } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { BOLD, CODE, ITALIC, LINK, LINK_LABEL } from '../../../engine/inline-tags.ts';
import { IntList } from '../../../engine/int-list.ts';
import type { Literal } from '../../../engine/literal.ts';
import { MarkKind } from '../../../engine/marks.ts';
import type { Bytes } from '../../../engine/memory.ts';
import type { Output } from '../../../engine/output.ts';
import { findLineEnd } from '../../../engine/search.ts';
import { Classed, ClassMarkup } from './classes.ts';
import { closeFootnote, openFootnote, writeReference } from './footnotes.ts';
import { Headings } from './headings.ts';
import { RawParts } from './raw-parts.ts';
import { type Signs, skipNewline } from './signs.ts';
import {
  BULLETS,
  DISPLAY_MATH,
  DIV_CLOSE,
  HEAD,
  HEAD_NEXT,
  ITEM,
  MATH,
  NUMBERS,
  QUOTE_CLOSE,
  ROW,
  ROW_NEXT,
  TABLE,
} from './tags.ts';
import { Text } from './text.ts';

/** Where the writer is. */
export const enum In {
  Body,
  // Between items or rows. At the top level, a stream can stop in these.
  /** `%Ua%%Ub%` */
  Bullets,
  /** `%Oa%%Ob%` */
  Numbers,
  /** `%THa$b%Rc$d%%` */
  TableStart,
  TableAfterHead,
  TableAfterRow,
  // After a cell's content.
  HeadCell,
  BodyCell,
  // In a run of elements.
  /** `%*a%` */
  Bold,
  /** `%_a%` */
  Italic,
  /** `%[a](url)%` */
  Link,
  /** `%#a%` */
  Heading,
  /** `%Ca%` */
  Quote,
  /** `%did$class`, a line feed, and `a%` */
  Div,
  Item,
  /** `%<1a%`. The footnote's digit is added to this. */
  Footnote,
}

export class Writer {
  /** The next byte to read. */
  at: i32 = 0;
  /** The first sign at or after `at`. */
  sign: i32 = 0;
  place: i32 = In.Body;
  readonly text: Text;

  private readonly doc: Doc;
  private readonly out: Output;
  private readonly signs: Signs;
  private readonly markup: ClassMarkup;
  private readonly raw: RawParts;
  private readonly headings: Headings;
  private readonly outerPlaces: IntList = new IntList();

  constructor(doc: Doc, signs: Signs) {
    const markup = new ClassMarkup(doc);
    this.doc = doc;
    this.out = doc.out;
    this.signs = signs;
    this.markup = markup;
    this.text = new Text(doc);
    this.raw = new RawParts(doc, markup);
    this.headings = new Headings(doc, markup);
  }

  start(): void {
    this.markup.start();
    this.text.start();
  }

  /** Writes the text before the next sign. */
  writeText(src: Bytes): void {
    const to = this.signs.positions[this.sign];
    if (to > this.at) this.text.write(src, this.at, to);
    this.at = to;
  }

  /** Writes one element of the body, or one item, row or end of a list or table in the body. */
  writePart(src: Bytes): void {
    do this.step(src);
    while (this.outerPlaces.length > 1 || this.place > In.TableAfterRow);
  }

  /** Between the items of a list, whether another follows. */
  isAtItem(src: Bytes): boolean {
    return (
      src[this.at] === Byte.Percent && src[this.at + 1] === (this.place === In.Bullets ? Byte.UpperU : Byte.UpperO)
    );
  }

  private step(src: Bytes): void {
    const { place } = this;
    if (place === In.Body) {
      this.open(src);
    } else if (place >= In.Bold) {
      this.writeText(src);
      if (this.signs.elements[this.sign] >= 0) this.open(src);
      else this.close(src);
    } else if (place <= In.Numbers) {
      this.continueList(src);
    } else if (place <= In.TableAfterRow) {
      this.continueTable(src);
    } else {
      this.continueRow(src);
    }
  }

  private enter(place: i32): void {
    this.outerPlaces.push(this.place);
    this.doc.checkNesting(this.outerPlaces.length, this.at);
    this.place = place;
  }

  private enterBlock(place: i32): void {
    this.enter(place);
    this.doc.mark(MarkKind.Block, this.at);
  }

  private leave(): void {
    this.place = this.outerPlaces.pop();
  }

  /** Enters an element whose opener is the next sign and the byte after it. */
  private enterRun(place: i32, tag: Literal): void {
    this.enter(place);
    this.out.literal(tag);
    this.passOpener(2);
  }

  private passOpener(length: i32): void {
    this.at += length;
    this.sign++;
  }

  private passSign(sign: i32): void {
    this.at = this.signs.positions[sign] + 1;
    this.sign = sign + 1;
  }

  private open(src: Bytes): void {
    const { out, at } = this;
    const letter = src[at + 1];
    if (letter === Byte.LowerP || letter === Byte.Dollar) {
      out.byte(letter === Byte.LowerP ? Byte.Percent : Byte.Dollar);
      this.passSign(this.signs.elements[this.sign]);
      return;
    }
    this.text.end();
    switch (letter) {
      case Byte.Star:
        this.enterRun(In.Bold, BOLD.open);
        break;
      case Byte.Underscore:
        this.enterRun(In.Italic, ITALIC.open);
        break;
      case Byte.UpperC:
        this.enterBlock(In.Quote);
        this.markup.write(Classed.QuoteOpen);
        this.passOpener(2);
        break;
      case Byte.OpenBracket:
        this.openLink(src);
        break;
      case Byte.Hash:
        this.enterBlock(In.Heading);
        this.headings.open(at);
        this.passOpener(2);
        break;
      case Byte.Less:
        this.enterBlock(In.Footnote + src[at + 2]);
        openFootnote(out, src[at + 2]);
        this.passOpener(3);
        break;
      case Byte.UpperU:
        this.enterBlock(In.Bullets);
        out.literal(BULLETS.open);
        break;
      case Byte.UpperO:
        this.enterBlock(In.Numbers);
        out.literal(NUMBERS.open);
        break;
      case Byte.UpperT:
        this.doc.mark(MarkKind.Block, at);
        this.enterRun(In.TableStart, TABLE.open);
        this.at = skipNewline(src, this.at);
        break;
      case Byte.LowerD:
        this.openDiv(src);
        break;
      default:
        this.writeLeaf(src);
    }
  }

  private close(src: Bytes): void {
    const { out, place } = this;
    const closer = this.sign;
    this.text.end();
    this.leave();
    this.passSign(closer);
    switch (place) {
      case In.Bold:
        out.literal(BOLD.close);
        break;
      case In.Italic:
        out.literal(ITALIC.close);
        break;
      case In.Link:
        this.writeOutsideId(LINK.close, out.length);
        this.passSign(this.signs.rests[closer]);
        break;
      case In.Heading:
        this.headings.close();
        break;
      case In.Quote:
        out.literal(QUOTE_CLOSE);
        break;
      case In.Div:
        out.literal(DIV_CLOSE);
        break;
      case In.Item:
        out.literal(ITEM.close);
        this.at = skipNewline(src, this.at);
        break;
      default:
        closeFootnote(this.doc, place - In.Footnote, this.at - 1);
    }
  }

  /** Writes an element that holds no others: `%Icode%`, `%mx%`, `%MxM%`, `%B…B%`, `%![alt](url)%` or `%>1%`. */
  private writeLeaf(src: Bytes): void {
    const { out, raw, at } = this;
    const closer = this.signs.elements[this.sign];
    const to = this.signs.positions[closer];
    switch (src[at + 1]) {
      case Byte.UpperI: {
        const tagStart = out.length;
        this.markup.write(Classed.CodeOpen);
        this.omitFromId(tagStart);
        raw.writeCode(src, at + 2, to);
        this.writeOutsideId(CODE.close, out.length);
        break;
      }
      case Byte.LowerM:
        raw.writeMath(MATH, src, at + 2, to);
        break;
      case Byte.UpperM:
        raw.writeMath(DISPLAY_MATH, src, at + 2, to - 1);
        break;
      case Byte.UpperB:
        raw.writeCodeBlock(src, at, to - 1);
        break;
      case Byte.Bang:
        raw.writeImage(src, at + 3, to - 1);
        break;
      default:
        writeReference(this.doc, src[at + 2], at);
    }
    this.passSign(closer);
  }

  /** The tags of a link or of code that is a heading's own child are no part of its id. */
  private omitFromId(tagStart: i32): void {
    if (this.place === In.Heading) this.headings.omitFromId(tagStart);
  }

  private writeOutsideId(tagEnd: Literal, tagStart: i32): void {
    this.out.literal(tagEnd);
    this.omitFromId(tagStart);
  }

  private openLink(src: Bytes): void {
    const { positions, runEnds, elements } = this.signs;
    const { out, sign } = this;
    const tagStart = out.length;
    out.literal(LINK.open);
    this.raw.writeUrl(src, positions[runEnds[sign + 2]] + 2, positions[elements[sign]] - 1, false);
    this.writeOutsideId(LINK_LABEL, tagStart);
    this.enter(In.Link);
    this.passSign(sign + 1);
  }

  private openDiv(src: Bytes): void {
    const { positions, elements } = this.signs;
    const lineEnd = findLineEnd(src, this.at, positions[elements[this.sign]]);
    this.enterBlock(In.Div);
    this.raw.writeDivTag(src, this.at + 2, lineEnd);
    this.at = lineEnd;
    while (positions[this.sign] < lineEnd) this.sign++;
  }

  private continueList(src: Bytes): void {
    if (this.isAtItem(src)) {
      this.doc.mark(MarkKind.Block, this.at);
      this.enterRun(In.Item, ITEM.open);
    } else {
      this.out.literal(this.place === In.Bullets ? BULLETS.close : NUMBERS.close);
      this.leave();
    }
  }

  private continueTable(src: Bytes): void {
    if (src[this.at] === Byte.Percent) {
      this.out.literal(TABLE.close);
      this.leave();
      this.passSign(this.sign);
      return;
    }
    const isHead = this.place === In.TableStart;
    this.place = isHead ? In.TableAfterHead : In.TableAfterRow;
    this.enter(isHead ? In.HeadCell : In.BodyCell);
    this.out.literal(isHead ? HEAD.open : ROW.open);
    this.at++;
    this.startCell(src);
  }

  private startCell(src: Bytes): void {
    if (this.signs.positions[this.sign] === this.at) this.open(src);
    else this.writeText(src);
  }

  private continueRow(src: Bytes): void {
    const isHead = this.place === In.HeadCell;
    const hasNextCell = src[this.at] === Byte.Dollar;
    this.text.end();
    this.passSign(this.sign);
    if (hasNextCell) {
      this.out.literal(isHead ? HEAD_NEXT : ROW_NEXT);
      this.startCell(src);
    } else {
      this.out.literal(isHead ? HEAD.close : ROW.close);
      this.leave();
      this.at = skipNewline(src, this.at);
    }
  }
}
