import { CODE_LINES, fill, paragraph, repeat, sentence, title, word, words } from './prose.js';

const SPANS = [
  (text) => `*${text}*`,
  (text) => `**${text}**`,
  (text) => `\`${text}\``,
  (text, random) => `@[https://example.org/${word(random)}|${text}]`,
];

function block(random) {
  const roll = random.next();
  if (roll < 0.72) return `    ${paragraph(random, SPANS)}`;
  if (roll < 0.82) return `==${title(random)}`;
  if (roll < 0.9) return repeat(random, 3, 6, () => `*${sentence(random, SPANS)}`).join('\n');
  if (roll < 0.95) return `\`\`\`\n${repeat(random, 3, 8, () => random.pick(CODE_LINES)).join('\n')}\n\`\`\``;
  if (roll < 0.98) return `      ${sentence(random, SPANS)}`;
  return `---\n${repeat(random, 2, 5, () => `|${word(random)}|${words(random, 2, 6)}|\n---`).join('\n')}`;
}

/** A prose-like document of about `size` bytes that compiles, as a fragment or a page, with no diagnostic. */
export function generateDocument(random, size) {
  return `DOC-TITLE ${title(random)}\n\n${fill(size, () => block(random))}`;
}
