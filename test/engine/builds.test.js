import fs from 'node:fs';
import path from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { createRandom } from '../../corpus/generate/prose.js';
import { mutate } from '../fuzz/mutate.js';
import { corpusDocuments } from '../support/corpus.js';
import { loadBuilds, streamOutcome } from '../support/engines.js';
import { hasShared, SHARED, skip } from '../support/helpers.js';
import { loadProfiles } from '../support/profiles.js';

const test = suite('the shipped modules, the checked ones and the JavaScript');
const { shipped, ...others } = await loadBuilds();
const MUTANTS = 400;

async function assertAgreement(text, options, sizes) {
  const bytes = Buffer.from(text);
  const about = `${JSON.stringify(options)} ${JSON.stringify(text.slice(0, 2000))}`;
  const whole = shipped.compile(bytes, options);
  assert.not.ok(
    whole.diagnostics.some(({ code }) => code === 'internal'),
    about,
  );
  for (const [name, library] of Object.entries(others)) {
    assert.equal(library.compile(bytes, options), whole, `${name} ${about}`);
    assert.equal(library.compile(text, options), shipped.compile(text, options), `${name}, as a string ${about}`);
  }
  for (const size of sizes) {
    const streamed = await streamOutcome(shipped, bytes, size, options);
    if ('html' in streamed) assert.is(streamed.html, Buffer.from(whole.html).toString('latin1'), about);
    for (const [name, library] of Object.entries(others)) {
      assert.equal(await streamOutcome(library, bytes, size, options), streamed, `${name}, by ${size} ${about}`);
    }
  }
}

for (const profile of await loadProfiles()) {
  const { dialect } = profile;
  test(`${dialect}: the corpus, and mutations of it`, async () => {
    const random = createRandom(2026);
    const pool = [(profile.wrap ?? String)(''), ...corpusDocuments(dialect)];
    for (const text of pool) await assertAgreement(text, { dialect }, [509]);
    for (let i = 0; i < MUTANTS; i++) {
      const text = mutate(random, pool, profile);
      const options = { ...profile.options, dialect, safe: random.chance(0.3), standalone: random.chance(0.2) };
      await assertAgreement(text, options, [random.pick(text.length < 400 ? [1, 2, 7] : [61, 509])]);
    }
  });
}

if (hasShared) {
  for (const dialect of shipped.DIALECTS) {
    test(`${dialect}: the conformance cases`, async () => {
      const lines = fs
        .readFileSync(path.join(SHARED, 'conformance', `${dialect}.jsonl`), 'utf8')
        .trim()
        .split('\n');
      for (const { input, standalone } of lines.map((line) => JSON.parse(line))) {
        await assertAgreement(input.toWellFormed(), { dialect, standalone }, input.length < 2000 ? [1, 13] : [251]);
      }
    });
  }
} else {
  skip('the conformance cases in all three builds', '../shared is not there');
}

test.run();
