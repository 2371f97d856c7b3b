// Tables of contents: [toc], or [toc|limit=2].

import { Byte, isLetter, skipWhitespace, startsWith, trimWhitespaceEnd } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { ask } from '../../../engine/host.ts';
import { LINK, LINK_LABEL } from '../../../engine/inline-tags.ts';
import { IntList } from '../../../engine/int-list.ts';
import { Literal } from '../../../engine/literal.ts';
import { MARK_START, MarkKind, skipMark, writeMark } from '../../../engine/marks.ts';
import { type Bytes, type Ints, newInts } from '../../../engine/memory.ts';
import { NOT_HELD, Output } from '../../../engine/output.ts';
import { Patches } from '../../../engine/patches.ts';
import { findByte } from '../../../engine/search.ts';
import { COMMENT_OPEN, findCommentEnd, findTagEnd, NOT_FOUND } from './html.ts';
import { MAX_HEADING_LEVEL, Outline } from './outline.ts';
import { Fault, Request, Setting } from './protocol.ts';

const NAV_OPEN = new Literal('<nav class="toc">');
const NAV_CLOSE = new Literal('</nav>\n');
const LIST_OPEN = new Literal('\n<ul>\n');
const LIST_CLOSE = new Literal('</li>\n</ul>\n');
const ITEM_OPEN = new Literal('<li class="toc_entry"><a href="#section-');
const ITEM_CLOSE = new Literal('</li>\n');

const enum Table {
  /** After `out.holdFrom`. */
  Position = 0,
  Limit = 1,
  /** The place of its tag, if blocks are marked. */
  Line = 2,
  Column = 3,
  Count = 4,
}

/** Remembers every heading, as a table of contents may follow, and fills the tables in when the document ends. */
export class Contents {
  private readonly doc: Doc;
  /** For each heading: its depth as a byte, then its HTML. */
  private readonly headings: Output = new Output();
  private readonly headingEnds: IntList = new IntList();
  private readonly tables: IntList = new IntList();
  private readonly patches: Patches = new Patches();
  private readonly outline: Outline = new Outline();
  private readonly label: Output = new Output();
  /** The text of the tables with a limit is from textEnds[limit] to the next. */
  private readonly textEnds: Ints = newInts(MAX_HEADING_LEVEL + 2);
  private heldLimit: i32 = 0;

  constructor(doc: Doc) {
    this.doc = doc;
  }

  start(): void {
    this.headings.length = this.headingEnds.length = this.tables.length = 0;
    if (this.doc.has(Setting.NewHeldLimit)) this.heldLimit = ask(Request.HeldLimit);
  }

  /** The heading's HTML is what was written from `from` on. */
  addHeading(depth: i32, from: i32, at: i32): void {
    const { headings } = this;
    const { out } = this.doc;
    // A stream that never asks for a table must not fail, or grow without end, for the sake of one.
    if (!this.isFull()) {
      headings.byte(depth);
      if (this.doc.markKinds === 0) headings.copy(out.bytes, from, out.length);
      else this.addWithoutMarks(out.bytes, from, out.length);
      this.headingEnds.push(headings.length);
    }
    if (this.tables.length > 0) this.refuseIfFull(at);
  }

  addTable(limit: i32, at: i32): void {
    const { doc, tables } = this;
    const { out } = doc;
    this.refuseIfFull(at);
    if (out.holdFrom === NOT_HELD) out.holdFrom = out.length;
    const isMarked = doc.wants(MarkKind.Block);
    tables.push(out.length - out.holdFrom);
    tables.push(limit);
    tables.push(isMarked ? doc.lineAt(at) : 0);
    tables.push(isMarked ? doc.lines.columnAt(at) : 0);
  }

