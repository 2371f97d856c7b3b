// The lines such as `@title: Tides` at the top of a document.
import { Byte, skipBlanks, startsWith, trimBlanksEnd } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { ask, passInt, passText } from '../../../engine/host.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { findByte, findLineEnd } from '../../../engine/search.ts';
import { Request } from './protocol.ts';

/** The order of KEYS. */
const enum Key {
  Title,
  Author,
  Style,
  Darkmode,
  Keywords,
  Category,
  Unknown,
}

const KEYS: string[] = ['title', 'author', 'style', 'darkmode', 'keywords', 'category'];

/** The key of the line whose `@` is at `at`. */
function keyAt(src: Bytes, at: i32, end: i32): i32 {
  const from = skipBlanks(src, at + 1, end);
  for (let key = 0; key < KEYS.length; key++) {
    if (startsWith(src, from, end, KEYS[key]) && src[skipBlanks(src, from + KEYS[key].length, end)] === Byte.Colon)
      return key;
  }
  return Key.Unknown;
}

/** Whether the line whose `@` is at `at` prints nothing even when it comes after the header. */
export function isDroppedTag(src: Bytes, at: i32, end: i32): boolean {
  return keyAt(src, at, end) <= Key.Darkmode;
}

export class Header {
  /** Whether no other line has come yet. */
  isOpen: boolean = true;
  private readonly doc: Doc;
  private hasStyle: boolean = false;

  constructor(doc: Doc) {
    this.doc = doc;
  }

  start(): void {
    this.isOpen = true;
    this.hasStyle = false;
  }

  /** Returns the start of the line after the header, as far as that has come. */
  scan(src: Bytes, end: i32, last: boolean): i32 {
    let at = 0;
    while (at < end && src[at] === Byte.At) {
      const to = findLineEnd(src, at, end);
      if (this.doc.wantsMeta) this.readTag(src, at, to);
      at = to + 1;
    }
    this.isOpen = at >= end && !last;
    if (!this.isOpen && this.hasStyle) ask(Request.CheckStyle);
    return at;
  }

  private readTag(src: Bytes, from: i32, to: i32): void {
    const key = keyAt(src, from, to);
    if (key === Key.Unknown) return;
    const value = skipBlanks(src, findByte(src, from, to, Byte.Colon) + 1, to);
    passInt(key);
    passText(src, value, trimBlanksEnd(src, value, to));
    passInt(value);
    ask(Request.Tag);
    if (key === Key.Style) this.hasStyle = true;
  }
}
