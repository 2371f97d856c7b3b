// Splits text into terms. An identifier gives each of its parts, and all of them joined, so `readFile`, `read_file` and
// `read-file` are alike. `--flag` also gives `-flag`, and `a::b` gives `ab`. Unspaced scripts give pairs of characters.
import { Byte, isDigit, isLetterOrDigit } from '../bytes.ts';
import { ask, passInt } from '../host.ts';
import { type Bytes, type Ints, newInts } from '../memory.ts';
import { Output } from '../output.ts';
import { codePointAt } from '../utf8.ts';
import { capitalBits, lowestBit, oddBits, plainBits } from './bits.ts';
import { Fold, Request } from './protocol.ts';
import { KEY_BYTES, type Terms } from './terms.ts';

const WINDOW = 32;
/** The host's answers are kept for code points below this. */
const REMEMBERED = 0x20000;
const NONE = -1;

/* @inline */
function isSmall(byte: i32): boolean {
  return byte >= Byte.LowerA && byte <= Byte.LowerZ;
}

/* @inline */
function isCapital(byte: i32): boolean {
  return byte >= Byte.UpperA && byte <= Byte.UpperZ;
}

/** At `B` in `aB`, `1B` and `ABcd`, but not in `URLs`. */
/* @inline */
function startsHump(src: Bytes, at: i32): boolean {
  if (!isCapital(src[at])) return false;
  const before = src[at - 1];
  return isSmall(before) || isDigit(before) || (isCapital(before) && isSmall(src[at + 1]) && isSmall(src[at + 2]));
}

/** The length of the character that starts at `at`, or 1 where the bytes are not UTF-8. */
function lengthAt(src: Bytes, at: i32): i32 {
  const lead = src[at];
  const length = lead < 0xc2 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let i = 1; i < length; i++) if ((src[at + i] & 0xc0) !== 0x80) return 1;
  return length;
}

function joinsParts(src: Bytes, from: i32, to: i32): boolean {
  for (let at = from; at < to; at++) if (src[at] !== Byte.Underscore && src[at] !== Byte.Dash) return false;
  return true;
}

export class Words {
  private readonly terms: Terms;
  private readonly folds: Ints = newInts(REMEMBERED);
  /** The folded bytes of the identifiers in one run, after a spare byte. */
  private readonly folded: Output = new Output();
  private readonly pair: Output = new Output();
  private place: i32 = 0;
  /** Places in `folded`: the part, its identifier, and the identifier before a `::`. */
  private partFrom: i32 = NONE;
  private wholeFrom: i32 = NONE;
  private ownerFrom: i32 = NONE;
  private isFlag: boolean = false;

  constructor(terms: Terms) {
    this.terms = terms;
  }

  /** Meets the terms of src[from, to), which has a tab or a line feed after it. Returns roughly how many words it has. */
  read(src: Bytes, from: i32, to: i32, place: i32): i32 {
    const { terms } = this;
    terms.expect(to - from);
    this.place = place;
    let count = 0;
    let at = from;
    while (at < to) {
      const inside = to - at >= WINDOW ? -1 : ~(-1 << (to - at));
      const capitals = capitalBits(src, at);
      const odd = oddBits(src, at);
      const runs = (plainBits(src, at) | capitals | odd) & inside;
      const notPlain = odd | (capitals & (runs << 1));
      let starts = runs & ~(runs << 1);
      let ends = ~runs & (runs << 1);
      for (; ends !== 0; ends &= ends - 1, starts &= starts - 1) {
        const start = lowestBit(starts);
        const length = lowestBit(ends) - start;
        if (length < KEY_BYTES && ((notPlain >>> start) & ~(-1 << length)) === 0)
          terms.meetPlain(src, at + start, length, place);
        else this.readRun(src, at + start, at + start + length);
        count++;
      }
      // A run that the window cuts starts the next one.
      if (starts !== 1) at += lowestBit(starts);
      else {
        const runFrom = at;
        for (let length = WINDOW; length === WINDOW; at += length)
          length = lowestBit(~(plainBits(src, at) | capitalBits(src, at) | oddBits(src, at)));
        this.readRun(src, runFrom, at);
        count += (at - runFrom) >> 3;
      }
    }
    return count;
  }

