import { CODE_LINES, fill, paragraph, repeat, sentence, title, word, words } from './prose.js';

export const SPANS = [
  (text) => `\`${text}\``,
  (text) => `\`${text}\``,
  (text) => `*${text}*`,
  (text) => `**${text}**`,
  (text, random) => `[${text}](https://example.org/${word(random)}/${word(random)})`,
];

function list(random, spans) {
  const isNumbered = random.chance(0.3);
  return repeat(random, 3, 6, (i) => `${isNumbered ? `${i + 1}.` : '-'} ${sentence(random, spans)}`).join('\n');
}

function referringParagraph(random, spans, label) {
  const text = `${paragraph(random, spans)} See [${words(random, 1, 3)}][${label}].`;
  return `${text}\n\n[${label}]: https://example.org/${word(random)}`;
}

/** One block, or a paragraph and its link definition. `index` keeps labels apart. */
export function block(random, index, spans = SPANS) {
  const roll = random.next();
  if (roll < 0.66) return paragraph(random, spans);
  if (roll < 0.69) return referringParagraph(random, spans, `source-${index}`);
  if (roll < 0.8) return `${random.pick(['##', '##', '###'])} ${title(random)}`;
  if (roll < 0.89) return list(random, spans);
  if (roll < 0.97) return `\`\`\`js\n${repeat(random, 3, 8, () => random.pick(CODE_LINES)).join('\n')}\n\`\`\``;
  return `> ${paragraph(random, spans, '\n> ')}`;
}

/** A prose-like document of about `size` bytes that compiles, as a fragment or a page, with no diagnostic. */
export function generateDocument(random, size) {
  return `# ${title(random)}\n\n${fill(size, (index) => block(random, index))}`;
}
