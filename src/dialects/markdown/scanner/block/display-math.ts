// Display math that starts a line:   $$ x $$   \[ x \]   on one line or many, and a fence whose language is `math`.
// Its lines may look like blocks, so the parser looks ahead for the closer. Without one, the line is only text.

import { Byte, endsLine, skipBlanks, skipRun, startsWith } from '../../../../engine/bytes.ts';
import type { Doc } from '../../../../engine/doc.ts';
import { Wrapper } from '../../../../engine/literal.ts';
import { MarkKind } from '../../../../engine/marks.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import { WHOLE_DOCUMENT } from '../../../../engine/protocol.ts';
import { findByte, findLineEnd } from '../../../../engine/search.ts';
import { NO_MATCH, PLAIN_TEXT } from '../syntax.ts';
import { afterLine, Line } from './line.ts';
import { Leaf, type ParserState } from './parser-state.ts';
import { Block } from './records.ts';

const DELIMITER_LENGTH = 2;

export class DisplayMath {
  /** Whether the input ended before the closer could be found or ruled out. The opener's line is then unfinished. */
  isWaiting: boolean = false;
  openerAt: i32 = 0;
  private readonly parser: ParserState;
  private readonly line: Line = new Line();
  /** The next line to look at. */
  private ahead: i32 = 0;
  private isOpenerAlone: boolean = false;
  private hasBlankLine: boolean = false;
  /** How far the open paragraph has been read for math that begins in mid-line, and what is open there. */
  private readTo: i32 = 0;
  private isInSpan: boolean = false;
  private openTicks: i32 = 0;

  constructor(parser: ParserState) {
    this.parser = parser;
  }

  start(): void {
    this.isWaiting = false;
    this.readTo = 0;
  }

  sourceMoved(count: i32): void {
    this.openerAt -= count;
    this.ahead -= count;
    this.readTo = Math.max(0, this.readTo - count);
  }

  /** `at` holds `$$` or `\[`. */
  open(at: i32): i32 {
    const { src, end, leaf } = this.parser;
    if (src[at] === Byte.Dollar && leaf === Leaf.Paragraph && this.closesSpan(at)) return NO_MATCH;
    const from = at + DELIMITER_LENGTH;
    const lineEnd = findLineEnd(src, from, end);
    this.openerAt = at;
    const closer = this.findDelimiter(from, lineEnd);
    if (closer < lineEnd) return closer > from && this.closesLine(closer) ? this.add(closer) : NO_MATCH;
    this.isOpenerAlone = skipBlanks(src, from, lineEnd) === lineEnd;
    this.hasBlankLine = false;
    this.ahead = afterLine(lineEnd, end);
    return this.lookAhead();
  }

  /** Returns the start of the next line to parse, or NO_MATCH, or the end of the input if it `isWaiting`. */
  lookAhead(): i32 {
    const { line } = this;
    const { src, end, context } = this.parser;
    this.isWaiting = false;
    while (this.ahead < end) {
      if (!this.beginLine(this.ahead)) return NO_MATCH;
      const lineEnd = findLineEnd(src, line.textAt, end);
      if (lineEnd === line.textAt) {
        if (!this.isOpenerAlone) return NO_MATCH;
        this.hasBlankLine = true;
        this.ahead = skipRun(src, lineEnd, end, Byte.Newline);
        continue;
      }
      if (startsWith(src, line.textAt, end, '```')) return NO_MATCH;
      if (this.hasBlankLine && src[line.textAt] === Byte.Hash) return NO_MATCH;
      const closer = this.findDelimiter(line.textAt, lineEnd);
      if (closer < lineEnd) {
        const mayHaveRest = this.isOpenerAlone && !this.hasBlankLine && src[closer + 1] !== Byte.OpenBracket;
        return mayHaveRest || this.closesLine(closer) ? this.add(closer) : NO_MATCH;
      }
      this.ahead = afterLine(lineEnd, end);
    }
    this.isWaiting = !context.isComplete;
    return this.isWaiting ? end : NO_MATCH;
  }

  /** Returns whether the line is in the opener's containers. */
  private beginLine(start: i32): boolean {
    const { src, end, containers, matched } = this.parser;
    this.line.begin(src, start);
    return containers.matchUpTo(src, end, this.line, matched) >= matched;
  }

