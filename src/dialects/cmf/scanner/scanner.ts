// CMF's blocks. Each is found whole and then written, so one that is unsettled has written nothing, and is scanned again
// when more has come. Lists and tables go item by item and row by row, so the scanner is between blocks, in a list or in
// a table. Across chunks it holds only that, the list's depth and marker, and whether raw mode is on.

import { Byte, skipRun, startsWith } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { ask, passInt } from '../../../engine/host.ts';
import type { Wrapper } from '../../../engine/literal.ts';
import { MarkKind } from '../../../engine/marks.ts';
import type { Bytes } from '../../../engine/memory.ts';
import type { Output } from '../../../engine/output.ts';
import { WHOLE_DOCUMENT } from '../../../engine/protocol.ts';
import { Scanner, UNSETTLED } from '../../../engine/scanner.ts';
import { findLineEnd, findPair } from '../../../engine/search.ts';
import { readDirective } from './directives.ts';
import { CLOSE_BRACKET, findUnescaped, Inline } from './inline.ts';
import { DUMP_ROOT, dumpMarkup, HTML, type Markup } from './markup.ts';
import { Fault, Request, Setting } from './protocol.ts';
import { TableRows } from './table.ts';

const PARAGRAPH_INDENT = '    ';
const QUOTE_INDENT = '      ';
const FENCE = '```';
const FENCE_LINE = '```\n';
const IMAGE_OPENER = '!()';
const MAX_HEADING_LEVEL = 6;

export class CmfScanner extends Scanner {
  private readonly out: Output;
  private readonly inline: Inline;
  private readonly rows: TableRows;
  private markup: Markup = HTML;
  private listMarker: i32 = Byte.Nul;
  private listDepth: i32 = 0;
  private inTable: boolean = false;
  private last: boolean = false;

  constructor(doc: Doc) {
    super(doc);
    const inline = new Inline(doc);
    this.out = doc.out;
    this.inline = inline;
    this.rows = new TableRows(doc, inline);
  }

  start(): void {
    const isDump = this.doc.has(Setting.Dump);
    this.markup = isDump ? dumpMarkup() : HTML;
    this.inline.raw = this.doc.has(Setting.Raw);
    this.listDepth = 0;
    this.inTable = false;
    // A dump's first line is put in when the document is known to have a title.
    if (isDump) this.out.holdFrom = 0;
  }

  scan(src: Bytes, end: i32, last: boolean): i32 {
    this.last = last;
    let at = 0;
    while (at < end) {
      const next = this.scanNext(src, at, end);
      if (next === UNSETTLED) return at;
      at = next;
    }
    if (last) this.finish();
    return end;
  }

  private scanNext(src: Bytes, at: i32, end: i32): i32 {
    if (this.inTable) return this.scanAfterRule(src, at, end);
    const byte = src[at];
    if (this.listDepth > 0 && byte !== this.listMarker) this.closeList();
    switch (byte) {
      case Byte.Newline:
        return at + 1;
      case Byte.Equals:
        return this.scanHeading(src, at, end);
      case Byte.Star:
      case Byte.Hash:
        return this.scanItem(src, at, end);
      case Byte.Space:
        if (startsWith(src, at, end, QUOTE_INDENT)) return this.scanQuote(src, at, end);
        if (startsWith(src, at, end, PARAGRAPH_INDENT))
          return this.scanParagraph(src, at + PARAGRAPH_INDENT.length, end);
        break;
      case Byte.UpperD:
        if (startsWith(src, at, end, 'DOC')) return this.scanDirective(src, at, end);
        break;
      case Byte.Backtick:
        if (startsWith(src, at, end, FENCE_LINE)) return this.scanCode(src, at, end);
        break;
      case Byte.Dash:
        if (startsWith(src, at, end, '---')) return this.openTable(src, at, end);
        break;
      case Byte.Bang:
        if (startsWith(src, at, end, IMAGE_OPENER)) return this.scanImage(src, at, end);
        break;
      case Byte.OpenBracket:
        if (src[at + 1] === Byte.Caret) return this.scanFootnote(src, at, end);
        break;
    }
    return this.scanParagraph(src, at, end);
  }

  /** Whether more input could still lengthen a block that ends at `to`. */
  /* @inline */
  private mayGrow(to: i32, end: i32): boolean {
    return to === end && !this.last;
  }

  /** Writes src[from, to) as a block's text and returns `to`, or UNSETTLED. */
  private writeBlock(wrapper: Wrapper, src: Bytes, from: i32, to: i32, end: i32): i32 {
    if (this.mayGrow(to, end)) return UNSETTLED;
    this.doc.mark(MarkKind.Block, from);
    this.out.literal(wrapper.open);
    this.inline.writeSpan(src, from, to);
    this.out.literal(wrapper.close);
    return to;
  }

  /** Plain text, or text after four spaces. */
  private scanParagraph(src: Bytes, from: i32, end: i32): i32 {
    let to = findLineEnd(src, from, end);
    while (to < end && src[to + 1] !== Byte.Newline && !startsWith(src, to + 1, end, PARAGRAPH_INDENT)) {
      to = findLineEnd(src, to + 1, end);
    }
    return this.writeBlock(this.markup.paragraph, src, from, to, end);
  }

  /** Text after six spaces. */
  private scanQuote(src: Bytes, at: i32, end: i32): i32 {
    const from = at + QUOTE_INDENT.length;
    return this.writeBlock(this.markup.quote, src, from, findBlankLine(src, from, end), end);
  }

