// The content of the pages that have no source: indexes of folders, the page for a missing address, and redirects.
import { escapeHtml } from '../../../core/escape.ts';
import { rootOf } from '../../../system/paths.ts';
import { ALL_PAGES } from '../theme/chrome.ts';
import type { NavItem } from '../theme/nav-types.ts';
import { pathUrl } from '../theme/urls.ts';

/** On one line, so that it is one block of raw HTML whatever the titles hold. */
function listOf(links: [url: string, text: string][]): string {
  const items = links.map(([url, text]) => `<li><a href="${url}">${escapeHtml(text).replace(/\s/g, ' ')}</a></li>`);
  return `<ul class="listing">${items.join('')}</ul>\n`;
}

export function indexHtml(output: string, items: NavItem[], more: number): string {
  const root = rootOf(output);
  const links = items.map(({ title, output: page = '' }): [string, string] => [root + pathUrl(page), title]);
  if (more > 0) links.push([root + ALL_PAGES, `${more} more, in the list of all pages`]);
  return listOf(links);
}

/** `members` are paths in `folder`. */
export function folderHtml(folder: string, members: string[]): string {
  const names = members.map((member) => member.slice(folder.length));
  return listOf(names.map((name) => [`./${pathUrl(name)}`, name]));
}

export const NOT_FOUND_HTML: string =
  '<p>There is no page at this address. Try the search, or the <a href="index.html">home page</a>.</p>\n';

/** The script keeps the reader's fragment, or sends it where `fragments` says that its section went. */
export function redirectPage(to: string, fragments: Record<string, string>, hasScript: boolean): string {
  const url = escapeHtml(to);
  const json = JSON.stringify([to, fragments]).replaceAll('<', '\\u003c');
  const script = `<script>{const[to,moved]=${json};location.replace(moved[location.hash]??to+(to.includes("#")?"":location.hash))}</script>\n`;
  return `<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<title>Moved</title>
<meta name="robots" content="noindex">
${hasScript ? script : ''}<meta http-equiv="refresh" content="0; url=${url}">
<p>This page has moved to <a href="${url}">${url}</a>.</p>
`;
}
