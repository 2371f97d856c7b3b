// Turns tagged elements into links: `[text]{tag}`, and later `| href tag /url`.

import { ABSENT, ByteMap } from '../../../engine/byte-map.ts';
import { Byte } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { IntList } from '../../../engine/int-list.ts';
import { Literal } from '../../../engine/literal.ts';
import { type Bytes, type Ints, moveInts } from '../../../engine/memory.ts';
import { guardUrl } from '../../../engine/safe.ts';
import { findAny } from '../../../engine/search.ts';
import { TextRules } from '../../../engine/text-rules.ts';
import { type Holes, INT_SIZE } from './holes.ts';

const enum Field {
  Hole = 0,
  /** The use of the same tag before this one. */
  Previous = 1,
  Count = 2,
}

const LINK_OPEN = new Literal('<a href=');
const NEEDS_QUOTES = new TextRules(' \t>');
/** All else that ends a value with no quotes, or is an error in one. A URL cannot hold a double quote. */
const NEEDS_QUOTES_IF_SAFE = new TextRules(" \t>\f\r<'`");

/** The elements that an `href` could still link, as a stack for each tag. A directive pops what it matches. */
export class Links {
  private readonly doc: Doc;
  private readonly holes: Holes;
  private readonly latestUses: ByteMap = new ByteMap();
  private readonly uses: IntList = new IntList();
  /** The number of the first use in `uses`, counted from the start of the document. */
  private firstUse: i32 = 0;
  /** How much of the start of `uses` is of no more use. */
  private released: i32 = 0;

  constructor(doc: Doc, holes: Holes) {
    this.doc = doc;
    this.holes = holes;
  }

  get heldBytes(): i32 {
    return (this.uses.length - this.released) * INT_SIZE;
  }

  get nextUse(): i32 {
    return this.firstUse + this.uses.length / Field.Count;
  }

  start(): void {
    this.latestUses.clear();
    this.uses.length = this.firstUse = this.released = 0;
  }

  /** Makes a link possible from `hole` to the end of the output. `tags` holds ranges of `src`. */
  offer(hole: i32, src: Bytes, tags: IntList): void {
    this.holes.addLinkEnd(hole);
    for (let i = 0; i < tags.length; i += 2) {
      const use = this.nextUse;
      const record = this.uses.add(Field.Count);
      this.uses.items[record + Field.Hole] = hole;
      this.uses.items[record + Field.Previous] = this.latestUses.set(src, tags.items[i], tags.items[i + 1], use);
    }
  }

  /** Links the elements with a tag, from `firstHole` on. `words` holds the ranges of `href`, the tag and the URL. */
  link(src: Bytes, words: Ints, firstHole: i32): void {
    const { holes } = this;
    const { items } = this.uses;
    const latest = this.latestUses.get(src, words[2], words[3]);
    let textFrom = ABSENT;
    let use = latest;
    while (use >= this.firstUse) {
      const record = (use - this.firstUse) * Field.Count;
      const hole = items[record + Field.Hole];
      if (hole < firstHole) break;
      if (holes.isUndecided(hole)) {
        if (textFrom === ABSENT) textFrom = this.makeOpeningTag(src, words[4], words[5]);
        holes.fillWithLink(hole, textFrom);
      }
      use = items[record + Field.Previous];
    }
    if (use !== latest) this.latestUses.set(src, words[2], words[3], use);
  }

  /** Forgets the elements whose output has left. */
  forgetReleased(): void {
    const { uses } = this;
    let dropped = this.released;
    while (dropped < uses.length && uses.items[dropped + Field.Hole] < this.holes.first) dropped += Field.Count;
    this.released = dropped;
    // Moving the rest down only when half has gone keeps the moves linear.
    if (dropped * 2 < uses.length) return;
    this.released = 0;
    moveInts(uses.items, 0, uses.items, dropped, uses.length);
    uses.length -= dropped;
    this.firstUse += dropped / Field.Count;
    if (uses.length === 0) this.latestUses.clear();
  }

  /** Returns where the tag starts in the holes' texts. */
  private makeOpeningTag(src: Bytes, from: i32, to: i32): i32 {
    const { doc } = this;
    const { out } = doc;
    const start = out.length;
    const isQuoted = from === to || findAny(src, from, to, doc.safe ? NEEDS_QUOTES_IF_SAFE : NEEDS_QUOTES) < to;
    out.literal(LINK_OPEN);
    if (isQuoted) out.byte(Byte.Quote);
    const urlStart = out.length;
    out.copy(src, from, to);
    guardUrl(doc, urlStart, from, false);
    if (isQuoted) out.byte(Byte.Quote);
    out.byte(Byte.Greater);
    return this.holes.takeText(start);
  }
}
