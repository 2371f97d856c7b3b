import { CODE_LINES, fill, paragraph, repeat, sentence, title, word, words } from './prose.js';

const SPANS = [
  (text) => `%*${text}%`,
  (text) => `%_${text}%`,
  (text) => `%I${text}%`,
  (text, random) => `%[${text}](https://example.org/${word(random)})%`,
];

function block(random) {
  const roll = random.next();
  if (roll < 0.72) return `<p>${paragraph(random, SPANS)}</p>`;
  if (roll < 0.82) return `%#${title(random)}%`;
  if (roll < 0.9) return repeat(random, 3, 6, () => `%U${sentence(random, SPANS)}%`).join('\n');
  if (roll < 0.95) return `%Bjs\n${repeat(random, 3, 8, () => random.pick(CODE_LINES)).join('\n')}\nB%`;
  if (roll < 0.98) return `%C${sentence(random, SPANS)}%`;
  const row = (letter) => `${letter}${word(random)}$${words(random, 2, 6)}%\n`;
  return `%T\n${row('H')}${repeat(random, 2, 5, () => row('R')).join('')}%`;
}

/** A prose-like document of about `size` bytes, with a header, that compiles with no diagnostic. */
export function generateDocument(random, size) {
  const header = {
    HEAD_TITLE: title(random),
    TITLE: title(random),
    DESCRIPTION: sentence(random),
    DATE: `2026-0${random.between(1, 9)}-${random.between(10, 28)}`,
    TAGS: repeat(random, 1, 4, () => word(random)).join(', '),
  };
  const lines = Object.entries(header).map(([name, value]) => `#+${name}: ${value}\n`);
  return `${lines.join('')}\n${fill(size, () => block(random))}`;
}
