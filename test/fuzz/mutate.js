import { ATTACKS, COMMON_PIECES } from '../support/properties.js';

const LARGEST_INPUT = 60_000;

function cutOut(random, text, longest) {
  const from = random.between(0, text.length);
  return text.slice(from, from + random.between(1, longest));
}

/** Each returns what replaces `picked`, a short stretch of the input. */
const MUTATIONS = [
  () => '',
  ({ random, picked }) => picked.repeat(random.pick([2, 2, 3, 10, 100])),
  ({ random, pieces }) => random.pick(pieces),
  ({ random, pieces, picked }) => random.pick(pieces) + picked,
  ({ random, pieces, picked }) => random.pick(pieces) + picked + random.pick(pieces),
  ({ random, pieces, picked }) => (random.pick(pieces) + random.pick(pieces)).repeat(random.between(2, 40)) + picked,
  ({ random, picked }) => random.pick(COMMON_PIECES) + picked,
  ({ random }) => String.fromCharCode(random.between(0, 127)),
  ({ random, pool, picked }) => cutOut(random, random.pick(pool), 200) + picked,
  ({ random, traps = [String] }) => random.pick(traps)(random.pick(ATTACKS)),
];

/** A new input, made from one in `pool` with the help of a dialect's profile. */
export function mutate(random, pool, profile) {
  let text = random.pick(pool);
  if (text.length > 1500 && random.chance(0.9)) text = (profile.wrap ?? String)(cutOut(random, text, 600));
  for (let count = random.between(1, 5); count > 0; count--) {
    const from = random.between(0, text.length);
    const to = Math.min(text.length, from + random.pick([0, 0, 1, 1, 2, 5, 20]));
    text =
      text.slice(0, from) +
      random.pick(MUTATIONS)({ ...profile, random, pool, picked: text.slice(from, to) }) +
      text.slice(to);
  }
  return text.slice(0, LARGEST_INPUT).toWellFormed();
}
