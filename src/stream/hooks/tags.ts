// Reads and changes the opening tag of a link or an image, for the hooks of those names.
import type { Place } from '../../core/diagnostic.ts';
import type { Doc } from '../../core/doc.ts';
import { escapeHtml } from '../../core/escape.ts';
import type { TagChanges } from '../../core/hooks.ts';
import { decodeText } from '../../core/html/text.ts';
import { isSafeUrl, SAFE_URL_HINT } from '../../core/safe.ts';
import { Byte } from '../../engine/bytes.ts';

const ATTRIBUTE = /\s+([^\s=<>/"']+)(?:=(?:"([^"]*)"|'([^']*)'))?/g;
const ATTRIBUTE_NAME = /^[a-z_:][\w:.-]*$/i;
const RUNS_SCRIPT = /^(on|style$|srcdoc$)/;
const HOLDS_URLS = /^(href|src|srcset|ping|longdesc|xlink:href)$/;

/** The end of the tag that `at` is in, before the quote that closes a value, or -1. */
export function findTagEnd(html: Uint8Array, at: number): number {
  for (let next = at + 1, quote = 0; next < html.length; next++) {
    const byte = html[next];
    if (quote !== 0) quote = byte === quote ? 0 : quote;
    else if (byte === Byte.Greater) return next + 1;
    else if (byte === Byte.Quote || byte === Byte.Apostrophe) quote = byte;
  }
  return -1;
}

export class OpeningTag {
  private readonly html: string;
  /** By name, each as it was written, with the space before it. */
  private readonly written = new Map<string, string>();
  private readonly values = new Map<string, string>();

  constructor(html: string) {
    this.html = html;
    ATTRIBUTE.lastIndex = 0;
    for (let found = ATTRIBUTE.exec(html); found !== null; found = ATTRIBUTE.exec(html)) {
      this.written.set(found[1], found[0]);
      this.values.set(found[1], found[2] ?? found[3] ?? '');
    }
  }

  value(name: string): string | undefined {
    const value = this.values.get(name);
    return value && decodeText(value);
  }

  /** The tag with a hook's changes. `urlName` is the attribute that holds its URL. */
  changed(changes: TagChanges, urlName: string, doc: Doc, place: Place): string {
    const { html, written } = this;
    if (typeof changes !== 'object' || 'then' in changes)
      throw new TypeError('the link and image hooks must return { url, attributes } or nothing');
    for (const [given, value] of [[urlName, changes.url], ...Object.entries(changes.attributes ?? {})]) {
      if (value === undefined || value === null) continue;
      if (!ATTRIBUTE_NAME.test(given as string))
        throw new TypeError(`a hook gave an attribute the name ${JSON.stringify(given)}`);
      const name = (given as string).toLowerCase();
      const escaped = doc.safe ? madeSafe(name, escapeHtml(String(value)), doc, place) : escapeHtml(String(value));
      if (escaped !== undefined) written.set(name, ` ${name}="${escaped}"`);
    }
    return `${html.slice(0, html.search(/\s/))}${[...written.values()].join('')}${html.endsWith('/>') ? ' />' : '>'}`;
  }
}

function madeSafe(name: string, value: string, doc: Doc, place: Place): string | undefined {
  if (RUNS_SCRIPT.test(name)) {
    doc.warn('safe-restricted', place, `the attribute ${name} that a hook gave was left out in safe mode`);
    return undefined;
  }
  if (!HOLDS_URLS.test(name)) return value;
  const urls = name === 'srcset' || name === 'ping' ? value.split(/[\s,]+/) : [value];
  if (urls.every((url) => isSafeUrl(url, name.startsWith('src')))) return value;
  doc.warn('safe-url', place, 'a URL with this scheme was removed', SAFE_URL_HINT);
  return '#';
}
