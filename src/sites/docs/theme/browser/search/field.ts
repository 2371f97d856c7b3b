// The keys that lead to the search field. The rest of search is loaded when the field first has the focus.
import { element } from '../dom.ts';

const SITE_SCRIPT = (document.currentScript as HTMLScriptElement).src;

function isShortcut(event: KeyboardEvent): boolean {
  const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
  if (event.defaultPrevented) return false;
  if (ctrlKey || metaKey) return /^k$/i.test(key) && !altKey && !shiftKey;
  const target = event.composedPath()[0] as HTMLElement;
  return key === '/' && !target.isContentEditable && !target.matches?.('input, textarea, select');
}

export function wireSearch(): void {
  const input = document.querySelector<HTMLInputElement>('.mr-search input');
  if (!input) return;
  let script: HTMLScriptElement | undefined;
  const load = (): void => {
    if (script?.isConnected) return;
    script = element('script', { src: new URL('search.js', SITE_SCRIPT).href });
    // The next key then tries again.
    script.onerror = () => script?.remove();
    document.head.append(script);
  };
  input.addEventListener('focus', load);
  input.addEventListener('input', load);
  if (document.activeElement === input) load();
  document.addEventListener('keydown', (event) => {
    if (!isShortcut(event)) return;
    event.preventDefault();
    input.focus();
    input.select();
  });
}
