// Finds tags in finished HTML as a browser's tokenizer does, passing over comments and the text of scripts and their
// like. Between windows it holds only whether a heading or a code element is open: a tag, comment or script that a
// window cuts is left for the next.
import {
  Byte,
  isLetter,
  isLetterOrDigit,
  isWhitespace,
  skipWhitespace,
  startsWith,
  startsWithAnyCase,
} from '../bytes.ts';
import { IntList } from '../int-list.ts';
import { findByte, findPair } from '../search.ts';
import { Field, Found, Want } from './kinds.ts';

function endsName(byte: number): boolean {
  return isWhitespace(byte) || byte === Byte.Slash || byte === Byte.Greater;
}

export class HtmlScanner {
  readonly records = new IntList();
  private src: Uint8Array = new Uint8Array(0);
  private wanted = 0;
  private tagFrom = 0;
  private nameTo = 0;
  private idFrom = 0;
  private idTo = 0;
  private classFrom = 0;
  private classTo = 0;
  private inHeading = false;
  private hasMarkup = false;
  private inCode = false;

  scan(src: Uint8Array, wanted: number): void {
    this.src = src;
    this.wanted = wanted;
    this.records.length = 0;
    this.inHeading = this.inCode = false;
    const end = src.length;
    for (let at = findByte(src, 0, end, Byte.Less); at < end; at = findByte(src, at, end, Byte.Less)) {
      const mark = this.records.length;
      at = this.readMarkup(at, end);
      if (at > end) this.records.length = mark;
    }
  }

  private add(kind: Found, from: number, to: number, extra: number): void {
    const at = this.records.add(Field.Size);
    const { items } = this.records;
    items[at] = kind;
    items[at + Field.From] = from;
    items[at + Field.To] = to;
    items[at + Field.Extra] = extra;
  }

  private is(from: number, to: number, name: string): boolean {
    return to - from === name.length && startsWithAnyCase(this.src, from, to, name);
  }

  private isTag(name: string): boolean {
    return this.is(this.tagFrom + 1, this.nameTo, name);
  }

  private readMarkup(from: number, end: number): number {
    const { src } = this;
    if (startsWith(src, from, end, '<!--')) {
      let at = findPair(src, from + 2, end, Byte.Dash, Byte.Dash);
      while (at < end && src[at + 2] !== Byte.Greater) at = findPair(src, at + 1, end, Byte.Dash, Byte.Dash);
      this.hasMarkup = true;
      if (this.wanted & Want.Tags) this.add(Found.Comment, from, at + 3, 0);
      return at + 3;
    }
    const isClosing = src[from + 1] === Byte.Slash;
    const nameFrom = from + (isClosing ? 2 : 1);
    if (!isLetter(src[nameFrom])) return from + 1;
    let at = nameFrom;
    while (at < end && !endsName(src[at])) at++;
    const nameTo = at;
    this.tagFrom = from;
    this.nameTo = nameTo;
    this.idFrom = this.idTo = this.classFrom = this.classTo = -1;
    const first = this.records.length;
    if (this.wanted & Want.Tags) this.add(Found.Tag, from, 0, nameTo);
    while (at < end && src[at] !== Byte.Greater)
      at = endsName(src[at]) ? at + 1 : this.readAttribute(at, end, isClosing);
    const to = at + 1;
    if (to > end) return to;
    if (this.wanted & Want.Tags) this.records.items[first + Field.To] = to;
    const level = nameTo - nameFrom === 2 && (src[nameFrom] | 0x20) === Byte.LowerH ? src[nameFrom + 1] - Byte.Zero : 0;
    if (level >= 1 && level <= 6 && this.wanted & Want.Headings) {
      if (!isClosing) {
        this.add(Found.Heading, from, to, level);
        this.add(Found.HeadingId, this.idFrom, this.idTo, 0);
      } else if (this.inHeading) this.add(Found.HeadingEnd, from, to, this.hasMarkup ? 1 : 0);
      this.inHeading = !isClosing;
      this.hasMarkup = false;
      return to;
    }
    this.hasMarkup = true;
    if (isClosing) {
      if (this.inCode && this.is(nameFrom, nameTo, 'code')) {
        this.add(Found.CodeEnd, from, to, 0);
        this.inCode = false;
      }
      return to;
    }
    if (this.wanted & Want.Components && src[nameFrom] <= Byte.UpperZ) this.add(Found.Component, from, to, nameTo);
    if (this.wanted & Want.Code && this.classFrom >= 0) this.readClass(to);
    if (!['script', 'style', 'textarea', 'title'].some((name) => this.isTag(name))) return to;
    const name = String.fromCharCode(...src.subarray(nameFrom, nameTo)).toLowerCase();
    do at = findPair(src, at + 1, end, Byte.Less, Byte.Slash);
    while (at < end && !startsWithAnyCase(src, at + 2, end, name));
    return at;
  }

