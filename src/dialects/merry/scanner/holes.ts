// Places in the output where something later in the document may still insert text: a link's tags, a margin, or a
// command's output. They are made in the order of the output, and everything before the first undecided one can leave.
import type { Doc } from '../../../engine/doc.ts';
import { ask, passInt } from '../../../engine/host.ts';
import { LINK } from '../../../engine/inline-tags.ts';
import { IntList } from '../../../engine/int-list.ts';
import type { Literal } from '../../../engine/literal.ts';
import { moveBytes, moveInts } from '../../../engine/memory.ts';
import { NOT_HELD, Output } from '../../../engine/output.ts';
import { reply } from '../../../engine/requests.ts';
import { Request } from './protocol.ts';

const enum Field {
  Position = 0,
  State = 1,
  TextFrom = 2,
  TextTo = 3,
  /** For a link's start, the hole at its end. */
  Partner = 4,
  Count = 5,
}

const enum State {
  /** Its text is what it gets if nothing decides otherwise. */
  Undecided,
  Filled,
  LinkStart,
  LinkEnd,
  Command,
}

export const NO_HOLE = -1;

export const INT_SIZE = 4;

/** Work is counted in moves of a hole, each of which takes about as long as moving 2 ** 8 bytes. */
const BYTES_TO_MOVES = 8;
/** Letting output go moves all that stays. Beyond this much work, that waits for a fair share to go, to stay linear. */
const CHEAP_TO_MOVE = 1 << 12;

/** A hole is known by its number, which counts from the start of the document. */
export class Holes {
  /** Write a hole's text here. Several holes may share one range. */
  readonly texts: Output = new Output();
  /** The holes before this one have left with their output. */
  first: i32 = 0;
  /** The number that the next hole will get. */
  next: i32 = 0;

  private readonly doc: Doc;
  private readonly out: Output;
  private readonly records: IntList = new IntList();
  /** No hole before this one is undecided. */
  private decidedEnd: i32 = 0;
  /** The end of the latest link. No other link can start before it. */
  private linkEnd: i32 = NO_HOLE;

  constructor(doc: Doc) {
    this.doc = doc;
    this.out = doc.out;
  }

  get heldBytes(): i32 {
    return this.records.length * INT_SIZE + this.texts.length;
  }

  start(): void {
    this.first = this.next = this.decidedEnd = this.records.length = this.texts.length = 0;
    this.linkEnd = NO_HOLE;
  }

  /** Makes an undecided hole at the end of the output. */
  add(): i32 {
    const record = this.records.add(Field.Count);
    const { items } = this.records;
    items[record + Field.Position] = this.out.length;
    items[record + Field.State] = State.Undecided;
    items[record + Field.TextFrom] = items[record + Field.TextTo] = 0;
    return this.next++;
  }

  /** Takes back the output from `from` on. It becomes what a new hole gets if it stays undecided. */
  addInPlaceOf(from: i32): void {
    const textFrom = this.takeText(from);
    this.set(this.add(), State.Undecided, textFrom);
  }

  /** Moves the output from `from` on to the end of `texts`, and returns where it starts there. */
  takeText(from: i32): i32 {
    const textFrom = this.texts.length;
    this.texts.copy(this.out.bytes, from, this.out.length);
    this.out.length = from;
    return textFrom;
  }

  /** Marks the end of the output as the end of what `hole` may turn into a link. */
  addLinkEnd(hole: i32): void {
    const end = this.add();
    this.records.items[this.recordOf(end) + Field.State] = State.LinkEnd;
    this.records.items[this.recordOf(hole) + Field.Partner] = end;
  }

  isUndecided(hole: i32): boolean {
    return hole >= this.first && this.records.items[this.recordOf(hole) + Field.State] === State.Undecided;
  }

  leaveEmpty(hole: i32): void {
    this.set(hole, State.Filled, this.texts.length);
  }

  fill(hole: i32, text: Literal): void {
    const textFrom = this.texts.length;
    this.texts.literal(text);
    this.set(hole, State.Filled, textFrom);
  }

  /** The link's opening tag is in `texts`, from `textFrom` to the end. */
  fillWithLink(hole: i32, textFrom: i32): void {
    this.set(hole, State.LinkStart, textFrom);
  }

  /** The host's command for it is run once, after the commands of all earlier holes. */
  fillWithCommand(hole: i32): void {
    this.set(hole, State.Command, this.texts.length);
  }

