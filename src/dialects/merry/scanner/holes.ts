// Places in the output where something later in the document may still insert text: a link's tags, a margin, or a
// command's output. They are made in the order of the output, and everything before the first undecided one can leave.
import { IntList } from '../../../core/int-list.ts';
import { Literal } from '../../../core/literal.ts';
import { NOT_HELD, Output } from '../../../core/output.ts';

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

/** Letting output go moves all that stays. Beyond this much, that waits for a fair share to go, to stay linear. */
const CHEAP_TO_MOVE = 1 << 20;
/** Moving a hole takes about as long as moving this many bytes. */
const HOLE_COST = 256;

const LINK_CLOSE = new Literal('</a>');

/** A hole is known by its number, which counts from the start of the document. */
export class Holes {
  /** Write a hole's text here. Several holes may share one range. */
  readonly texts: Output = new Output();
  /** The holes before this one have left with their output. */
  first = 0;
  /** The number that the next hole will get. */
  next = 0;

  private readonly out: Output;
  private readonly records = new IntList();
  private readonly commands = new Map<number, () => Uint8Array>();
  /** No hole before this one is undecided. */
  private decidedEnd = 0;
  /** The end of the latest link. No other link can start before it. */
  private linkEnd: number = NO_HOLE;

  constructor(out: Output) {
    this.out = out;
  }

  get heldBytes(): number {
    return this.records.length * Int32Array.BYTES_PER_ELEMENT + this.texts.length;
  }

  start(): void {
    this.first = this.next = this.decidedEnd = this.records.length = this.texts.length = 0;
    this.linkEnd = NO_HOLE;
  }

  /** Makes an undecided hole at the end of the output. */
  add(): number {
    const record = this.records.add(Field.Count);
    const { items } = this.records;
    items[record + Field.Position] = this.out.length;
    items[record + Field.State] = State.Undecided;
    items[record + Field.TextFrom] = items[record + Field.TextTo] = 0;
    return this.next++;
  }

  /** Takes back the output from `from` on. It becomes what a new hole gets if it stays undecided. */
  addInPlaceOf(from: number): number {
    const textFrom = this.takeText(from);
    const hole = this.add();
    this.set(hole, State.Undecided, textFrom);
    return hole;
  }

  /** Moves the output from `from` on to the end of `texts`, and returns where it starts there. */
  takeText(from: number): number {
    const textFrom = this.texts.length;
    this.texts.copy(this.out.bytes, from, this.out.length);
    this.out.length = from;
    return textFrom;
  }

  /** Marks the end of the output as the end of what `hole` may turn into a link. */
  addLinkEnd(hole: number): void {
    const end = this.add();
    this.records.items[this.recordOf(end) + Field.State] = State.LinkEnd;
    this.records.items[this.recordOf(hole) + Field.Partner] = end;
  }

  isUndecided(hole: number): boolean {
    return hole >= this.first && this.records.items[this.recordOf(hole) + Field.State] === State.Undecided;
  }

  leaveEmpty(hole: number): void {
    this.set(hole, State.Filled, this.texts.length);
  }

  fill(hole: number, text: Literal): void {
    const textFrom = this.texts.length;
    this.texts.literal(text);
    this.set(hole, State.Filled, textFrom);
  }

  /** The link's opening tag is in `texts`, from `textFrom` to the end. */
  fillWithLink(hole: number, textFrom: number): void {
    this.set(hole, State.LinkStart, textFrom);
  }

  /** `run` is called once, after the commands of all earlier holes. */
  fillWithCommand(hole: number, run: () => Uint8Array): void {
    this.set(hole, State.Command, this.texts.length);
    this.commands.set(hole, run);
  }

  /** Inserts the texts of the holes before the first undecided one, and holds the output from there. */
  release(last: boolean): void {
    const { out } = this;
    if (last) this.decidedEnd = this.next;
    while (this.decidedEnd < this.next && !this.isUndecided(this.decidedEnd)) this.decidedEnd++;
    const isHeld = this.decidedEnd < this.next;
    const settled = isHeld ? this.records.items[this.recordOf(this.decidedEnd) + Field.Position] : out.length;
    const leaving = settled + (this.decidedEnd - this.first) * HOLE_COST;
    const staying = out.length - settled + (this.next - this.decidedEnd) * HOLE_COST + this.texts.length;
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

  move(distance: number): void {
    const { items, length } = this.records;
    for (let record = 0; record < length; record += Field.Count) items[record + Field.Position] += distance;
  }

  private recordOf(hole: number): number {
    return (hole - this.first) * Field.Count;
  }

  private set(hole: number, state: State, textFrom: number): void {
    const record = this.recordOf(hole);
    const { items } = this.records;
    items[record + Field.State] = state;
    items[record + Field.TextFrom] = textFrom;
    items[record + Field.TextTo] = this.texts.length;
  }

  /** Gives each decided hole its final text, makes room for them all, and returns their length. */
  private settleTexts(): number {
    const { items } = this.records;
    let growth = 0;
    for (let hole = this.first, record = 0; hole < this.decidedEnd; hole++, record += Field.Count) {
      const state = items[record + Field.State];
      if (state === State.LinkStart) {
        if (hole < this.linkEnd) this.leaveEmpty(hole);
        else this.linkEnd = items[record + Field.Partner];
      } else if (hole === this.linkEnd) {
        this.fill(hole, LINK_CLOSE);
      } else if (state === State.Command) {
        this.runCommand(hole);
      }
      growth += items[record + Field.TextTo] - items[record + Field.TextFrom];
      // This meets the limit on output before another command runs.
      this.out.reserve(growth);
    }
    return growth;
  }

  private runCommand(hole: number): void {
    const run = this.commands.get(hole) as () => Uint8Array;
    this.commands.delete(hole);
    const textFrom = this.texts.length;
    this.texts.append(run());
    this.set(hole, State.Filled, textFrom);
  }

  /** Works from the last hole to the first, so that each byte moves once and needs no second buffer. */
  private insertTexts(growth: number): void {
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
      bytes.copyWithin(position + distance, position, unmoved);
      unmoved = position;
      distance -= length;
      for (let i = 0; i < length; i++) bytes[position + distance + i] = texts[textFrom + i];
    }
    this.out.length += growth;
  }

  private forgetDecided(): void {
    if (this.decidedEnd === this.first) return;
    const { records, texts } = this;
    const { items } = records;
    const dropped = this.recordOf(this.decidedEnd);
    items.copyWithin(0, dropped, records.length);
    records.length -= dropped;
    this.first = this.decidedEnd;
    let unused = texts.length;
    for (let record = 0; record < records.length; record += Field.Count) {
      const textFrom = items[record + Field.TextFrom];
      if (items[record + Field.TextTo] > textFrom) unused = Math.min(unused, textFrom);
      else items[record + Field.TextFrom] = items[record + Field.TextTo] = 0;
    }
    texts.bytes.copyWithin(0, unused, texts.length);
    texts.length -= unused;
    for (let record = 0; record < records.length; record += Field.Count) {
      items[record + Field.TextFrom] -= unused;
      items[record + Field.TextTo] -= unused;
    }
  }
}
