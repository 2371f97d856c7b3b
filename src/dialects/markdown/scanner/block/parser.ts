// The block structure, a line at a time: the line continues some of the open containers, may open new blocks, and
// gives the rest of its text to the open leaf.

import { Byte, endsLine, isBlank, isDigit, skipBlanks, trimBlanksEnd } from '../../../../engine/bytes.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import { findByte, findLineEnd, findNotableLineEnd } from '../../../../engine/search.ts';
import { Rule, TextRules } from '../../../../engine/text-rules.ts';
import { uses } from '../extensions.ts';
import { scanNoteStart } from '../footnotes.ts';
import { Extension, Setting } from '../protocol.ts';
import { NO_MATCH } from '../syntax.ts';
import { ExtensionParser, PARSED } from './extension-parser.ts';
import { FRAMING } from './frames.ts';
import { endsHtmlBlock, HtmlKind, scanHtmlStart } from './html-block.ts';
import { afterLine, Indent } from './line.ts';
import { closeElementAfterText } from './markdown-in-html.ts';
import { Leaf, NO_RECORD, OPENED_CONTAINER, ParserState, REST_IS_TEXT } from './parser-state.ts';
import { Block, BULLETS, Field } from './records.ts';
import {
  CHECKBOX_LENGTH,
  findPossibleFence,
  isCheckbox,
  isCheckedBox,
  isRule,
  parseListNumber,
  scanFence,
  scanHeadingLevel,
  scanListMarker,
  scanRunLine,
  skipRuleMarks,
  trimHeadingEnd,
} from './starts.ts';
import { countCells, countDelimiterCells, hasCells } from './table.ts';

export const NO_FENCE = -1;

/** A line that starts with any other byte is the text of a paragraph or a row. */
const LINE_STARTS = new TextRules(' \t\n>#`~<=-*_+0123456789[|:!?$\\');
const LINE_START_RULES = LINE_STARTS.ruleOf;

/** The end of the line of text at `from`, or of a later one if those up to it are plainly more of the same. */
function findTextEnd(src: Bytes, from: i32, end: i32): i32 {
  const to = findNotableLineEnd(src, from + 1, end, LINE_STARTS, Byte.Space);
  return to === end && src[end - 1] === Byte.Newline ? end - 1 : to;
}

export class BlockParser extends ParserState {
  private extensionParser: ExtensionParser | null = null;
  /** The start of the first line that has not been parsed. */
  private at: i32 = 0;
  /** No thematic break starts before this, so that `- - - - a` is not searched once for each marker. */
  private noRuleBefore: i32 = 0;
  private htmlKind: HtmlKind = HtmlKind.None;
  private fenceAt: i32 = 0;
  private fenceByte: i32 = 0;
  private fenceLength: i32 = 0;
  private fenceIndent: i32 = 0;

  start(at: i32): void {
    this.at = at;
    this.leaf = Leaf.None;
    this.heldRecord = NO_RECORD;
    this.blocks.list.length = 0;
    this.containers.clear();
    if (uses(this.doc, PARSED)) this.extensions().start();
  }

  private extensions(): ExtensionParser {
    if (this.extensionParser === null) this.extensionParser = new ExtensionParser(this);
    return this.extensionParser as ExtensionParser;
  }

  /** Parses the lines that are new since the last call. */
  parse(src: Bytes, end: i32): void {
    this.src = src;
    this.end = end;
    this.noRuleBefore = 0;
    let at = this.waitsForMath() ? this.resumeMath() : this.at;
    while (at < end) {
      at = this.leaf === Leaf.None && this.containers.depth === 0 ? this.parseOutermost(at) : this.parseLine(at);
    }
    this.at = this.waitsForMath() ? this.extensions().math.openerAt : at;
  }

  /** Whether the line at `this.at` is parsed up to an opener of math, whose closer has not come. */
  waitsForMath(): boolean {
    return uses(this.doc, PARSED) && this.extensions().math.isWaiting;
  }

  private resumeMath(): i32 {
    const next = this.extensions().math.lookAhead();
    this.line.textAt = this.at;
    return next === NO_MATCH ? this.addText() : next;
  }

  finish(): void {
    this.closeTo(0);
  }

  /** Where the open code fence began, or NO_FENCE. It is good until `discard`. */
  get openFenceAt(): i32 {
    return this.leaf === Leaf.FencedCode ? this.fenceAt : NO_FENCE;
  }

