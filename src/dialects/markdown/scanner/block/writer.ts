// Turns block records into HTML.

import { Byte } from '../../../../engine/bytes.ts';
import type { Doc } from '../../../../engine/doc.ts';
import { IntList } from '../../../../engine/int-list.ts';
import { Literal, literals } from '../../../../engine/literal.ts';
import { MarkKind } from '../../../../engine/marks.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import type { Output } from '../../../../engine/output.ts';
import type { Context } from '../context.ts';
import { uses } from '../extensions.ts';
import { Inline } from '../inline/inline.ts';
import { Extension, Setting } from '../protocol.ts';
import { ALERT_UNSETTLED, NO_ALERT, takeAlert, writeAlertEnd, writeAlertStart } from './alerts.ts';
import { takeHeadingAttributes, takeParagraphAttributes } from './block-attributes.ts';
import { PARSED } from './extension-parser.ts';
import { ExtensionWriter } from './extension-writer.ts';
import { Frame } from './frames.ts';
import { HeadingIds } from './heading-ids.ts';
import { HtmlWriter } from './html-writer.ts';
import { Block, type Blocks, BULLETS, Field, TextFlag } from './records.ts';
import { TableWriter } from './table.ts';
import { writeTabSetStart } from './tabs.ts';
import { CodeWriter } from './verbatim.ts';

const HEADING_STARTS = literals(['<h1>', '<h2>', '<h3>', '<h4>', '<h5>', '<h6>']);
const HEADING_ENDS = literals(['</h1>\n', '</h2>\n', '</h3>\n', '</h4>\n', '</h5>\n', '</h6>\n']);
const PARAGRAPH_START = new Literal('<p>');
const PARAGRAPH_END = new Literal('</p>\n');
const RULE = new Literal('<hr />\n');
const QUOTE_START = new Literal('<blockquote>\n');
const BULLETS_START = new Literal('<ul>\n<li>');
const NUMBERS_START = new Literal('<ol>\n<li>');
const BEFORE_FIRST_NUMBER = new Literal('<ol start="');
const AFTER_FIRST_NUMBER = new Literal('">\n<li>');
const NEXT_ITEM = new Literal('</li>\n<li>');
const CHECKBOXES = literals([
  '<input type="checkbox" disabled="" /> ',
  '<input type="checkbox" checked="" disabled="" /> ',
]);
const ITEM_START = new Literal('<li>');

/** What the writer remembers of an open container: its index in CONTAINER_ENDS, and whether it is tight. */
const enum Open {
  Quote = 0,
  Bullets = 1,
  Numbers = 2,
  /** It writes its own end. */
  Alert = 3,
  KindMask = 3,
  Tight = 4,
  /** A footnote is taken out of the blocks round it, which then go on in the state that these two save. */
  WasInLine = 8,
  WasAfterParagraph = 16,
  /** That of an extension, whose last record says what ends it. */
  Frame = 32,
  CodeGroup = 64,
}

const CONTAINER_ENDS = literals(['</blockquote>\n', '</li>\n</ul>\n', '</li>\n</ol>\n']);

export class BlockWriter {
  /** How much output the last `write` took back, from a block that must wait. */
  wastedBytes: i32 = 0;
  /** Whether the last `write` stopped at a reference that may yet be defined. */
  waitsForDefinition: boolean = false;
  private readonly context: Context;
  private readonly doc: Doc;
  private readonly out: Output;
  private readonly blocks: Blocks;
  private readonly inline: Inline;
  private readonly table: TableWriter;
  private readonly code: CodeWriter;
  private readonly html: HtmlWriter;
  private readonly headingIds: HeadingIds = new HeadingIds();
  private readonly open: IntList = new IntList();
  private extensionWriter: ExtensionWriter | null = null;
  /** Whether paragraphs go without their tags here. */
  private isTight: boolean = false;
  /** After `<li>` or the text of a tight item, a block must start a new line. */
  private isInLine: boolean = false;
  private isAfterParagraph: boolean = false;

  constructor(context: Context, blocks: Blocks) {
    this.context = context;
    this.out = context.out;
    this.blocks = blocks;
    this.doc = context.doc;
    const inline = new Inline(context, false);
    this.inline = inline;
    this.table = new TableWriter(context, inline);
    this.code = new CodeWriter(context);
    this.html = new HtmlWriter(context);
  }

