// The lines of a file outside its cards: comments and commands.
import { Byte, isBlank, skipBlanks, skipWhitespace, startsWith, trimBlanksEnd } from '../../../core/bytes.ts';
import type { Place } from '../../../core/diagnostic.ts';
import type { Doc } from '../../../core/doc.ts';
import { didYouMean } from '../../../core/nearest.ts';
import { UNSETTLED } from '../../../core/scanner.ts';
import { findAny, findByte, findLineEnd, findPair } from '../../../core/search.ts';
import { TextRules } from '../../../core/text-rules.ts';
import { decodeUtf8 } from '../../../core/utf8.ts';
import { NO_FENCE } from '../../markdown/scanner/block/parser.ts';
import { CardBody } from '../card-body.ts';
import { Markup } from './markup.ts';
import type { CampfireOptions } from '../options.ts';
import { isRemoteUrl, writeRemote } from '../remote.ts';
import type { Story } from '../story.ts';

const BEGIN = '$begin';
const SET = '$set';
const INCLUDE = '$include';
const REMOTE = '$remote';
const END = '$end';
const NOT_IN_NAME = new TextRules('\0\t@$()<>&"\'/\\');

/** Why `next` returned. */
export const enum Step {
  /** It can do no more with these bytes. */
  Exhausted = 0,
  /** It wrote a card. */
  Card = 1,
  /** It met an `$include`, which the caller must carry out. */
  Include = 2,
}

function isCommand(src: Uint8Array, from: number, to: number, keyword: string): boolean {
  const end = from + keyword.length;
  return startsWith(src, from, to, keyword) && (end === to || isBlank(src[end]));
}

/** Reads one file of a story, a card at a time. */
export class Reader {
  readonly doc: Doc<CampfireOptions>;
  /** How many of the bytes it is done with. */
  at = 0;
  /** After Step.Include: the path, and the offset of the command. */
  includePath = '';
  includeAt = 0;

  private readonly markup: Markup;
  private readonly body: CardBody;
  private story: Story;
  private src: Uint8Array = new Uint8Array(0);
  private end = 0;
  private last = false;
  /** Where a comment began that an earlier scan left open. */
  private openComment: Place | undefined = undefined;

  constructor(doc: Doc<CampfireOptions>, story: Story) {
    this.doc = doc;
    this.story = story;
    this.markup = new Markup(doc, story);
    this.body = new CardBody(doc, this.markup);
  }

  start(story: Story): void {
    this.story = story;
    this.openComment = undefined;
    this.markup.start(story);
    this.body.start();
  }

  /** Takes the bytes of a scan. */
  attach(src: Uint8Array, end: number, last: boolean): void {
    this.src = src;
    this.end = end;
    this.last = last;
    this.at = this.openComment === undefined ? 0 : this.skipComment(0);
  }

