import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  checkBudget,
  coldBudget,
  inTurns,
  medians,
  quantile,
  siteBudget,
  slownessOf,
  warmBudget,
} from '../../bench/shared.js';
import { TARGETS, verdictOf } from '../../bench/targets.js';
import { bench, rowOf, wrappedPackage } from './harness.js';

const samplesOf = (...times) => times.map((ms) => ({ ms }));

test('the check fails when the code is slowed, after the runs that were asked for and no more', () => {
  // Long enough for any growth that a busy host may give the budgets.
  const slowed = wrappedPackage({ beforeCompile: 'wait(200);', beforeCommand: 'wait(2500);' });
  const { status, stdout, stderr } = bench(['--check', '--only', 'cmf,cmf-site', '--package', slowed]);
  assert.is(status, 1);
  for (const id of ['cmf/cold', 'cmf/warm', 'cmf-site/build']) {
    const row = rowOf(stdout, id);
    assert.equal([row[2], row.at(-1)], ['1', 'BROKEN']);
    assert.match(stderr, `${id} broke its budget of ${row[4]} ms`);
  }
});

test('the median is judged, so neither a lucky run nor an unlucky one decides', () => {
  assert.not.ok(checkBudget({ samples: samplesOf(100, 410, 420), budgetMs: 400 }).ok);
  assert.ok(checkBudget({ samples: samplesOf(390, 9000, 380), budgetMs: 400 }).ok);
  assert.equal(
    medians([
      { ms: 1, other: 40 },
      { ms: 2, other: 10 },
    ]),
    { ms: 1.5, other: 25 },
  );
  assert.is(quantile([100, 9, 20, 30, 8], 0.25), 9);
});

test("a budget grows only when the copy's median is over 130 ms, and in proportion", () => {
  const slowness = [[60], [100, 130, 900], [100, 260, 270]].map((times) => slownessOf(samplesOf(...times)));
  assert.equal(slowness, [1, 1, 2]);
  assert.is(slownessOf(samplesOf(260), siteBudget(20e6, 1000)), 1);
  const verdict = checkBudget({ samples: samplesOf(700), budgetMs: 400, slowness: 2 });
  assert.equal(verdict, { budgetMs: 800, growth: 2, ok: true });
});

test('samplers take turns, and each round starts one further on', async () => {
  const order = [];
  const sampler = (name) => async () => ({ ms: order.push(name) });
  const taken = await inTurns(3, { a: sampler('a'), absent: undefined, b: sampler('b'), c: sampler('c') });
  assert.is(order.join(''), 'abcbcacab');
  assert.equal([taken.a, taken.absent], [samplesOf(1, 6, 8), undefined]);
});

test('a figure is held to its Must and its Aim, whichever way is better', () => {
  const verdicts = (target, ...values) => values.map((value) => verdictOf(target, value));
  assert.equal(verdicts(TARGETS.markdownToCopy, 2.1, 1.9, 1.4), ['MISSED', 'ok', 'meets the aim']);
  assert.equal(verdicts(TARGETS.warmLead, 1.9, 2.1, 3), ['MISSED', 'ok', 'meets the aim']);
  assert.equal(verdicts(TARGETS.docsToCopy, 9, 2), ['short of the aim', 'meets the aim']);
});

test('budgets grow with larger work, and do not shrink with smaller', () => {
  assert.equal([10, 100_000, 500_000].map(coldBudget), [30, 30, 150]);
  assert.equal([warmBudget(10, 1), warmBudget(4e6, 1), warmBudget(10, 2000)], [30, 120, 60]);
  assert.equal([siteBudget(10, 1), siteBudget(30e6, 1), siteBudget(10, 5000)], [400, 1200, 2000]);
});

test('work that is fast because it failed does not pass', () => {
  const error = "{ severity: 'error', code: 'no', message: 'gave up', file: 'a.cmf', line: 3, column: 1 }";
  const idle = wrappedPackage({
    beforeCompile: `return { html: new Uint8Array(0), diagnostics: [${error}] };`,
    beforeCommand: 'process.exit(0);',
  });
  const { status, stdout, stderr } = bench(['--check', '--only', 'cmf,cmf-site', '--package', idle]);
  assert.is(status, 1);
  assert.match(stderr, 'a.cmf:3:1: error: cmf/cold: gave up [no]');
  assert.match(stderr, 'a.cmf:3:1: error: cmf/warm: gave up [no]');
  assert.match(stderr, 'cmf-site/build: the build made 0 of 20 pages');
  assert.not.match(stdout, 'Every budget holds');
});

test("a build's exit code counts, and children run without the variables that slow Node", () => {
  const names = ['NODE_OPTIONS', 'NODE_EXTRA_CA_CERTS', 'NODE_V8_COVERAGE'];
  const telling = wrappedPackage({
    beforeCommand: `console.error('set:', ${JSON.stringify(names)}.filter((name) => name in process.env).length);
      process.exit(3);`,
  });
  const env = { NODE_OPTIONS: '--no-warnings', NODE_EXTRA_CA_CERTS: '' };
  const { status, stderr } = bench(['--only', 'cmf-site', '--package', telling], { env });
  assert.is(status, 1);
  assert.match(stderr, 'ended with exit code 3: set: 0');
});

test.run();
