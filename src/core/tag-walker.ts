import { Byte, isLetter, isWhitespace, skipWhitespace, startsWith, startsWithAnyCase } from './bytes.ts';
import { findByte, findPair } from './search.ts';
import { decodeUtf8 } from './utf8.ts';

/** Elements whose content is not markup. */
const RAW_TEXT_ELEMENTS = ['script', 'style', 'textarea', 'title'];

function endsName(byte: number): boolean {
  return isWhitespace(byte) || byte === Byte.Slash || byte === Byte.Greater;
}

/** Steps through the tags of finished HTML as a browser would find them, passing over comments and scripts. */
export class TagWalker {
  /** The current tag is html[from, to). */
  from = 0;
  to = 0;
  isClosing = false;
  private nameFrom = 0;
  private nameTo = 0;
  private resumeAt = 0;
  /** Four positions for each attribute: the range of its name, then of its value. */
  private readonly attributes: number[] = [];
  private attributesLength = 0;
  private readonly html: Uint8Array;

  constructor(html: Uint8Array) {
    this.html = html;
  }

  /** Moves to the next whole tag. Returns false when there is none. */
  next(): boolean {
    const { html } = this;
    const end = html.length;
    for (
      let at = findByte(html, this.resumeAt, end, Byte.Less);
      at < end;
      at = findByte(html, at + 1, end, Byte.Less)
    ) {
      if (startsWith(html, at, end, '<!--')) {
        at = this.findCommentEnd(at + 2);
        continue;
      }
      this.isClosing = html[at + 1] === Byte.Slash;
      this.nameFrom = at + (this.isClosing ? 2 : 1);
      if (!isLetter(html[this.nameFrom])) continue;
      this.from = at;
      this.to = this.readTag() + 1;
      if (this.to > end) break;
      this.resumeAt = this.isClosing ? this.to : this.skipRawText();
      return true;
    }
    this.resumeAt = end;
    return false;
  }

  get hasAttributes(): boolean {
    return this.attributesLength > 0;
  }

  /** `name` is in lower case. */
  is(name: string): boolean {
    return this.matches(this.nameFrom, this.nameTo, name);
  }

  /** 1 to 6 for the tags of a heading, otherwise 0. */
  headingLevel(): number {
    const level = this.html[this.nameFrom + 1] - Byte.Zero;
    const isHeading = this.nameTo - this.nameFrom === 2 && (this.html[this.nameFrom] | 0x20) === Byte.LowerH;
    return isHeading && level >= 1 && level <= 6 ? level : 0;
  }

  /** The value of an attribute as it is written, entities and all. `name` is in lower case. */
  attribute(name: string): string | undefined {
    const ranges = this.attributes;
    for (let i = 0; i < this.attributesLength; i += 4) {
      if (this.matches(ranges[i], ranges[i + 1], name)) return decodeUtf8(this.html, ranges[i + 2], ranges[i + 3]);
    }
    return undefined;
  }

  private matches(from: number, to: number, name: string): boolean {
    return to - from === name.length && startsWithAnyCase(this.html, from, to, name);
  }

  /** Returns the position of the tag's `>`, or the end. */
  private readTag(): number {
    const { html } = this;
    let at = this.nameFrom;
    while (at < html.length && !endsName(html[at])) at++;
    this.nameTo = at;
    this.attributesLength = 0;
    while (at < html.length && html[at] !== Byte.Greater) at = endsName(html[at]) ? at + 1 : this.readAttribute(at);
    return at;
  }

  private readAttribute(nameFrom: number): number {
    const { html } = this;
    const end = html.length;
    let nameTo = nameFrom + 1;
    while (nameTo < end && !endsName(html[nameTo]) && html[nameTo] !== Byte.Equals) nameTo++;
    let at = skipWhitespace(html, nameTo, end);
    if (html[at] !== Byte.Equals) return this.addAttribute(nameFrom, nameTo, at, at);
    at = skipWhitespace(html, at + 1, end);
    if (html[at] === Byte.Quote || html[at] === Byte.Apostrophe) {
      return this.addAttribute(nameFrom, nameTo, at + 1, findByte(html, at + 1, end, html[at])) + 1;
    }
    let valueTo = at;
    while (valueTo < end && !isWhitespace(html[valueTo]) && html[valueTo] !== Byte.Greater) valueTo++;
    return this.addAttribute(nameFrom, nameTo, at, valueTo);
  }

  private addAttribute(nameFrom: number, nameTo: number, valueFrom: number, valueTo: number): number {
    const ranges = this.attributes;
    ranges[this.attributesLength++] = nameFrom;
    ranges[this.attributesLength++] = nameTo;
    ranges[this.attributesLength++] = valueFrom;
    ranges[this.attributesLength++] = valueTo;
    return valueTo;
  }

  private findCommentEnd(from: number): number {
    const { html } = this;
    let at = findPair(html, from, html.length, Byte.Dash, Byte.Dash);
    while (at < html.length && html[at + 2] !== Byte.Greater)
      at = findPair(html, at + 1, html.length, Byte.Dash, Byte.Dash);
    return at;
  }

  private skipRawText(): number {
    const { html } = this;
    for (const name of RAW_TEXT_ELEMENTS) {
      if (!this.is(name)) continue;
      let at = this.to - 1;
      do at = findPair(html, at + 1, html.length, Byte.Less, Byte.Slash);
      while (at < html.length && !startsWithAnyCase(html, at + 2, html.length, name));
      return at;
    }
    return this.to;
  }
}
