// The player: the script that runs a story in the browser.
import { appendCard, container, findAll, isDisabled, LINK, lastCopyOf, shownCards, updateRole } from './dom.ts';
import { createHooks, runHooks, WINDOW_EVENTS } from './hooks.ts';
import { cards, entryOf, plugins, repeatsCards, targetOf } from './links.ts';
import { guarded, loadPlugin, runLinkScript, runPlugins, toggledCards } from './plugins.ts';

/** A card must be drawn hidden once, or it would not fade. */
const FADE_DELAY_MS = 50;

const admitted = new WeakSet<HTMLElement>();
/** The cards that have been revealed, in a story whose cards do not repeat. */
const spent = new Set<string>();
let clickedLink: HTMLElement | null = null;

/** Brings every link up to date, whoever added or changed it. */
function reviewLinks(): void {
  const { linkCreate } = plugins;
  for (const link of findAll(container(), LINK)) {
    if (entryOf(link) === undefined) continue;
    const isMarked = isDisabled(link) && link.classList.contains('cf-clicked');
    if (!isMarked && spent.has(targetOf(link))) link.classList.add('cf-clicked', 'cf-disabled');
    const isNew = !admitted.has(link);
    admitted.add(link);
    if (isNew || link.tabIndex < 0 !== isDisabled(link)) updateRole(link);
    if (isNew && linkCreate !== undefined) guarded(() => runLinkScript(linkCreate, link));
  }
}

function reveal(link: HTMLElement): void {
  link.classList.add('cf-clicked');
  const card = appendCard(cards.get(targetOf(link)) ?? '');
  setTimeout(() => {
    card.classList.add('cf-fade-in');
    const isStill = matchMedia('(prefers-reduced-motion: reduce)').matches;
    card.scrollIntoView({ block: 'nearest', behavior: isStill ? 'auto' : 'smooth' });
  }, FADE_DELAY_MS);
}

function onClick(link: HTMLElement, event: Event): void {
  const { linkClick } = plugins;
  const earlier = new Set(shownCards());
  clickedLink = link;
  if (!toggledCards.has(link)) {
    guarded(() => (linkClick === undefined ? reveal(link) : runLinkScript(linkClick, link, event)));
  }
  if (!repeatsCards) spent.add(targetOf(link));
  reviewLinks();
  runPlugins({ link, newCard: shownCards().find((card) => !earlier.has(card)) });
}

function onLinkEvent(event: Event): void {
  const link = event.currentTarget as HTMLElement;
  const entry = entryOf(link);
  if (entry === undefined || isDisabled(link)) return;
  if (event.type === 'click') onClick(link, event);
  runHooks(event, entry);
}

/** Catches an event on its way down, and listens on the link, so that plugins find it as the `currentTarget`. */
function listenOnLink({ target, type }: Event): void {
  if (target instanceof Element) target.closest(LINK)?.addEventListener(type, onLinkEvent);
}

function onKey(event: KeyboardEvent): void {
  const link = event.target;
  if (!(link instanceof HTMLElement) || !link.matches(LINK) || isDisabled(link)) return;
  if (event.key !== 'Enter' && event.key !== ' ') return;
  event.preventDefault();
  if (!event.repeat) link.click();
}

function showAddressedCard(): void {
  const fragment = new URLSearchParams(`name=${location.hash.replace(/[+&]/g, encodeURIComponent)}`).get('name') ?? '';
  const html = fragment.startsWith('#card_') ? cards.get(fragment.slice('#card_'.length)) : undefined;
  if (html === undefined || fragment === '#card_start') return;
  const start = lastCopyOf('start');
  const card = appendCard(html);
  card.classList.add('cf-fade-in');
  start?.replaceWith(card);
}

function begin(): void {
  showAddressedCard();
  reviewLinks();
  container().setAttribute('aria-live', 'polite');
  new MutationObserver(reviewLinks).observe(container(), {
    childList: true,
    subtree: true,
    attributeFilter: ['class'],
  });
}

function install(): void {
  const campfire = {
    getDocument: shownCards,
    getCurrentCard: () => shownCards().pop() ?? null,
    getCard: lastCopyOf,
    thisLink: () => clickedLink,
  };
  Object.assign(window, { campfire_cards: cards, campfire, Campfire: createHooks() });
  for (const [name, text] of plugins.functions) guarded(() => loadPlugin(name, text));
  for (const type in WINDOW_EVENTS) document.addEventListener(type, listenOnLink, true);
  document.addEventListener('keydown', onKey);
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', begin);
  else begin();
}

// When the author's footer closes the container, the script stands inside it, where plugins expect only cards.
const script = document.currentScript;
if (script !== null && script.parentNode === container()) container().after(script);
if (!((window as { campfire_cards?: unknown }).campfire_cards instanceof Map)) install();
