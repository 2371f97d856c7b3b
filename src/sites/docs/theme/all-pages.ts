// The pages that list the whole site, by which a reader without script reaches every page.
import { escapeHtml } from '../../../core/escape.ts';
import { Output } from '../../../core/output.ts';
import { ALL_PAGES, Chrome } from './chrome.ts';
import type { Link, NavItem, Position } from './nav-types.ts';
import type { ThemeSettings } from './settings.ts';
import { harmlessUrl, pathUrl } from './urls.ts';

const ROWS_ON_PAGE = 500;

function labelOf({ title, number, output, url }: NavItem): string {
  const text = escapeHtml(number ? `${number} ${title}` : title);
  const href = output === undefined ? url && escapeHtml(harmlessUrl(url) ?? '') : `../${pathUrl(output)}`;
  return href ? `<a href="${href}">${text}</a>` : text;
}

/** Nested lists. One that a page's end cuts goes on under the same headings on the next. */
function listsOf(items: NavItem[]): string[] {
  const pages: string[] = [];
  const above: string[] = [];
  let html = '';
  let rows = 0;
  const add = (item: NavItem): void => {
    if (rows++ === ROWS_ON_PAGE) {
      pages.push(html + '</ul></li>\n'.repeat(above.length));
      html = above.join('');
      rows = 1;
    }
    if (!item.children?.length) {
      html += `<li>${labelOf(item)}</li>\n`;
      return;
    }
    const opening = `<li>${labelOf(item)}<ul>\n`;
    html += opening;
    above.push(opening);
    item.children.forEach(add);
    above.pop();
    html += '</ul></li>\n';
  };
  items.forEach(add);
  return [...pages, html];
}

export function contentsPages(items: NavItem[], position: Position, settings: ThemeSettings): [string, string][] {
  const chrome = new Chrome(settings);
  const out = new Output();
  const lists = listsOf(items);
  const links = lists.map(
    (_, i): Required<Link> =>
      i === 0 ? ['All pages', ALL_PAGES] : [`All pages, ${i + 1}`, ALL_PAGES.replace('.html', `-${i + 1}.html`)],
  );
  return links.map(([title, output], i) => {
    const page = { output, position: { ...position, title, previous: links[i - 1], next: links[i + 1] } };
    out.length = 0;
    chrome.writeTop(out, page, { title, description: '', language: '', assets: [], isListing: true });
    out.string(`<h1>${title}</h1>\n<ul>\n${lists[i]}</ul>\n`);
    chrome.writeFooter(out, page);
    chrome.writeEnd(out);
    return [output, out.decode()];
  });
}
