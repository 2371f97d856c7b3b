import { block, SPANS as COMMON_SPANS } from './commonmark.js';
import { fill, repeat, sentence, title, word, words } from './prose.js';

const SPANS = [
  ...COMMON_SPANS,
  ...COMMON_SPANS,
  ...COMMON_SPANS,
  (text) => `~~${text}~~`,
  (_, random) => `https://example.org/${word(random)}`,
];

const COLUMNS = [
  { rule: '---', cell: (random) => words(random, 1, 2) },
  { rule: ':---', cell: (random) => words(random, 2, 7) },
  { rule: '---:', cell: (random) => String(random.between(0, 9999)) },
  { rule: ':---:', cell: (random) => random.pick(SPANS)(word(random), random) },
];

const SCRIPTS = [
  ['мельница колесо вода зерно мука река плотина жернов вращается медленно и в на каждый утром', ' ', '.'],
  ['水車 は 川 の 流れ で 回り 石臼 が 小麦 を 挽いて 粉 に します 、 毎朝 静かに', '', '。'],
  ['μύλος νερό τροχός σιτάρι αλεύρι ποτάμι γυρίζει αργά και το η κάθε πρωί', ' ', '.'],
  ['Mühle über Räder größer früh läuft für été rivière blé château où déjà 🌾', ' ', '.'],
].map(([text, space, stop]) => ({ vocabulary: text.split(' '), space, stop }));

function table(random, mostRows) {
  const columns = repeat(random, 3, 6, () => random.pick(COLUMNS));
  const row = (makeCell) => `| ${columns.map(makeCell).join(' | ')} |`;
  const body = repeat(random, 3, mostRows, () => row(({ cell }) => cell(random)));
  return [row(() => word(random)), row(({ rule }) => rule), ...body].join('\n');
}

function nestedList(random, indent) {
  const marker = random.pick(['- ', '- ', '* ', '1. ']);
  const hasTasks = random.chance(0.15);
  const inner = indent + ' '.repeat(marker.length);
  const item = () => {
    const box = hasTasks ? random.pick(['[ ] ', '[x] ']) : '';
    let text = `${indent}${marker}${box}${random.chance(0.5) ? words(random, 2, 6) : sentence(random, SPANS)}`;
    if (random.chance(0.15)) text += `\n${inner}${sentence(random, SPANS)}`;
    return indent.length < 5 && random.chance(0.2) ? `${text}\n${nestedList(random, inner)}` : text;
  };
  return repeat(random, 2, 7, item).join(indent === '' && random.chance(0.2) ? '\n\n' : '\n');
}

function foreignBlock(random) {
  const { vocabulary, space, stop } = random.pick(SCRIPTS);
  const phrase = (low, high) => repeat(random, low, high, () => random.pick(vocabulary)).join(space);
  const span = () => (random.chance(0.4) ? random.pick(COMMON_SPANS)(phrase(1, 3), random) : phrase(1, 3));
  const line = () => [phrase(2, 8), span(), phrase(2, 8)].join(space) + stop;
  const roll = random.next();
  if (roll < 0.1) return `## ${phrase(2, 4)}`;
  return repeat(random, 2, 6, roll < 0.2 ? () => `- ${line()}` : line).join('\n');
}

function page(random, size, makeBlock) {
  return `# ${title(random)}\n\n${fill(size, makeBlock)}`;
}

/** A prose-like document of about `size` bytes that compiles, as a fragment or a page, with no diagnostic. */
export function generateDocument(random, size) {
  return page(random, size, (index) => (random.chance(0.03) ? table(random, 6) : block(random, index, SPANS)));
}

export function generateTables(random, size) {
  return page(random, size, () => `## ${title(random)}\n\n${table(random, 30)}`);
}

export function generateLists(random, size) {
  return page(random, size, () => `## ${title(random)}\n\n${nestedList(random, '')}`);
}

export function generateNonAscii(random, size) {
  return page(random, size, () => foreignBlock(random));
}
