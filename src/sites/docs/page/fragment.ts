// Fits a compiled fragment into the site: its links, the ids of its headings, and its hidden lines. It works on the
// finished HTML, so raw HTML and every dialect get the same.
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
    this.wanted = Want.Urls | Want.Headings | Want.Components | (habits.hiddenLines ? Want.Code : 0);
  }

  /** The result is good until the next call. */
  fit(html: Uint8Array, tracer: LinkTracer | undefined): Uint8Array {
    const records = readHtml(html, this.wanted);
    this.html = html;
    this.records = records;
    this.copied = this.out.length = 0;
    this.ids = undefined;
    this.hasComponents = false;
    for (let at = 0; at < records.length; at += Field.Size) {
      const kind = records[at];
      if (kind === Found.Url) this.fitUrl(records[at + Field.From], records[at + Field.To], tracer);
      else if (kind === Found.Heading && records[at + Field.Size + Field.From] < 0) this.giveId(at);
      else if (kind === Found.Code) this.hideLines(at);
      else if (kind === Found.Component) this.hasComponents = true;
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

  private giveId(at: number): void {
    const { html, records } = this;
    const end = this.findEnd(at, Found.HeadingEnd);
    if (end === undefined) return;
    const inner = decodeUtf8(html, records[at + Field.To], records[end + Field.From]);
    // VitePress leaves a badge's text out of the id.
    const words = records[end + Field.Extra] === 0 ? inner : wordsOf(inner.replace(/<Badge>[^<]*<\/Badge>/g, ''));
    this.ids ??= this.givenIds();
    const after = records[at + Field.From] + '<h1'.length;
    const id = ` id="${escapeHtml(this.ids.next(decodeEntities(words).trim()))}"`;
    this.replace(after, after, id);
  }

  private givenIds(): HeadingIds {
    const { html, records } = this;
    const ids = new HeadingIds(this.habits);
    for (let at = 0; at < records.length; at += Field.Size) {
      if (records[at] === Found.HeadingId && records[at + Field.From] >= 0)
        ids.reserve(attributeValue(html, records[at + Field.From], records[at + Field.To]));
    }
    return ids;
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
