// Callouts, in the markup of GitHub's alerts. Those on the right are folded, as <details>.
//
//   ::: tip Title        :::tip[Title]        ::: details Title        each up to a line of colons
//   !!! tip "Title"                           ??? tip   ???+ tip       each with an indented body
//   > [!tip] Title                            > [!tip]-   > [!tip]+

import {
  Byte,
  isBlank,
  isLetter,
  isLetterOrDigit,
  skipBlanks,
  skipRun,
  spells,
  toLowerCase,
  trimBlanksEnd,
} from '../../../../engine/bytes.ts';
import { Literal, Wrapper } from '../../../../engine/literal.ts';
import { MarkKind } from '../../../../engine/marks.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import { Output } from '../../../../engine/output.ts';
import { WHOLE_DOCUMENT } from '../../../../engine/protocol.ts';
import { findByte, findLineEnd } from '../../../../engine/search.ts';
import type { Context } from '../context.ts';
import { Attributes } from '../inline/attributes.ts';
import type { Inline } from '../inline/inline.ts';
import { unescapeInto } from '../inline/link-values.ts';
import { NO_MATCH, PLAIN_TEXT } from '../syntax.ts';
import { Frame } from './frames.ts';
import { afterLine } from './line.ts';
import { Leaf, type ParserState } from './parser-state.ts';
import { Block } from './records.ts';
import { scanRunLine } from './starts.ts';

export const MARKER_LENGTH = 3;

function skipName(src: Bytes, from: i32, to: i32): i32 {
  let at = from;
  for (; at < to; at++) {
    const byte = src[at];
    const joins = at > from && (byte === Byte.Dash || byte === Byte.Underscore);
    if (!joins && !isLetterOrDigit(byte) && byte < Byte.FirstNonAscii) break;
  }
  return at;
}

/** A callout's first line. The parser reads it to know it, and the writer again to write it. */
export class CalloutHeader {
  nameFrom: i32 = 0;
  nameTo: i32 = 0;
  /** More classes may follow the name, up to here. */
  classesTo: i32 = 0;
  titleFrom: i32 = 0;
  titleTo: i32 = 0;
  /** Whether no title is better than the default one. */
  isUntitled: boolean = false;
  isFolded: boolean = false;
  isOpen: boolean = false;
  /** Where a list of attributes may stand, up to the end of the line, or NO_MATCH. */
  attributesFrom: i32 = 0;

  /** src[from, to) is the line from its marker on, without trailing blanks. */
  scan(src: Bytes, from: i32, to: i32): boolean {
    this.titleFrom = this.titleTo = to;
    this.isUntitled = this.isFolded = this.isOpen = false;
    this.attributesFrom = NO_MATCH;
    if (src[from] === Byte.Colon) return this.scanFenced(src, from, to);
    return src[from] === Byte.OpenBracket ? this.scanQuoted(src, from, to) : this.scanIndented(src, from, to);
  }

  private scanName(src: Bytes, from: i32, to: i32): i32 {
    this.nameFrom = from;
    this.nameTo = this.classesTo = skipName(src, from, to);
    return this.nameTo;
  }

  private scanFenced(src: Bytes, from: i32, to: i32): boolean {
    const runEnd = skipRun(src, from, to, Byte.Colon);
    const nameFrom = skipBlanks(src, runEnd, to);
    const at = this.scanName(src, nameFrom, to);
    if (runEnd - from < MARKER_LENGTH || at === nameFrom) return false;
    this.isFolded = spells(src, nameFrom, at, 'details');
    this.isUntitled = spells(src, nameFrom, at, 'v-pre') || spells(src, nameFrom, at, 'raw');
    if (src[at] !== Byte.OpenBracket) {
      this.attributesFrom = this.titleFrom = skipBlanks(src, at, to);
      return at === to || isBlank(src[at]) || src[at] === Byte.OpenBrace;
    }
    let close = to - 1;
    if (src[close] === Byte.CloseBrace) while (close > at && src[close] !== Byte.CloseBracket) close--;
    this.titleFrom = skipBlanks(src, at + 1, close);
    this.titleTo = trimBlanksEnd(src, this.titleFrom, close);
    this.attributesFrom = close + 1;
    return src[close] === Byte.CloseBracket;
  }

