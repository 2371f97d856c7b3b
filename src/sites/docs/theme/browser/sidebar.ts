// Draws the sidebar's tree. Each part is a script that calls `receiveNavPart`, as `file:` allows no other way to load one.
import type { NavEntry } from '../nav-types.ts';
import { element, recall, store } from './dom.ts';

/** A tree with no more entries is shown unfolded. */
const SMALL_TREE = 24;

const root = new URL('..', (document.currentScript as HTMLScriptElement).src).href;
const parts = new Map<string, NavEntry[]>();
const awaited = new Map<string, () => void>();
/** The entries on the way to this page, from the top. */
let way: NavEntry[] = [];
let isSmall = false;

function childrenOf({ c }: NavEntry): NavEntry[] | undefined {
  return typeof c === 'string' ? parts.get(c) : c;
}

function findWay(entries: NavEntry[], page: string): NavEntry[] | undefined {
  for (const entry of entries) {
    if (entry.h === page) return [entry];
    const below = findWay(childrenOf(entry) ?? [], page);
    if (below) return [entry, ...below];
  }
  return undefined;
}

function sizeOf(entries: NavEntry[]): number {
  return entries.reduce((sum, { c = [] }) => sum + 1 + (typeof c === 'string' ? Infinity : sizeOf(c)), 0);
}

function drawChildren(item: HTMLElement, entry: NavEntry): void {
  const children = childrenOf(entry);
  if (children) item.append(drawList(children));
  else if (typeof entry.c === 'string' && !awaited.has(entry.c)) {
    const name = entry.c;
    awaited.set(name, () => drawChildren(item, entry));
    const script = element('script', { src: `${root}_millrace/nav/${name}.js` });
    script.onerror = () => awaited.delete(name);
    document.head.append(script);
  }
}

function labelOf({ t, n }: NavEntry): (Node | string)[] {
  return n ? [element('small', {}, n), ` ${t}`] : [t];
}

function drawLink(entry: NavEntry): HTMLElement | undefined {
  if (entry.h === undefined)
    return entry.u ? element('a', { href: entry.u, class: 'mr-outside' }, ...labelOf(entry)) : undefined;
  const link = element('a', { href: root + entry.h }, ...labelOf(entry));
  if (entry === way[way.length - 1]) link.setAttribute('aria-current', 'page');
  return link;
}

function drawItem(entry: NavEntry): HTMLElement {
  const link = drawLink(entry);
  if (entry.p) {
    const item = element('li', { class: 'mr-part' }, link ?? element('span', {}, ...labelOf(entry)));
    drawChildren(item, entry);
    return item;
  }
  if (entry.c === undefined)
    return element('li', {}, link ?? element('span', { class: 'mr-draft' }, ...labelOf(entry)));
  const button = link
    ? element('button', { type: 'button', 'aria-label': entry.t })
    : element('button', { type: 'button' }, ...labelOf(entry));
  const item = element('li', { class: 'mr-group' }, element('div', {}, link ?? '', button));
  const setOpen = (isOpen: boolean): void => {
    button.setAttribute('aria-expanded', String(isOpen));
    item.classList.toggle('mr-open', isOpen);
    if (isOpen && item.children.length === 1) drawChildren(item, entry);
  };
  button.onclick = () => setOpen(!item.classList.contains('mr-open'));
  item.classList.toggle('mr-above', way.includes(entry));
  setOpen(isSmall || way.includes(entry));
  return item;
}

function drawList(entries: NavEntry[]): HTMLElement {
  return element('ul', {}, ...entries.map(drawItem));
}

/** A link that was clicked in the sidebar stays under the pointer. Otherwise the page's own comes to the middle. */
function scrollToCurrent(sidebar: HTMLElement): void {
  const heightOf = (link: Element): number => link.getBoundingClientRect().top - sidebar.getBoundingClientRect().top;
  const current = sidebar.querySelector('[aria-current]');
  const clickedAt = recall('sessionStorage', 'clicked');
  store('sessionStorage', 'clicked', null);
  if (current && clickedAt !== null) sidebar.scrollTop += heightOf(current) - Number(clickedAt);
  else if (current && heightOf(current) > sidebar.clientHeight * 0.75)
    sidebar.scrollTop += heightOf(current) - sidebar.clientHeight / 2;
  sidebar.onclick = ({ target }) => {
    const link = (target as Element).closest('a:not(.mr-outside)');
    if (link) store('sessionStorage', 'clicked', String(heightOf(link)));
  };
}

/** A page's own parts come in order from the top, and `data-last` marks the one after which the tree can be drawn. */
export function receiveNavPart(name: string, entries: NavEntry[]): void {
  parts.set(name, entries);
  awaited.get(name)?.();
  const sidebar = document.getElementById('mr-sidebar');
  const [top] = parts.values();
  if (!sidebar || !document.currentScript?.hasAttribute('data-last')) return;
  way = findWay(top, sidebar.dataset.page ?? '') ?? [];
  isSmall = sizeOf(top) <= SMALL_TREE;
  sidebar.firstElementChild?.replaceWith(drawList(top));
  sidebar.classList.add('mr-drawn');
  scrollToCurrent(sidebar);
}
