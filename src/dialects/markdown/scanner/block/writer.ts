// Turns block records into HTML.
import { Byte } from '../../../../core/bytes.ts';
import { IntList } from '../../../../core/int-list.ts';
import { Literal } from '../../../../core/literal.ts';
import type { Output } from '../../../../core/output.ts';
import type { Context } from '../context.ts';
import { Inline } from '../inline/inline.ts';
import { ALERT_UNSETTLED, alertStart, NO_ALERT, takeAlert } from './alerts.ts';
import { HeadingIds } from './heading-ids.ts';
import { Block, type Blocks, BULLETS, Field, TextFlag } from './records.ts';
import { TableWriter } from './table.ts';
import { CodeWriter, HtmlWriter } from './verbatim.ts';

const LEVELS = [1, 2, 3, 4, 5, 6];
const HEADING_STARTS = LEVELS.map((level) => new Literal(`<h${level}>`));
const HEADING_ENDS = LEVELS.map((level) => new Literal(`</h${level}>\n`));
const PARAGRAPH_START = new Literal('<p>');
const PARAGRAPH_END = new Literal('</p>\n');
const RULE = new Literal('<hr />\n');
const QUOTE_START = new Literal('<blockquote>\n');
const BULLETS_START = new Literal('<ul>\n<li>');
const NUMBERS_START = new Literal('<ol>\n<li>');
const BEFORE_FIRST_NUMBER = new Literal('<ol start="');
const AFTER_FIRST_NUMBER = new Literal('">\n<li>');
const NEXT_ITEM = new Literal('</li>\n<li>');
const CHECKBOXES = ['', 'checked="" '].map((state) => new Literal(`<input type="checkbox" ${state}disabled="" /> `));

/** What the writer remembers of an open container: its index in CONTAINER_ENDS, and whether it is tight. */
const enum Open {
  Quote = 0,
  Alert = 1,
  Bullets = 2,
  Numbers = 3,
  KindMask = 3,
  Tight = 4,
  /** A footnote is taken out of the blocks round it, which then go on in the state that these two save. */
  WasInLine = 8,
  WasAfterParagraph = 16,
}

const CONTAINER_ENDS = ['</blockquote>\n', '</div>\n', '</li>\n</ul>\n', '</li>\n</ol>\n'].map(
  (tags) => new Literal(tags),
);

export class BlockWriter {
  /** How much output the last `write` took back, from a block that must wait. */
  wastedBytes = 0;
  private readonly context: Context;
  private readonly out: Output;
  private readonly blocks: Blocks;
  private readonly inline: Inline;
  private readonly table: TableWriter;
  private readonly code: CodeWriter;
  private readonly html: HtmlWriter;
  private readonly headingIds = new HeadingIds();
  private readonly open = new IntList();
  /** Whether paragraphs go without their tags here. */
  private isTight = false;
  /** After `<li>` or the text of a tight item, a block must start a new line. */
  private isInLine = false;
  private isAfterParagraph = false;

  constructor(context: Context, blocks: Blocks) {
    this.context = context;
    this.out = context.out;
    this.blocks = blocks;
    this.inline = new Inline(context, false);
    this.table = new TableWriter(context, this.inline);
    this.code = new CodeWriter(context);
    this.html = new HtmlWriter(context);
  }

  start(): void {
    this.headingIds.clear();
    this.open.length = 0;
    this.isTight = this.isInLine = false;
  }

  /** Writes the records before `settled`, or up to the first that must wait for a definition. Returns their end. */
  write(src: Uint8Array, end: number, settled: number): number {
    const { footnotes } = this.context;
    this.wastedBytes = 0;
    footnotes.resume();
    this.inline.attach(src, end);
    const { items } = this.blocks.list;
    let record = 0;
    while (record < settled) {
      let last = record;
      while (items[last + Field.Kind] === Block.Piece) last += Field.Count;
      const kind: Block = items[last + Field.Kind];
      if (kind === Block.Paragraph || kind === Block.Heading || kind === Block.TableRow) {
        if (!this.writeTextBlock(src, record, last)) break;
      } else if (kind === Block.Quote) {
        if (!this.openQuote(src, record, settled)) break;
      } else if (kind !== Block.Removed) {
        this.writeRecord(src, kind, items[last + Field.From], items[last + Field.To], items[last + Field.Detail]);
      }
      if (kind !== Block.FootnoteEnd) this.isAfterParagraph = kind === Block.Paragraph;
      record = last + Field.Count;
    }
    footnotes.divert();
    return record;
  }

