// Link reference definitions:   [label]: url "title"

import { Byte, skipBlanks, skipWhitespace } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { IntList } from '../../../engine/int-list.ts';
import { type MarkKind, writeMark } from '../../../engine/marks.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { Output } from '../../../engine/output.ts';
import { isBlankLabel, LinkTarget, scanLabel } from './inline/link-syntax.ts';
import { writeDestination, writeTitle } from './inline/link-values.ts';
import { LabelMap } from './labels.ts';
import type { LeafText } from './leaf-text.ts';
import { NO_MATCH } from './syntax.ts';

const enum Field {
  UrlFrom = 0,
  TitleFrom = 1,
  TitleTo = 2,
  /** A bit for each Use in which safe mode has refused the URL. */
  Refused = 3,
  /** The URL's place, if the host wants marks. */
  Line = 4,
  Column = 5,
  Count = 6,
}

export const enum Use {
  Link = 1,
  Image = 2,
}

/** The position after the line's end, if only blanks come before it. */
function scanLineEnd(text: Bytes, from: i32, to: i32): i32 {
  const at = skipBlanks(text, from, to);
  if (at === to) return to;
  return text[at] === Byte.Newline ? at + 1 : NO_MATCH;
}

/** They outlive their source, so they are kept as finished HTML. */
export class Definitions {
  private readonly labels: LabelMap = new LabelMap();
  private readonly records: IntList = new IntList();
  private readonly html: Output = new Output();
  private readonly target: LinkTarget = new LinkTarget();
  private readonly doc: Doc;
  private readonly leaf: LeafText;

  constructor(doc: Doc, leaf: LeafText) {
    this.doc = doc;
    this.leaf = leaf;
  }

  clear(): void {
    this.labels.clear();
    this.records.length = 0;
    this.html.length = 0;
  }

  /** The definition of the label text[from, to), or ABSENT. */
  find(text: Bytes, from: i32, to: i32): i32 {
    return this.labels.get(text, from, to);
  }

  writeUrl(out: Output, definition: i32): void {
    const { items } = this.records;
    out.copy(this.html.bytes, items[definition + Field.UrlFrom], items[definition + Field.TitleFrom]);
  }

  /** Marks the output as coming from the definition's URL. */
  mark(kind: MarkKind, definition: i32, note: Output): void {
    const { items } = this.records;
    const line = items[definition + Field.Line];
    writeMark(this.doc.out, kind, line, items[definition + Field.Column], note.bytes, 0, note.length);
  }

  isRefused(definition: i32, use: Use): boolean {
    return (this.records.items[definition + Field.Refused] & use) !== 0;
  }

  refuse(definition: i32, use: Use): void {
    this.records.items[definition + Field.Refused] |= use;
  }

  /** Writes what `writeTitle` gave for the definition. */
  writeTitle(out: Output, definition: i32): void {
    const { items } = this.records;
    out.copy(this.html.bytes, items[definition + Field.TitleFrom], items[definition + Field.TitleTo]);
  }

  /** Takes the definitions with which the paragraph text[from, to) starts, and returns where the rest of it begins. */
  read(text: Bytes, from: i32, to: i32): i32 {
    let at = from;
    while (at < to && text[at] === Byte.OpenBracket) {
      const next = this.readOne(text, at, to);
      if (next === NO_MATCH) break;
      at = next;
    }
    return at;
  }

  private readOne(text: Bytes, from: i32, to: i32): i32 {
    const { target } = this;
    const labelEnd = scanLabel(text, from, to);
    if (labelEnd === NO_MATCH || labelEnd === to || text[labelEnd] !== Byte.Colon) return NO_MATCH;
    if (isBlankLabel(text, from + 1, labelEnd - 1)) return NO_MATCH;
    const urlAt = skipWhitespace(text, labelEnd + 1, to);
    const urlEnd = target.scanDestination(text, urlAt, to);
    if (urlEnd === NO_MATCH || urlEnd === urlAt) return NO_MATCH;
    let next = scanLineEnd(text, target.scanTitle(text, urlEnd, to), to);
    if (next === NO_MATCH) {
      // What looked like a title on the next line is the start of the paragraph's text.
      target.titleTo = target.titleFrom;
      next = scanLineEnd(text, urlEnd, to);
    }
    if (next !== NO_MATCH && this.labels.add(text, from + 1, labelEnd - 1, this.records.length)) this.store(text);
    return next;
  }

  private store(text: Bytes): void {
    const { records, html, target } = this;
    const record = records.add(Field.Count);
    records.items[record + Field.Refused] = 0;
    records.items[record + Field.UrlFrom] = html.length;
    writeDestination(html, text, target.urlFrom, target.urlTo);
    records.items[record + Field.TitleFrom] = html.length;
    writeTitle(html, text, target.titleFrom, target.titleTo);
    records.items[record + Field.TitleTo] = html.length;
    if (this.doc.markKinds === 0) return;
    const urlAt = this.leaf.sourceOf(target.urlFrom);
    records.items[record + Field.Line] = this.doc.lines.lineAt(urlAt);
    records.items[record + Field.Column] = this.doc.lines.columnAt(urlAt);
  }
}
