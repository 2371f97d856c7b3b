// What is known of a story across its files. Names, cards and links are numbered, in the order that they appear.

import type { Place } from '../../core/diagnostic.ts';
import { Output } from '../../core/output.ts';
import { encodeUtf8 } from '../../core/utf8.ts';
import { ABSENT, ByteMap } from '../../engine/byte-map.ts';
import { IntList } from '../../engine/int-list.ts';
import { Settings } from './settings.ts';

const enum NameField {
  TextFrom = 0,
  TextTo = 1,
  File = 2,
  Line = 3,
  IsMentioned = 4,
  Count = 5,
}

const enum CardField {
  Name = 0,
  TargetsFrom = 1,
  Size = 2,
  Count = 3,
}

/** The line of a name that so far is only a link's target. */
const NO_CARD = 0;

/** The number of the name `start`. */
export const START: number = 0;
const START_NAME = encodeUtf8('start');

/** The page of a card, when each has its own. */
export function pageOf(name: string): string {
  return name === 'start' ? 'index.html' : `card_${name}.html`;
}

/** How a link leads to its card: by the script, to a page of its own, or to an anchor on the same page. */
export type Navigation = 'script' | 'pages' | 'anchors';

interface Spot {
  file: string | undefined;
  place: Place;
}

export interface LinkSpot extends Spot {
  link: number;
}

export class Story {
  navigation: Navigation = 'script';
  /** Whether every card and link is remembered. If not, only those of the latest scan are, and memory follows the names. */
  keepsCards = false;
  settings: Settings = new Settings();
  /** Whether it has had a card, remembered or not. */
  hasBegun = false;
  linkCount = 0;
  /** The names of the files that have been read. */
  readonly files: Set<string | undefined> = new Set();
  /** The first link to each name that had no card when the link's bytes went out of reach. */
  readonly unmetLinks: Map<number, LinkSpot> = new Map();
  /** With `keepsCards`: the plugin lists, by link. */
  readonly pluginLists: Map<number, Spot & { items: string[] }> = new Map();
  /** The bytes of all names. */
  readonly text: Output = new Output();
  /** The name that each remembered link leads to. */
  readonly targets: IntList = new IntList();

  private readonly numbers = new ByteMap();
  private readonly names = new IntList();
  private readonly cards = new IntList();
  private readonly filenames: (string | undefined)[] = [];

  start(navigation: Navigation, keepsCards: boolean): this {
    this.navigation = navigation;
    this.keepsCards = keepsCards;
    this.settings = new Settings();
    this.hasBegun = false;
    this.linkCount = this.filenames.length = 0;
    this.text.length = this.targets.length = this.names.length = this.cards.length = 0;
    this.files.clear();
    this.unmetLinks.clear();
    this.pluginLists.clear();
    this.numbers.clear();
    this.nameFor(START_NAME, 0, START_NAME.length);
    return this;
  }

  get nameCount(): number {
    return this.names.length / NameField.Count;
  }

  get cardCount(): number {
    return this.cards.length / CardField.Count;
  }

  /** Returns the file's number. */
  addFile(filename: string | undefined): number {
    this.files.add(filename);
    return this.filenames.push(filename) - 1;
  }

  /** The number of the name src[from, to). One that is new gets the next. */
  nameFor(src: Uint8Array, from: number, to: number): number {
    const known = this.numbers.get(src, from, to);
    if (known !== ABSENT) return known;
    const name = this.nameCount;
    this.numbers.set(src, from, to, name);
    const record = this.names.add(NameField.Count);
    const { items } = this.names;
    items[record + NameField.TextFrom] = this.text.length;
    this.text.copy(src, from, to);
    items[record + NameField.TextTo] = this.text.length;
    items[record + NameField.Line] = NO_CARD;
    items[record + NameField.IsMentioned] = 0;
    return name;
  }

  /** Notes that a link leads to the name, and returns whether it is the first to do so. */
  noteMention(name: number): boolean {
    const field = name * NameField.Count + NameField.IsMentioned;
    const isFirst = this.names.items[field] === 0;
    this.names.items[field] = 1;
    return isFirst;
  }

  textFrom(name: number): number {
    return this.names.items[name * NameField.Count + NameField.TextFrom];
  }

  textTo(name: number): number {
    return this.names.items[name * NameField.Count + NameField.TextTo];
  }

  spell(name: number): string {
    return this.text.decode(this.textFrom(name), this.textTo(name));
  }

  hasCard(name: number): boolean {
    return this.names.items[name * NameField.Count + NameField.Line] !== NO_CARD;
  }

  /** Where the card with this name begins. */
  spotOf(name: number): Spot {
    const { items } = this.names;
    const record = name * NameField.Count;
    const place = { line: items[record + NameField.Line], column: 1 };
    return { file: this.filenames[items[record + NameField.File]], place };
  }

  forgetCards(): void {
    if (!this.keepsCards) this.cards.length = this.targets.length = 0;
  }

  beginCard(name: number, file: number, line: number): void {
    this.names.items[name * NameField.Count + NameField.File] = file;
    this.names.items[name * NameField.Count + NameField.Line] = line;
    if (this.unmetLinks.size > 0) this.unmetLinks.delete(name);
    this.hasBegun = true;
    const record = this.cards.add(CardField.Count);
    this.cards.items[record + CardField.Name] = name;
    this.cards.items[record + CardField.TargetsFrom] = this.targets.length;
  }

  /** Returns the link's number. */
  addLink(target: number): number {
    this.targets.push(target);
    return this.linkCount++;
  }

  /** `size` is the length of the card's HTML. */
  setSize(card: number, size: number): void {
    this.cards.items[card * CardField.Count + CardField.Size] = size;
  }

  nameOf(card: number): number {
    return this.cards.items[card * CardField.Count + CardField.Name];
  }

  sizeOf(card: number): number {
    return this.cards.items[card * CardField.Count + CardField.Size];
  }

  /** The card's links are `targets` from here up to `targetsTo`. */
  targetsFrom(card: number): number {
    return this.cards.items[card * CardField.Count + CardField.TargetsFrom];
  }

  targetsTo(card: number): number {
    return card + 1 < this.cardCount ? this.targetsFrom(card + 1) : this.targets.length;
  }
}