  private foldAt(src: Bytes, at: i32): i32 {
    const codePoint = codePointAt(src, at);
    if (codePoint < REMEMBERED && this.folds[codePoint] !== 0) return this.folds[codePoint];
    passInt(codePoint);
    const fold = ask(Request.FoldCharacter);
    if (codePoint < REMEMBERED) this.folds[codePoint] = fold;
    return fold;
  }

  private readRun(src: Bytes, from: i32, to: i32): void {
    const { folded } = this;
    folded.length = 0;
    folded.byte(0);
    let gapFrom = from;
    for (let at = from; at < to; ) {
      const byte = src[at];
      let length = 1;
      let fold: i32 = Fold.Separator;
      if (isLetterOrDigit(byte)) fold = byte | 0x20;
      else if (byte >= Byte.FirstNonAscii) {
        length = lengthAt(src, at);
        if (length > 1) fold = this.foldAt(src, at);
      }
      if (fold >= Fold.Unspaced) this.readUnspaced(fold - Fold.Unspaced);
      else if (fold === Fold.Separator) this.endUnspaced();
      else if (fold !== Fold.Silent || this.pair.length === 0) {
        if (this.wholeFrom === NONE || gapFrom < at) this.startPart(src, gapFrom, at);
        else if (startsHump(src, at)) this.endPart();
        if (fold >= Byte.FirstNonAscii) folded.codePoint(fold);
        else if (fold !== Fold.Silent) folded.byte(fold);
        gapFrom = at + length;
      }
      at += length;
    }
    this.endIdentifier();
    this.endUnspaced();
  }

  /** src[gapFrom, at) is what came since the last part. */
  private startPart(src: Bytes, gapFrom: i32, at: i32): void {
    const { wholeFrom } = this;
    this.endUnspaced();
    if (wholeFrom !== NONE && joinsParts(src, gapFrom, at)) {
      this.endPart();
      return;
    }
    this.endIdentifier();
    const isDoubled = at - gapFrom >= 2 && src[at - 1] === src[at - 2];
    this.isFlag = isDoubled && src[at - 1] === Byte.Dash;
    this.ownerFrom = isDoubled && at - gapFrom === 2 && src[at - 1] === Byte.Colon ? wholeFrom : NONE;
    this.partFrom = this.wholeFrom = this.folded.length;
  }

  private endPart(): void {
    const { bytes, length } = this.folded;
    this.terms.meet(bytes, this.partFrom, length, this.place);
    this.partFrom = length;
  }

  private endIdentifier(): void {
    const { terms, wholeFrom, place } = this;
    if (wholeFrom === NONE) return;
    const { bytes, length } = this.folded;
    if (this.partFrom > wholeFrom) terms.meet(bytes, wholeFrom, length, place);
    this.endPart();
    if (this.ownerFrom !== NONE) terms.meet(bytes, this.ownerFrom, length, place);
    if (this.isFlag) {
      bytes[wholeFrom - 1] = Byte.Dash;
      terms.meet(bytes, wholeFrom - 1, length, place);
    }
    this.wholeFrom = NONE;
  }

  private readUnspaced(codePoint: i32): void {
    const { pair } = this;
    const follows = pair.length > 0;
    this.endIdentifier();
    pair.codePoint(codePoint);
    if (!follows) return;
    this.terms.meet(pair.bytes, 0, pair.length, this.place);
    pair.length = 0;
    pair.codePoint(codePoint);
  }

  /** The last character starts no pair, so it is a term alone. */
  /* @inline */
  private endUnspaced(): void {
    const { pair } = this;
    if (pair.length > 0) this.terms.meet(pair.bytes, 0, pair.length, this.place);
    pair.length = 0;
  }
}
