// A page's title and table of contents come from its finished HTML, so they work alike for every dialect.

import { readHtml } from '../core/html/read.ts';
import type { Heading } from '../core/page.ts';
import { decodeUtf8, encodeUtf8 } from '../core/utf8.ts';
import { Byte } from '../engine/bytes.ts';
import { Field, Found, Want } from '../engine/html/kinds.ts';

/** Escapes what is not yet escaped, and keeps entities. */
function confine(html: string): string {
  return html.replace(/[<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

const PERMALINK_SIGN = /^\s*(?:[\u00a7\u00b6#]|\u{1f517}|&sect;|&para;)\s*$/u;
const WORDLESS_TAG = /^(script|style|title)$/;
/** A heading of any length must not make a string that is too long. */
const LONGEST_HEADING = 1 << 20;

/**
 * The text of a heading's content. Marks are known by their shape, as classes can be renamed: a note's is a `<sup>`
 * with a link into the page, and a permalink is a sign that links to its own heading.
 */
function readWords(html: Uint8Array, id: string | undefined): string {
  const records = readHtml(html, Want.Tags | Want.Urls);
  /** The text between each two tags. */
  const runs: string[] = [];
  let runFrom = 0;
  let name = '';
  let supFrom = -1;
  let isNote = false;
  let selfLinkFrom = -1;
  for (let at = 0; at < records.length; at += Field.Size) {
    const [kind, from, to] = [records[at], records[at + Field.From], records[at + Field.To]];
    if (kind === Found.Url && name === 'a') {
      isNote ||= supFrom >= 0 && html[from] === Byte.Hash;
      if (id !== undefined && decodeUtf8(html, from, to) === `#${id}`) selfLinkFrom = runs.length;
    }
    if (kind !== Found.Tag && kind !== Found.Comment) continue;
    if (!WORDLESS_TAG.test(name) && runFrom < from) runs.push(decodeUtf8(html, runFrom, from));
    runFrom = to;
    name = decodeUtf8(html, from + 1, records[at + Field.Extra]).toLowerCase();
    if (name === '/sup' && isNote) runs.splice(supFrom);
    if (name === 'sup' || name === '/sup') [supFrom, isNote] = [name === 'sup' ? runs.length : -1, false];
    if (name === '/a' && selfLinkFrom >= 0 && PERMALINK_SIGN.test(runs.slice(selfLinkFrom).join('')))
      runs.splice(selfLinkFrom);
    if (name === 'a' || name === '/a') selfLinkFrom = -1;
    if (name === 'br' && html[to] > Byte.Space && html[from - 1] > Byte.Space) runs.push(' ');
  }
  return runs.join('') + decodeUtf8(html, runFrom);
}

/** The words of some inline HTML, as they would be read from a heading. */
export function wordsOf(html: string): string {
  return confine((html.includes('<') ? readWords(encodeUtf8(html), undefined) : html).trim());
}

/** Where the `Found.Heading` is that the `Found.HeadingEnd` at `at` closes. Records of what it holds may come between. */
export function openingOf(records: Int32Array, at: number): number {
  let opening = at - 2 * Field.Size;
  while (records[opening] !== Found.Heading) opening -= Field.Size;
  return opening;
}

/** The heading whose `Found.HeadingEnd` is at `at` in the records of `html`. */
export function headingAt(html: Uint8Array, records: Int32Array, at: number): Heading {
  const opening = openingOf(records, at);
  const idAt = opening + Field.Size;
  const [idFrom, from] = [records[idAt + Field.From], records[opening + Field.To]];
  const idTo = Math.min(records[idAt + Field.To], idFrom + LONGEST_HEADING);
  const to = Math.min(records[at + Field.From], from + LONGEST_HEADING);
  const id = idFrom < 0 ? undefined : decodeUtf8(html, idFrom, idTo);
  const text = records[at + Field.Extra] ? readWords(html.subarray(from, to), id) : decodeUtf8(html, from, to);
  return { level: records[opening + Field.Extra], id: id && confine(id), text: confine(text.trim()) };
}

/** The first `most` headings that have text. */
export function findHeadings(html: Uint8Array, most: number): Heading[] {
  const headings: Heading[] = [];
  const records = readHtml(html, Want.Headings);
  for (let at = 0; at < records.length && headings.length < most; at += Field.Size) {
    const heading = records[at] === Found.HeadingEnd ? headingAt(html, records, at) : undefined;
    if (heading?.text) headings.push(heading);
  }
  return headings;
}

const PLAIN_HEADING = /^<h[1-6](?: id="[^"]*")?>([^<>"'\s](?:[^<>"']*[^<>"'\s])?)<\/h[1-6]>/;
const PLAIN_HEADING_REACH = 256;

/** The text of the first heading. Most pages begin with a plain one, which a pattern finds without loading the reader. */
export function findFirstHeading(html: Uint8Array): string | undefined {
  let text = PLAIN_HEADING.exec(decodeUtf8(html, 0, PLAIN_HEADING_REACH))?.[1];
  for (let reach = PLAIN_HEADING_REACH, done = 0; text === undefined && done < html.length; done = reach) {
    reach *= 16;
    text = findHeadings(html.subarray(0, reach), 1)[0]?.text;
  }
  return text;
}

/** Nested lists of the headings, with a link for each that has an id. */
export function tableOfContents(headings: Heading[]): string {
  if (headings.length === 0) return '';
  const openLevels: number[] = [];
  let html = '<nav class="toc">';
  for (const { level, id, text } of headings) {
    while (openLevels.length > 1 && level <= openLevels[openLevels.length - 2]) {
      openLevels.pop();
      html += '</li>\n</ul>\n';
    }
    const isDeeper = openLevels.length === 0 || level > openLevels[openLevels.length - 1];
    if (!isDeeper) openLevels.pop();
    openLevels.push(level);
    html += `${isDeeper ? '\n<ul>' : '</li>'}\n<li>${id ? `<a href="#${id}">${text}</a>` : text}`;
  }
  return `${html}${'</li>\n</ul>\n'.repeat(openLevels.length)}</nav>\n`;
}
