// Small helpers for the theme's scripts.

/** Strings become text, never markup. */
export function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const made = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value);
  made.append(...children);
  return made;
}

export function all<Found extends Element = HTMLElement>(selector: string, within: ParentNode = document): Found[] {
  return [...within.querySelectorAll<Found>(selector)];
}

/** A browser may refuse storage, as in a private window or on `file:`. */
export function recall(storage: 'localStorage' | 'sessionStorage', key: string): string | null {
  try {
    return window[storage].getItem(`millrace-${key}`);
  } catch {
    return null;
  }
}

export function store(storage: 'localStorage' | 'sessionStorage', key: string, value: string | null): void {
  try {
    if (value === null) window[storage].removeItem(`millrace-${key}`);
    else window[storage].setItem(`millrace-${key}`, value);
  } catch {
    // The choice then lasts for this page only.
  }
}

/** Each slice costs a layout, so all but the largest pages are to fit in one. */
const SLICE_MS = 1000;

/** Runs a long task in slices, between which the page can paint and scroll. */
export function inSlices<Item>(items: Item[], work: (item: Item) => void): void {
  const until = performance.now() + SLICE_MS;
  let done = 0;
  while (done < items.length && performance.now() < until) work(items[done++]);
  if (done < items.length) setTimeout(inSlices, 0, items.slice(done), work);
}
