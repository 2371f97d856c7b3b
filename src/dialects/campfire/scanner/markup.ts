// The tags of cards and links.
import { Byte } from '../../../core/bytes.ts';
import type { Doc } from '../../../core/doc.ts';
import { ESCAPE_ATTRIBUTE } from '../../../core/escape.ts';
import { IntList } from '../../../core/int-list.ts';
import { Literal } from '../../../core/literal.ts';
import type { Output } from '../../../core/output.ts';
import { warnRestricted } from '../../../core/safe.ts';
import { findPair } from '../../../core/search.ts';
import { decodeUtf8 } from '../../../core/utf8.ts';
import type { CardLinkScanner as CardLink, CardLinkHooks } from '../../markdown/scanner/inline/card-link.ts';
import { START, type Story } from '../story.ts';

const START_CLASS = new Literal(' start-card');
const SHOWN_CLASS = new Literal(' cf-fade-in');
const CARD_ID = new Literal('" id="card_');
const SPAN_OPEN = new Literal('<span class="campfire-card-label" id="link');
const SPAN_CLOSE = new Literal('</span>');
const ANCHOR_OPEN = new Literal('<a class="campfire-card-label" id="link');
const ANCHOR_CLOSE = new Literal('</a>');
const PLUGINS = new Literal('" data-plugins="');
const HREF = new Literal('" href="');
const TAG_END = new Literal('">');

/** Longer than any name that a person writes, so it does no harm that a `%{` in code is foreseen as a link. */
const LONG_NAME = 512;

const enum Mention {
  Name = 0,
  Link = 1,
  At = 2,
  Count = 3,
}

/** The page of a card, when each has its own. */
export function pageOf(name: string): string {
  return name === 'start' ? 'index.html' : `card_${name}.html`;
}

/** Writes the cards of one file at a time, and enters them and their links in the story. */
export class Markup implements CardLinkHooks {
  private readonly doc: Doc;
  private readonly out: Output;
  private story: Story;
  private file = 0;
  private name = 0;
  private cardFrom = 0;
  /** The first link to each name that was new in this scan. Most get their card before a place is worth making. */
  private readonly mentions = new IntList();
  /** The encoded address of each target. */
  private readonly hrefs = new Map<number, Literal>();

  constructor(doc: Doc, story: Story) {
    this.doc = doc;
    this.out = doc.out;
    this.story = story;
  }

  start(story: Story): void {
    this.story = story;
    this.file = story.addFile(this.doc.options.filename);
    this.mentions.length = 0;
    if (this.hrefs.size > 0) this.hrefs.clear();
  }

  openCard(name: number, at: number): void {
    const { out, story } = this;
    story.beginCard(name, this.file, this.doc.lineAt(at));
    this.name = name;
    this.cardFrom = out.length;
    out.literal(story.settings.tags.open);
    if (name === START) out.literal(START_CLASS);
    else if (story.navigation !== 'script') out.literal(SHOWN_CLASS);
    out.literal(CARD_ID);
    this.writeOwnName();
    out.literal(TAG_END);
  }

  /** Each link repeats its card's name. If that would break a limit, this refuses before the output is made. */
  foreseeLinks(src: Uint8Array, bodyFrom: number, bodyTo: number): void {
    const { out, story, name } = this;
    const nameLength = story.textTo(name) - story.textFrom(name);
    if (nameLength < LONG_NAME) return;
    let size = out.length;
    for (let at = bodyFrom; at < bodyTo; at++) {
      at = findPair(src, at, bodyTo, Byte.Percent, Byte.OpenBrace);
      if (at < bodyTo) size += nameLength;
    }
    this.doc.checkOutput(size);
  }

  closeCard(): void {
    this.out.literal(this.story.settings.tags.close);
    this.story.endCard(this.out.length - this.cardFrom);
  }

  open(link: CardLink): void {
    const { out, story } = this;
    const target = story.nameFor(link.text, link.targetFrom, link.targetTo);
    const number = story.addLink(target);
    if (story.noteMention(target)) this.remember(target, number, link.sourceAt);
    out.literal(story.navigation === 'script' ? SPAN_OPEN : ANCHOR_OPEN);
    out.integer(number);
    out.byte(Byte.Underscore);
    this.writeOwnName();
    out.byte(Byte.Underscore);
    // A target that needs escaping names no card, but a stream will have sent it before that is reported.
    out.text(link.text, link.targetFrom, link.targetTo, ESCAPE_ATTRIBUTE);
    if (link.pluginsTo > link.pluginsFrom) this.writePlugins(link, number);
    if (story.navigation !== 'script') this.writeHref(target);
    out.literal(TAG_END);
  }

  close(): void {
    this.out.literal(this.story.navigation === 'script' ? SPAN_CLOSE : ANCHOR_CLOSE);
  }

  /** Call this before the bytes of the scan go out of reach. */
  saveUnmetLinks(): void {
    const { doc, story } = this;
    const { items, length } = this.mentions;
    for (let record = 0; record < length; record += Mention.Count) {
      const name = items[record + Mention.Name];
      if (story.hasCard(name)) continue;
      const place = doc.placeAt(items[record + Mention.At]);
      story.unmetLinks.set(name, { link: items[record + Mention.Link], file: doc.options.filename, place });
    }
    this.mentions.length = 0;
  }

  private remember(name: number, link: number, at: number): void {
    const record = this.mentions.add(Mention.Count);
    const { items } = this.mentions;
    items[record + Mention.Name] = name;
    items[record + Mention.Link] = link;
    items[record + Mention.At] = at;
  }

  private writeOwnName(): void {
    const { story, name } = this;
    this.out.copy(story.text.bytes, story.textFrom(name), story.textTo(name));
  }

  private writePlugins({ text, pluginsFrom, pluginsTo, sourceAt }: CardLink, number: number): void {
    const { doc, story } = this;
    if (story.keepsCards) {
      const items = decodeUtf8(text, pluginsFrom, pluginsTo).split(';');
      story.pluginLists.set(number, { items, file: doc.options.filename, place: doc.placeAt(sourceAt) });
    }
    if (doc.safe) {
      warnRestricted(doc, sourceAt, 'a plugin list');
    } else if (story.navigation === 'script') {
      this.out.literal(PLUGINS);
      this.out.copy(text, pluginsFrom, pluginsTo);
    }
  }

  private writeHref(target: number): void {
    let href = this.hrefs.get(target);
    if (href === undefined) {
      const name = this.story.spell(target);
      const hasPages = this.story.navigation === 'pages';
      href = new Literal(hasPages ? encodeURIComponent(pageOf(name)) : `#card_${encodeURIComponent(name)}`);
      this.hrefs.set(target, href);
    }
    this.out.literal(HREF);
    this.out.literal(href);
  }
}
