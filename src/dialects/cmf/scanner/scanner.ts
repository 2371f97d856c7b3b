// CMF's blocks. Each is found whole and then written, so one that is unsettled has written nothing. Lists and
// tables go item by item and row by row.

import { Byte, skipRun, startsWith } from '../../../core/bytes.ts';
import type { Doc } from '../../../core/doc.ts';
import type { Wrapper } from '../../../core/literal.ts';
import type { Output } from '../../../core/output.ts';
import { type Scanner, UNSETTLED } from '../../../core/scanner.ts';
import { findLineEnd, findPair } from '../../../core/search.ts';
import { readDirective, requireTitle } from './directives.ts';
import { CLOSE_BRACKET, findUnescaped, Inline } from './inline.ts';
import { createDumpMarkup, DUMP_ROOT, HTML, type Markup } from './markup.ts';
import type { CmfToolOptions, CmfValues } from '../options.ts';
import { TableRows } from './table.ts';

const PARAGRAPH_INDENT = '    ';
const QUOTE_INDENT = '      ';
const FENCE = '```';
const FENCE_LINE = '```\n';
const MAX_HEADING_LEVEL = 6;

export class CmfScanner implements Scanner {
  private readonly doc: Doc<CmfToolOptions>;
  private readonly out: Output;
  private readonly inline: Inline;
  private readonly rows: TableRows;
  private markup: Markup = HTML;
  private values: CmfValues = {};
  private listMarker: number = Byte.Nul;
  private listDepth = 0;
  private inTable = false;
  private last = false;

  constructor(doc: Doc<CmfToolOptions>) {
    this.doc = doc;
    this.out = doc.out;
    this.inline = new Inline(doc);
    this.rows = new TableRows(doc, this.inline);
  }

  start(): void {
    const { docdata, dump } = this.doc.options;
    this.markup = dump ? createDumpMarkup() : HTML;
    this.values = { ...docdata?.values };
    this.doc.meta = this.values;
    this.inline.raw = docdata?.raw ?? false;
    this.listDepth = 0;
    this.inTable = false;
    // A dump's first line is put in when the document is known to have a title.
    if (dump) this.out.holdFrom = 0;
  }

  scan(src: Uint8Array, end: number, last: boolean): number {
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

  private scanNext(src: Uint8Array, at: number, end: number): number {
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
        if (startsWith(src, at, end, QUOTE_INDENT)) return this.scanQuote(src, at + QUOTE_INDENT.length, end);
        if (startsWith(src, at, end, PARAGRAPH_INDENT))
          return this.scanParagraph(src, at + PARAGRAPH_INDENT.length, end);
        break;
      case Byte.UpperD:
        if (startsWith(src, at, end, 'DOC')) return this.scanDirective(src, at, end);
        break;
      case Byte.Backtick:
        if (startsWith(src, at, end, FENCE_LINE)) return this.scanCode(src, at + FENCE_LINE.length, end);
        break;
      case Byte.Dash:
        if (startsWith(src, at, end, '---')) return this.openTable(src, at, end);
        break;
      case Byte.Bang:
        if (startsWith(src, at, end, '!()')) return this.scanImage(src, at + 3, end);
        break;
      case Byte.OpenBracket:
        if (src[at + 1] === Byte.Caret) return this.scanFootnote(src, at, end);
        break;
    }
    return this.scanParagraph(src, at, end);
  }

  /** Writes src[from, to) as a block's text and returns `to`, unless more input could still lengthen it. */
  private writeBlock(wrapper: Wrapper, src: Uint8Array, from: number, to: number, end: number): number {
    if (to === end && !this.last) return UNSETTLED;
    this.out.literal(wrapper.open);
    this.inline.writeSpan(src, from, to);
    this.out.literal(wrapper.close);
    return to;
  }

  private scanParagraph(src: Uint8Array, from: number, end: number): number {
    let to = findLineEnd(src, from, end);
    while (to < end && src[to + 1] !== Byte.Newline && !startsWith(src, to + 1, end, PARAGRAPH_INDENT)) {
      to = findLineEnd(src, to + 1, end);
    }
    return this.writeBlock(this.markup.paragraph, src, from, to, end);
  }

  private scanQuote(src: Uint8Array, from: number, end: number): number {
    return this.writeBlock(this.markup.quote, src, from, findBlankLine(src, from, end), end);
  }

