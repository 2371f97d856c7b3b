// The content of the pages that have no source: indexes of folders, the page for a missing address, and redirects.
import { escapeHtml } from '../../../core/escape.ts';
import type { Contents } from '../model.ts';
import { ALL_PAGES } from '../theme/chrome.ts';
import { pathUrl } from '../theme/urls.ts';

/** On one line, so that it is one block of raw HTML whatever the titles hold. */
function listOf(links: [url: string, text: string][]): string {
  const items = links.map(([url, text]) => `<li><a href="${url}">${escapeHtml(text).replace(/\s/g, ' ')}</a></li>`);
  return `<ul class="listing">${items.join('')}</ul>\n`;
}

export function contentsHtml({ links, more }: Contents): string {
  const items = links.map(([title, output]): [string, string] => [`/${pathUrl(output)}`, title]);
  if (more > 0) items.push([`/${ALL_PAGES}`, `${more} more, in the list of all pages`]);
  return listOf(items);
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