  private scanIndented(src: Bytes, from: i32, to: i32): boolean {
    let at = skipRun(src, from, to, src[from]);
    if (at - from !== MARKER_LENGTH) return false;
    this.isFolded = src[from] === Byte.Question;
    this.isOpen = this.isFolded && src[at] === Byte.Plus;
    at = this.scanName(src, skipBlanks(src, this.isOpen ? at + 1 : at, to), to);
    const hasName = at > this.nameFrom;
    while (hasName && at < to && isBlank(src[at])) {
      const wordFrom = skipBlanks(src, at, to);
      at = skipName(src, wordFrom, to);
      if (at > wordFrom) this.classesTo = at;
    }
    if (at === to) return hasName;
    if (src[at] !== Byte.Quote || src[to - 1] !== Byte.Quote || at === to - 1) return false;
    this.titleFrom = skipBlanks(src, at + 1, to - 1);
    this.titleTo = trimBlanksEnd(src, this.titleFrom, to - 1);
    this.isUntitled = !this.isFolded;
    return hasName || this.isFolded;
  }

  private scanQuoted(src: Bytes, from: i32, to: i32): boolean {
    if (src[from + 1] !== Byte.Bang) return false;
    let at = this.scanName(src, from + 2, to);
    if (at === from + 2) return false;
    // Obsidian lets a theme's settings follow the name: [!tip|wide].
    if (src[at] === Byte.Pipe) at = findByte(src, at, to, Byte.CloseBracket);
    if (src[at++] !== Byte.CloseBracket) return false;
    this.isOpen = src[at] === Byte.Plus;
    this.isFolded = this.isOpen || src[at] === Byte.Dash;
    if (this.isFolded) at++;
    this.titleFrom = skipBlanks(src, at, to);
    return at === to || isBlank(src[at]);
  }
}

/** At `:`, `!` or `?`, or at the `[` after the marker of a quote. */
export function openCallout(parser: ParserState, header: CalloutHeader, at: i32): i32 {
  const { src, end, line, containers } = parser;
  const lineEnd = findLineEnd(src, at, end);
  const to = trimBlanksEnd(src, at, lineEnd);
  if (!header.scan(src, at, to)) return NO_MATCH;
  const frame = header.isFolded ? Frame.FoldedCallout : Frame.Callout;
  parser.beginBlock(src[at] === Byte.OpenBracket ? Leaf.CalloutTitle : Leaf.None);
  if (src[at] === Byte.OpenBracket) containers.openQuoted(line.textAt, frame);
  else if (src[at] === Byte.Colon) containers.openFenced(at, frame, skipRun(src, at, to, Byte.Colon) - at);
  else containers.openIndented(at, frame, line.indent);
  parser.blocks.add(Block.Callout, at, to, 0);
  return afterLine(lineEnd, end);
}

/** A line of colons closes the innermost fence of its own length, or else the innermost that is shorter. */
export function closeColonFence(parser: ParserState, at: i32): i32 {
  const { src, end, containers, matched } = parser;
  const lineEnd = scanRunLine(src, at, end, Byte.Colon, MARKER_LENGTH);
  if (lineEnd === NO_MATCH) return NO_MATCH;
  const { frames, quotedDepth } = containers;
  const length = skipRun(src, at, end, Byte.Colon) - at;
  let depth = frames.find(length, length, quotedDepth, matched);
  if (depth === 0) depth = frames.find(MARKER_LENGTH, length, quotedDepth, matched);
  if (depth === 0) return NO_MATCH;
  parser.closeTo(depth - 1);
  containers.noteText();
  return afterLine(lineEnd, end);
}

