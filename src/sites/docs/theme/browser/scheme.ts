// Light and dark. The system's choice holds until the reader makes another.
import { recall, store } from './dom.ts';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
const listeners: (() => void)[] = [];
let chosen = recall('localStorage', 'scheme');

export function isDark(): boolean {
  return chosen === null ? systemIsDark.matches : chosen === 'dark';
}

export function applyScheme(): void {
  document.documentElement.dataset.scheme = isDark() ? 'dark' : 'light';
  for (const listener of listeners) listener();
}

/** Calls `listener` now, and at each change. */
export function withScheme(listener: () => void): void {
  listeners.push(listener);
  listener();
}

export function wireSchemeButton(): void {
  const button = document.querySelector('.mr-scheme');
  withScheme(() => button?.setAttribute('aria-pressed', String(isDark())));
  systemIsDark.addEventListener('change', applyScheme);
  button?.addEventListener('click', () => {
    const wantsDark = !isDark();
    chosen = wantsDark === systemIsDark.matches ? null : wantsDark ? 'dark' : 'light';
    store('localStorage', 'scheme', chosen);
    applyScheme();
  });
}
