// Marks tell the host where a construct came from, and where it stands in the output. A scanner writes one into the
// output itself, as bytes that are not UTF-8, so it is taken back, held and moved with the bytes round it. When the
// output has settled, the marks are taken out and listed. None is written unless the host asks for its kind.
import { IntList } from './int-list.ts';
import { type Bytes, moveBytes } from './memory.ts';
import { Output } from './output.ts';
import { findByte } from './search.ts';

/** The host asks for a kind with the bit `1 << kind`. */
export const enum MarkKind {
  /** Straight after the value of an `href`. Its note, if any, is the URL as it was before the scanner rewrote it. */
  Link,
  /** Straight after the value of a `src`. */
  Image,
  /** Before raw HTML that is copied from the source, among text or as a block, and after either. */
  Html,
  HtmlBlock,
  HtmlEnd,
  /** Before the `<` of a block's first tag. */
  Block,
  /** Before and after a whole block of code. The first's note is its info string. */
  Code,
  CodeEnd,
  /** Before and after a whole element of math, among text or as a block. Its text is the TeX, and its class the style. */
  Math,
  MathEnd,
  /** Round the markup that opens a callout. The first's note is its name, a line feed, and its title, not compiled. */
  Callout,
  CalloutBody,
  /** Round the markup that closes it. */
  CalloutBodyEnd,
  CalloutEnd,
  /** After each part of a fragment that its page will take apart, such as a card. */
  PartEnd,
}

/** A mark is START, the kind, the line, the column and the note's length in continuation bytes, and then the note. */
const enum Layout {
  Kind = 1,
  Line = 2,
  Column = 7,
  NoteLength = 12,
  Note = 17,
  Digits = 5,
}

export const MARK_START = 0xff;

/** The fields of a mark in `TakenMarks.list`. */
export const enum MarkField {
  Kind = 0,
  /** Where it stood in the output that is left. */
  Offset = 1,
  Line = 2,
  Column = 3,
  NoteFrom = 4,
  NoteTo = 5,
  Count = 6,
}

function writeNumber(out: Output, value: i32): void {
  for (let i = 0; i < Layout.Digits; i++) out.byte(0x80 | ((value >> (6 * i)) & 0x3f));
}

function readNumber(bytes: Bytes, at: i32): i32 {
  let value = 0;
  for (let i = 0; i < Layout.Digits; i++) value |= (bytes[at + i] & 0x3f) << (6 * i);
  return value;
}

/** Writes a mark whose note is note[from, to). */
export function writeMark(out: Output, kind: MarkKind, line: i32, column: i32, note: Bytes, from: i32, to: i32): void {
  out.byte(MARK_START);
  out.byte(0x80 | kind);
  writeNumber(out, line);
  writeNumber(out, column);
  writeNumber(out, to - from);
  out.copy(note, from, to);
}

/** The end of the mark at `at`, for code that reads what it has written. A doubled MARK_START stands for that byte. */
export function skipMark(bytes: Bytes, at: i32): i32 {
  return bytes[at + 1] === MARK_START ? at + 2 : at + Layout.Note + readNumber(bytes, at + Layout.NoteLength);
}

export function lengthWithoutMarks(src: Bytes, from: i32, to: i32): i32 {
  let length = 0;
  for (let at = from; at < to; ) {
    const mark = findByte(src, at, to, MARK_START);
    length += mark - at;
    at = mark < to ? skipMark(src, mark) : to;
  }
  return length;
}

/** The marks that were taken out of the output that settled last. */
export class TakenMarks {
  readonly list: IntList = new IntList();
  readonly notes: Output = new Output();

  /** Closes up bytes[0, end) over its marks, and returns the new end. */
  take(bytes: Bytes, end: i32): i32 {
    this.list.length = this.notes.length = 0;
    let at = findByte(bytes, 0, end, MARK_START);
    let kept = at;
    while (at < end) {
      const markEnd = skipMark(bytes, at);
      if (markEnd === at + 2) bytes[kept++] = MARK_START;
      else this.add(bytes, at, markEnd, kept);
      at = findByte(bytes, markEnd, end, MARK_START);
      moveBytes(bytes, kept, bytes, markEnd, at);
      kept += at - markEnd;
    }
    return kept;
  }

  private add(bytes: Bytes, at: i32, end: i32, offset: i32): void {
    const { list, notes } = this;
    list.push(bytes[at + Layout.Kind] & 0x3f);
    list.push(offset);
    list.push(readNumber(bytes, at + Layout.Line));
    list.push(readNumber(bytes, at + Layout.Column));
    list.push(notes.length);
    notes.copy(bytes, at + Layout.Note, end);
    list.push(notes.length);
  }
}