  start(): void {
    this.headingIds.clear();
    this.open.length = 0;
    this.isTight = this.isInLine = false;
  }

  /** Writes the records before `settled`, or up to the first that must wait for a definition. Returns their end. */
  write(src: Bytes, end: i32, settled: i32): i32 {
    const { footnotes } = this.context;
    this.wastedBytes = 0;
    this.waitsForDefinition = false;
    footnotes.resume();
    this.inline.attach(src, end);
    const { items } = this.blocks.list;
    const keepsHtml = uses(this.doc, Setting.AllowHtml);
    const hasAttributes = uses(this.doc, Extension.Attributes);
    let record = 0;
    while (record < settled) {
      let last = record;
      while (items[last + Field.Kind] === Block.Piece) last += Field.Count;
      const kind: Block = items[last + Field.Kind];
      if (keepsHtml) this.html.keepBalance(kind);
      if (kind === Block.Paragraph || kind === Block.Heading || kind === Block.TableRow || kind >= Block.Callout) {
        if (!this.writeTextBlock(src, record, last)) break;
      } else if (kind === Block.Quote) {
        if (!this.openQuote(src, record, settled)) break;
      } else if (kind >= Block.Math && uses(this.doc, PARSED)) {
        this.writeExtensionRecord(
          src,
          kind,
          items[last + Field.From],
          items[last + Field.To],
          items[last + Field.Detail],
        );
      } else if (kind !== Block.Removed) {
        this.writeRecord(src, kind, items[last + Field.From], items[last + Field.To], items[last + Field.Detail]);
      }
      if (hasAttributes && (kind === Block.TightList || kind === Block.NextItem))
        this.addItemAttributes(src, last + Field.Count);
      if (kind !== Block.FootnoteEnd) this.isAfterParagraph = kind === Block.Paragraph;
      record = last + Field.Count;
    }
    footnotes.divert();
    return record;
  }

  /** Writes a block of inline Markdown, or nothing if it must wait for a definition. */
  private writeTextBlock(src: Bytes, first: i32, last: i32): boolean {
    const { out, blocks, isInLine } = this;
    const { doc, leaf, footnotes } = this.context;
    const { items } = blocks.list;
    const kind: Block = items[last + Field.Kind];
    const from = items[last + Field.From];
    const to = items[last + Field.To];
    const flags = items[last + Field.Detail];
    const outputLength = out.length;
    const warningCount = doc.warningCount;
    const isBeforeTable = (flags & TextFlag.BeforeTable) !== 0;
    if (first === last && !isBeforeTable) leaf.useSource(from, to);
    else blocks.gather(leaf, first, last, isBeforeTable);
    this.inline.beginBlock(items[first + Field.From], to, (flags & TextFlag.TrailingBlanks) !== 0);
    let isWritten: boolean;
    if (kind === Block.Paragraph) isWritten = this.writeParagraph(items[first + Field.From], flags);
    else if (kind === Block.Heading)
      isWritten = this.writeHeading(items[first + Field.From], flags & TextFlag.LevelMask);
    else if (uses(doc, PARSED) && kind !== Block.TableRow) isWritten = this.writeExtensionText(kind, flags);
    else isWritten = this.table.writeRow(src, from, to);
    if (isWritten) {
      footnotes.settle();
    } else {
      this.waitsForDefinition = true;
      this.wastedBytes = out.length - outputLength;
      out.length = outputLength;
      doc.dropWarnings(warningCount);
      this.isInLine = isInLine;
      footnotes.takeBack();
    }
    return isWritten;
  }

  private writeParagraph(at: i32, flags: i32): boolean {
    const { out } = this;
    const { leaf, doc } = this.context;
    let to = leaf.to;
    if (uses(doc, Extension.Attributes) && leaf.bytes[to - 1] === Byte.CloseBrace)
      to = takeParagraphAttributes(this.extensions().attributes, leaf.bytes, leaf.from, to);
    const hasAttributes = to < leaf.to && (flags & TextFlag.GaveAttributes) === 0;
    const isTight = this.isTight && !hasAttributes;
    if (!isTight) {
      this.startBlock(at);
      out.literal(PARAGRAPH_START);
      if (uses(doc, Extension.Attributes) && hasAttributes) this.addAttributes();
    }
    if (!this.inline.write(leaf.bytes, leaf.from, to)) return false;
    if (isTight) this.isInLine = out.bytes[out.length - 1] !== Byte.Newline;
    else out.literal(PARAGRAPH_END);
    return true;
  }

