// Pairs the markers of inline spans, such as the stars of *this*, with no look ahead. An opener is written as its tag at
// once, since most find a partner. One that does not is given up: its tag becomes text again when the text ends, in one
// pass for all of them. Until then nothing moves, so positions in the output stay good.
// A dialect says only which marker opens or closes, and where a text ends. Nothing is held from one text to the next.
import { IntList } from './int-list.ts';
import type { Literal, Wrapper } from './literal.ts';
import type { Output } from './output.ts';
import { Patches } from './patches.ts';

/** A kind of span. `marker` is how it is typed, and needs no escape. */
export class SpanStyle {
  readonly marker: string;
  readonly open: Literal;
  readonly close: Literal;

  constructor(marker: string, tags: Wrapper) {
    this.marker = marker;
    this.open = tags.open;
    this.close = tags.close;
  }
}

const enum Field {
  Kind = 0,
  SourceAt = 1,
  TagAt = 2,
  Count = 3,
}

/** The spans that are open. A `kind` is an index into `styles`, and `at` is where its marker is in the source. */
export class Spans {
  styles: SpanStyle[];
  protected readonly out: Output;
  /** A bit for each kind that is open in the innermost text. */
  private openKinds: i32 = 0;
  private readonly stack: IntList = new IntList();
  private readonly givenUp: Patches = new Patches();
  private hasGivenUp: boolean = false;

  constructor(out: Output, styles: SpanStyle[]) {
    this.out = out;
    this.styles = styles;
  }

  /** How many are open, in all texts. */
  get depth(): i32 {
    return this.stack.length / Field.Count;
  }

  /** The outermost span is at level 0. */
  kindAt(level: i32): i32 {
    return this.stack.items[level * Field.Count + Field.Kind];
  }

  sourceAt(level: i32): i32 {
    return this.stack.items[level * Field.Count + Field.SourceAt];
  }

  /** A dialect that opens a kind inside itself cannot ask this, and closes only with `closeInnermost`. */
  /* @inline */
  isOpen(kind: i32): boolean {
    return (this.openKinds & (1 << kind)) !== 0;
  }

  /** Whether it is open, and nothing has been written since. */
  isEmpty(kind: i32): boolean {
    if (!this.isOpen(kind) || this.innermost(Field.Kind) !== kind) return false;
    return this.innermost(Field.TagAt) + this.styles[kind].open.length === this.out.length;
  }

  /* @inline */
  open(kind: i32, at: i32): void {
    const record = this.stack.add(Field.Count);
    const items = this.stack.items;
    items[record + Field.Kind] = kind;
    items[record + Field.SourceAt] = at;
    items[record + Field.TagAt] = this.out.length;
    this.openKinds |= 1 << kind;
    this.out.literal(this.styles[kind].open);
  }

  /* @inline */
  closeInnermost(): void {
    const kind = this.innermost(Field.Kind);
    this.stack.length -= Field.Count;
    this.openKinds &= ~(1 << kind);
    this.out.literal(this.styles[kind].close);
  }

  /** Opens a span; or closes it if it is open, and gives up those that are open inside it, so that tags always nest. */
  toggle(kind: i32, at: i32): void {
    if (!this.isOpen(kind)) {
      this.open(kind, at);
      return;
    }
    while (this.innermost(Field.Kind) !== kind) this.giveUp(this.innermost(Field.Kind));
    this.closeInnermost();
  }

  /** Makes text of the opener of a kind that is open. Spans inside it stay open. */
  giveUp(kind: i32): void {
    const { out, stack, givenUp } = this;
    const { items } = stack;
    let record = stack.length - Field.Count;
    while (items[record + Field.Kind] !== kind) record -= Field.Count;
    const end = out.length;
    const textFrom = givenUp.text.length;
    this.writeUnpaired(kind, items[record + Field.SourceAt]);
    givenUp.text.copy(out.bytes, end, out.length);
    out.length = end;
    givenUp.add(items[record + Field.TagAt], this.styles[kind].open.length, textFrom, givenUp.text.length);
    this.hasGivenUp = true;
    this.openKinds &= ~(1 << kind);
    stack.length -= Field.Count;
    for (let i = record; i < stack.length; i++) items[i] = items[i + Field.Count];
  }

  /** Starts a text inside this one, such as a link's label, across whose edges nothing pairs. Keep the result. */
  enterText(): i32 {
    const outer = this.openKinds;
    this.openKinds = 0;
    return outer;
  }

  /** Gives up what is open in the innermost text, and goes back to the one for which `enterText` gave `outer`. */
  leaveText(outer: i32): void {
    while (this.openKinds !== 0) this.giveUp(this.innermost(Field.Kind));
    this.openKinds = outer;
  }

  /** Ends the outermost text. If a span was given up, the output after its tag moves. */
  /* @inline */
  endText(): void {
    if (this.openKinds !== 0 || this.hasGivenUp) this.restoreUnpaired();
  }

  /** Adds to `out` what stands for an opener that is given up. Override it to warn, or to write something else. */
  protected writeUnpaired(kind: i32, _at: i32): void {
    this.out.string(this.styles[kind].marker);
  }

  /* @inline */
  private innermost(field: Field): i32 {
    return this.stack.items[this.stack.length - Field.Count + field];
  }

  private restoreUnpaired(): void {
    this.leaveText(0);
    this.givenUp.apply(this.out);
    this.hasGivenUp = false;
  }
}
