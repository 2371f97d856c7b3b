// On a narrow screen the sidebar is a drawer, which the header's button opens.
import { all } from './dom.ts';

export function wireMenu(): void {
  const button = document.querySelector<HTMLElement>('.mr-menu');
  const sidebar = document.getElementById('mr-sidebar');
  if (!button || !sidebar) return;
  const { classList } = document.documentElement;
  const setOpen = (isOpen: boolean): void => {
    classList.toggle('mr-menu-open', isOpen);
    button.setAttribute('aria-expanded', String(isOpen));
    for (const covered of all('.mr-page, .mr-toc')) covered.inert = isOpen;
  };
  document.addEventListener('click', (event) => {
    const way = event.composedPath();
    if (way.includes(button)) setOpen(!classList.contains('mr-menu-open'));
    else if (!way.includes(sidebar)) setOpen(false);
  });
  document.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape' || !classList.contains('mr-menu-open')) return;
    setOpen(false);
    button.focus();
  });
  addEventListener('resize', () => button.offsetWidth === 0 && setOpen(false));
  addEventListener('pagehide', () => setOpen(false));
}