  private writeHeading(at: i32, level: i32): boolean {
    const { out } = this;
    const { leaf, doc } = this.context;
    this.startBlock(at);
    out.literal(HEADING_STARTS[level - 1]);
    let to = leaf.to;
    if (uses(doc, Extension.Attributes)) {
      to = takeHeadingAttributes(this.extensions().attributes, leaf.bytes, leaf.from, to);
      if (to < leaf.to) this.addAttributes();
    }
    const contentFrom = out.length;
    if (!this.inline.write(leaf.bytes, leaf.from, to)) return false;
    if (uses(doc, Extension.Attributes) && this.extensions().attributes.id.length > 0)
      this.headingIds.reserve(this.extensions().attributes.id);
    else if (doc.has(Setting.HeadingIds)) this.headingIds.insert(out, contentFrom);
    out.literal(HEADING_ENDS[level - 1]);
    return true;
  }

  private extensions(): ExtensionWriter {
    if (this.extensionWriter === null) this.extensionWriter = new ExtensionWriter(this.context, this.inline);
    return this.extensionWriter as ExtensionWriter;
  }

  /** Puts the attributes that were just read into the tag that was just written. */
  private addAttributes(): void {
    this.out.length--;
    this.extensions().attributes.write(this.out, this.doc.safe);
    this.out.byte(Byte.Greater);
  }

  /** A tight item takes those of the paragraph that it starts with, which has no tag. Such a list is whole. */
  private addItemAttributes(src: Bytes, next: i32): void {
    if (!this.isTight) return;
    const { blocks } = this;
    const { leaf } = this.context;
    const { items } = blocks.list;
    const first = blocks.is(next, Block.Checkbox) ? next + Field.Count : next;
    let last = first;
    while (blocks.is(last, Block.Piece)) last += Field.Count;
    if (!blocks.is(last, Block.Paragraph) || src[items[last + Field.To] - 1] !== Byte.CloseBrace) return;
    blocks.gather(leaf, first, last, (items[last + Field.Detail] & TextFlag.BeforeTable) !== 0);
    if (takeParagraphAttributes(this.extensions().attributes, leaf.bytes, leaf.from, leaf.to) === leaf.to) return;
    items[last + Field.Detail] |= TextFlag.GaveAttributes;
    this.addAttributes();
  }

  private writeExtensionText(kind: Block, flags: i32): boolean {
    this.startLine();
    if (!this.extensions().writeText(kind, flags)) return false;
    if (kind !== Block.Terms) this.push(Open.Frame);
    return true;
  }

  private writeExtensionRecord(src: Bytes, kind: Block, from: i32, to: i32, detail: i32): void {
    if (kind === Block.FrameEnd || kind === Block.PartEnd) {
      this.pop();
      if (detail === Frame.Element) return;
      this.extensions().close(detail, kind === Block.FrameEnd);
      this.isInLine = false;
      return;
    }
    this.startLine();
    if (kind === Block.Math) {
      this.code.openMath(from);
    } else if (kind === Block.MarkdownTag) {
      this.html.writeMarkdownTag(src, from, to);
    } else if (kind === Block.Element) {
      this.push(detail === 1 ? Open.Frame | Open.Tight : Open.Frame);
    } else if (kind === Block.CodeGroup) {
      writeTabSetStart(this.doc, from);
      this.push(Open.Frame | Open.CodeGroup);
    } else {
      this.startBlock(from);
      this.out.string('<dd>');
      this.push(kind === Block.TightDefinition ? Open.Frame | Open.Tight : Open.Frame);
      this.isInLine = true;
    }
  }

  private writeRecord(src: Bytes, kind: Block, from: i32, to: i32, detail: i32): void {
    switch (kind) {
      case Block.NextItem:
        this.out.literal(NEXT_ITEM);
        this.enterItem(from);
        break;
      case Block.CodeText:
        this.code.writeLines(src, from, to, detail);
        break;
      case Block.CodeEnd:
        this.code.close();
        break;
      case Block.HtmlText:
        this.html.writeLines(src, from, to, detail);
        break;
      case Block.HtmlEnd:
        this.html.close();
        break;
      case Block.ListEnd:
      case Block.QuoteEnd:
        this.closeContainer();
        break;
      case Block.Checkbox:
        this.out.literal(CHECKBOXES[detail]);
        break;
      case Block.TableEnd:
        this.table.close();
        break;
      case Block.Footnote:
        this.openFootnote(detail);
        break;
      case Block.FootnoteEnd:
        this.closeFootnote();
        break;
      default:
        this.startLine();
        this.openBlock(src, kind, from, to, detail);
    }
  }

