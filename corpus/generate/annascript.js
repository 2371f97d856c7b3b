import { fill, paragraph, repeat, sentence, title, word, words } from './prose.js';

const SPANS = [
  (text) => `*${text}*`,
  (text) => `**${text}**`,
  (text) => `\`${text}\``,
  (text, random) => `[${text}](https://example.org/${word(random)})`,
  (text, random) => random.pick([`==${text}==`, `_${text}_`, `${text} -> \\pi r^^2^^`, `\\frac{${text}}{2}`]),
];

const MACROS = ['note', 'def', 'center', 'box type=info title="Worth knowing"'];

function block(random) {
  const roll = random.next();
  if (roll < 0.72) return paragraph(random, SPANS);
  if (roll < 0.82) return `## ${title(random)}`;
  if (roll < 0.92) {
    const marker = random.pick(['-', '1.']);
    return repeat(random, 3, 6, (i) => `${i === 2 ? '  ' : ''}${marker} ${sentence(random, SPANS)}`).join('\n');
  }
  if (roll < 0.98) return `::${random.pick(MACROS)}\n${paragraph(random, SPANS)}\n::`;
  const rows = repeat(random, 2, 5, () => `| ${word(random)} | ${words(random, 2, 6)} |`);
  return `| Part | Use |\n|---|---|\n${rows.join('\n')}`;
}

/** A prose-like document of about `size` bytes that compiles, as a fragment or a page, with no diagnostic. */
export function generateDocument(random, size) {
  return `@title: ${title(random)}\n\n${fill(size, () => block(random))}`;
}
