import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { createRandom, repeat } from '../../../corpus/generate/prose.js';
import { compile } from '../../../dist/index.js';
import { streamed } from '../../support/helpers.js';
import { ELEMENTS, PIECES } from './profile.js';
import { reference } from './reference.js';

const SEED = Number(process.env.FUZZ_SEED ?? 1);
const RUNS = Number(process.env.FUZZ_RUNS ?? 4000);
const OPTIONS = { dialect: 'rhino' };
const TEXTS = ['a', 'b c', '\n', '"', '<', 'é', 'm', 'd', 'U', '*', '!'];
const WRAPPERS = [
  '%*X%',
  '%_X%',
  '%#X%',
  '%CX%',
  '%[X](u)%',
  '%<2X%',
  '%d$\nX%',
  '%UX%\n%UX%\n',
  '%OX%',
  '%THX%RX$X%\n%',
];

function nested(random, depth) {
  if (depth === 0 || random.chance(0.3)) return random.pick(random.chance(0.6) ? TEXTS : ELEMENTS);
  return random.pick(WRAPPERS).replace(/X/g, () => repeat(random, 1, 2, () => nested(random, depth - 1)).join(''));
}

/** Either loose pieces, or a nest of elements with a slip or two of the finger. */
function randomSource(random) {
  if (random.chance(0.3)) return repeat(random, 1, 14, () => random.pick(random.chance(0.7) ? PIECES : TEXTS)).join('');
  let source = nested(random, 3) + nested(random, 1);
  for (let slips = random.between(0, 2); slips > 0; slips--) {
    const at = random.between(0, source.length);
    source = source.slice(0, at) + random.pick(['', ...PIECES]) + source.slice(at + random.between(0, 1));
  }
  return source;
}

const describe = ([{ line, column }]) => `error at ${line}:${column}`;

test(`the scanner agrees with recursive descent, whole and streamed (seed ${SEED})`, async () => {
  const random = createRandom(SEED);
  let valid = 0;
  for (let run = 0; run < RUNS; run++) {
    const source = randomSource(random);
    const { html, diagnostics } = compile(source, OPTIONS);
    if (diagnostics[0]?.code === 'rhino-heading-depth') continue;
    const expected = reference(source);
    assert.is(diagnostics.length > 0 ? describe(diagnostics) : Buffer.from(html).toString(), expected, source);
    if (diagnostics.length === 0) valid++;
    if (run % 4 > 0) continue;
    assert.is(await streamed(source, 1, OPTIONS).catch((error) => describe(error.diagnostics)), expected, source);
  }
  assert.ok(valid > RUNS / 5 && valid < RUNS * 0.8, 'both outcomes are well covered');
});

test.run();
