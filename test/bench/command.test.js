import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { binOf, readTree, scratch } from '../support/helpers.js';
import { rowOf } from './harness.js';

const DOCUMENTS = { 'a.md': '# A\n\nSome *text*.\n', 'sub/b.md': 'More.\n', 'node_modules/c/c.cmf': 'Not ours.\n' };
const A_BYTES = DOCUMENTS['a.md'].length;
const ALL_BYTES = A_BYTES + DOCUMENTS['sub/b.md'].length;

function millraceBench(args, cwd, env) {
  const settings = { cwd, encoding: 'utf8', env: { ...process.env, ...env } };
  return spawnSync(process.execPath, [binOf('millrace'), 'bench', ...args], settings);
}

test('it times the working folder, records there, and leaves nothing else behind', () => {
  const [cwd, temporary] = [scratch(DOCUMENTS), scratch()];
  const { status, stdout, stderr } = millraceBench(['--record', 'timings.json'], cwd, { TMPDIR: temporary });
  assert.is(status, 0, stderr);
  assert.is(rowOf(stdout, 'site/build')[2], '2');
  const { 'timings.json': text, ...rest } = readTree(cwd);
  assert.equal([rest, fs.readdirSync(temporary)], [DOCUMENTS, []]);
  const { version, corpus, timings } = JSON.parse(text);
  const sizes = Object.entries(timings).map(([id, { bytes, statistic }]) => `${id} ${bytes} ${statistic}`);
  assert.equal([version, corpus], [1, 'user']);
  assert.equal(sizes, [`gfm/cold ${A_BYTES} median`, `gfm/warm ${ALL_BYTES} median`, `site/build ${ALL_BYTES} median`]);
});

test('it compares with the timings of 0.1.0, and says it all in JSON', () => {
  const timings = {
    'gfm/first-call': { ms: 1e6, calibrationMs: 30, bytes: A_BYTES },
    'gfm/warm': { ms: 1, calibrationMs: 1, bytes: 1000 },
    'site/build': { ms: 1e-6, calibrationMs: 100, bytes: ALL_BYTES },
  };
  const released = JSON.stringify({
    format: 'millrace-timings',
    version: 1,
    corpus: 'user',
    date: '2026-12-21',
    timings,
  });
  const cwd = scratch({ ...DOCUMENTS, 'old.json': released });
  const { status, stdout, stderr } = millraceBench(['.', '--check', '--compare', 'old.json', '--format', 'json'], cwd);
  const report = JSON.parse(stdout);
  assert.equal([status, report.format, report.version, report.ok], [1, 'millrace-bench', 1, false]);
  assert.equal(
    Object.fromEntries(Object.entries(report.timings).map(([id, { comparison }]) => [id, comparison.result])),
    {
      'gfm/cold': 'not-recorded',
      'gfm/warm': 'input-changed',
      'site/build': 'slower',
      'gfm/first-call': 'ok',
    },
  );
  const { runs, budget } = report.timings['site/build'];
  assert.equal([runs, budget.budgetMs], [11, 400 * budget.growth]);
  assert.ok(report.diagnostics.some(({ code }) => code === 'bench-regression'));
  assert.match(stderr, 'site/build is more than 75% slower than it was [bench-regression]');
});

test('a document that does not compile is named, and nothing is recorded', () => {
  const cwd = scratch({ 'docs/bad.cmf': Buffer.from('one\n\ntw\xff\n', 'latin1') });
  const { status, stderr } = millraceBench(['docs', '--record', 'timings.json'], cwd);
  assert.is(status, 1);
  assert.match(stderr, `${path.join('docs', 'bad.cmf')}:3:3: error: cmf/warm: `);
  assert.match(stderr, 'site/build: ended with exit code 1: ');
  assert.equal(fs.readdirSync(cwd), ['docs']);
});

test('the configuration in the working folder chooses the documents, and says how to read them', () => {
  const config = { encoding: 'windows-1252', exclude: ['drafts'], report: 'report.json' };
  const cwd = scratch({
    'millrace.config.json': JSON.stringify(config),
    'docs/a.cmf': Buffer.from('DOC-TITLE Caf\xe9\n\nText.\n', 'latin1'),
    'docs/drafts/b.md': 'Not yet.\n',
  });
  const { status, stdout, stderr } = millraceBench(['docs', '--format', 'json'], cwd);
  assert.is(status, 0, stderr);
  assert.equal(Object.keys(JSON.parse(stdout).timings), ['cmf/cold', 'cmf/warm', 'site/build']);
  assert.equal(fs.readdirSync(cwd), ['docs', 'millrace.config.json']);
});

test('what cannot work is refused before anything is measured', () => {
  const cwd = scratch({ ...DOCUMENTS, 'pictures/a.png': '' });
  const cases = [
    [['missing'], 2, 'missing is not a folder'],
    [['a.md'], 2, 'a.md is not a folder'],
    [['pictures'], 2, 'pictures holds no document'],
    [['--record', 'no/such.json'], 2, 'its folder does not exist'],
    [['--record', 'sub'], 1, '[io-read]'],
    [['--record', 'a.md'], 1, '[bench-timings]'],
    [['--compare', 'none.json'], 1, 'make it with --record'],
    [['--format', 'xml'], 2, 'xml'],
  ];
  for (const [args, code, message] of cases) {
    const { status, stdout, stderr } = millraceBench(args, cwd);
    assert.equal([status, stdout], [code, ''], args.join(' '));
    assert.match(stderr, message);
  }
  assert.is(fs.readFileSync(path.join(cwd, 'a.md'), 'utf8'), DOCUMENTS['a.md']);
});

test.run();