  /** ==A heading */
  private scanHeading(src: Bytes, at: i32, end: i32): i32 {
    const from = skipRun(src, at, end, Byte.Equals);
    if (from - at > MAX_HEADING_LEVEL) this.doc.fail(Fault.HeadingLevel, at);
    return this.writeBlock(this.markup.headings[from - at - 1], src, from, findBlankLine(src, from, end), end);
  }

  /** The lines between two of ``` */
  private scanCode(src: Bytes, at: i32, end: i32): i32 {
    const from = at + FENCE_LINE.length;
    let to = findPair(src, from, end, Byte.Newline, Byte.Backtick);
    while (to < end && !startsWith(src, to + 1, end, FENCE))
      to = findPair(src, to + 1, end, Byte.Newline, Byte.Backtick);
    if (this.mayGrow(to, end)) return UNSETTLED;
    const { doc, out, markup } = this;
    doc.mark(MarkKind.Code, at);
    doc.mark(MarkKind.Block, at);
    out.literal(markup.code.open);
    this.inline.writeSpan(src, from, to);
    out.literal(markup.code.close);
    doc.mark(MarkKind.CodeEnd, WHOLE_DOCUMENT);
    return Math.min(to + 1 + FENCE.length, end);
  }

  /** !()weir.jpg */
  private scanImage(src: Bytes, at: i32, end: i32): i32 {
    const from = at + IMAGE_OPENER.length;
    const to = findLineEnd(src, from, end);
    this.doc.mark(MarkKind.Block, at);
    this.out.literal(this.markup.image.open);
    this.inline.writeUrl(src, from, to, true);
    this.out.literal(this.markup.image.close);
    return to;
  }

  /** [^name]Its text */
  private scanFootnote(src: Bytes, at: i32, end: i32): i32 {
    const nameEnd = findUnescaped(src, at + 2, end, CLOSE_BRACKET);
    const to = findBlankLine(src, nameEnd, end);
    if (this.mayGrow(to, end)) return UNSETTLED;
    if (nameEnd === end) this.doc.fail(Fault.FootnoteName, at);
    const { out, markup } = this;
    this.doc.mark(MarkKind.Block, at);
    out.literal(markup.footnoteName.open);
    this.inline.writeTarget(src, at + 2, nameEnd);
    out.literal(markup.footnoteName.close);
    this.inline.writeSpan(src, nameEnd + 1, to);
    out.literal(markup.footnoteEnd);
    return to;
  }

  private scanDirective(src: Bytes, at: i32, end: i32): i32 {
    const to = findLineEnd(src, at, end);
    readDirective(this.doc, this.inline, src, at, to);
    return to;
  }

  /** `*An item` or `##A deeper one`. Returns the start of the next item, or of the empty line that ends the list. */
  private scanItem(src: Bytes, at: i32, end: i32): i32 {
    const marker = src[at];
    const from = skipRun(src, at, end, marker);
    let to = findLineEnd(src, from, end);
    while (to < end && src[to + 1] !== Byte.Newline && src[to + 1] !== marker) to = findLineEnd(src, to + 1, end);
    if (this.mayGrow(to, end)) return UNSETTLED;
    const { out, markup } = this;
    const isDump = markup !== HTML;
    this.doc.checkNesting(from - at, at);
    this.listMarker = marker;
    this.setListDepth(isDump ? 1 : from - at, at);
    this.doc.mark(MarkKind.Block, at);
    out.literal(markup.item.open);
    if (isDump) {
      out.integer(from - at);
      out.byte(Byte.Space);
    }
    this.inline.writeSpan(src, from, to);
    out.literal(markup.item.close);
    return Math.min(to + 1, end);
  }

  private setListDepth(depth: i32, at: i32): void {
    const list = this.listMarker === Byte.Star ? this.markup.bullets : this.markup.numbers;
    for (; this.listDepth < depth; this.listDepth++) {
      this.doc.mark(MarkKind.Block, at);
      this.out.literal(list.open);
    }
    for (; this.listDepth > depth; this.listDepth--) this.out.literal(list.close);
  }

  private closeList(): void {
    this.setListDepth(0, WHOLE_DOCUMENT);
  }

  private openTable(src: Bytes, at: i32, end: i32): i32 {
    const next = this.rows.skipRule(src, at, end, false);
    this.doc.mark(MarkKind.Block, at);
    this.out.literal(this.markup.table.open);
    this.inTable = true;
    return next;
  }

  private scanAfterRule(src: Bytes, at: i32, end: i32): i32 {
    if (src[at] !== Byte.Newline) return this.rows.writeRow(src, at, end, this.last, this.markup);
    this.closeTable();
    return at + 1;
  }

  private closeTable(): void {
    this.out.literal(this.markup.table.close);
    this.inTable = false;
  }

  private finish(): void {
    const { doc, out } = this;
    this.closeList();
    if (this.inTable) this.closeTable();
    if (doc.has(Setting.ReportsEnd)) {
      passInt(this.inline.raw ? 1 : 0);
      ask(Request.Finish);
    }
    if (doc.has(Setting.Dump)) {
      out.string(DUMP_ROOT);
      out.moveTailTo(out.length - DUMP_ROOT.length, 0);
    }
  }
}

function findBlankLine(src: Bytes, from: i32, end: i32): i32 {
  return findPair(src, from, end, Byte.Newline, Byte.Newline);
}
