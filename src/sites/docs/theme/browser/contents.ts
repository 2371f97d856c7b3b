// Gives each heading a link to itself, and has the page's list of contents show the section that is being read.
import { all, element } from './dom.ts';

/** In pixels below the header. A section is being read once its heading is above this line. */
const READING_LINE = 40;

export function addHeadingLinks(): void {
  for (const heading of all('main :is(h1, h2, h3, h4, h5, h6)[id]')) {
    const href = `#${encodeURIComponent(heading.id)}`;
    heading.append(element('a', { class: 'mr-anchor', href, 'aria-label': 'Link to this section' }));
  }
}

export function followContents(): void {
  const contents = document.querySelector<HTMLElement>('.mr-toc');
  const details = contents?.querySelector('details');
  if (!contents || !details) return;
  // Below this width the stylesheet makes the list a menu.
  const isBeside = matchMedia('(min-width: 75rem)');
  const settle = (): void => {
    details.open = isBeside.matches;
  };
  settle();
  isBeside.addEventListener('change', settle);
  document.addEventListener('click', ({ target }) => (target as Element).closest('.mr-toc summary') || settle());
  document.addEventListener('keydown', ({ key }) => key === 'Escape' && settle());

  const links = all('a', contents);
  const headings = links.map((link) => document.getElementById((link.getAttribute('href') ?? '').slice(1)));
  let current: HTMLElement | undefined;
  const mark = (): void => {
    const page = document.documentElement;
    const isAtEnd = scrollY > 0 && scrollY + innerHeight >= page.scrollHeight - 2;
    const line = isAtEnd ? innerHeight : Number.parseFloat(getComputedStyle(page).scrollPaddingTop) + READING_LINE;
    let reached: HTMLElement | undefined;
    for (const [i, heading] of headings.entries()) {
      if (!heading?.offsetParent) continue;
      const { top } = heading.getBoundingClientRect();
      if (top > line) break;
      reached = links[i];
      // The last sections cannot scroll to the top, so one that was asked for wins.
      if (isAtEnd && top > 0 && heading.matches(':target')) break;
    }
    if (reached === current) return;
    current?.removeAttribute('aria-current');
    current = reached;
    current?.setAttribute('aria-current', 'true');
    if (current && isBeside.matches) contents.scrollTop = current.offsetTop - contents.clientHeight / 2;
  };
  addEventListener('scroll', mark, { passive: true });
  addEventListener('hashchange', mark);
  mark();
}
