// Turns a page's HTML into its passages: the text under each heading, in pieces of bounded size.
import { Byte, isContinuation, isLetter, isLetterOrDigit, startsWith } from '../bytes.ts';
import { ask, passText } from '../host.ts';
import { ABSENT, Attributes, endsName, isNamed } from '../html/attributes.ts';
import { Records } from '../html/records.ts';
import { findClosingTag, findCommentEnd, holdsRawText } from '../html/scanner.ts';
import type { Bytes } from '../memory.ts';
import { Output } from '../output.ts';
import { findByte } from '../search.ts';
import { TextRules } from '../text-rules.ts';
import { Kind, Request } from './protocol.ts';

const enum Most {
  Heading = 300,
  Id = 1000,
  Passage = 4000,
  /** How far a field goes on past its size, to end between two words. */
  Overrun = 200,
  Entity = 33,
}

const ESCAPES: string[] = ['\\', '\\\\', '`', '\\`', '$', '\\$'];
const TEXT = new TextRules('<&\t\n\r', ESCAPES);
const VALUE = new TextRules('&\t\n\r', ESCAPES);

/** Whether a word goes on through this tag. */
function isInline(src: Bytes, from: i32, to: i32): boolean {
  const first = src[from] | 0x20;
  if (to - from === 1) return first !== Byte.LowerP;
  switch (first) {
    case Byte.LowerC:
      return isNamed(src, from, to, 'code') || isNamed(src, from, to, 'cite');
    case Byte.LowerE:
      return isNamed(src, from, to, 'em');
    case Byte.LowerS:
      return isNamed(src, from, to, 'strong') || isNamed(src, from, to, 'span') || isNamed(src, from, to, 'sub');
    case Byte.LowerA:
      return isNamed(src, from, to, 'abbr');
    case Byte.LowerD:
      return isNamed(src, from, to, 'del');
    case Byte.LowerI:
      return isNamed(src, from, to, 'ins');
    case Byte.LowerK:
      return isNamed(src, from, to, 'kbd');
    case Byte.LowerM:
      return isNamed(src, from, to, 'mark');
    default:
      return isNamed(src, from, to, 'wbr') || isNamed(src, from, to, 'var');
  }
}

export class Passages {
  readonly out: Output = new Output();
  private readonly attributes: Attributes = new Attributes(new Records());
  /** The latest id of a heading, as it is written out. A heading without one is linked to by that. */
  private readonly id: Output = new Output();
  private lineFrom: i32 = 0;
  /** The field that is being written: a heading, or the text after it. */
  private fieldFrom: i32 = 0;
  private inHeading: boolean = false;

  /** src[0, htmlFrom) is the page's own line, which is ready, and src[htmlFrom, end) is its content. */
  read(src: Bytes, htmlFrom: i32, end: i32): void {
    const { out } = this;
    for (let i = 0; i < 8; i++) src[end + i] = Byte.Nul;
    out.length = this.id.length = 0;
    out.copy(src, 0, htmlFrom);
    this.openLine(Kind.Opening);
    this.closeHeading();
    let at = htmlFrom;
    while (at < end) {
      const room = (this.inHeading ? Most.Heading : Most.Passage) - (out.length - this.fieldFrom);
      if (room <= 0 && this.canCut(src, at, -room)) {
        this.cut();
        continue;
      }
      const to = Math.min(end, at + Math.max(room, 1));
      at = out.text(src, at, to, TEXT);
      if (at === to) continue;
      if (src[at] === Byte.Less) at = this.readMarkup(src, at, end);
      else if (src[at] === Byte.Ampersand) at = this.readEntity(out, src, at, end);
      else {
        this.space();
        do at++;
        while (src[at] === Byte.Space);
      }
    }
    this.closeLine();
  }

  private canCut(src: Bytes, at: i32, overrun: i32): boolean {
    const { out } = this;
    if (overrun < Most.Overrun) return out.bytes[out.length - 1] === Byte.Space;
    // Bytes that are not UTF-8 may never start a character.
    return !isContinuation(src[at]) || overrun > 2 * Most.Overrun;
  }

  /** The rest of a long heading is text, and the rest of a long text is another passage. */
  private cut(): void {
    if (this.inHeading) {
      this.closeHeading();
      return;
    }
    const { out } = this;
    const headFrom = this.lineFrom + 1;
    const headTo = this.fieldFrom;
    this.closeLine();
    this.lineFrom = out.length;
    out.byte(Kind.Continued);
    out.copy(out.bytes, headFrom, headTo);
    this.fieldFrom = out.length;
  }

