// The script of the search field: it shows the results under the field, and lets the keyboard move among them.
import { SEARCH_FOLDER } from '../../../search/files.ts';
import { all, element } from '../dom.ts';
import { excerptOf, markWords } from './excerpt.ts';
import type { Passage } from './group.ts';
import { loaderFor } from './load.ts';
import type { Query } from './query.ts';
import { type Answer, Searcher } from './searcher.ts';

/** A pause in typing, in milliseconds. A query that is still being typed would load files for nothing. */
const PAUSE = 120;

const SELF = (document.currentScript as HTMLScriptElement).src;
const ROOT = new URL('..', SELF).href;
const searcher = new Searcher(loaderFor(new URL(SEARCH_FOLDER, SELF)));

const box = document.querySelector('.mr-search') as HTMLElement;
const input = box.querySelector('input') as HTMLInputElement;
const status = element('p', { role: 'status' });
const list = element('ol', { 'aria-label': 'Results' });
const more = element('button', { type: 'button', hidden: '' }, 'More results');
// It can take the focus, so that a click on its scroll bar does not close it.
const panel = element('div', { class: 'mr-results', hidden: '', tabindex: '-1' }, status, list, more);

let rounds: AsyncGenerator<Answer, void> | undefined;
/** The text that `rounds` is for, and the showing of its first round. */
let asked = '';
let shown: Promise<void> = Promise.resolve();
let timer: ReturnType<typeof setTimeout> | undefined;

function itemOf({ url, trail, title, heading, text }: Passage, query: Query): HTMLElement {
  const way = [trail, title === heading ? '' : title].filter(Boolean).join(' \u203a ');
  const link = element('a', { href: ROOT + url }, element('strong', {}, ...markWords(heading, query)));
  if (way) link.append(' ', element('small', {}, way));
  if (text) link.append(' ', element('span', {}, ...excerptOf(text, query)));
  return element('li', {}, link);
}

async function showRound(isFirst: boolean): Promise<void> {
  const own = rounds;
  try {
    const answer = (await own?.next())?.value;
    if (own !== rounds || !answer) return;
    const items = answer.results.map((result) => itemOf(result, answer.query));
    if (isFirst) {
      list.replaceChildren(...items);
      panel.scrollTop = 0;
    } else {
      list.append(...items);
      (items[0]?.querySelector('a') ?? input).focus();
    }
    const count = list.children.length;
    const found = answer.hasMore ? `The best ${count} results` : `${count} result${count === 1 ? '' : 's'}`;
    status.textContent = count === 0 ? `No results for \u201c${asked.trim()}\u201d` : found;
    more.hidden = !answer.hasMore;
  } catch {
    if (own !== rounds) return;
    clear('The search index could not be loaded. Check the connection, or reload the page.');
  }
}

function clear(message: string): void {
  [rounds, asked] = [undefined, ''];
  list.replaceChildren();
  more.hidden = true;
  status.textContent = message;
}

function ask(): Promise<void> {
  clearTimeout(timer);
  if (input.value.trim() === '') clear('');
  else if (input.value !== asked) {
    asked = input.value;
    rounds = searcher.search(asked);
    shown = showRound(true);
  }
  return shown;
}

function open(): void {
  panel.hidden = input.value.trim() === '';
  if (list.children.length === 0 && input.value !== asked) status.textContent = 'Searching\u2026';
  clearTimeout(timer);
  timer = setTimeout(ask, panel.hidden ? 0 : PAUSE);
}

function close(): void {
  (document.activeElement as HTMLElement | null)?.blur();
  panel.hidden = true;
}

function move(step: number): void {
  const stops = [input, ...all('a, button:not([hidden])', panel)];
  stops.at((stops.indexOf(document.activeElement as HTMLElement) + step) % stops.length)?.focus();
}

async function followFirst(): Promise<void> {
  const text = input.value;
  await ask();
  if (input.value === text && !panel.hidden) list.querySelector('a')?.click();
}

function onKey(event: KeyboardEvent): void {
  const { key, target } = event;
  if (event.isComposing || event.ctrlKey || event.metaKey || event.altKey) return;
  if (key === 'Escape') close();
  else if (key === 'ArrowDown' || key === 'ArrowUp') move(key === 'ArrowDown' ? 1 : -1);
  else if (key === 'Enter' && target === input) void followFirst();
  else {
    // Typing goes on in the field, wherever the focus was.
    if (target !== input && (key === 'Backspace' || /^[^ /]$/u.test(key))) input.focus();
    return;
  }
  event.preventDefault();
}

box.append(panel);
box.addEventListener('keydown', onKey);
box.addEventListener('focusout', ({ relatedTarget }) => {
  if (relatedTarget !== null && !box.contains(relatedTarget as Node)) panel.hidden = true;
});
document.addEventListener('pointerdown', ({ target }) => {
  if (!box.contains(target as Node)) panel.hidden = true;
});
input.addEventListener('input', open);
input.addEventListener('focus', open);
more.addEventListener('click', () => showRound(false));
list.addEventListener('click', ({ target, ctrlKey, metaKey, shiftKey }) => {
  if ((target as Element).closest('a') && !ctrlKey && !metaKey && !shiftKey) close();
});
if (document.activeElement === input) open();
// A failure here is met again, and reported, by the first query.
searcher.open().catch(() => undefined);
