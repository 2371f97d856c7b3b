// Seeded words and sentences, from which each dialect's generator makes documents.

/** A small seeded generator (mulberry32) with the helpers that the generators share. */
export function createRandom(seed) {
  let state = seed >>> 0;
  const next = () => {
    state = (state + 0x6d2b79f5) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  return {
    next,
    /** A whole number from `low` to `high`, both included. */
    between: (low, high) => low + Math.floor(next() * (high - low + 1)),
    chance: (probability) => next() < probability,
    pick: (items) => items[Math.floor(next() * items.length)],
  };
}

const WORDS = `the the the the a a an of of of and and to to in in is is that it for on with as by at from or but when
  which each every before after under over water wheel stone grain flour miller river sluice gate pond weir shaft gear
  tooth hopper sack loft beam oak iron season flood drought morning harvest barley wheat rye turns falls carries lifts
  grinds measures opens closes holds keeps needs slowly evenly rarely always enough coarse fine heavy narrow steady
  upper lower careful downstream channel current pressure bearing governor millstone maintenance temperature village
  neighbour ledger account weight bushel repair timber because although between without through usually`.split(/\s+/);

const PUNCTUATED = ["miller's", "doesn't", 'well-worn', 'two-storey', '1847', '12', '(roughly)', '"dressed"'];
const NON_ASCII = ['café', 'Mühle', 'naïve', 'мельница', '水車', 'río', '“quoted”', 'it’s'];

export const CODE_LINES = [
  'const flow = gate.open(level) * width;',
  'if (flow > limit && !flooded) return 0;',
  'for (let i = 0; i < sacks.length; i++) {',
  '  total += weigh(sacks[i], "kg");',
  '}',
  'print("turns per minute:", speed)',
];

/** Letters only, so it is safe in a URL, a name or any markup. */
export function word(random) {
  return random.pick(WORDS);
}

export function words(random, low, high) {
  return Array.from({ length: random.between(low, high) }, () => word(random)).join(' ');
}

export function title(random) {
  const text = words(random, 2, 5);
  return text[0].toUpperCase() + text.slice(1);
}

/**
 * `spans` are functions from a few words to a dialect's inline markup for them. One word in 25 starts a span, which
 * is about what technical prose has.
 */
export function sentence(random, spans = []) {
  const parts = [title(random)];
  for (let left = random.between(5, 18); left > 0; left--) {
    const roll = random.next();
    if (roll < 0.04 && spans.length > 0) parts.push(random.pick(spans)(words(random, 1, 3), random));
    else if (roll > 0.995) parts.push(random.pick(NON_ASCII));
    else if (roll > 0.975) parts.push(random.pick(PUNCTUATED));
    else parts.push(word(random) + (left > 1 && random.chance(0.06) ? ',' : ''));
  }
  return `${parts.join(' ')}.`;
}

/** Sentences with `separator` between them: a line break, or a space where a line is a paragraph. */
export function paragraph(random, spans, separator = '\n') {
  return Array.from({ length: random.between(2, 6) }, () => sentence(random, spans)).join(separator);
}

export function repeat(random, low, high, make) {
  return Array.from({ length: random.between(low, high) }, (_, i) => make(i));
}

/** Joins blocks from `makeBlock` until they are `size` bytes or more. */
export function fill(size, makeBlock, separator = '\n\n') {
  const blocks = [];
  for (let bytes = 0; bytes < size; ) {
    blocks.push(makeBlock(blocks.length));
    bytes += Buffer.byteLength(blocks.at(-1)) + separator.length;
  }
  return `${blocks.join(separator)}\n`;
}
