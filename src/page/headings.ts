// A page's title and table of contents come from its finished HTML, so they work alike for every dialect.
import { TagWalker } from '../core/tag-walker.ts';
import { decodeUtf8 } from '../core/utf8.ts';

export interface Heading {
  level: number;
  /** Both are HTML that is safe between tags and between quotes. */
  id: string | undefined;
  text: string;
}

/** Escapes what is not yet escaped, and keeps entities. */
function confine(html: string): string {
  return html.replace(/[<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Reads up to the closing tag of the heading that the walker has just opened. */
function readText(html: Uint8Array, tags: TagWalker): string | undefined {
  let text = '';
  let isPermalink = false;
  for (let from = tags.to; tags.next(); from = tags.to) {
    if (!isPermalink) text += decodeUtf8(html, from, tags.from);
    if (tags.isClosing && tags.headingLevel() > 0) return confine(text.trim());
    isPermalink = tags.attribute('class') === 'head-tag';
  }
  return undefined;
}

/** The first `most` headings that have text. */
export function findHeadings(html: Uint8Array, most: number): Heading[] {
  const headings: Heading[] = [];
  const tags = new TagWalker(html);
  while (headings.length < most && tags.next()) {
    const level = tags.headingLevel();
    if (level === 0 || tags.isClosing) continue;
    const id = tags.attribute('id');
    const text = readText(html, tags);
    if (text) headings.push({ level, id: id && confine(id), text });
  }
  return headings;
}

const PLAIN_HEADING = /^<h[1-6](?: id="[^"]*")?>([^<>"'\s](?:[^<>"']*[^<>"'\s])?)<\/h[1-6]>/;
const PLAIN_HEADING_REACH = 256;

/** The text of the first heading. Most pages begin with a plain one, which a pattern finds sooner than the walker. */
export function findFirstHeading(html: Uint8Array): string | undefined {
  const start = decodeUtf8(html, 0, PLAIN_HEADING_REACH);
  return PLAIN_HEADING.exec(start)?.[1] ?? findHeadings(html, 1)[0]?.text;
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
