// Runs the author's plugins and the built-in ones.
import type { BUILT_IN_PLUGINS } from './data.ts';
import { CARD, container, findAll, LINK, lastCopyOf, pluginsOf } from './dom.ts';
import { cards, targetOf } from './links.ts';

const HELPERS = ['link_element', 'campfire_card_container', 'target_card_html_content', 'target_card_element'];

/** One click on a link, as its plugins see it. */
interface Click {
  link: HTMLElement;
  /** The card that the click handler added. */
  newCard: HTMLElement | undefined;
}

/** A fault in the author's code goes to the console, and the story goes on. */
export function guarded(work: () => void): void {
  try {
    work();
  } catch (error) {
    reportError(error);
  }
}

/** Runs the text of a link script with the helpers bound to `link`. */
export function runLinkScript(text: string, link: HTMLElement, event?: Event): void {
  const target = targetOf(link);
  // The inner function leaves the script free to declare the same names.
  const bind = new Function(...HELPERS, 'event', `return function () {\n${text}\n};`);
  bind(
    () => link,
    container,
    () => cards.get(target),
    () => lastCopyOf(target),
    event,
  ).call(link);
}

/** The copy that each link with `toggleOnClick` revealed, once it has been clicked. */
export const toggledCards: WeakMap<HTMLElement, HTMLElement | undefined> = new WeakMap();

type Plugin = (click: Click, item: string) => void;

const BUILT_IN: Record<(typeof BUILT_IN_PLUGINS)[number], Plugin> = {
  once({ link }) {
    link.classList.add('cf-disabled');
  },
  randomBackground({ newCard }) {
    if (newCard === undefined) return;
    newCard.style.backgroundColor = `hsl(${Math.floor(Math.random() * 360)} 70% 92%)`;
    // Light text, as in a dark theme, could not be read on it.
    newCard.style.color = '#1f2428';
    newCard.style.setProperty('--link', '#0b62b0');
    newCard.style.setProperty('--tint', '#0000000f');
  },
  toggleOnClick({ link, newCard }) {
    if (!toggledCards.has(link)) toggledCards.set(link, newCard);
    else (toggledCards.get(link) ?? lastCopyOf(targetOf(link)))?.classList.toggle('cf-fade-out');
  },
  group({ link }, item) {
    for (const other of findAll(link.closest(CARD) ?? container(), LINK)) {
      if (other !== link && pluginsOf(other).includes(item)) other.classList.add('cf-disabled');
    }
  },
};

const byName = new Map<string, Plugin>(Object.entries(BUILT_IN));

export function loadPlugin(name: string, text: string): void {
  const call = new Function(`${text}\n;return ${name};`)();
  byName.set(name, ({ link }, item) => call.call(link, ...item.split(':').slice(1)));
}

export function runPlugins(click: Click): void {
  for (const item of pluginsOf(click.link)) guarded(() => byName.get(item.split(':')[0])?.(click, item));
}
