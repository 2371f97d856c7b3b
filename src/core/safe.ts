// What safe mode means for every dialect: which URLs may stand, and how it says what it changed.
import type { Doc, Where } from './doc.ts';

const ALLOWED_SCHEMES = new Set(['http', 'https', 'mailto', 'tel', 'ftp']);
export const SAFE_URL_HINT: string = `safe mode allows relative URLs and ${[...ALLOWED_SCHEMES].join(', ')}`;
const RASTER_DATA = /^data:image\/(png|gif|jpeg|webp|avif)[;,]/;

/** The named entities that a browser turns into part of a scheme, or into something that it drops from one. */
const SCHEME_ENTITIES: Readonly<Record<string, string>> = {
  Tab: '\t',
  NewLine: '\n',
  colon: ':',
  plus: '+',
  period: '.',
  fjlig: 'fj',
};

function decodeAsBrowsersDo(value: string): string {
  return value.replace(
    /&#(\d+);?|&#[xX]([\da-fA-F]+);?|&(Tab|NewLine|colon|plus|period|fjlig);/g,
    (_, decimal, hex, name) =>
      name
        ? SCHEME_ENTITIES[name]
        : String.fromCharCode(Math.min(Number.parseInt(decimal ?? hex, decimal ? 10 : 16), 0xff)),
  );
}

/** Whether an attribute's value, as it stands in the HTML, is a relative URL or one with a harmless scheme. */
export function isSafeUrl(value: string, isImage: boolean): boolean {
  // Browsers skip some white space and control characters in a scheme. Skipping them all errs on the safe side.
  const url = decodeAsBrowsersDo(value)
    .replace(/[^!-\uffff]/g, '')
    .toLowerCase();
  const scheme = /^([a-z][a-z\d+.-]*):/.exec(url)?.[1];
  return scheme === undefined || ALLOWED_SCHEMES.has(scheme) || (isImage && RASTER_DATA.test(url));
}

/** Whether a value that is written straight after this HTML begins a URL. */
export function opensUrl(html: string): boolean {
  return /\b(href|src|action|formaction|poster|data)\s*=\s*["']?\s*$/i.test(html.slice(-40));
}

/** Reports that safe mode left something out, such as "a style attribute". */
export function warnRestricted(doc: Doc, where: Where, what: string): void {
  doc.warn('safe-restricted', where, `${what} was left out in safe mode`);
}