  /** Parses up to the line at `lineStart`, and says whether that line would be in fenced code. */
  isFenced(src: Bytes, lineStart: i32, end: i32): boolean {
    const { line, containers } = this;
    this.parse(src, lineStart);
    line.begin(src, lineStart);
    return this.leaf === Leaf.FencedCode && containers.match(src, end, line) === containers.depth;
  }

  /** The end of the records that no later line can change. */
  settledLength(): i32 {
    let length = this.containers.firstUnsettledRecord();
    if (uses(this.doc, Extension.Definitions) && !this.context.isComplete)
      length = Math.min(length, this.extensions().definitions.firstUnsettledRecord());
    if (this.leaf === Leaf.Paragraph) return Math.min(length, this.paragraph.firstRecord);
    return this.heldRecord === NO_RECORD ? length : Math.min(length, this.heldRecord);
  }

  /** Whether records are waiting to learn if a list is loose, and not for a block to close. */
  waitsForList(): boolean {
    return this.heldRecord === NO_RECORD && this.containers.firstUnsettledRecord() < this.blocks.list.length;
  }

  /** Forgets the records before `written`, and the source before all that is left. Returns how many bytes that is. */
  discard(written: i32): i32 {
    const { blocks, paragraph } = this;
    let count = this.leaf === Leaf.Paragraph ? paragraph.from : this.at;
    let first = written;
    // The end of a list of definitions may be held, and has no place in the source.
    while (first < blocks.list.length && (blocks.is(first, Block.FrameEnd) || blocks.is(first, Block.PartEnd)))
      first += Field.Count;
    if (first < blocks.list.length) count = blocks.list.items[first + Field.From];
    if (uses(this.doc, PARSED)) this.extensions().moved(written, count);
    if (written > 0) {
      blocks.remove(0, written);
      this.containers.recordsMoved(written);
      if (this.leaf === Leaf.Paragraph) paragraph.firstRecord -= written;
      if (this.heldRecord !== NO_RECORD) this.heldRecord -= written;
    }
    if (count > 0) blocks.sourceMoved(count);
    if (this.leaf === Leaf.Paragraph) {
      paragraph.from -= count;
      paragraph.to -= count;
    }
    this.at -= count;
    return count;
  }

  /** A short cut for the most common lines, while nothing is open: an empty one, or a whole plain paragraph. */
  private parseOutermost(at: i32): i32 {
    const { src, end } = this;
    const byte = src[at];
    if (byte === Byte.Newline) return at + 1;
    if (LINE_START_RULES[byte] !== Rule.Copy) return this.parseLine(at);
    const to = findTextEnd(src, at, end);
    if (to + 1 < end && src[to + 1] === Byte.Newline && !isBlank(src[to - 1])) {
      this.blocks.add(Block.Paragraph, at, to, 0);
      return to + 2;
    }
    this.leaf = Leaf.Paragraph;
    this.paragraph.open(at, to);
    return afterLine(to, end);
  }

  /** Returns the start of the next line to parse. */
  private parseLine(start: i32): i32 {
    const { src, end, line, containers, leaf } = this;
    line.begin(src, start);
    this.matched = containers.match(src, end, line);
    const isBlankLine = endsLine(src, line.textAt, end);
    if (leaf >= Leaf.FencedCode && this.matched === containers.depth) {
      if (leaf === Leaf.FencedCode) return this.continueFence();
      if (leaf === Leaf.Html && !(isBlankLine && this.htmlKind >= HtmlKind.BlockTag)) return this.continueHtml();
      if (leaf === Leaf.IndentedCode && (isBlankLine || line.indent >= Indent.Code)) return this.continueIndentedCode();
    }
    if (isBlankLine) {
      this.closeTo(this.matched);
      containers.noteBlankLine();
      return afterLine(line.textAt, end);
    }
    if (this.isPlainNextItem() && containers.frames.depth === 0) return this.addPlainItem();
    do {
      const next = this.openBlock();
      if (next === NO_MATCH || next === REST_IS_TEXT) return this.addText();
      if (next !== OPENED_CONTAINER) return next;
    } while (!endsLine(src, line.textAt, end));
    return afterLine(line.textAt, end);
  }

