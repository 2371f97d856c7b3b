import { CODE_LINES, fill, paragraph, repeat, sentence, title, word } from './prose.js';

/** A prose-like document of about `size` bytes that compiles with no diagnostic and runs no command. */
export function generateDocument(random, size) {
  const hrefs = [];
  const link = (text) => {
    hrefs.push(`| href ${hrefs.length + 1} https://example.org/${word(random)}`);
    return `[${text}]{${hrefs.length}}`;
  };
  const spans = [(text) => `*${text}*`, (text) => `~${text}~`, (text) => `\`${text}\`{m}`, link];
  const content = () => {
    const roll = random.next();
    if (roll < 0.72) return paragraph(random, spans);
    if (roll < 0.83) return `${'#'.repeat(random.between(1, 3))} ${title(random)}`;
    if (roll < 0.92) return repeat(random, 3, 6, () => `-- ${sentence(random, spans)}`).join('\n');
    if (roll < 0.97) return `\`\`\`\n${repeat(random, 3, 8, () => random.pick(CODE_LINES)).join('\n')}\n\`\`\`{m}`;
    return `${sentence(random)}\n\n   ${sentence(random, spans)}`;
  };
  return fill(size, () => [content(), ...hrefs.splice(0)].join('\n'));
}
