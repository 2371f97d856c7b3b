// The general way through inline Markdown, second half: write the marks and the text between them.

import { ABSENT } from '../../../../engine/byte-map.ts';
import { Byte } from '../../../../engine/bytes.ts';
import { Literal } from '../../../../engine/literal.ts';
import { MarkKind } from '../../../../engine/marks.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import type { Output } from '../../../../engine/output.ts';
import { WHOLE_DOCUMENT } from '../../../../engine/protocol.ts';
import { warnEscapedHtml } from '../../../../engine/safe.ts';
import type { TextRules } from '../../../../engine/text-rules.ts';
import type { Context } from '../context.ts';
import { uses } from '../extensions.ts';
import { Extension, Setting } from '../protocol.ts';
import { NO_MATCH, ONE_LINE_TEXT, PLAIN_TEXT, RAW_HTML } from '../syntax.ts';
import { BareEmails } from './bare-emails.ts';
import { CardLinkScanner } from './card-link.ts';
import { writeCodeText } from './code-span.ts';
import { Autolink, type Links } from './links.ts';
import { Field, Mark, type Marks } from './marks.ts';
import { writeMath } from './math.ts';
import { Glyph } from './smart.ts';
import { isFilteredTag } from './tagfilter.ts';
import { CODE_END, CODE_START, EMPHASIS_TAGS, LINK_END, Tag } from './tags.ts';

const HARD_BREAK = new Literal('<br />\n');

export abstract class LabelWriter {
  /** Writes the label text[from, to) of a card link: with its tags, or as part of an image's description. */
  abstract writeLabel(text: Bytes, from: i32, to: i32, hasTags: boolean): void;
}

export function writeRawHtml(context: Context, text: Bytes, from: i32, to: i32): void {
  const { doc, out, leaf } = context;
  if (uses(doc, Setting.AllowHtml)) {
    context.keptHtml().writeInline(text, from, to, leaf.sourceOf(from));
  } else if (doc.safe) {
    warnEscapedHtml(doc, leaf.sourceOf(from));
    out.text(text, from, to, PLAIN_TEXT);
  } else {
    if (doc.wants(MarkKind.Html)) doc.mark(MarkKind.Html, leaf.sourceOf(from));
    const isFiltered = uses(doc, Extension.Tagfilter) && isFilteredTag(text, from, to);
    if (isFiltered) out.string('&lt;');
    out.text(text, isFiltered ? from + 1 : from, to, RAW_HTML);
    doc.mark(MarkKind.HtmlEnd, WHOLE_DOCUMENT);
  }
}

export class MarkWriter {
  /** For the text between marks, outside images. */
  textRules: TextRules = PLAIN_TEXT;
  private readonly context: Context;
  private readonly out: Output;
  private readonly marks: Marks;
  private readonly links: Links;
  private readonly labels: LabelWriter;
  private readonly emails: BareEmails = new BareEmails();
  private readonly cardLink: CardLinkScanner = new CardLinkScanner();
  /** Inside an image there are no tags, as all of it is the text of an attribute. */
  private imageDepth: i32 = 0;
  private isInLink: boolean = false;
  /** Where the current run of text starts in the output. */
  private runFrom: i32 = 0;

  constructor(context: Context, marks: Marks, links: Links, labels: LabelWriter) {
    this.context = context;
    this.out = context.out;
    this.marks = marks;
    this.links = links;
    this.labels = labels;
  }

  /** Writes text[from, to), whose marks have just been collected. */
  write(text: Bytes, from: i32, to: i32, hasTags: boolean): void {
    const { out } = this;
    const { items, length } = this.marks.list;
    this.imageDepth = hasTags ? 0 : 1;
    this.isInLink = false;
    this.runFrom = out.length;
    let at = from;
    for (let mark = 0; mark < length; mark += Field.Count) {
      const kind: Mark = items[mark + Field.Kind];
      if (kind === Mark.Text) continue;
      const markFrom = items[mark + Field.From];
      const detail = items[mark + Field.Detail];
      this.writeText(text, at, markFrom);
      at = items[mark + Field.To];
      if (kind === Mark.Run) {
        this.writeRun(text[markFrom], detail, detail + at - markFrom);
      } else if (kind === Mark.Entity) {
        out.text(this.marks.decoded.bytes, detail, items[mark + Field.UrlTo], PLAIN_TEXT);
      } else if (kind === Mark.Footnote && detail === ABSENT) {
        this.writeText(text, markFrom, at);
      } else if (kind !== Mark.Hidden) {
        this.endRun();
        this.writeMark(kind, mark, text, markFrom, at, detail);
        this.runFrom = out.length;
      }
    }
    this.writeText(text, at, to);
    this.endRun();
  }

  private writeText(text: Bytes, from: i32, to: i32): void {
    if (from < to) this.out.text(text, from, to, this.imageDepth === 0 ? this.textRules : ONE_LINE_TEXT);
  }