  private openLine(kind: i32): void {
    const { out, id } = this;
    this.lineFrom = out.length;
    out.byte(kind);
    out.copy(id.bytes, 0, id.length);
    out.byte(Byte.Tab);
    this.fieldFrom = out.length;
    this.inHeading = true;
  }

  private closeHeading(): void {
    this.trim();
    this.out.byte(Byte.Tab);
    this.fieldFrom = this.out.length;
    this.inHeading = false;
  }

  /** A heading with no text under it can still be found, but a line with neither is dropped. */
  private closeLine(): void {
    const { out, lineFrom } = this;
    if (this.inHeading) this.closeHeading();
    this.trim();
    const hasHeading = out.bytes[lineFrom] !== Kind.Continued && out.bytes[this.fieldFrom - 2] !== Byte.Tab;
    if (hasHeading || out.length > this.fieldFrom) out.byte(Byte.Newline);
    else out.length = lineFrom;
  }

  private trim(): void {
    const { out } = this;
    while (out.bytes[out.length - 1] === Byte.Space) out.length--;
  }

  /* @inline */
  private space(): void {
    const { out } = this;
    if (out.bytes[out.length - 1] > Byte.Space) out.byte(Byte.Space);
  }

  private readEntity(out: Output, src: Bytes, from: i32, end: i32): i32 {
    let to = src[from + 1] === Byte.Hash ? from + 2 : from + 1;
    while (to < end && to - from < Most.Entity && isLetterOrDigit(src[to])) to++;
    let codePoint = 0;
    if (to < end && src[to] === Byte.Semicolon) {
      if (startsWith(src, from, end, '&quot;')) codePoint = Byte.Quote;
      else if (startsWith(src, from, end, '&lt;')) codePoint = Byte.Less;
      else if (startsWith(src, from, end, '&gt;')) codePoint = Byte.Greater;
      else if (startsWith(src, from, end, '&amp;')) codePoint = Byte.Ampersand;
      else {
        passText(src, from, to + 1);
        codePoint = ask(Request.DecodeEntity);
      }
    }
    if (codePoint === 0) {
      out.byte(Byte.Ampersand);
      return from + 1;
    }
    if (codePoint === Byte.Backslash || codePoint === Byte.Backtick || codePoint === Byte.Dollar)
      out.byte(Byte.Backslash);
    out.codePoint(Math.max(codePoint, Byte.Space));
    return to + 1;
  }

  /** Returns where to go on, which is after `end` if it is never closed. */
  private readMarkup(src: Bytes, from: i32, end: i32): i32 {
    const second = src[from + 1];
    const opens = second !== Byte.Slash;
    const nameFrom = opens ? from + 1 : from + 2;
    if (!isLetter(src[nameFrom])) {
      if (startsWith(src, from, end, '<!--')) return findCommentEnd(src, from, end);
      if (second === Byte.Bang || second === Byte.Question) return findByte(src, from, end, Byte.Greater) + 1;
      this.out.byte(Byte.Less);
      return from + 1;
    }
    let nameTo = nameFrom + 1;
    while (nameTo < end && !endsName(src[nameTo])) nameTo++;
    const to = this.attributes.read(src, from, nameTo, end) + 1;
    if (to > end || isInline(src, nameFrom, nameTo)) return to;
    this.space();
    const level = nameTo - nameFrom === 2 && (src[nameFrom] | 0x20) === Byte.LowerH ? src[nameFrom + 1] : 0;
    if (level >= Byte.One && level <= Byte.Six) {
      if (opens) this.openSection(src, level);
      else if (this.inHeading) this.closeHeading();
      return to;
    }
    if (!opens || nameTo - nameFrom < 3 || src[to - 2] === Byte.Slash) return to;
    const isHidden = holdsRawText(src, nameFrom, nameTo) || isNamed(src, nameFrom, nameTo, 'template');
    return isHidden ? findClosingTag(src, to, end, nameFrom, nameTo) : to;
  }

  private openSection(src: Bytes, level: i32): void {
    const { id } = this;
    const { idFrom, idTo } = this.attributes;
    this.closeLine();
    if (idFrom !== ABSENT && idTo - idFrom <= Most.Id) {
      id.length = 0;
      let at = id.text(src, idFrom, idTo, VALUE);
      while (at < idTo) {
        at = src[at] === Byte.Ampersand ? this.readEntity(id, src, at, idTo) : at + 1;
        at = id.text(src, at, idTo, VALUE);
      }
    }
    this.openLine(level);
  }
}
