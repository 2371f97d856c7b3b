import { CODE_LINES, fill, paragraph, repeat, sentence, title, word, words } from './prose.js';

export const SPANS = [
  (text) => `*${text}*`,
  (text) => `_${text}_`,
  (text) => `<code>${text}</code>`,
  (text, random) => `[https://example.org/${word(random)}|${text}]`,
];

function table(random) {
  const rows = repeat(random, 2, 5, () => `  <tr><td>${word(random)}</td><td>${words(random, 2, 6)}</td></tr>`);
  return `<table>\n${rows.join('\n')}\n</table>`;
}

function list(random, spans) {
  const marker = random.pick(['-', '-', '#']);
  return repeat(
    random,
    3,
    6,
    (i) => `${marker.repeat(i > 0 && random.chance(0.2) ? 2 : 1)} ${sentence(random, spans)}`,
  );
}

function block(random, spans) {
  const roll = random.next();
  if (roll < 0.74) return paragraph(random, spans);
  if (roll < 0.84) return `${random.pick(['===', '===='])} ${title(random)}`;
  if (roll < 0.93) return list(random, spans).join('\n');
  if (roll < 0.98) return `----\n${repeat(random, 3, 8, () => random.pick(CODE_LINES)).join('\n')}\n----`;
  return table(random);
}

export function generateBody(random, size, spans) {
  return fill(size, () => block(random, spans));
}

/** A prose-like document of about `size` bytes that compiles, as a fragment or a page, with no diagnostic. */
export function generateDocument(random, size) {
  return `title: ${title(random)}\n\n== ${title(random)}\n\n${generateBody(random, size, SPANS)}`;
}
