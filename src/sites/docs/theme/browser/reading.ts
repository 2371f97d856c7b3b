// Keeps all of a page within the reach of a link, the keyboard and the printer: what is folded, in a tab or too wide.
import { all } from './dom.ts';

function reveal(): void {
  let id = location.hash.slice(1);
  try {
    id = decodeURIComponent(id);
  } catch {
    // It is then meant as it stands.
  }
  const exact = document.getElementById(id) ?? document.getElementsByName(id)[0];
  // GitHub follows a fragment in any case.
  const target = exact ?? all('main [id]').find((other) => id !== '' && other.id.toLowerCase() === id.toLowerCase());
  if (!target || (exact && target.offsetParent !== null && !target.closest('details:not([open])'))) return;
  target.dispatchEvent(new Event('mr-reveal', { bubbles: true }));
  for (let fold = target.closest('details'); fold; fold = fold.parentElement?.closest('details') ?? null)
    fold.open = true;
  target.scrollIntoView();
}

export function revealFragments(): void {
  addEventListener('hashchange', reveal);
  reveal();
}

/** So that the address which a reader passes on is the page's published one. */
export function tidyAddress(): void {
  if (location.protocol.startsWith('http') && location.pathname.endsWith('/index.html'))
    history.replaceState(history.state, '', `./${location.search}${location.hash}`);
}

/** What scrolls sideways can take the focus, and only while it does. */
export function watchScrollers(): void {
  const observer = new ResizeObserver((entries) => {
    for (const { target } of entries) {
      if (target.scrollWidth > target.clientWidth) target.setAttribute('tabindex', '0');
      else target.removeAttribute('tabindex');
    }
  });
  for (const box of all('main :is(pre, table, .math-display):not([tabindex])')) observer.observe(box);
}

/** A task's box has no label, for a screen reader to say, but the item that it stands in. */
export function nameTaskBoxes(): void {
  for (const box of all<HTMLInputElement>('main li input[type="checkbox"]:disabled:not([aria-label])'))
    box.setAttribute('aria-label', box.checked ? 'Done' : 'To do');
}

export function openDetailsInPrint(): void {
  let folded: HTMLDetailsElement[] = [];
  addEventListener('beforeprint', () => {
    folded = all<HTMLDetailsElement>('main details:not([open])');
    for (const details of folded) details.open = true;
  });
  addEventListener('afterprint', () => {
    for (const details of folded) details.open = false;
  });
}
