// What the frame takes from a page's headings: its title, its `h1` and its list of contents.

import type { Output } from '../../../core/output.ts';
import { decodeUtf8, encodeUtf8 } from '../../../core/utf8.ts';
import { Byte } from '../../../engine/bytes.ts';
import { Field, Found } from '../../../engine/html/kinds.ts';
import { headingAt, openingOf } from '../../../page/headings.ts';

/** How far into a page its title can stand, behind comments and anchors. */
const TITLE_REACH = 4096;

const LIST = encodeUtf8('<nav class="mr-toc" aria-label="On this page"><details><summary>On this page</summary><ul>\n');
const ITEM = encodeUtf8('<li><a href="#');
const INNER_ITEM = encodeUtf8('<li class="mr-inner"><a href="#');
const ITEM_END = encodeUtf8('</a></li>\n');
const LIST_END = encodeUtf8('</ul></details></nav>\n');

function lettersOf(html: string): string {
  return html.replace(/&#?\w+;|[^\p{L}\p{N}]/gu, '').toLowerCase();
}

export class Outline {
  private readonly html: Uint8Array;
  private readonly records: Int32Array;
  /** Where each heading's closing record is, but for the one that is the title. */
  private readonly headings: number[] = [];

  /** `records` are those of `html`, and include its headings. */
  constructor(html: Uint8Array, records: Int32Array) {
    this.html = html;
    this.records = records;
    for (let at = 0; at < records.length; at += Field.Size)
      if (records[at] === Found.HeadingEnd) this.headings.push(at);
  }

  /**
   * Finds the heading that is the page's title, and returns its text. `stated` is the title in the page's metadata, and
   * `listed` the one in the navigation. A page that opens with its title at a lower level has that made an `h1`, in place.
   */
  takeTitle(stated: string, listed: string): string | undefined {
    const { html, records, headings } = this;
    const index = Math.max(
      0,
      headings.findIndex((at) => this.levelOf(at) === 1),
    );
    const at = headings[index];
    if (at === undefined) return undefined;
    const { level, text } = headingAt(html, records, at);
    const from = records[openingOf(records, at) + Field.From];
    const isSaid = (title: string): boolean => title !== '' && lettersOf(title) === lettersOf(text);
    const isTitle =
      level === 1
        ? stated === '' || this.opensPage(from) || isSaid(stated)
        : this.opensPage(from) && (isSaid(stated) || isSaid(listed));
    if (!isTitle) return undefined;
    html[from + '<h'.length] = html[records[at + Field.From] + '</h'.length] = Byte.Zero + 1;
    headings.splice(index, 1);
    return text;
  }

  /** The two highest levels of the headings that can be linked to. One heading alone needs no list. */
  writeContents(out: Output): void {
    const { html, records } = this;
    const linked = this.headings.filter((at) => this.idField(at, Field.From) < this.idField(at, Field.To));
    const levels = linked.reduce((bits, at) => bits | (1 << this.levelOf(at)), 0);
    const outer = levels & -levels;
    const inner = (levels - outer) & -(levels - outer);
    if (linked.length < 2) return;
    out.append(LIST);
    for (const at of linked) {
      const level = 1 << this.levelOf(at);
      if (level !== outer && level !== inner) continue;
      const [idFrom, idTo] = [this.idField(at, Field.From), this.idField(at, Field.To)];
      const [from, to] = [records[openingOf(records, at) + Field.To], records[at + Field.From]];
      // Most headings have no markup, and are copied without being decoded.
      if (records[at + Field.Extra] === 0 && html[idFrom - 1] === Byte.Quote && html[from] > Byte.Space && from < to) {
        out.append(level === outer ? ITEM : INNER_ITEM);
        out.copy(html, idFrom, idTo);
        out.string('">');
        out.copy(html, from, to);
      } else {
        const { id, text } = headingAt(html, records, at);
        if (text === '') continue;
        out.append(level === outer ? ITEM : INNER_ITEM);
        out.string(`${id}">${text}`);
      }
      out.append(ITEM_END);
    }
    out.append(LIST_END);
  }

  private levelOf(at: number): number {
    return this.records[openingOf(this.records, at) + Field.Extra];
  }

  private idField(at: number, field: Field): number {
    return this.records[openingOf(this.records, at) + Field.Size + field];
  }

  /** No words come before `offset`. */
  private opensPage(offset: number): boolean {
    if (offset === 0 || offset > TITLE_REACH) return offset === 0;
    return (
      decodeUtf8(this.html, 0, offset)
        .replace(/<!--.*?-->|<(style|script).*?<\/\1>|<[^<>]*>/gs, '')
        .trim() === ''
    );
  }
}
