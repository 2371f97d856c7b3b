// Finds tags in finished HTML as a browser's tokenizer does, passing over comments and the text of scripts and their
// like. Between windows it holds only whether a heading or a code element is open: a tag, comment or script that a
// window cuts is left whole for the next.
import { Byte, isLetter, startsWith, toLowerCase } from '../bytes.ts';
import type { Bytes } from '../memory.ts';
import { findByte, findPair } from '../search.ts';
import { ABSENT, Attributes, endsName, isHtmlSpace, isNamed } from './attributes.ts';
import { Field, Found, Want } from './kinds.ts';
import { Records } from './records.ts';
import { findTellingTag, TAG_REACH } from './skip.ts';

/** Whether an element's content is text, whatever it looks like. */
export function holdsRawText(src: Bytes, from: i32, to: i32): boolean {
  switch (src[from] | 0x20) {
    case Byte.LowerS:
      return isNamed(src, from, to, 'script') || isNamed(src, from, to, 'style');
    case Byte.LowerT:
      return isNamed(src, from, to, 'title') || isNamed(src, from, to, 'textarea');
    case Byte.LowerI:
      return isNamed(src, from, to, 'iframe');
    case Byte.LowerN:
      return isNamed(src, from, to, 'noembed') || isNamed(src, from, to, 'noframes');
    default:
      return isNamed(src, from, to, 'xmp');
  }
}

/** The closing tag for the name src[nameFrom, nameTo), or a position after `end`. */
export function findClosingTag(src: Bytes, from: i32, end: i32, nameFrom: i32, nameTo: i32): i32 {
  const length = nameTo - nameFrom;
  for (let at = from; at < end; at++) {
    at = findPair(src, at, end, Byte.Less, Byte.Slash);
    let same = 0;
    while (same < length && at < end && toLowerCase(src[at + 2 + same]) === (src[nameFrom + same] | 0x20)) same++;
    if (same === length && endsName(src[at + 2 + length])) return at;
  }
  return end + 1;
}

/** The end of `<!-- … -->`, or a position after `end`. `<!-->` is a whole comment, and `--!>` ends one too. */
export function findCommentEnd(src: Bytes, from: i32, end: i32): i32 {
  for (let at = from + 2; at < end; at++) {
    at = findPair(src, at, end, Byte.Dash, Byte.Dash);
    if (at === end) break;
    if (src[at + 2] === Byte.Greater) return at + 3;
    if (at >= from + 4 && src[at + 2] === Byte.Bang && src[at + 3] === Byte.Greater) return at + 4;
  }
  return end + 1;
}

export class HtmlScanner {
  readonly records: Records;
  private readonly attributes: Attributes;
  private inHeading: boolean = false;
  private hasMarkup: boolean = false;
  private inCode: boolean = false;

  constructor() {
    const records = new Records();
    this.records = records;
    this.attributes = new Attributes(records);
  }

  start(wanted: i32): void {
    this.records.wanted = wanted;
    this.inHeading = this.inCode = false;
  }

  /** Reads the window src[0, end), and returns how much of it is done with. */
  scan(src: Bytes, end: i32, offset: i32, last: boolean): i32 {
    const { records } = this;
    records.list.length = 0;
    records.offset = offset;
    for (let i = 0; i < TAG_REACH; i++) src[end + i] = Byte.Nul;
    const wantsAll = records.wants(Want.Tags);
    let at = 0;
    while (at < end) {
      const from =
        wantsAll || this.inHeading || this.inCode ? findByte(src, at, end, Byte.Less) : findTellingTag(src, at, end);
      if (from === end || (!last && from + TAG_REACH > end)) return from;
      const count = records.list.length;
      at = this.readMarkup(src, from, end, last);
      if (at > end) {
        records.list.length = count;
        return from;
      }
    }
    return end;
  }

  /** Returns where to go on, which is after `end` if the window cuts it. It has then changed no state. */
  /* @inline */
  private readMarkup(src: Bytes, from: i32, end: i32, last: boolean): i32 {
    const second = src[from + 1];
    if (isLetter(second)) return this.readTag(src, from, from + 1, end, last);
    if (second === Byte.Slash && isLetter(src[from + 2])) return this.readTag(src, from, from + 2, end, last);
    return second === Byte.Bang || second === Byte.Question ? this.readComment(src, from, end) : from + 1;
  }

