import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { firstCallBudget, siteBudget, warmBudget } from '../../bench/gauges/budgets.js';
import { Gauge, persist } from '../../bench/gauges/gauge.js';
import { bench, rowOf, wrappedPackage } from './harness.js';

function gaugeGiving(...times) {
  return new Gauge({ name: 'scripted', kind: 'warm', measure: () => ({ ms: times.shift() }) });
}

test('the check fails when the code is slowed', () => {
  const slowed = wrappedPackage({ beforeCompile: 'wait(35);', beforeCommand: 'wait(400);' });
  const { status, stdout, stderr } = bench(['--check', '--only', 'cmf,cmf-site', '--package', slowed]);
  assert.is(status, 1);
  for (const [id, budget] of Object.entries({ 'cmf/first-call': 30, 'cmf/warm': 30, 'cmf-site/build': 400 })) {
    assert.equal(rowOf(stdout, id).slice(3), [String(budget), '2', 'BROKEN']);
    assert.match(stderr, `${id} broke its budget of ${budget} ms`);
  }
});

test('a slow try is repeated, and trying stops at the first pass', async () => {
  const gauges = [gaugeGiving(10), gaugeGiving(90, 50, 20), gaugeGiving(60, 40, 70, 80, 1)];
  const broken = await persist(gauges, ({ best }) => best.ms < 30, { rounds: 4, pauseMs: 0 });
  assert.equal(
    gauges.map(({ samples, best }) => [samples, best.ms]),
    [
      [1, 10],
      [3, 20],
      [4, 40],
    ],
  );
  assert.equal(broken, [gauges[2]]);
});

test('budgets grow with larger work, and do not shrink with smaller', () => {
  assert.equal([10, 100_000, 500_000].map(firstCallBudget), [30, 30, 150]);
  assert.equal([warmBudget(10, 1), warmBudget(4e6, 1), warmBudget(10, 2000)], [30, 120, 60]);
  assert.equal([siteBudget(10, 1), siteBudget(30e6, 1), siteBudget(10, 5000)], [400, 1200, 2000]);
});

test('work that is fast because it failed does not pass', () => {
  const error = "{ severity: 'error', code: 'no', message: 'gave up', file: 'a.cmf', line: 3 }";
  const idle = wrappedPackage({
    beforeCompile: `return { html: new Uint8Array(0), diagnostics: [${error}] };`,
    beforeCommand: 'process.exit(0);',
  });
  const { status, stdout, stderr } = bench(['--check', '--only', 'cmf,cmf-site', '--package', idle]);
  assert.is(status, 1);
  assert.match(stderr, 'cmf/first-call: a.cmf:3: gave up [no]');
  assert.match(stderr, 'cmf/warm: a.cmf:3: gave up [no]');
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
  assert.match(stderr, 'ended with exit code 3\nset: 0');
});

test.run();