  next(): Step {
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
        if (this.readCard(from, to)) return Step.Card;
        this.at = from;
        break;
      }
      if (isCommand(src, from, to, REMOTE)) return this.readRemote(from, to);
      if (isCommand(src, from, to, INCLUDE)) return this.readInclude(from, to);
      if (isCommand(src, from, to, SET)) this.readSetting(from, to);
      else if (from < to && !startsWith(src, from, to, '//')) throw this.strayTextError(from, to);
    }
    this.markup.saveUnmetLinks();
    return Step.Exhausted;
  }

  /** Returns the end of the comment whose text is at `from`, or of the bytes if it goes on beyond them. */
  private skipComment(from: number): number {
    const { doc, end } = this;
    const close = findPair(this.src, from, end, Byte.Star, Byte.Slash);
    if (close < end) {
      this.openComment = undefined;
      return close + '*/'.length;
    }
    this.openComment ??= doc.placeAt(from - '/*'.length);
    if (!this.last) return end;
    throw doc.error('campfire-open-comment', this.openComment, 'this comment is never closed', 'end it with */');
  }

  /** Returns false if the card's end has not come yet. */
  private readCard(from: number, to: number): boolean {
    const { src, end, doc, body, markup } = this;
    const name = this.readName(from, from + BEGIN.length, to);
    const endLine = body.read(src, Math.min(this.at + 1, end), end, this.last);
    if (endLine === UNSETTLED) return false;
    markup.openCard(name, from);
    for (let i = 0; i < body.strayBegins.length; i++) {
      const hint = 'is the $end of the card above missing?';
      doc.warn(
        'campfire-begin-in-card',
        body.strayBegins.items[i],
        'this $begin is inside a card, so it is text',
        hint,
      );
    }
    if (body.openFenceAt !== NO_FENCE) {
      const hint = 'close it, or it takes in the rest of the file';
      throw doc.error('campfire-open-fence', body.openFenceAt, 'this code fence is never closed', hint);
    }
    markup.foreseeLinks(src, this.at, endLine);
    body.write();
    markup.closeCard();
    this.at = findLineEnd(src, endLine, end);
    return true;
  }

  /** The number of the name for a new card, which stands between blanks in src[after, before). */
  private readName(commandAt: number, after: number, before: number): number {
    const { src, doc, story } = this;
    const from = skipBlanks(src, after, before);
    const to = trimBlanksEnd(src, from, before);
    if (from === to)
      throw doc.error('campfire-bad-name', commandAt, 'this card has no name', 'write one after the command');
    const bad = findAny(src, from, to, NOT_IN_NAME);
    if (bad < to) {
      const message = `a card's name cannot hold ${JSON.stringify(String.fromCharCode(src[bad]))}`;
      throw doc.error('campfire-bad-name', bad, message, 'leave out tabs and @ $ ( ) < > & " \' / \\');
    }
    const name = story.nameFor(src, from, to);
    if (!story.hasCard(name)) return name;
    const { file, place } = story.spotOf(name);
    const hint = `the first is at ${file === undefined ? 'line ' : `${file}:`}${place.line}`;
    throw doc.error('campfire-repeated-name', from, `there is already a card named "${story.spell(name)}"`, hint);
  }

  private readRemote(from: number, to: number): Step {
    const { src, doc, markup } = this;
    const equals = findByte(src, from, to, Byte.Equals);
    const urlFrom = skipBlanks(src, Math.min(equals + 1, to), to);
    if (!isRemoteUrl(src, urlFrom, to)) {
      const message = 'a remote card needs a name, = and an http or https address with no blanks';
      throw doc.error('campfire-bad-remote', from, message, 'for example: $remote inn = https://example.org/#card_inn');
    }
    const name = this.readName(from, from + REMOTE.length, equals);
    markup.openCard(name, from);
    writeRemote(doc, this.story.spell(name), src, urlFrom, to);
    markup.closeCard();
    return Step.Card;
  }

  private readInclude(from: number, to: number): Step {
    this.includeAt = from;
    this.includePath = this.trimmedText(from + INCLUDE.length, to);
    if (this.includePath !== '') return Step.Include;
    throw this.doc.error('campfire-include', from, 'this include names no file', 'for example: $include inn.campfire');
  }

  private readSetting(from: number, to: number): void {
    const { doc, story } = this;
    if (story.hasBegun) {
      const hint = "move it above the story's first card";
      throw doc.error('campfire-late-setting', from, 'a setting cannot come after a card', hint);
    }
    const equals = findByte(this.src, from, to, Byte.Equals);
    const key = this.trimmedText(from + SET.length, equals);
    if (equals === to || !/^[^ \t]+$/.test(key)) {
      const message = 'a setting needs one word as its key, = and a value';
      throw doc.error('campfire-bad-setting', from, message, 'for example: $set @title = My story');
    }
    story.settings.set(doc, from, key, this.trimmedText(equals + 1, to));
  }

  private trimmedText(after: number, before: number): string {
    const from = skipBlanks(this.src, after, before);
    return decodeUtf8(this.src, from, trimBlanksEnd(this.src, from, before));
  }

  private strayTextError(from: number, to: number): Error {
    const [word] = decodeUtf8(this.src, from, to).split(/[ \t]/, 1);
    const hint =
      word === END
        ? 'no card is open here: remove it, or add the missing $begin'
        : ((word.startsWith('$') ? didYouMean(word, [BEGIN, SET, INCLUDE, REMOTE]) : undefined) ??
          'move it between a $begin and its $end, or make it a comment with //');
    return this.doc.error('campfire-stray-text', from, 'this text is outside any card', hint);
  }
}
