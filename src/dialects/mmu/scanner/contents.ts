import { Byte, isLetter, skipWhitespace, startsWith, trimWhitespaceEnd } from '../../../core/bytes.ts';
import type { Doc } from '../../../core/doc.ts';
import { IntList } from '../../../core/int-list.ts';
import { howToRaise } from '../../../core/limits.ts';
import { Literal } from '../../../core/literal.ts';
import { NOT_HELD, Output } from '../../../core/output.ts';
import { Patches } from '../../../core/patches.ts';
import { COMMENT_OPEN, findCommentEnd, findTagEnd, NOT_FOUND } from './html.ts';
import { MAX_HEADING_LEVEL, Outline } from './outline.ts';

const NAV_OPEN = new Literal('<nav class="toc">');
const NAV_CLOSE = new Literal('</nav>\n');
const LIST_OPEN = new Literal('\n<ul>\n');
const LIST_CLOSE = new Literal('</li>\n</ul>\n');
const ITEM_OPEN = new Literal('<li class="toc_entry"><a href="#section-');
const ITEM_CLOSE = new Literal('</li>\n');
const LINK_LABEL = new Literal('">');
const LINK_CLOSE = new Literal('</a>');

/** Remembers every heading, as a table of contents may follow, and fills the tables in when the document ends. */
export class Contents {
  private readonly doc: Doc;
  /** For each heading: its depth as a byte, then its HTML. */
  private readonly headings = new Output();
  private readonly headingEnds = new IntList();
  /** For each table: its position after `out.holdFrom`, and its limit. */
  private readonly tables = new IntList();
  private readonly patches = new Patches();
  private readonly outline = new Outline();
  private readonly label = new Output();

  constructor(doc: Doc) {
    this.doc = doc;
  }

  start(): void {
    this.headings.length = this.headingEnds.length = this.tables.length = 0;
  }

  /** The heading's HTML is what was written from `from` on. */
  addHeading(depth: number, from: number, at: number): void {
    const { headings } = this;
    const { out } = this.doc;
    // A stream that never asks for a table must not fail, or grow without end, for the sake of one.
    if (!this.isFull()) {
      headings.byte(depth);
      headings.copy(out.bytes, from, out.length);
      this.headingEnds.push(headings.length);
    }
    if (this.tables.length > 0) this.refuseIfFull(at);
  }

  addTable(limit: number, at: number): void {
    const { out } = this.doc;
    this.refuseIfFull(at);
    if (out.holdFrom === NOT_HELD) out.holdFrom = out.length;
    this.tables.push(out.length - out.holdFrom);
    this.tables.push(Math.min(limit, MAX_HEADING_LEVEL));
  }

  finish(isNumbered: boolean): void {
    const { patches, tables } = this;
    const { out } = this.doc;
    if (tables.length === 0) return;
    // Tables with one limit share their text, so that many of them cost only their output.
    const textEnds = [0];
    for (let limit = 0; limit <= MAX_HEADING_LEVEL; limit++) {
      if (this.hasTableWith(limit)) this.writeTable(patches.text, limit, isNumbered);
      textEnds.push(patches.text.length);
    }
    for (let table = 0; table < tables.length; table += 2) {
      const limit = tables.items[table + 1];
      patches.add(out.holdFrom + tables.items[table], 0, textEnds[limit], textEnds[limit + 1]);
    }
    patches.apply(out);
  }

  private isFull(): boolean {
    return this.headings.length > this.doc.limits.heldBytes;
  }

  private refuseIfFull(at: number): void {
    if (!this.isFull()) return;
    const message = `the headings for this table of contents pass the heldBytes limit of ${this.doc.limits.heldBytes}`;
    throw this.doc.error('limit-held-bytes', at, message, howToRaise('heldBytes'));
  }

  private hasTableWith(limit: number): boolean {
    for (let table = 0; table < this.tables.length; table += 2) if (this.tables.items[table + 1] === limit) return true;
    return false;
  }

  private writeTable(out: Output, limit: number, isNumbered: boolean): void {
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
      out.literal(LINK_CLOSE);
    }
    for (; openLists > 0; openLists--) out.literal(LIST_CLOSE);
    out.literal(NAV_CLOSE);
  }

  /** Writes html[from, to) without its tags and comments, trimmed. */
  private writeLabel(out: Output, html: Uint8Array, from: number, to: number): void {
    const { label } = this;
    label.length = 0;
    for (let at = from; at < to; ) {
      const end = html[at] === Byte.Less ? findMarkupEnd(html, at, to) : NOT_FOUND;
      if (end === NOT_FOUND) label.byte(html[at++]);
      else at = end;
    }
    const labelFrom = skipWhitespace(label.bytes, 0, label.length);
    out.copy(label.bytes, labelFrom, trimWhitespaceEnd(label.bytes, labelFrom, label.length));
  }
}

/** An included file may hold a stray `<`, which stays, or a comment with no end, which takes the rest. */
function findMarkupEnd(html: Uint8Array, at: number, to: number): number {
  if (startsWith(html, at, to, COMMENT_OPEN)) {
    const end = findCommentEnd(html, at + COMMENT_OPEN.length, to);
    return end === NOT_FOUND ? to : end;
  }
  return isLetter(html[at + 1]) || html[at + 1] === Byte.Slash ? findTagEnd(html, at, to) : NOT_FOUND;
}
