// Turns tabs, which stand one under another, into a tab bar. Choosing a label chooses it in every set, on later pages too.
import { all, element, recall, store } from './dom.ts';

const choosers: ((label: string) => void)[] = [];

function buildSet(set: HTMLElement, number: number): void {
  const panels = all(':scope > .markdown-tab', set);
  const tabs = panels.map((panel, i) => {
    const title = panel.querySelector(':scope > .markdown-tab-title');
    const tab = element(
      'button',
      { type: 'button', role: 'tab', id: `mr-tab-${number}-${i}` },
      title?.textContent ?? '',
    );
    panel.id ||= `${tab.id}-panel`;
    panel.setAttribute('role', 'tabpanel');
    panel.setAttribute('aria-labelledby', tab.id);
    tab.setAttribute('aria-controls', panel.id);
    return tab;
  });
  const select = (chosen: number): void => {
    for (const [i, tab] of tabs.entries()) {
      tab.setAttribute('aria-selected', String(i === chosen));
      tab.tabIndex = i === chosen ? 0 : -1;
      panels[i].classList.toggle('mr-unselected', i !== chosen);
    }
  };
  const choose = (label: string): void => {
    const index = tabs.findIndex((tab) => tab.textContent === label);
    if (index >= 0) select(index);
  };
  for (const [i, tab] of tabs.entries()) {
    panels[i].addEventListener('mr-reveal', () => select(i));
    tab.onclick = () => {
      // Sets above this one may change their height.
      const { top } = tab.getBoundingClientRect();
      for (const chooser of choosers) chooser(tab.textContent ?? '');
      select(i);
      scrollBy(0, tab.getBoundingClientRect().top - top);
      store('localStorage', 'tab', tab.textContent);
    };
    tab.onkeydown = (event) => {
      const index = { ArrowLeft: i - 1, ArrowRight: i + 1, Home: 0, End: -1 }[event.key];
      if (index === undefined || event.altKey) return;
      const next = tabs[(index + tabs.length) % tabs.length];
      event.preventDefault();
      next.focus();
      next.click();
    };
  }
  choosers.push(choose);
  set.prepend(element('div', { role: 'tablist' }, ...tabs));
  select(
    Math.max(
      0,
      panels.findIndex((panel) => 'selected' in panel.dataset),
    ),
  );
  const remembered = recall('localStorage', 'tab');
  if (remembered) choose(remembered);
}

export function buildTabs(): void {
  all('main .markdown-tabs').forEach(buildSet);
}
