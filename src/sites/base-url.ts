// The address at which a site is published, and the sitemap that follows from it.
import { escapeHtml } from '../core/escape.ts';

/** The sitemap protocol allows no more in one file. */
const MOST_URLS_IN_SITEMAP = 50_000;

export interface BaseUrl {
  /** Such as `https://example.org`. Empty if only a path was given. */
  origin: string;
  /** Percent-encoded, with a `/` at each end. */
  path: string;
}

/** `text` has passed the option's check. */
export function parseBaseUrl(text: string): BaseUrl {
  const { origin, pathname } = new URL(text, 'http://localhost');
  const path = `${pathname}/`.replace(/\/+/g, '/').replace(/['&]/g, (sign) => (sign === '&' ? '%26' : '%27'));
  return { origin: text.startsWith('/') ? '' : origin, path };
}

/** An index page goes by its folder's name. */
export function urlOf({ origin, path }: BaseUrl, output: string): string {
  const name = output.replace(/(^|\/)index\.html$/, '$1');
  return origin + path + name.split('/').map(encodeURIComponent).join('/');
}

function listOf(root: string, item: string, urls: string[]): string {
  const items = urls.map((url) => `<${item}><loc>${escapeHtml(url)}</loc></${item}>\n`).join('');
  return `<?xml version="1.0" encoding="UTF-8"?>\n<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${items}</${root}>\n`;
}

/** `sitemap.xml` for these pages. For very many, it is an index of further files. */
export function sitemapsOf(base: BaseUrl, outputs: string[]): [output: string, content: string][] {
  const urls = outputs.map((output) => urlOf(base, output));
  if (urls.length <= MOST_URLS_IN_SITEMAP) return [['sitemap.xml', listOf('urlset', 'url', urls)]];
  const parts: [string, string][] = [];
  for (let at = 0; at < urls.length; at += MOST_URLS_IN_SITEMAP)
    parts.push([`sitemap-${parts.length + 1}.xml`, listOf('urlset', 'url', urls.slice(at, at + MOST_URLS_IN_SITEMAP))]);
  const index = listOf(
    'sitemapindex',
    'sitemap',
    parts.map(([output]) => urlOf(base, output)),
  );
  return [['sitemap.xml', index], ...parts];
}