  /** The first closer, or another `\[`, which ends the search so that no line is searched for two openers. */
  private findDelimiter(from: i32, to: i32): i32 {
    const { src } = this.parser;
    const isDollars = src[this.openerAt] === Byte.Dollar;
    if (isDollars && findByte(src, from, to, Byte.Dollar) === to) return to;
    for (let at = from; at + 1 < to; at++) {
      if (src[at] === Byte.Backslash) {
        at++;
        if (!isDollars && (src[at] === Byte.CloseBracket || src[at] === Byte.OpenBracket)) return at - 1;
      } else if (isDollars && src[at] === Byte.Dollar && src[at + 1] === Byte.Dollar) {
        return at;
      }
    }
    return to;
  }

  private closesLine(at: i32): boolean {
    const { src, end } = this.parser;
    return src[at + 1] !== Byte.OpenBracket && endsLine(src, skipBlanks(src, at + DELIMITER_LENGTH, end), end);
  }

  /** Whether the `$$` at `to` ends math that began in the middle of the open paragraph. */
  private closesSpan(to: i32): boolean {
    const { src, paragraph } = this.parser;
    let at = paragraph.start();
    if (this.readTo > at) {
      at = this.readTo;
    } else {
      this.isInSpan = false;
      this.openTicks = 0;
    }
    for (; at < to; at++) {
      if (src[at] === Byte.Backtick && !this.isInSpan) {
        const ticks = skipRun(src, at, to, Byte.Backtick) - at;
        if (this.openTicks === 0) this.openTicks = ticks;
        else if (this.openTicks === ticks) this.openTicks = 0;
        at += ticks - 1;
      } else if (this.openTicks === 0 && src[at] === Byte.Backslash) {
        at++;
      } else if (this.openTicks === 0 && src[at] === Byte.Dollar && src[at + 1] === Byte.Dollar) {
        this.isInSpan = !this.isInSpan;
        at++;
      }
    }
    this.readTo = to;
    return this.isInSpan;
  }

  private add(closer: i32): i32 {
    const { parser, line, openerAt } = this;
    const { src, end, blocks } = parser;
    const { indent } = parser.line;
    parser.beginBlock(Leaf.None);
    blocks.add(Block.Math, openerAt, openerAt, 0);
    let from = openerAt + DELIMITER_LENGTH;
    for (let lineEnd = findLineEnd(src, from, closer); lineEnd < closer; lineEnd = findLineEnd(src, from, closer)) {
      blocks.addLines(Block.CodeText, from, lineEnd + 1, 0);
      from = lineEnd + 1;
      if (src[from] === Byte.Newline) continue;
      this.beginLine(from);
      line.skipColumns(src, indent);
      from = line.at;
    }
    if (from < closer) blocks.addLines(Block.CodeText, from, closer, 0);
    blocks.add(Block.CodeEnd, 0, 0, 0);
    const restAt = skipBlanks(src, closer + DELIMITER_LENGTH, end);
    const lineEnd = findLineEnd(src, restAt, end);
    if (restAt < lineEnd) {
      parser.leaf = Leaf.Paragraph;
      parser.paragraph.open(restAt, lineEnd);
    }
    return afterLine(lineEnd, end);
  }
}

/** Writes TeX as it comes, without the blank lines and line feeds at its ends. */
export class MathWriter {
  private readonly doc: Doc;
  private readonly tags: Wrapper = new Wrapper('<div class="math math-display">', '</div>\n');
  private hasText: boolean = false;
  /** Those that are written only if more text follows. */
  private lineFeeds: i32 = 0;

  constructor(doc: Doc) {
    this.doc = doc;
  }

  open(at: i32): void {
    const { doc } = this;
    doc.mark(MarkKind.Math, at);
    doc.mark(MarkKind.Block, at);
    doc.out.literal(this.tags.open);
    this.hasText = false;
    this.lineFeeds = 0;
  }

  writeLines(src: Bytes, from: i32, to: i32, spaces: i32): void {
    const { out } = this.doc;
    let indent = spaces;
    for (let at = from; at < to; indent = 0) {
      const lineEnd = findLineEnd(src, at, to);
      if (skipBlanks(src, at, lineEnd) < lineEnd) {
        for (let i = 0; this.hasText && i < this.lineFeeds; i++) out.byte(Byte.Newline);
        for (let i = 0; i < indent; i++) out.byte(Byte.Space);
        out.text(src, at, lineEnd, PLAIN_TEXT);
        this.hasText = true;
        this.lineFeeds = 0;
      }
      this.lineFeeds++;
      at = lineEnd + 1;
    }
  }

  close(): void {
    this.doc.out.literal(this.tags.close);
    this.doc.mark(MarkKind.MathEnd, WHOLE_DOCUMENT);
  }
}
