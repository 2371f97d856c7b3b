// What stands around the cards in a page: the header with the styles, the container, and the footer.

import { confineCss } from '../../../core/escape.ts';
import type { Output } from '../../../core/output.ts';
import { Byte, startsWith } from '../../../engine/bytes.ts';
import textRules from '../../../page/page.css';
import type { Navigation, Story } from '../story.ts';
import anchorRules from './anchors.css';
import cardRules from './cards.css';
import lookRules from './look.css';

const CONTAINER_ID = 'id="campfire-card-container"';
const LEGACY_CHARSET = /<meta\s[^<>]*charset\s*=\s*["']?(?!utf-?8)\w/i;
/** It makes a browser read a file as UTF-8, whatever the author's header says or leaves out. */
export const BYTE_ORDER_MARK = '\ufeff';
export const SCRIPT_FILE = 'campfire.js';
export const SCRIPT_TAG: string = `<script src="${SCRIPT_FILE}"></script>`;

/** The author's own parts of the page. */
export interface PageParts {
  header?: string;
  footer?: string;
  style?: string;
}

/** A page is `opening`, its cards, `afterCards`, any script, and `closing`. */
export interface Frame {
  opening: string;
  afterCards: string;
  closing: string;
}

/** All that the cards need inside a page that has their styles. */
export const CONTAINER: Frame = { opening: `<div ${CONTAINER_ID}>\n`, afterCards: '</div>\n', closing: '' };
export const DEFAULT_FOOTER = '</body>\n</html>\n';

function defaultHeader(title: string = ''): string {
  return `<!DOCTYPE html>
<html>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title.replaceAll('<', '&lt;')}</title>
</head>
<body>
`;
}

function stylesFor(navigation: Navigation, { header, style }: PageParts): string {
  // An author who styles the page, or puts the story in a page of their own, gets only the rules that make it work.
  const look = header === undefined && style === undefined ? textRules + lookRules : '';
  // Any rule outside a layer beats every rule in one.
  const builtIn = `@layer campfire{${cardRules}${navigation === 'anchors' ? anchorRules : ''}${look}}\n`;
  // These at-rules count only at the start of a stylesheet.
  const divider = /@(import|namespace)/i.test(style ?? '') ? '</style>\n<style>\n' : '';
  return `<style>\n${builtIn}${divider}${confineCss(style ?? '')}</style>\n`;
}

/** The author's header or the usual one, with the styles in it. */
export function styledHeader(title: string | undefined, navigation: Navigation, parts: PageParts): string {
  const header = parts.header?.replaceAll(SCRIPT_TAG, '') ?? defaultHeader(title);
  const headEnd = /<\/head>/i.exec(header)?.index ?? header.length;
  const mark = LEGACY_CHARSET.test(header) ? BYTE_ORDER_MARK : '';
  return mark + header.slice(0, headEnd) + stylesFor(navigation, parts) + header.slice(headEnd);
}

export function frameFor(story: Story, parts: PageParts): Frame {
  const header = styledHeader(story.settings.title, story.navigation, parts);
  const opensContainer = parts.header?.includes(CONTAINER_ID);
  return {
    opening: opensContainer ? header : header + CONTAINER.opening,
    afterCards: opensContainer ? '' : CONTAINER.afterCards,
    closing: parts.footer?.replaceAll(SCRIPT_TAG, '') ?? (opensContainer ? CONTAINER.afterCards : '') + DEFAULT_FOOTER,
  };
}

function leavesCommentOpen(card: Uint8Array): boolean {
  let bang = card.lastIndexOf(Byte.Bang);
  while (bang > 0 && !startsWith(card, bang - 1, card.length, '<!--')) bang = card.lastIndexOf(Byte.Bang, bang - 1);
  if (bang <= 0) return false;
  for (let at = bang; at < card.length; at++) if (startsWith(card, at, card.length, '-->')) return false;
  return true;
}

/** Writes a card into a page. A comment that its raw HTML leaves open is closed, or it would take in the script. */
export function writeCardInPage(out: Output, card: Uint8Array): void {
  const isOpen = leavesCommentOpen(card);
  const closingTagAt = isOpen ? card.lastIndexOf(Byte.Less) : card.length;
  out.copy(card, 0, closingTagAt);
  // A whole comment, which does no harm if the other was only text in a script or an attribute.
  if (isOpen) out.string('<!-- -->');
  out.copy(card, closingTagAt, card.length);
}