  finish(isNumbered: boolean): void {
    const { patches, tables, textEnds } = this;
    const { out } = this.doc;
    if (tables.length === 0) return;
    // Tables with one limit share their text, so that many of them cost only their output.
    for (let limit = 0; limit <= MAX_HEADING_LEVEL; limit++) {
      if (this.hasTableWith(limit)) this.writeTable(patches.text, limit, isNumbered);
      textEnds[limit + 1] = patches.text.length;
    }
    for (let table = 0; table < tables.length; table += Table.Count) {
      const limit = tables.items[table + Table.Limit];
      if (textEnds[limit] === textEnds[limit + 1]) continue;
      const position = out.holdFrom + tables.items[table + Table.Position];
      if (this.doc.wants(MarkKind.Block)) this.markTable(table, position);
      patches.add(position, 0, textEnds[limit], textEnds[limit + 1]);
    }
    patches.apply(out);
  }

  private markTable(table: i32, position: i32): void {
    const { text } = this.patches;
    const { items } = this.tables;
    const from = text.length;
    writeMark(text, MarkKind.Block, items[table + Table.Line], items[table + Table.Column], text.bytes, 0, 0);
    this.patches.add(position, 0, from, text.length);
  }

  private hasTableWith(limit: i32): boolean {
    const { items, length } = this.tables;
    for (let table = 0; table < length; table += Table.Count) if (items[table + Table.Limit] === limit) return true;
    return false;
  }

  private isFull(): boolean {
    return this.headings.length > this.heldLimit;
  }

  private refuseIfFull(at: i32): void {
    if (this.isFull()) this.doc.fail(Fault.TooManyHeadings, at);
  }

  /** A doubled MARK_START is a byte of an included file, and stays doubled for the table. */
  private addWithoutMarks(html: Bytes, from: i32, to: i32): void {
    for (let at = from; at < to; ) {
      const mark = findByte(html, at, to, MARK_START);
      const end = mark < to ? skipMark(html, mark) : to;
      this.headings.copy(html, at, end === mark + 2 ? end : mark);
      at = end;
    }
  }

  private writeTable(out: Output, limit: i32, isNumbered: boolean): void {
    const { outline } = this;
    const { bytes, length } = this.headings;
    if (limit === 0 || length === 0) return;
    let openLists = 0;
    outline.depth = 0;
    out.literal(NAV_OPEN);
    for (let at = 0, end = 0, section = 1; at < length; at = end, section++) {
      const depth = bytes[at];
      end = this.headingEnds.items[section - 1];
      outline.add(depth);
      if (depth > limit) continue;
      for (; openLists > depth; openLists--) out.literal(LIST_CLOSE);
      out.literal(depth > openLists ? LIST_OPEN : ITEM_CLOSE);
      openLists = depth;
      out.literal(ITEM_OPEN);
      out.integer(section);
      out.literal(LINK_LABEL);
      if (isNumbered) outline.writeNumber(out);
      this.writeLabel(out, bytes, at + 1, end);
      out.literal(LINK.close);
    }
    for (; openLists > 0; openLists--) out.literal(LIST_CLOSE);
    out.literal(NAV_CLOSE);
  }

  /** Writes html[from, to) without its tags and comments, trimmed. */
  private writeLabel(out: Output, html: Bytes, from: i32, to: i32): void {
    const { label } = this;
    label.length = 0;
    for (let at = from; at < to; ) {
      const end = html[at] === Byte.Less ? findMarkupEnd(html, at, to) : NOT_FOUND;
      if (end === NOT_FOUND) label.byte(html[at]);
      at = end === NOT_FOUND ? at + 1 : end;
    }
    const labelFrom = skipWhitespace(label.bytes, 0, label.length);
    out.copy(label.bytes, labelFrom, trimWhitespaceEnd(label.bytes, labelFrom, label.length));
  }
}

/** An included file may hold a stray `<`, which stays, or a comment with no end, which takes the rest. */
function findMarkupEnd(html: Bytes, at: i32, to: i32): i32 {
  if (startsWith(html, at, to, COMMENT_OPEN)) {
    const end = findCommentEnd(html, at + COMMENT_OPEN.length, to);
    return end === NOT_FOUND ? to : end;
  }
  return isLetter(html[at + 1]) || html[at + 1] === Byte.Slash ? findTagEnd(html, at, to) : NOT_FOUND;
}