  private openBlock(src: Bytes, kind: Block, from: i32, to: i32, detail: i32): void {
    switch (kind) {
      case Block.FencedCode:
        this.code.openFenced(src, from, to, this.open.length > 0 && (this.open.top() & Open.CodeGroup) !== 0);
        break;
      case Block.Html:
        this.html.open(from, detail);
        break;
      case Block.TightList:
      case Block.LooseList:
        this.openList(from, detail, kind === Block.TightList ? Open.Tight : 0);
        break;
      case Block.IndentedCode:
        this.code.openIndented(from);
        break;
      case Block.Table:
        this.table.open(src, from, to);
        break;
      default:
        this.doc.mark(MarkKind.Block, from);
        this.out.literal(RULE);
    }
  }

  /** Returns false if it is too early to tell whether the quote is an alert. */
  private openQuote(src: Bytes, record: i32, settled: i32): boolean {
    const mayBeAlert = this.doc.has(Setting.Alerts) && this.open.length === 0;
    const alert = mayBeAlert ? takeAlert(src, this.blocks, record, settled) : NO_ALERT;
    if (alert === ALERT_UNSETTLED) return false;
    const at = this.blocks.list.items[record + Field.From];
    if (alert === NO_ALERT) {
      this.startBlock(at);
      this.out.literal(QUOTE_START);
    } else {
      this.startLine();
      writeAlertStart(this.doc, alert, at);
    }
    this.push(alert === NO_ALERT ? Open.Quote : Open.Alert);
    return true;
  }

  private closeContainer(): void {
    const kind = this.pop() & Open.KindMask;
    if (kind === Open.Alert) writeAlertEnd(this.doc);
    else this.out.literal(CONTAINER_ENDS[kind]);
    this.isInLine = false;
  }

  private openList(at: i32, firstNumber: i32, tightness: i32): void {
    const { out } = this;
    this.doc.mark(MarkKind.Block, at);
    if (firstNumber === BULLETS) {
      out.literal(BULLETS_START);
    } else if (firstNumber === 1) {
      out.literal(NUMBERS_START);
    } else {
      out.literal(BEFORE_FIRST_NUMBER);
      out.integer(firstNumber);
      out.literal(AFTER_FIRST_NUMBER);
    }
    this.push((firstNumber === BULLETS ? Open.Bullets : Open.Numbers) | tightness);
    this.enterItem(at);
  }

  /** Its tag has just been written, with those before it. */
  private enterItem(at: i32): void {
    this.isInLine = true;
    if (!this.doc.wants(MarkKind.Block)) return;
    this.out.length -= ITEM_START.length;
    this.doc.mark(MarkKind.Block, at);
    this.out.literal(ITEM_START);
  }

  private openFootnote(note: i32): void {
    this.push((this.isInLine ? Open.WasInLine : 0) | (this.isAfterParagraph ? Open.WasAfterParagraph : 0));
    this.isInLine = false;
    this.context.footnotes.enter(note);
  }

  private closeFootnote(): void {
    if (uses(this.doc, Setting.AllowHtml) && this.context.keptHtml().open.closeAll()) this.isAfterParagraph = false;
    this.context.footnotes.leave(this.isAfterParagraph);
    const saved = this.pop();
    this.isInLine = (saved & Open.WasInLine) !== 0;
    this.isAfterParagraph = (saved & Open.WasAfterParagraph) !== 0;
  }

  private startBlock(at: i32): void {
    this.startLine();
    this.doc.mark(MarkKind.Block, at);
  }

  private startLine(): void {
    if (!this.isInLine) return;
    this.out.byte(Byte.Newline);
    this.isInLine = false;
  }

  private push(container: i32): void {
    this.context.enterContainer();
    this.open.push(container);
    this.isTight = (container & Open.Tight) !== 0;
  }

  private pop(): i32 {
    const { open } = this;
    this.context.leaveContainer();
    const container = open.pop();
    this.isTight = open.length > 0 && (open.top() & Open.Tight) !== 0;
    return container;
  }
}