  /** Whether the line is a bullet of an open list, one space, and text. The short cut makes lists 14% faster. */
  private isPlainNextItem(): boolean {
    const { src } = this;
    const { textAt, indent } = this.line;
    if (src[textAt + 1] !== Byte.Space || textAt + 2 >= this.end || indent >= Indent.Code) return false;
    const bullet = src[textAt];
    if (bullet !== Byte.Dash && bullet !== Byte.Star) return false;
    return LINE_START_RULES[src[textAt + 2]] === Rule.Copy && this.containers.hasListInside(this.matched, bullet);
  }

  private addPlainItem(): i32 {
    const { textAt, indent } = this.line;
    const to = findTextEnd(this.src, textAt + 2, this.end);
    this.matched++;
    this.beginBlock(Leaf.Paragraph);
    this.containers.openNextItem(textAt, indent + 2);
    this.containers.noteText();
    this.paragraph.open(textAt + 2, to);
    return afterLine(to, this.end);
  }

  private addText(): i32 {
    const { src, end, containers } = this;
    const from = this.line.textAt;
    if (this.leaf === Leaf.Table && this.matched === containers.depth && hasCells(src, from, end)) {
      const lineEnd = findLineEnd(src, from, end);
      this.blocks.add(Block.TableRow, from, lineEnd, 0);
      containers.noteText();
      return afterLine(lineEnd, end);
    }
    if (uses(this.doc, FRAMING) && containers.frames.depth > 0) return this.addFramedText(from);
    // Lines that start like text go on the paragraph in any container, if only lazily.
    return this.addParagraphText(from, findTextEnd(src, from, end));
  }

  /** In the container of an extension the next line may not be lazy, or may end in a closing tag, so each is read alone. */
  private addFramedText(from: i32): i32 {
    const { containers } = this;
    if (this.matched < containers.frames.strictDepth) this.closeTo(this.matched);
    else if (this.leaf === Leaf.CalloutTitle) this.matched = containers.depth;
    const next = closeElementAfterText(this, from);
    return next === NO_MATCH ? this.addParagraphText(from, findLineEnd(this.src, from, this.end)) : next;
  }

  private openBlock(): i32 {
    const { src, line } = this;
    const at = line.textAt;
    if (line.indent >= Indent.Code) return this.leaf === Leaf.Paragraph ? NO_MATCH : this.openIndentedCode();
    const byte = src[at];
    if (LINE_START_RULES[byte] === Rule.Copy) return NO_MATCH;
    if (uses(this.doc, PARSED)) {
      const next = this.extensions().openBlock(at);
      if (next !== NO_MATCH) return next;
    }
    switch (byte) {
      case Byte.Dash:
        return this.openAtDash(at);
      case Byte.Star:
        return this.isRuleAt(at) ? this.addRule(at) : this.openItem(at);
      case Byte.Hash:
        return this.addHeading(at);
      case Byte.Backtick:
      case Byte.Tilde:
        return this.openFence(at);
      case Byte.Greater:
        return this.openQuote(at);
      case Byte.Less:
        return this.openHtml(at);
      case Byte.Pipe:
      case Byte.Colon:
        return this.openTable(at);
      case Byte.OpenBracket:
        return this.openFootnote(at);
      case Byte.Equals:
        return this.underline(at, 1);
      case Byte.Underscore:
        return this.isRuleAt(at) ? this.addRule(at) : NO_MATCH;
      case Byte.Bang:
      case Byte.Question:
      case Byte.Dollar:
      case Byte.Backslash:
        return NO_MATCH;
      default:
        return this.openItem(at);
    }
  }

  private openAtDash(at: i32): i32 {
    let next = this.underline(at, 2);
    if (next === NO_MATCH) next = this.isRuleAt(at) ? this.addRule(at) : this.openItem(at);
    return next === NO_MATCH ? this.openTable(at) : next;
  }

  private addHeading(at: i32): i32 {
    const { src, end } = this;
    const level = scanHeadingLevel(src, at, end);
    if (level === NO_MATCH) return NO_MATCH;
    const from = skipBlanks(src, at + level, end);
    const lineEnd = findLineEnd(src, from, end);
    this.beginBlock(Leaf.None);
    this.blocks.add(Block.Heading, from, trimHeadingEnd(src, from, lineEnd), level);
    return afterLine(lineEnd, end);
  }

