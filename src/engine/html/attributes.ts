// Reads the attributes of one tag, and records the links and anchors among them.
import { Byte, isLetter, isLetterOrDigit, startsWithAnyCase } from '../bytes.ts';
import type { Bytes } from '../memory.ts';
import { findByte } from '../search.ts';
import { Found, Want } from './kinds.ts';
import type { Records } from './records.ts';

/** As bits, since only the first of two attributes with one name counts. */
const enum Name {
  Other = 0,
  Id = 1,
  Class = 2,
  Name = 4,
  Href = 8,
  Src = 16,
  Poster = 32,
  Data = 64,
  LinkedHref = 128,
  Srcset = 256,
  ImageSrcset = 512,
}

export const ABSENT = -1;

/* @inline */
export function isHtmlSpace(byte: i32): boolean {
  return (
    byte <= Byte.Space &&
    (byte === Byte.Space || (byte >= Byte.Tab && byte <= Byte.Return && byte !== Byte.VerticalTab))
  );
}

/* @inline */
export function endsName(byte: i32): boolean {
  return byte <= Byte.Greater && (byte === Byte.Greater || byte === Byte.Slash || isHtmlSpace(byte));
}

/** `name` is in lower case. */
/* @inline */
export function isNamed(src: Bytes, from: i32, to: i32, name: string): boolean {
  return to - from === name.length && startsWithAnyCase(src, from, to, name);
}

function skipSpaces(src: Bytes, from: i32, to: i32): i32 {
  let at = from;
  while (at < to && isHtmlSpace(src[at])) at++;
  return at;
}

function nameOf(src: Bytes, from: i32, to: i32): Name {
  switch (src[from] | 0x20) {
    case Byte.LowerH:
      return isNamed(src, from, to, 'href') ? Name.Href : Name.Other;
    case Byte.LowerI:
      if (isNamed(src, from, to, 'id')) return Name.Id;
      return isNamed(src, from, to, 'imagesrcset') ? Name.ImageSrcset : Name.Other;
    case Byte.LowerC:
      return isNamed(src, from, to, 'class') ? Name.Class : Name.Other;
    case Byte.LowerS:
      if (isNamed(src, from, to, 'src')) return Name.Src;
      return isNamed(src, from, to, 'srcset') ? Name.Srcset : Name.Other;
    case Byte.LowerN:
      return isNamed(src, from, to, 'name') ? Name.Name : Name.Other;
    case Byte.LowerP:
      return isNamed(src, from, to, 'poster') ? Name.Poster : Name.Other;
    case Byte.LowerD:
      return isNamed(src, from, to, 'data') ? Name.Data : Name.Other;
    default:
      return isNamed(src, from, to, 'xlink:href') ? Name.LinkedHref : Name.Other;
  }
}

function hasHostOrScheme(src: Bytes, from: i32, to: i32): boolean {
  if (!isLetter(src[from])) return src[from] === Byte.Slash && from + 1 < to && src[from + 1] === Byte.Slash;
  for (let at = from + 1; at < to; at++) {
    const byte = src[at];
    if (!isLetterOrDigit(byte) && byte !== Byte.Plus && byte !== Byte.Dash && byte !== Byte.Dot)
      return byte === Byte.Colon;
  }
  return false;
}

export class Attributes {
  /** The values of the last tag's `id` and `class`. */
  idFrom: i32 = ABSENT;
  idTo: i32 = ABSENT;
  classFrom: i32 = ABSENT;
  classTo: i32 = ABSENT;
  private readonly records: Records;
  private tagFrom: i32 = 0;
  private tagNameTo: i32 = 0;
  private seen: i32 = 0;

  constructor(records: Records) {
    this.records = records;
  }

  /** Returns the position of the tag's `>`, or one at or after `end` if it has none. */
  /* @inline */
  read(src: Bytes, tagFrom: i32, nameTo: i32, end: i32): i32 {
    this.idFrom = this.classFrom = ABSENT;
    this.tagFrom = tagFrom;
    this.tagNameTo = nameTo;
    // Those of a closing tag mean nothing.
    this.seen = src[tagFrom + 1] === Byte.Slash ? ~0 : 0;
    let at = nameTo;
    while (at < end && src[at] !== Byte.Greater) at = endsName(src[at]) ? at + 1 : this.readOne(src, at, end);
    return at;
  }

  private readOne(src: Bytes, nameFrom: i32, end: i32): i32 {
    let nameTo = nameFrom + 1;
    while (nameTo < end && src[nameTo] !== Byte.Equals && !endsName(src[nameTo])) nameTo++;
    let from = skipSpaces(src, nameTo, end);
    let to = from;
    let next = from;
    if (src[from] === Byte.Equals) {
      to = from = skipSpaces(src, from + 1, end);
      const quote = src[from];
      if (quote === Byte.Quote || quote === Byte.Apostrophe) {
        to = findByte(src, ++from, end, quote);
        next = to + 1;
      } else {
        while (to < end && src[to] !== Byte.Greater && !isHtmlSpace(src[to])) to++;
        next = to;
      }
    }
    const name = nameOf(src, nameFrom, nameTo);
    if ((name & ~this.seen) !== 0) this.take(src, name, from, to);
    return next;
  }

  private isIn(src: Bytes, tag: string): boolean {
    return isNamed(src, this.tagFrom + 1, this.tagNameTo, tag);
  }

  private take(src: Bytes, name: Name, from: i32, to: i32): void {
    const { records } = this;
    this.seen |= name;
    if (name === Name.Class) {
      this.classFrom = from;
      this.classTo = to;
    } else if (name === Name.Id || name === Name.Name) {
      if (name === Name.Id) {
        this.idFrom = from;
        this.idTo = to;
      }
      if (from < to && records.wants(Want.Anchors) && (name === Name.Id || this.isIn(src, 'a')))
        records.addPositions(Found.Anchor, from, to, this.tagFrom);
    } else if (records.wants(Want.Urls)) {
      if (name >= Name.Srcset) this.readSourceSet(src, from, to);
      else if (name === Name.Href && this.isIn(src, 'base')) records.add(Found.Base, from, to, 0);
      else if (name !== Name.Data || this.isIn(src, 'object')) this.addUrl(src, from, to);
    }
  }

  /** `a.png 1x, b.png 2x`. A comma inside a URL is part of it. */
  private readSourceSet(src: Bytes, from: i32, to: i32): void {
    for (let at = from; at < to; ) {
      while (at < to && (isHtmlSpace(src[at]) || src[at] === Byte.Comma)) at++;
      const urlFrom = at;
      while (at < to && !isHtmlSpace(src[at])) at++;
      let urlTo = at;
      while (urlTo > urlFrom && src[urlTo - 1] === Byte.Comma) urlTo--;
      this.addUrl(src, urlFrom, urlTo);
      if (urlTo === at) at = findByte(src, at, to, Byte.Comma);
    }
  }

  private addUrl(src: Bytes, valueFrom: i32, valueTo: i32): void {
    let from = valueFrom;
    let to = valueTo;
    while (from < to && src[from] <= Byte.Space) from++;
    while (from < to && src[to - 1] <= Byte.Space) to--;
    if (from < to && !hasHostOrScheme(src, from, to)) this.records.addPositions(Found.Url, from, to, this.tagFrom);
  }
}