  /** Writes a block of inline Markdown, or nothing if it must wait for a definition. */
  private writeTextBlock(src: Uint8Array, first: number, last: number): boolean {
    const { out, blocks, isInLine } = this;
    const { doc, leaf, footnotes } = this.context;
    const { items } = blocks.list;
    const kind: Block = items[last + Field.Kind];
    const from = items[last + Field.From];
    const to = items[last + Field.To];
    const flags = items[last + Field.Detail];
    const outputLength = out.length;
    const warningCount = doc.warnings.length;
    const isBeforeTable = (flags & TextFlag.BeforeTable) !== 0;
    if (first === last && !isBeforeTable) leaf.useSource(from, to);
    else blocks.gather(leaf, first, last, isBeforeTable);
    this.inline.beginBlock(items[first + Field.From], to, (flags & TextFlag.TrailingBlanks) !== 0);
    let isWritten: boolean;
    if (kind === Block.Paragraph) isWritten = this.writeParagraph();
    else if (kind === Block.Heading) isWritten = this.writeHeading(flags & TextFlag.LevelMask);
    else isWritten = this.table.writeRow(src, from, to);
    if (isWritten) {
      footnotes.settle();
    } else {
      this.wastedBytes = out.length - outputLength;
      out.length = outputLength;
      doc.warnings.length = warningCount;
      this.isInLine = isInLine;
      footnotes.takeBack();
    }
    return isWritten;
  }

  private writeParagraph(): boolean {
    const { out, isTight } = this;
    const { leaf } = this.context;
    if (!isTight) {
      this.startLine();
      out.literal(PARAGRAPH_START);
    }
    if (!this.inline.write(leaf.bytes, leaf.from, leaf.to)) return false;
    if (isTight) this.isInLine = out.bytes[out.length - 1] !== Byte.Newline;
    else out.literal(PARAGRAPH_END);
    return true;
  }

  private writeHeading(level: number): boolean {
    const { out } = this;
    const { leaf, doc } = this.context;
    this.startLine();
    out.literal(HEADING_STARTS[level - 1]);
    const contentFrom = out.length;
    if (!this.inline.write(leaf.bytes, leaf.from, leaf.to)) return false;
    if (doc.options.headingIds) this.headingIds.insert(out, contentFrom);
    out.literal(HEADING_ENDS[level - 1]);
    return true;
  }

  private writeRecord(src: Uint8Array, kind: Block, from: number, to: number, detail: number): void {
    switch (kind) {
      case Block.NextItem:
        this.out.literal(NEXT_ITEM);
        this.isInLine = true;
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
        this.out.literal(CONTAINER_ENDS[this.pop() & Open.KindMask]);
        this.isInLine = false;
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

  private openBlock(src: Uint8Array, kind: Block, from: number, to: number, detail: number): void {
    switch (kind) {
      case Block.FencedCode:
        this.code.openFenced(src, from, to);
        break;
      case Block.Html:
        this.html.open(from, detail);
        break;
      case Block.TightList:
      case Block.LooseList:
        this.openList(detail, kind === Block.TightList ? Open.Tight : 0);
        break;
      case Block.IndentedCode:
        this.code.openIndented();
        break;
      case Block.Table:
        this.table.open(src, from, to);
        break;
      default:
        this.out.literal(RULE);
    }
  }

  /** Returns false if it is too early to tell whether the quote is an alert. */
  private openQuote(src: Uint8Array, record: number, settled: number): boolean {
    const mayBeAlert = this.context.doc.options.alerts && this.open.length === 0;
    const alert = mayBeAlert ? takeAlert(src, this.blocks, record, settled) : NO_ALERT;
    if (alert === ALERT_UNSETTLED) return false;
    this.startLine();
    if (alert === NO_ALERT) this.out.literal(QUOTE_START);
    else this.out.string(alertStart(alert));
    this.push(alert === NO_ALERT ? Open.Quote : Open.Alert);
    return true;
  }

  private openList(firstNumber: number, tightness: number): void {
    const { out } = this;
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
    this.isInLine = true;
  }

  private openFootnote(note: number): void {
    this.push((this.isInLine ? Open.WasInLine : 0) | (this.isAfterParagraph ? Open.WasAfterParagraph : 0));
    this.isInLine = false;
    this.context.footnotes.enter(note);
  }

  private closeFootnote(): void {
    this.context.footnotes.leave(this.isAfterParagraph);
    const saved = this.pop();
    this.isInLine = (saved & Open.WasInLine) !== 0;
    this.isAfterParagraph = (saved & Open.WasAfterParagraph) !== 0;
  }

  private startLine(): void {
    if (!this.isInLine) return;
    this.out.byte(Byte.Newline);
    this.isInLine = false;
  }

  private push(container: number): void {
    this.open.push(container);
    this.isTight = (container & Open.Tight) !== 0;
  }

  private pop(): number {
    const { open } = this;
    const container = open.pop();
    this.isTight = open.length > 0 && (open.top() & Open.Tight) !== 0;
    return container;
  }
}
