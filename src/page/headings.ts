// A page's title and table of contents come from its finished HTML, so they work alike for every dialect.
import { Byte } from '../core/bytes.ts';
import type { Heading } from '../core/page.ts';
import { TagWalker } from '../core/tag-walker.ts';
import { decodeUtf8, encodeUtf8 } from '../core/utf8.ts';

/** Escapes what is not yet escaped, and keeps entities. */
function confine(html: string): string {
  return html.replace(/[<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

const COMMENT = /<!--(?:-?>|[\s\S]*?(?:-->|$))/g;
const PERMALINK_SIGN = /^\s*(?:[\u00a7\u00b6#]|\u{1f517}|&sect;|&para;)\s*$/u;

function holdsNoWords(tags: TagWalker): boolean {
  return tags.is('script') || tags.is('style') || tags.is('title');
}

/**
 * Reads up to the closing tag of the heading that the walker has just opened. Marks are known by their shape, as
 * classes can be renamed: a note's is a `<sup>` with a link into the page, and a permalink is a sign that links to
 * its own heading.
 */
function readWords(html: Uint8Array, tags: TagWalker): string | undefined {
  /** The text between each two tags. */
  const runs: string[] = [];
  let id = tags.attribute('id');
  let supFrom = -1;
  let isNote = false;
  let selfLinkFrom = -1;
  let isHidden = false;
  for (let from = tags.to; tags.next(); from = tags.to) {
    if (!isHidden && from < tags.from) runs.push(decodeUtf8(html, from, tags.from).replace(COMMENT, ''));
    const opens = !tags.isClosing;
    isHidden = opens && holdsNoWords(tags);
    if (tags.headingLevel() > 0) {
      if (!opens) return confine(runs.join('').trim());
      id = tags.attribute('id');
    } else if (tags.is('sup')) {
      if (!opens && isNote) runs.splice(supFrom);
      supFrom = opens ? runs.length : -1;
      isNote = false;
    } else if (tags.is('a')) {
      if (!opens && selfLinkFrom >= 0 && PERMALINK_SIGN.test(runs.slice(selfLinkFrom).join('')))
        runs.splice(selfLinkFrom);
      const href = tags.attribute('href');
      isNote ||= supFrom >= 0 && href?.[0] === '#';
      selfLinkFrom = id !== undefined && href === `#${id}` ? runs.length : -1;
    } else if (tags.is('br') && html[tags.to] > Byte.Space && html[tags.from - 1] > Byte.Space) {
      runs.push(' ');
    }
  }
  return undefined;
}

/** The words of some inline HTML, as they would be read from a heading. */
export function wordsOf(html: string): string {
  return (html.includes('<') ? findHeadings(encodeUtf8(`<h1>${html}</h1>`), 1)[0]?.text : confine(html.trim())) ?? '';
}

/** The first `most` headings that have text. */
export function findHeadings(html: Uint8Array, most: number): Heading[] {
  const headings: Heading[] = [];
  const tags = new TagWalker(html);
  while (headings.length < most && tags.next()) {
    const level = tags.headingLevel();
    if (level === 0 || tags.isClosing) continue;
    const id = tags.attribute('id');
    const text = readWords(html, tags);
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