  /** Inserts the texts of the holes before the first undecided one, and holds the output from there. */
  release(last: boolean): void {
    const { out } = this;
    if (last) this.decidedEnd = this.next;
    while (this.decidedEnd < this.next && !this.isUndecided(this.decidedEnd)) this.decidedEnd++;
    const isHeld = this.decidedEnd < this.next;
    const settled = isHeld ? this.records.items[this.recordOf(this.decidedEnd) + Field.Position] : out.length;
    const leaving = (settled >> BYTES_TO_MOVES) + this.decidedEnd - this.first;
    const staying = ((out.length - settled + this.texts.length) >> BYTES_TO_MOVES) + this.next - this.decidedEnd;
    if (isHeld && staying > Math.max(CHEAP_TO_MOVE, leaving * 4)) {
      out.holdFrom = 0;
      return;
    }
    const growth = this.settleTexts();
    this.insertTexts(growth);
    this.forgetDecided();
    this.move(growth);
    out.holdFrom = isHeld ? settled + growth : NOT_HELD;
  }

  move(distance: i32): void {
    const { items, length } = this.records;
    for (let record = 0; record < length; record += Field.Count) items[record + Field.Position] += distance;
  }

  private recordOf(hole: i32): i32 {
    return (hole - this.first) * Field.Count;
  }

  private set(hole: i32, state: State, textFrom: i32): void {
    const record = this.recordOf(hole);
    const { items } = this.records;
    items[record + Field.State] = state;
    items[record + Field.TextFrom] = textFrom;
    items[record + Field.TextTo] = this.texts.length;
  }

  /** Gives each decided hole its final text, makes room for them all, and returns their length. */
  private settleTexts(): i32 {
    const { items } = this.records;
    let growth = 0;
    for (let hole = this.first; hole < this.decidedEnd; hole++) {
      const record = this.recordOf(hole);
      const state = items[record + Field.State];
      if (state === State.LinkStart) {
        if (hole < this.linkEnd) this.leaveEmpty(hole);
        else this.linkEnd = items[record + Field.Partner];
      } else if (hole === this.linkEnd) {
        this.fill(hole, LINK.close);
      } else if (state === State.Command) {
        this.runCommand(hole);
      }
      growth += items[record + Field.TextTo] - items[record + Field.TextFrom];
      // This meets the limit on output before another command runs.
      this.out.reserve(growth);
    }
    return growth;
  }

  private runCommand(hole: i32): void {
    const start = this.out.length;
    passInt(hole);
    ask(Request.Run);
    this.doc.copyForeign(reply.bytes, 0, reply.length);
    this.set(hole, State.Filled, this.takeText(start));
  }

  /** Works from the last hole to the first, so that each byte moves once and needs no second buffer. */
  private insertTexts(growth: i32): void {
    const { items } = this.records;
    const { bytes } = this.out;
    const texts = this.texts.bytes;
    let unmoved = this.out.length;
    let distance = growth;
    for (let record = this.recordOf(this.decidedEnd - 1); distance > 0; record -= Field.Count) {
      const textFrom = items[record + Field.TextFrom];
      const length = items[record + Field.TextTo] - textFrom;
      if (length === 0) continue;
      const position = items[record + Field.Position];
      moveBytes(bytes, position + distance, bytes, position, unmoved);
      unmoved = position;
      distance -= length;
      moveBytes(bytes, position + distance, texts, textFrom, textFrom + length);
    }
    this.out.length += growth;
  }

  private forgetDecided(): void {
    if (this.decidedEnd === this.first) return;
    const { records, texts } = this;
    const { items } = records;
    const dropped = this.recordOf(this.decidedEnd);
    moveInts(items, 0, items, dropped, records.length);
    records.length -= dropped;
    this.first = this.decidedEnd;
    let unused = texts.length;
    for (let record = 0; record < records.length; record += Field.Count) {
      const textFrom = items[record + Field.TextFrom];
      if (items[record + Field.TextTo] > textFrom) unused = Math.min(unused, textFrom);
      else items[record + Field.TextFrom] = items[record + Field.TextTo] = 0;
    }
    texts.remove(0, unused);
    for (let record = 0; record < records.length; record += Field.Count) {
      items[record + Field.TextFrom] -= unused;
      items[record + Field.TextTo] -= unused;
    }
  }
}