  private readClass(tagTo: number): void {
    const { src, classFrom, classTo } = this;
    if (startsWith(src, classFrom, classTo, 'math')) this.add(Found.Math, classFrom, classTo, this.tagFrom);
    if (!this.isTag('code') || !startsWith(src, classFrom, classTo, 'language-')) return;
    let to = classFrom;
    while (to < classTo && !isWhitespace(src[to])) to++;
    this.add(Found.Code, classFrom + 'language-'.length, to, tagTo);
    this.inCode = true;
  }

  private readAttribute(nameFrom: number, end: number, isIgnored: boolean): number {
    const { src } = this;
    let nameTo = nameFrom + 1;
    while (nameTo < end && !endsName(src[nameTo]) && src[nameTo] !== Byte.Equals) nameTo++;
    let from = skipWhitespace(src, nameTo, end);
    if (src[from] !== Byte.Equals) return from;
    from = skipWhitespace(src, from + 1, end);
    const isQuoted = src[from] === Byte.Quote || src[from] === Byte.Apostrophe;
    let to = from;
    if (isQuoted) to = findByte(src, ++from, end, src[from - 1]);
    else while (to < end && !isWhitespace(src[to]) && src[to] !== Byte.Greater) to++;
    if (!isIgnored) this.takeAttribute(nameFrom, nameTo, from, to);
    return isQuoted ? to + 1 : to;
  }

  private takeAttribute(nameFrom: number, nameTo: number, from: number, to: number): void {
    const is = (name: string): boolean => this.is(nameFrom, nameTo, name);
    if (is('id') && this.idFrom < 0) [this.idFrom, this.idTo] = [from, to];
    if (is('class') && this.classFrom < 0) [this.classFrom, this.classTo] = [from, to];
    if (this.wanted & Want.Anchors && from < to && (is('id') || (is('name') && this.isTag('a'))))
      this.add(Found.Anchor, from, to, this.tagFrom);
    if (!(this.wanted & Want.Urls)) return;
    if (is('href') && this.isTag('base')) this.add(Found.Base, from, to, 0);
    else if (is('href') || is('src') || is('poster') || is('xlink:href') || (is('data') && this.isTag('object')))
      this.addUrl(from, to);
    else if (is('srcset') || is('imagesrcset')) this.readSourceSet(from, to);
  }

  /** `a.png 1x, b.png 2x`. A comma inside a URL is part of it. */
  private readSourceSet(from: number, to: number): void {
    const { src } = this;
    for (let at = from; at < to; ) {
      while (at < to && (isWhitespace(src[at]) || src[at] === Byte.Comma)) at++;
      const urlFrom = at;
      while (at < to && !isWhitespace(src[at])) at++;
      let urlTo = at;
      while (urlTo > urlFrom && src[urlTo - 1] === Byte.Comma) urlTo--;
      this.addUrl(urlFrom, urlTo);
      if (urlTo === at) at = findByte(src, at, to, Byte.Comma);
    }
  }

  private addUrl(valueFrom: number, valueTo: number): void {
    const { src } = this;
    let [from, to] = [valueFrom, valueTo];
    while (from < to && src[from] <= Byte.Space) from++;
    while (from < to && src[to - 1] <= Byte.Space) to--;
    if (from === to || startsWith(src, from, to, '//')) return;
    let at = from;
    while (
      at < to &&
      (isLetterOrDigit(src[at]) || src[at] === Byte.Plus || src[at] === Byte.Dash || src[at] === Byte.Dot)
    )
      at++;
    if (at === to || src[at] !== Byte.Colon || !isLetter(src[from])) this.add(Found.Url, from, to, this.tagFrom);
  }
}
