// The lines of one file outside its cards:   // comment   /* comment */   $set   $include   $remote   $begin … $end
// It is between commands, or in a comment. A card is read whole, so one that has not ended is left for the next scan.
import { Byte, isBlank, skipBlanks, skipWhitespace, startsWith, trimBlanksEnd } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { ask, passInt, passText } from '../../../engine/host.ts';
import { type Bytes, newBytes } from '../../../engine/memory.ts';
import { Output } from '../../../engine/output.ts';
import { UNSETTLED } from '../../../engine/scanner.ts';
import { findAny, findByte, findLineEnd, findPair } from '../../../engine/search.ts';
import { TextRules } from '../../../engine/text-rules.ts';
import { NO_FENCE } from '../../markdown/scanner/block/parser.ts';
import { CardBody } from '../../markdown/scanner/card-body.ts';
import type { Markup } from './markup.ts';
import { Fault, Request } from './protocol.ts';

const BEGIN = '$begin';
const SET = '$set';
const INCLUDE = '$include';
const REMOTE = '$remote';
const NOT_IN_NAME = new TextRules('\0\t@$()<>&"\'/\\');
const BLANKS = new TextRules(' \t');
const NO_COMMENT = 0;

function isCommand(src: Bytes, from: i32, to: i32, keyword: string): boolean {
  const end = from + keyword.length;
  return startsWith(src, from, to, keyword) && (end === to || isBlank(src[end]));
}

function isRemoteUrl(src: Bytes, from: i32, to: i32): boolean {
  const hasScheme = startsWith(src, from, to, 'https://') || startsWith(src, from, to, 'http://');
  return hasScheme && findAny(src, from, to, BLANKS) === to;
}

export class Reader {
  /** How many of the bytes it is done with. */
  at: i32 = 0;
  /** The bytes of an included file. */
  readonly file: Output = new Output();

  private readonly doc: Doc;
  private readonly markup: Markup;
  /** Made for the first card, as a chain of includes may be long. */
  private body: CardBody | null = null;
  private src: Bytes = newBytes(0);
  private end: i32 = 0;
  private last: boolean = false;
  /** The kept place of a comment that an earlier scan left open. */
  private openComment: i32 = NO_COMMENT;
  private nameFrom: i32 = 0;
  private nameTo: i32 = 0;

  constructor(doc: Doc, markup: Markup) {
    this.doc = doc;
    this.markup = markup;
  }

  start(): void {
    const { body } = this;
    this.openComment = NO_COMMENT;
    if (body !== null) body.start();
  }

  /** Takes the bytes of a scan. */
  attach(src: Bytes, end: i32, last: boolean): void {
    this.src = src;
    this.end = end;
    this.last = last;
    this.at = this.openComment === NO_COMMENT ? 0 : this.skipComment(0);
  }

  /** Reads on, and returns true at an `$include`, having passed its offset and path, or false if it can do no more. */
  readToInclude(): boolean {
    const { src, end } = this;
    while (this.at < end) {
      const from = skipWhitespace(src, this.at, end);
      if (startsWith(src, from, end, '/*')) {
        this.at = this.skipComment(from + '/*'.length);
        continue;
      }
      this.at = findLineEnd(src, from, end);
      const to = trimBlanksEnd(src, from, this.at);
      if (isCommand(src, from, to, BEGIN)) {
        if (this.readCard(from, to)) continue;
        this.at = from;
        break;
      }
      if (isCommand(src, from, to, INCLUDE)) {
        passInt(from);
        passText(src, skipBlanks(src, from + INCLUDE.length, to), to);
        return true;
      }
      this.readOtherLine(from, to);
    }
    return false;
  }

  private readOtherLine(from: i32, to: i32): void {
    const { src } = this;
    if (isCommand(src, from, to, REMOTE)) {
      this.readRemote(from, to);
    } else if (isCommand(src, from, to, SET)) {
      passInt(from);
      passText(src, from + SET.length, to);
      ask(Request.Set);
      this.markup.tag.length = 0;
    } else if (from < to && !startsWith(src, from, to, '//')) {
      passText(src, from, to);
      this.doc.fail(Fault.StrayText, from);
    }
  }

  /** Returns the end of the comment whose text is at `from`, or of the bytes if it goes on beyond them. */
  private skipComment(from: i32): i32 {
    const { doc, end } = this;
    const close = findPair(this.src, from, end, Byte.Star, Byte.Slash);
    if (close < end) {
      this.openComment = NO_COMMENT;
      return close + '*/'.length;
    }
    if (this.openComment === NO_COMMENT) this.openComment = doc.keepPlace(0, from - '/*'.length);
    if (this.last) doc.fail(Fault.OpenComment, this.openComment);
    return end;
  }

  /** Returns false if the card's end has not come yet. */
  private readCard(from: i32, to: i32): boolean {
    const { src, end, doc, markup } = this;
    if (this.body === null) this.body = new CardBody(doc, markup);
    const body = this.body as CardBody;
    this.readName(from, from + BEGIN.length, to);
    const endLine = body.read(src, Math.min(this.at + 1, end), end, this.last);
    if (endLine === UNSETTLED) return false;
    markup.openCard(from, src, this.nameFrom, this.nameTo);
    for (let i = 0; i < body.strayBegins.length; i++) doc.warn(Fault.BeginInCard, body.strayBegins.items[i]);
    if (body.openFenceAt !== NO_FENCE) doc.fail(Fault.OpenFence, body.openFenceAt);
    markup.foreseeLinks(src, this.at, endLine);
    body.write();
    markup.closeCard();
    this.at = findLineEnd(src, endLine, end);
    return true;
  }

  /** The name of a new card stands between blanks in src[after, before). */
  private readName(commandAt: i32, after: i32, before: i32): void {
    const { src, doc } = this;
    this.nameFrom = skipBlanks(src, after, before);
    this.nameTo = trimBlanksEnd(src, this.nameFrom, before);
    if (this.nameFrom === this.nameTo) doc.fail(Fault.NoName, commandAt);
    const bad = findAny(src, this.nameFrom, this.nameTo, NOT_IN_NAME);
    if (bad === this.nameTo) return;
    passInt(src[bad]);
    doc.fail(Fault.BadName, bad);
  }

  private readRemote(from: i32, to: i32): void {
    const { src, markup } = this;
    const equals = findByte(src, from, to, Byte.Equals);
    const urlFrom = skipBlanks(src, Math.min(equals + 1, to), to);
    if (!isRemoteUrl(src, urlFrom, to)) this.doc.fail(Fault.BadRemote, from);
    this.readName(from, from + REMOTE.length, equals);
    markup.openCard(from, src, this.nameFrom, this.nameTo);
    markup.writeRemote(src, urlFrom, to);
    markup.closeCard();
  }
}
