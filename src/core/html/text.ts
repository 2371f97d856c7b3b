// The text that some HTML stands for.
import { decodeEntities } from './values.ts';

const OUR_ENTITIES: Readonly<Record<string, string>> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&#39;': "'",
  '&#x27;': "'",
};

/** The table of entities is loaded only for one that our own escaping does not write. */
export function decodeText(html: string): string {
  if (!html.includes('&')) return html;
  return html.replace(/&#?\w{1,32};/g, (entity) => OUR_ENTITIES[entity] ?? decodeEntities(entity));
}

/** For markup of our own, in which `<` and `>` stand only round tags. */
export function withoutTags(html: string): string {
  return decodeText(html.includes('<') ? html.replace(/<br\b[^<>]*>\n?/g, '\n').replace(/<[^<>]*>/g, '') : html);
}
