// Draws `mermaid` fences, on a page that has loaded mermaid. One that cannot be drawn stays as code.
import { all, element } from './dom.ts';
import { isDark, withScheme } from './scheme.ts';

interface Mermaid {
  initialize(settings: object): void;
  render(id: string, text: string): Promise<{ svg: string }>;
}

export function drawDiagrams(): void {
  const { mermaid } = window as { mermaid?: Mermaid };
  // An element with that id is a property of the window too.
  if (typeof mermaid?.render !== 'function') return;
  const diagrams = all('main .mr-code code.language-mermaid').map((code) => ({
    text: code.textContent ?? '',
    box: code.closest('.mr-code'),
    figure: element('div', { class: 'mr-diagram' }),
  }));
  let count = 0;
  withScheme(() => {
    const theme = isDark() ? 'dark' : 'default';
    mermaid.initialize({ startOnLoad: false, securityLevel: 'strict', suppressErrorRendering: true, theme });
    for (const { text, box, figure } of diagrams) {
      mermaid.render(`mr-diagram-${count++}`, text).then(
        ({ svg }) => {
          figure.innerHTML = svg;
          box?.replaceWith(figure);
        },
        (error) => box?.setAttribute('title', String(error?.message ?? error)),
      );
    }
  });
}