  /** To a browser, `<!DOCTYPE html>` and `<?xml … ?>` end at the first `>`. */
  private readComment(src: Bytes, from: i32, end: i32): i32 {
    const to = startsWith(src, from, end, '<!--')
      ? findCommentEnd(src, from, end)
      : findByte(src, from, end, Byte.Greater) + 1;
    if (to > end) return to;
    this.hasMarkup = true;
    if (this.records.wants(Want.Tags)) this.records.add(Found.Comment, from, to, 0);
    return to;
  }

  private readTag(src: Bytes, from: i32, nameFrom: i32, end: i32, last: boolean): i32 {
    const { records } = this;
    let nameTo = nameFrom + 1;
    while (nameTo < end && !endsName(src[nameTo])) nameTo++;
    const first = records.list.length;
    if (records.wants(Want.Tags)) records.addPositions(Found.Tag, from, from, nameTo);
    const to = this.attributes.read(src, from, nameTo, end) + 1;
    if (to > end) return to;
    const opens = nameFrom === from + 1;
    // Drawing programs write `<title/>` into SVG, where it closes itself.
    const isRaw = opens && holdsRawText(src, nameFrom, nameTo) && !(to === nameTo + 2 && src[nameTo] === Byte.Slash);
    const next = isRaw ? findClosingTag(src, to, end, nameFrom, nameTo) : to;
    if (next > end && !last) return next;
    if (records.wants(Want.Tags)) records.list.items[first + Field.To] = to + records.offset;
    const level = nameTo - nameFrom === 2 && (src[nameFrom] | 0x20) === Byte.LowerH ? src[nameFrom + 1] - Byte.Zero : 0;
    if (level >= 1 && level <= 6 && records.wants(Want.Headings)) this.addHeading(from, to, opens ? level : 0);
    else if (opens) this.addOpening(src, from, nameTo, to);
    else this.addClosing(src, from, nameTo, to);
    return next > end ? end : next;
  }

  /** `level` is 0 for a closing tag. */
  private addHeading(from: i32, to: i32, level: i32): void {
    const { records, attributes } = this;
    if (level > 0) {
      const none = ABSENT - records.offset;
      const hasId = attributes.idFrom !== ABSENT;
      records.add(Found.Heading, from, to, level);
      records.add(Found.HeadingId, hasId ? attributes.idFrom : none, hasId ? attributes.idTo : none, 0);
    } else if (this.inHeading) {
      records.add(Found.HeadingEnd, from, to, this.hasMarkup ? 1 : 0);
    }
    this.inHeading = level > 0;
    this.hasMarkup = false;
  }

  /* @inline */
  private addOpening(src: Bytes, from: i32, nameTo: i32, to: i32): void {
    const { records } = this;
    this.hasMarkup = true;
    if (src[from + 1] <= Byte.UpperZ && records.wants(Want.Components))
      records.addPositions(Found.Component, from, to, nameTo);
    if (to - from === 4 && records.wants(Want.Terms) && isNamed(src, from + 1, nameTo, 'dt'))
      records.add(Found.Term, from, to, 0);
    if (this.attributes.classFrom !== ABSENT && records.wants(Want.Code)) this.readClass(src, from, nameTo, to);
  }

  /* @inline */
  private addClosing(src: Bytes, from: i32, nameTo: i32, to: i32): void {
    this.hasMarkup = true;
    if (!this.inCode || !isNamed(src, from + 2, nameTo, 'code')) return;
    this.records.add(Found.CodeEnd, from, to, 0);
    this.inCode = false;
  }

  private readClass(src: Bytes, tagFrom: i32, nameTo: i32, tagTo: i32): void {
    const { classFrom, classTo } = this.attributes;
    if (startsWith(src, classFrom, classTo, 'math')) this.records.addPositions(Found.Math, classFrom, classTo, tagFrom);
    if (!startsWith(src, classFrom, classTo, 'language-') || !isNamed(src, tagFrom + 1, nameTo, 'code')) return;
    let to = classFrom;
    while (to < classTo && !isHtmlSpace(src[to])) to++;
    this.records.addPositions(Found.Code, classFrom + 'language-'.length, to, tagTo);
    this.inCode = true;
  }
}