  private endRun(): void {
    if (!this.marks.hasAtSign || this.isInLink || this.imageDepth > 0) return;
    const { doc, leaf } = this.context;
    this.emails.link(doc, this.runFrom, leaf.sourceOf(leaf.from));
  }

  private writeRun(byte: i32, slotFrom: i32, slotTo: i32): void {
    const { out } = this;
    const tags = this.marks.emphasis.slots.items;
    for (let slot = slotFrom; slot < slotTo; slot++) {
      const tag: Tag = tags[slot];
      if (byte === Byte.Apostrophe && uses(this.context.doc, Extension.Smart)) {
        out.codePoint(tag === Tag.Used ? Glyph.LeftSingle : Glyph.RightSingle);
      } else if (tag === Tag.None) {
        out.byte(byte);
      } else if (tag !== Tag.Used && this.imageDepth === 0) {
        this.endRun();
        if ((tag & 1) === 0) this.context.enterContainer();
        else this.context.leaveContainer();
        out.literal(EMPHASIS_TAGS[tag]);
        this.runFrom = out.length;
      }
    }
  }

  private writeMark(kind: Mark, mark: i32, text: Bytes, from: i32, to: i32, detail: i32): void {
    const { out } = this;
    const { doc } = this.context;
    const hasTags = this.imageDepth === 0;
    switch (kind) {
      case Mark.Code:
        if (hasTags) out.literal(CODE_START);
        writeCodeText(out, text, from + detail, to - detail);
        if (hasTags) out.literal(CODE_END);
        break;
      case Mark.Link:
        if (!hasTags) break;
        this.linksFor(mark).writeLinkStart(text, from);
        this.context.enterContainer();
        this.isInLink = true;
        break;
      case Mark.LinkEnd:
        if (!hasTags) break;
        this.context.leaveContainer();
        out.literal(LINK_END);
        this.isInLink = false;
        break;
      case Mark.Image:
        if (this.imageDepth++ === 0) this.linksFor(mark).writeImageStart(text, from);
        break;
      case Mark.ImageEnd:
        if (--this.imageDepth === 0) this.linksFor(detail).writeImageEnd(text);
        break;
      case Mark.Html:
        if (hasTags) writeRawHtml(this.context, text, from, to);
        else out.text(text, from, to, PLAIN_TEXT);
        break;
      case Mark.Autolink:
        this.links.attributesAt =
          detail < Autolink.BareUrl ? this.marks.list.items[mark + Field.AttributesAt] : NO_MATCH;
        this.links.writeAutolink(detail, text, from, to, hasTags);
        // Its `</a>` ends any link round it.
        if (hasTags) this.isInLink = false;
        break;
      case Mark.Footnote:
        this.context.footnotes.writeReference(detail, hasTags);
        break;
      case Mark.CardLink:
        this.writeCardLink(text, from, to, hasTags);
        break;
      case Mark.Math:
        if (uses(doc, Extension.Math | Extension.MathBrackets))
          writeMath(doc, text, from, to, this.context.leaf.sourceOf(from), hasTags);
        break;
      case Mark.Wikilink:
        if (uses(doc, Extension.Wikilinks)) this.writeWikilink(text, from, to, hasTags);
        break;
      default:
        if ((kind === Mark.HardBreak || uses(doc, Extension.Hardbreaks)) && hasTags) out.literal(HARD_BREAK);
        else out.byte(hasTags ? Byte.Newline : Byte.Space);
    }
  }

  /** Sets the links up to write the target that is saved in a mark. */
  private linksFor(mark: i32): Links {
    const { links } = this;
    const { items } = this.marks.list;
    links.definition = items[mark + Field.Detail];
    links.target.urlFrom = items[mark + Field.UrlFrom];
    links.target.urlTo = items[mark + Field.UrlTo];
    links.target.titleFrom = items[mark + Field.TitleFrom];
    links.target.titleTo = items[mark + Field.TitleTo];
    links.attributesAt = items[mark + Field.AttributesAt];
    return links;
  }

  private writeWikilink(text: Bytes, from: i32, to: i32, hasTags: boolean): void {
    const wikilinks = this.links.wikilinks();
    wikilinks.scan(text, from, to);
    wikilinks.write(text, hasTags);
  }

  private writeCardLink(text: Bytes, from: i32, to: i32, hasTags: boolean): void {
    const { cardLink } = this;
    const { cardLinks, leaf } = this.context;
    cardLink.reset();
    cardLink.scan(text, from, to);
    cardLink.sourceAt = leaf.sourceOf(from);
    if (hasTags && cardLinks !== null) cardLinks.open(cardLink);
    this.labels.writeLabel(text, cardLink.labelFrom, cardLink.labelTo, hasTags);
    if (hasTags && cardLinks !== null) cardLinks.close();
  }
}
