// Fits a compiled fragment into the site: its links, the ids of its headings and terms, and its hidden lines. It works
// on the finished HTML, so raw HTML and every dialect get the same.
import { escapeHtml } from '../../../core/escape.ts';
import { readHtml } from '../../../core/html/read.ts';
import { attributeValue, decodeEntities, writtenValue } from '../../../core/html/values.ts';
import { Output } from '../../../core/output.ts';
import { decodeUtf8 } from '../../../core/utf8.ts';
import { Field, Found, Want } from '../../../engine/html/kinds.ts';
import { wordsOf } from '../../../page/headings.ts';
import type { LinkTracer } from '../../link-tracer.ts';
import type { Habits } from '../conventions/convention.ts';
import { HeadingIds } from './heading-ids.ts';
import { withoutHiddenLines } from './hidden-lines.ts';
import type { LinkRewriter } from './links.ts';
import { ZolaIds } from './zola-ids.ts';

/** A term is a line or two. */
const LONGEST_TERM = 2000;

/** What differs from page to page. */
export interface Fitting {
  tracer?: LinkTracer;
  wantsZolaIds?: boolean;
}

export class FragmentFitter {
  /** Whether the latest fragment had a tag whose name starts with a capital. */
  hasComponents = false;
  private readonly habits: Habits;
  private readonly links: LinkRewriter;
  private readonly wanted: number;
  private readonly out = new Output();
  private html: Uint8Array = new Uint8Array(0);
  private records: Int32Array = new Int32Array(0);
  private copied = 0;
  private ids: HeadingIds | undefined;

  constructor(habits: Habits, links: LinkRewriter) {
    this.habits = habits;
    this.links = links;
    this.wanted =
      Want.Urls |
      Want.Headings |
      Want.Components |
      (habits.hiddenLines ? Want.Code : 0) |
      (habits.hasTermIds ? Want.Terms : 0);
  }

  /** The result is good until the next call. */
  fit(html: Uint8Array, { tracer, wantsZolaIds }: Fitting): Uint8Array {
    const records = readHtml(html, this.wanted);
    this.html = html;
    this.records = records;
    this.copied = this.out.length = 0;
    this.ids = undefined;
    this.hasComponents = false;
    const zola = wantsZolaIds ? new ZolaIds(this.ownFragments()) : undefined;
    for (let at = 0; at < records.length; at += Field.Size) {
      const kind = records[at];
      if (kind === Found.Url) this.fitUrl(records[at + Field.From], records[at + Field.To], tracer);
      else if (kind === Found.Heading && records[at + Field.Size + Field.From] < 0) this.giveId(at);
      else if (kind === Found.Heading && zola !== undefined) this.addZolaId(at, zola);
      else if (kind === Found.Code) this.hideLines(at);
      else if (kind === Found.Component) this.hasComponents = true;
      else if (kind === Found.Term) this.giveTermId(records[at + Field.From], records[at + Field.To]);
    }
    if (this.copied === 0) return html;
    this.replace(html.length, html.length, '');
    return this.out.contents();
  }

  private replace(from: number, to: number, text: string): void {
    if (from < this.copied) return;
    this.out.append(this.html.subarray(this.copied, from));
    this.out.string(text);
    this.copied = to;
  }

  private fitUrl(from: number, to: number, tracer: LinkTracer | undefined): void {
    const before = writtenValue(this.html, from, to);
    const after = this.links.rewrite(before);
    if (after === before) return;
    tracer?.rewrote(before, after);
    this.replace(from, to, after);
  }

  /** The record that closes the element at `at`, unless another of its kind opens first. */
  private findEnd(at: number, end: Found): number | undefined {
    const { records } = this;
    for (let next = at + Field.Size; next < records.length && records[next] !== records[at]; next += Field.Size)
      if (records[next] === end) return next;
    return undefined;
  }

  private valuesOf(kind: Found): string[] {
    const { html, records } = this;
    const values: string[] = [];
    for (let at = 0; at < records.length; at += Field.Size) {
      if (records[at] === kind && records[at + Field.From] >= 0)
        values.push(attributeValue(html, records[at + Field.From], records[at + Field.To]));
    }
    return values;
  }

  private ownFragments(): string[] {
    return this.valuesOf(Found.Url).flatMap((url) => (url.startsWith('#') ? url.slice(1) : []));
  }

  private textBetween(from: number, to: number): string {
    const inner = decodeUtf8(this.html, from, to);
    // VitePress leaves a badge's text out of the id.
    return decodeEntities(inner.includes('<') ? wordsOf(inner.replace(/<Badge>[^<]*<\/Badge>/g, '')) : inner).trim();
  }

  private textOfHeading(at: number): string | undefined {
    const end = this.findEnd(at, Found.HeadingEnd);
    return end === undefined
      ? undefined
      : this.textBetween(this.records[at + Field.To], this.records[end + Field.From]);
  }

  private pageIds(): HeadingIds {
    this.ids ??= new HeadingIds(this.habits, this.valuesOf(Found.HeadingId));
    return this.ids;
  }

  /** The tag at `from` has a name of two letters. */
  private insertId(from: number, text: string): void {
    const after = from + '<h1'.length;
    this.replace(after, after, ` id="${escapeHtml(this.pageIds().next(text))}"`);
  }

  private giveId(at: number): void {
    const text = this.textOfHeading(at);
    if (text !== undefined) this.insertId(this.records[at + Field.From], text);
  }

  private giveTermId(from: number, to: number): void {
    const length = Buffer.from(this.html.subarray(to, to + LONGEST_TERM)).indexOf('</dt>');
    if (length > 0) this.insertId(from, this.textBetween(to, to + length));
  }

  private addZolaId(at: number, zola: ZolaIds): void {
    const text = this.textOfHeading(at);
    const id = text && zola.next(text);
    const to = this.records[at + Field.To];
    if (id && this.pageIds().take(id)) this.replace(to, to, `<span id="${escapeHtml(id)}"></span>`);
  }

  private hideLines(at: number): void {
    const { html, records } = this;
    const prefixes = this.habits.hiddenLines ?? {};
    const language = writtenValue(html, records[at + Field.From], records[at + Field.To]);
    const end = this.findEnd(at, Found.CodeEnd);
    if (!Object.hasOwn(prefixes, language) || end === undefined) return;
    const [from, to] = [records[at + Field.Extra], records[end + Field.From]];
    const code = decodeUtf8(html, from, to);
    const shown = withoutHiddenLines(code, escapeHtml(prefixes[language]));
    if (shown !== code) this.replace(from, to, shown);
  }
}