  private underline(at: i32, level: i32): i32 {
    const { src, end } = this;
    const lineEnd = this.isInParagraph() ? scanRunLine(src, at, end, src[at], 1) : NO_MATCH;
    if (lineEnd === NO_MATCH) return NO_MATCH;
    this.leaf = Leaf.None;
    if (this.paragraph.close(src, Block.Heading, level)) return afterLine(lineEnd, end);
    // There were only definitions. The line is still no list item, as an empty one cannot interrupt a paragraph.
    return level === 2 && this.isRuleAt(at) ? this.addRule(at) : this.addText();
  }

  private isRuleAt(at: i32): boolean {
    if (at < this.noRuleBefore) return false;
    this.noRuleBefore = skipRuleMarks(this.src, at);
    return isRule(this.src, at, this.noRuleBefore, this.end);
  }

  private addRule(at: i32): i32 {
    this.beginBlock(Leaf.None);
    this.blocks.add(Block.Rule, at, at, 0);
    return afterLine(this.noRuleBefore, this.end);
  }

  private openQuote(at: i32): i32 {
    const { src, line } = this;
    this.beginBlock(Leaf.None);
    this.containers.openQuote(at);
    this.matched++;
    line.skipMarker(src, 1);
    line.skipColumns(src, 1);
    return OPENED_CONTAINER;
  }

  private openFootnote(at: i32): i32 {
    const { src, line, context } = this;
    const nameEnd = context.hasGfm(Extension.Footnotes) ? scanNoteStart(src, at, this.end) : NO_MATCH;
    if (nameEnd === NO_MATCH) return NO_MATCH;
    this.beginBlock(Leaf.None);
    this.containers.openFootnote(at, context.footnotes.define(src, at + 2, nameEnd));
    this.matched++;
    line.skipMarker(src, nameEnd + 2 - at);
    line.skipColumns(src, line.indent);
    // cmark-gfm counts a line that holds only the name as blank.
    if (endsLine(src, line.textAt, this.end)) this.containers.noteBlankLine();
    return OPENED_CONTAINER;
  }

  private openItem(at: i32): i32 {
    const { src, end, line, containers } = this;
    const markerEnd = scanListMarker(src, at, end);
    if (markerEnd === NO_MATCH) return NO_MATCH;
    const number = isDigit(src[at]) ? parseListNumber(src, at, markerEnd - 1) : BULLETS;
    if (this.isInParagraph()) {
      if ((number !== BULLETS && number !== 1) || endsLine(src, skipBlanks(src, markerEnd, end), end)) return NO_MATCH;
    }
    const outerColumn = line.column;
    line.skipMarker(src, markerEnd - at);
    const gap = line.indent > Indent.Code || endsLine(src, line.textAt, end) ? 1 : line.indent;
    const indent = line.column + gap - outerColumn;
    line.skipColumns(src, gap);
    const marker = src[markerEnd - 1];
    const continuesList = containers.hasListInside(this.matched, marker);
    if (continuesList) this.matched++;
    this.beginBlock(Leaf.None);
    if (continuesList) containers.openNextItem(at, indent);
    else containers.openList(at, marker, indent, number);
    this.matched = containers.depth;
    return isCheckbox(src, line.textAt) ? this.addCheckbox(at) : OPENED_CONTAINER;
  }

  private addCheckbox(markerAt: i32): i32 {
    const { src, end, line } = this;
    if (!this.context.hasGfm(Extension.Tasklist) || line.indent >= Indent.Code) return OPENED_CONTAINER;
    const lineEnd = findLineEnd(src, line.textAt, end);
    this.blocks.add(Block.Checkbox, markerAt, markerAt, isCheckedBox(src, line.textAt) ? 1 : 0);
    line.skipMarker(src, CHECKBOX_LENGTH);
    return line.textAt === lineEnd ? afterLine(lineEnd, end) : this.addText();
  }

  private openTable(at: i32): i32 {
    if (!this.isInParagraph() || !this.context.hasGfm(Extension.Table)) return NO_MATCH;
    const { src, end, paragraph, blocks } = this;
    const lineEnd = findLineEnd(src, at, end);
    const columns = countDelimiterCells(src, at, lineEnd);
    if (columns === 0) return NO_MATCH;
    const headerFrom = paragraph.lastLineStart(src);
    if (countCells(src, headerFrom, paragraph.to) !== columns) return NO_MATCH;
    paragraph.closeBeforeTable(src, headerFrom);
    blocks.add(Block.Table, at, lineEnd, 0);
    blocks.add(Block.TableRow, headerFrom, paragraph.to, 0);
    this.leaf = Leaf.Table;
    // cmark-gfm counts the delimiter row as blank, so a table without a body can make a list loose.
    this.containers.noteBlankLine();
    return afterLine(lineEnd, end);
  }