export class CalloutWriter {
  private readonly context: Context;
  private readonly inline: Inline;
  private readonly header: CalloutHeader = new CalloutHeader();
  private readonly attributes: Attributes = new Attributes();
  private readonly classStart: Literal = new Literal(' class="markdown-alert markdown-alert-');
  private readonly plainTitle: Wrapper = new Wrapper('<p class="markdown-alert-title">', '</p>\n');
  private readonly foldedTitle: Wrapper = new Wrapper('<summary class="markdown-alert-title">', '</summary>\n');
  /** The name in lower case, a line feed and the title, which is the note of the mark. */
  private readonly note: Output = new Output();

  constructor(context: Context, inline: Inline) {
    this.context = context;
    this.inline = inline;
  }

  /** Returns false if the title must wait for a definition. */
  open(src: Bytes, from: i32, to: i32): boolean {
    const { header, note } = this;
    const { doc, out } = this.context;
    header.scan(src, from, to);
    this.takeAttributes(src, to);
    const nameLength = this.makeNote(src);
    if (doc.wants(MarkKind.Callout)) doc.markWithNote(MarkKind.Callout, from, note.bytes, 0, note.length);
    doc.mark(MarkKind.Block, from);
    this.writeTag(src, nameLength);
    const hasOwnTitle = header.titleFrom < header.titleTo;
    if (hasOwnTitle || !header.isUntitled) {
      const tags = header.isFolded ? this.foldedTitle : this.plainTitle;
      out.literal(tags.open);
      if (!hasOwnTitle) out.copy(note.bytes, nameLength + 1, note.length);
      else if (!this.inline.write(src, header.titleFrom, header.titleTo)) return false;
      out.literal(tags.close);
    }
    doc.mark(MarkKind.CalloutBody, WHOLE_DOCUMENT);
    return true;
  }

  close(isFolded: boolean): void {
    const { doc, out } = this.context;
    doc.mark(MarkKind.CalloutBodyEnd, WHOLE_DOCUMENT);
    out.string(isFolded ? '</details>\n' : '</div>\n');
    doc.mark(MarkKind.CalloutEnd, WHOLE_DOCUMENT);
  }

  /** Docusaurus has `:::tip[Title]{#id}`, and VitePress `::: details Title {open}`. */
  private takeAttributes(src: Bytes, to: i32): void {
    const { header, attributes } = this;
    const { attributesFrom } = header;
    attributes.clear();
    if (attributesFrom === NO_MATCH) return;
    let listAt = to - '{open}'.length;
    header.isOpen = header.isFolded && listAt >= attributesFrom && spells(src, listAt, to, '{open}');
    if (!header.isOpen) listAt = attributes.scanTrailing(src, attributesFrom, to);
    if (listAt !== NO_MATCH && listAt < header.titleTo) header.titleTo = trimBlanksEnd(src, header.titleFrom, listAt);
  }

  /** Returns the length of the name. */
  private makeNote(src: Bytes): i32 {
    const { header, note } = this;
    note.length = 0;
    for (let at = header.nameFrom; at < header.nameTo; at++) note.byte(toLowerCase(src[at]));
    if (note.length === 0) note.string('details');
    const nameLength = note.length;
    note.byte(Byte.Newline);
    if (header.titleFrom < header.titleTo) {
      unescapeInto(note, src, header.titleFrom, header.titleTo, true);
    } else if (!header.isUntitled) {
      note.byte(isLetter(note.bytes[0]) ? note.bytes[0] - Byte.LowerA + Byte.UpperA : note.bytes[0]);
      note.copy(note.bytes, 1, nameLength);
    }
    return nameLength;
  }

  private writeTag(src: Bytes, nameLength: i32): void {
    const { header, attributes } = this;
    const { doc, out } = this.context;
    const { classes } = attributes;
    out.string(header.isFolded ? '<details' : '<div');
    out.literal(this.classStart);
    out.copy(this.note.bytes, 0, nameLength);
    for (let at = header.nameTo; at < header.classesTo; at++) out.byte(toLowerCase(src[at]));
    if (classes.length > 0) out.byte(Byte.Space);
    out.text(classes.bytes, 0, classes.length, PLAIN_TEXT);
    out.byte(Byte.Quote);
    classes.length = 0;
    attributes.write(out, doc.safe);
    out.string(header.isOpen ? ' open="">\n' : '>\n');
  }
}
