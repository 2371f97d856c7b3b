import { CODE_LINES, fill, paragraph, repeat, sentence, title, word, words } from './prose.js';

const CARD_SIZE = 2000;

const SPANS = [
  (text) => `*${text}*`,
  (text) => `**${text}**`,
  (text) => `\`${text}\``,
  (text, random) => `[${text}](https://example.org/${word(random)})`,
];

function block(random) {
  const roll = random.next();
  if (roll < 0.84) return paragraph(random, SPANS);
  if (roll < 0.9) return `## ${title(random)}`;
  if (roll < 0.95) return `> ${sentence(random, SPANS)}`;
  if (roll < 0.98) return `\`\`\`\n${repeat(random, 2, 5, () => random.pick(CODE_LINES)).join('\n')}\n\`\`\``;
  const rows = repeat(random, 2, 4, () => `| ${word(random)} | ${words(random, 2, 6)} |`);
  return `| Thing | Use |\n|---|---|\n${rows.join('\n')}`;
}

function nameOf(card) {
  return card === 0 ? 'start' : `scene_${card}`;
}

/** A card of about `size` bytes. It ends in choices: cards so far, and the next one unless it is the last. */
export function generateCard(random, card, size, isLast) {
  const targets = [...(isLast ? [] : [card + 1]), ...repeat(random, 1, 3, () => random.between(0, card))];
  const choices = targets.map((target) => `- ${title(random)}, or %{${words(random, 2, 4)}}(${nameOf(target)}).`);
  return `$begin ${nameOf(card)}\n\n${fill(size, () => block(random))}\n${choices.join('\n')}\n\n$end\n`;
}

/** A story of about `size` bytes in which every card can be reached. It compiles with no diagnostic. */
export function generateDocument(random, size) {
  const parts = [`$set @title = ${title(random)}\n`];
  for (let bytes = 0, isLast = false; !isLast; bytes += Buffer.byteLength(parts.at(-1))) {
    isLast = size - bytes < CARD_SIZE * 1.5;
    parts.push(generateCard(random, parts.length - 1, Math.min(CARD_SIZE, Math.max(1, size - bytes)), isLast));
  }
  return parts.join('\n');
}
