import assert from 'node:assert/strict';
import { parentPort, workerData } from 'node:worker_threads';
import { createRandom } from '../../corpus/generate/prose.js';
import { compile } from '../../dist/index.js';
import { corpusDocuments } from '../support/corpus.js';
import { loadBuilds, streamOutcome } from '../support/engines.js';
import { cut, streamChunks } from '../support/helpers.js';
import { loadProfiles } from '../support/profiles.js';
import { outcomeOf } from '../support/properties.js';
import { findScript } from '../support/script-check.js';
import { mutate } from './mutate.js';

const POOL_SIZE = 500;
const MOST_FINDINGS_OF_A_KIND = 3;

const { seed, shared, deadline } = workerData;
const random = createRandom(seed);
const counters = new Int32Array(shared, 0, 2);
const inHand = new Uint8Array(shared, 8);

const { checked, javascript } = await loadBuilds();

/** Throws for a finding. Returns whether the input compiled. */
async function check(bytes, options) {
  const result = compile(bytes, options);
  const html = Buffer.from(result.html).toString();
  const error = result.diagnostics.find(({ severity }) => severity === 'error');
  assert.deepEqual(checked.compile(bytes, options), result, 'the checked module disagrees with the shipped one');
  assert.deepEqual(javascript.compile(bytes, options), result, 'the JavaScript disagrees with the shipped module');
  const size = random.pick(bytes.length < 400 ? [1, 2, 7, 61] : [61, 509]);
  const chunked = await outcomeOf(() => streamChunks(cut(bytes, size), options));
  // A stream may meet a fault of syntax before it meets a later bad byte.
  if (error?.code === 'invalid-encoding') assert.match(chunked, /^error /, 'a stream took invalid bytes');
  else assert.equal(chunked, error ? `error ${error.code} on line ${error.line}` : html, `chunks of ${size} differ`);
  const [inChecked, inJavascript] = [checked, javascript].map((library) =>
    streamOutcome(library, bytes, size, options),
  );
  assert.deepEqual(
    await inChecked,
    await inJavascript,
    `the checked module and the JavaScript differ in chunks of ${size}`,
  );
  assert.deepEqual(compile(bytes, options), result, 'a reused compiler differs');
  if (options.safe && options.dialect !== 'jmu')
    assert.deepEqual(findScript(html, { isPage: options.standalone }), [], 'script in safe mode');
  return error === undefined;
}

const targets = (await loadProfiles()).map((profile) => ({
  profile,
  pool: [(profile.wrap ?? String)(''), ...corpusDocuments(profile.dialect)],
}));
const seen = new Map();
while (Date.now() < deadline) {
  const { profile, pool } = targets[counters[0] % targets.length];
  const text = mutate(random, pool, profile);
  const bytes = Buffer.from(text);
  if (random.chance(0.02)) bytes[random.between(0, bytes.length)] = random.between(0, 255);
  const extras = random.chance(0.3);
  const options = {
    ...profile.options,
    dialect: profile.dialect,
    safe: random.chance(0.3),
    standalone: random.chance(0.2),
    headingIds: extras,
    alerts: extras,
    rewriteLinks: extras,
  };
  inHand.set(bytes);
  counters[1] = bytes.length;
  try {
    const compiled = await check(bytes, options);
    if (compiled && text.length < 1500)
      pool[pool.length < POOL_SIZE ? pool.length : random.between(10, POOL_SIZE - 1)] = text;
  } catch (error) {
    const kind = `${profile.dialect} ${error.message.split('\n')[0].replace(/\d+/g, '')}`;
    seen.set(kind, (seen.get(kind) ?? 0) + 1);
    const problem = `${JSON.stringify(options)} ${error.stack.slice(0, 400)}`;
    if (seen.get(kind) <= MOST_FINDINGS_OF_A_KIND)
      parentPort.postMessage({ name: profile.dialect, problem, input: bytes });
  }
  counters[0]++;
}