  private openFence(at: i32): i32 {
    const { src, end, blocks } = this;
    const runEnd = scanFence(src, at, end);
    if (runEnd === NO_MATCH) return NO_MATCH;
    const lineEnd = findLineEnd(src, runEnd, end);
    if (src[at] === Byte.Backtick && findByte(src, runEnd, lineEnd, Byte.Backtick) < lineEnd) return NO_MATCH;
    this.beginBlock(Leaf.FencedCode);
    this.fenceAt = at;
    this.fenceByte = src[at];
    this.fenceLength = runEnd - at;
    this.fenceIndent = this.line.indent;
    // A highlighter needs the whole block.
    if (this.doc.has(Setting.Highlight)) this.heldRecord = blocks.list.length;
    const infoFrom = skipBlanks(src, runEnd, lineEnd);
    blocks.add(Block.FencedCode, infoFrom, trimBlanksEnd(src, infoFrom, lineEnd), 0);
    return afterLine(lineEnd, end);
  }

  private continueFence(): i32 {
    const { src, end, line, fenceByte } = this;
    if (src[line.textAt] === fenceByte && line.indent < Indent.Code) {
      const lineEnd = scanRunLine(src, line.textAt, end, fenceByte, this.fenceLength);
      if (lineEnd !== NO_MATCH) {
        this.closeLeaf();
        return afterLine(lineEnd, end);
      }
    }
    line.skipColumns(src, this.fenceIndent);
    let next = afterLine(findLineEnd(src, line.textAt, end), end);
    if (this.fenceIndent === 0 && this.matched === 0) next = findPossibleFence(src, next, end, fenceByte);
    const spaces = line.takeRestOfTab();
    this.blocks.addLines(Block.CodeText, line.at, next, spaces);
    return next;
  }

  private openIndentedCode(): i32 {
    this.beginBlock(Leaf.IndentedCode);
    this.blocks.add(Block.IndentedCode, this.line.at, this.line.at, 0);
    return this.continueIndentedCode();
  }

  /** Blank lines are part of the block only if more code follows them. */
  private continueIndentedCode(): i32 {
    const { src, end, line, blocks, containers } = this;
    if (endsLine(src, line.textAt, end)) {
      containers.noteBlankLine();
      if (this.heldRecord === NO_RECORD) this.heldRecord = blocks.list.length;
    } else {
      containers.noteText();
      this.heldRecord = NO_RECORD;
    }
    line.skipColumns(src, Indent.Code);
    const next = afterLine(findLineEnd(src, line.textAt, end), end);
    const spaces = line.takeRestOfTab();
    blocks.add(Block.CodeText, line.at, next, spaces);
    return next;
  }

  private openHtml(at: i32): i32 {
    const { src } = this;
    const lineEnd = findLineEnd(src, at, this.end);
    const kind = scanHtmlStart(src, at, lineEnd);
    if (kind === HtmlKind.None || (kind === HtmlKind.OtherTag && this.leaf === Leaf.Paragraph)) return NO_MATCH;
    this.beginBlock(Leaf.Html);
    this.htmlKind = kind;
    this.blocks.add(Block.Html, at, at, kind);
    return this.addHtmlLine(lineEnd);
  }

  private continueHtml(): i32 {
    const { textAt } = this.line;
    if (uses(this.doc, FRAMING) && this.htmlKind >= HtmlKind.BlockTag) {
      const next = this.extensions().closeFrame(textAt);
      if (next !== NO_MATCH) return next;
    }
    const lineEnd = findLineEnd(this.src, textAt, this.end);
    if (lineEnd === textAt) this.containers.noteBlankLine();
    else this.containers.noteText();
    return this.addHtmlLine(lineEnd);
  }

  private addHtmlLine(lineEnd: i32): i32 {
    const { line } = this;
    const next = afterLine(lineEnd, this.end);
    const spaces = line.takeRestOfTab();
    this.blocks.addLines(Block.HtmlText, line.at, next, spaces);
    if (endsHtmlBlock(this.htmlKind, this.src, line.textAt, lineEnd)) this.closeLeaf();
    return next;
  }
}
