// Finding and marking the story's elements. Cards repeat, and their ids with them, so getElementById is of no use.
export const CARD = '.campfire-card';
export const LINK = '.campfire-card-label';

export function container(): HTMLElement {
  return document.getElementById('campfire-card-container') as HTMLElement;
}

export function findAll(root: ParentNode, selector: string): HTMLElement[] {
  return Array.from(root.querySelectorAll<HTMLElement>(selector));
}

export function shownCards(): HTMLElement[] {
  return findAll(container(), CARD);
}

export function lastCopyOf(name: string): HTMLElement | null {
  return findAll(document, `[id="card_${CSS.escape(name)}"]`).pop() ?? null;
}

/** Returns the new copy of the card. */
export function appendCard(html: string): HTMLElement {
  const shelf = container();
  const previous = shelf.lastChild;
  shelf.insertAdjacentHTML('beforeend', html);
  return (previous === null ? shelf.firstChild : previous.nextSibling) as HTMLElement;
}

export function pluginsOf(link: HTMLElement): string[] {
  return link.dataset.plugins?.split(';') ?? [];
}

export function isDisabled(link: HTMLElement): boolean {
  return link.classList.contains('cf-disabled');
}

/** To the keyboard and to a screen reader, a link is a link until it is disabled, and then it is text. */
export function updateRole(link: HTMLElement): void {
  // A disabled link can still hold the focus, so the reader who has just used it keeps their place.
  link.tabIndex = isDisabled(link) ? -1 : 0;
  if (isDisabled(link)) link.removeAttribute('role');
  else link.setAttribute('role', 'link');
}