  private scanHeading(src: Uint8Array, at: number, end: number): number {
    const from = skipRun(src, at, end, Byte.Equals);
    if (from - at > MAX_HEADING_LEVEL) {
      throw this.doc.error(
        'cmf-heading-level',
        at,
        'a heading has at most six =',
        'to write them as text, put \\ first',
      );
    }
    return this.writeBlock(this.markup.headings[from - at - 1], src, from, findBlankLine(src, from, end), end);
  }

  private scanCode(src: Uint8Array, from: number, end: number): number {
    let to = findPair(src, from, end, Byte.Newline, Byte.Backtick);
    while (to < end && !startsWith(src, to + 1, end, FENCE))
      to = findPair(src, to + 1, end, Byte.Newline, Byte.Backtick);
    if (this.writeBlock(this.markup.code, src, from, to, end) === UNSETTLED) return UNSETTLED;
    return Math.min(to + 1 + FENCE.length, end);
  }

  private scanImage(src: Uint8Array, from: number, end: number): number {
    const to = findLineEnd(src, from, end);
    this.out.literal(this.markup.image.open);
    this.inline.writeUrl(src, from, to, true);
    this.out.literal(this.markup.image.close);
    return to;
  }

  private scanFootnote(src: Uint8Array, at: number, end: number): number {
    const nameEnd = findUnescaped(src, at + 2, end, CLOSE_BRACKET);
    const to = findBlankLine(src, nameEnd, end);
    if (to === end && !this.last) return UNSETTLED;
    if (nameEnd === end) throw this.doc.error('cmf-footnote-name', at, "this footnote's name has no closing ]");
    const { out, markup } = this;
    out.literal(markup.footnoteName.open);
    this.inline.writeTarget(src, at + 2, nameEnd);
    out.literal(markup.footnoteName.close);
    this.inline.writeSpan(src, nameEnd + 1, to);
    out.literal(markup.footnoteEnd);
    return to;
  }

  private scanDirective(src: Uint8Array, at: number, end: number): number {
    const to = findLineEnd(src, at, end);
    readDirective(this.doc, this.inline, this.values, src, at, to);
    return to;
  }

  /** Returns the start of the line after the item: the next item, or the empty line that ends the list. */
  private scanItem(src: Uint8Array, at: number, end: number): number {
    const marker = src[at];
    const from = skipRun(src, at, end, marker);
    let to = findLineEnd(src, from, end);
    while (to < end && src[to + 1] !== Byte.Newline && src[to + 1] !== marker) to = findLineEnd(src, to + 1, end);
    if (to === end && !this.last) return UNSETTLED;
    const { out, markup } = this;
    const isDump = markup !== HTML;
    this.doc.checkNesting(from - at, at);
    this.listMarker = marker;
    this.setListDepth(isDump ? 1 : from - at);
    out.literal(markup.item.open);
    if (isDump) out.string(`${from - at} `);
    this.inline.writeSpan(src, from, to);
    out.literal(markup.item.close);
    return Math.min(to + 1, end);
  }

  private setListDepth(depth: number): void {
    const list = this.listMarker === Byte.Star ? this.markup.bullets : this.markup.numbers;
    for (; this.listDepth < depth; this.listDepth++) this.out.literal(list.open);
    for (; this.listDepth > depth; this.listDepth--) this.out.literal(list.close);
  }

  private closeList(): void {
    this.setListDepth(0);
  }

  private openTable(src: Uint8Array, at: number, end: number): number {
    const next = this.rows.skipRule(src, at, end, false);
    this.out.literal(this.markup.table.open);
    this.inTable = true;
    return next;
  }

  private scanAfterRule(src: Uint8Array, at: number, end: number): number {
    if (src[at] !== Byte.Newline) return this.rows.writeRow(src, at, end, this.last, this.markup);
    this.closeTable();
    return at + 1;
  }

  private closeTable(): void {
    this.out.literal(this.markup.table.close);
    this.inTable = false;
  }

  private finish(): void {
    const { doc, out, values } = this;
    const { docdata, dump } = doc.options;
    this.closeList();
    if (this.inTable) this.closeTable();
    if (docdata !== undefined) Object.assign(docdata, { values, raw: this.inline.raw });
    if (dump) {
      requireTitle(doc, values);
      out.string(DUMP_ROOT);
      out.moveTailTo(out.length - DUMP_ROOT.length, 0);
    }
  }
}

function findBlankLine(src: Uint8Array, from: number, end: number): number {
  return findPair(src, from, end, Byte.Newline, Byte.Newline);
}
