import { CODE_LINES, fill, paragraph, repeat, sentence, title, word, words } from './prose.js';

const SPANS = [
  (text) => `*${text}*`,
  (text) => `_${text}_`,
  (text) => `<${text}>`,
  (text, random) => `>(%[${text}][${word(random)}][https://example.org/${word(random)}])<`,
];

/** Code ends at the first `>`. */
const CODE = CODE_LINES.filter((line) => !line.includes('>'));

function block(random) {
  const roll = random.next();
  if (roll < 0.74) return paragraph(random, SPANS, ' ');
  if (roll < 0.84) return `<3<3 ${title(random)}`;
  if (roll < 0.93) return repeat(random, 3, 6, () => `~ ${sentence(random, SPANS)}`).join('\n');
  if (roll < 0.96) return repeat(random, 2, 5, () => `<${random.pick(CODE)}>`).join('\n');
  if (roll < 0.98) return `>($[${words(random, 2, 5)}][https://example.org/${word(random)}.png])<`;
  return `# ${sentence(random)}`;
}

/** A prose-like document of about `size` bytes that compiles, as a fragment or a page, with no diagnostic. */
export function generateDocument(random, size) {
  return `<3 ${title(random)}\n\n${fill(size, () => block(random))}`;
}
