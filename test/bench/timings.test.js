import fs from 'node:fs';
import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compareTiming, readTimings, toleranceBetween } from '../../bench/shared.js';
import { ROOT, readTree, scratch } from '../support/helpers.js';
import { bench, rowOf } from './harness.js';

/** Every later release must go on reading this. */
const VERSION_1 = {
  format: 'millrace-timings',
  version: 1,
  corpus: 'own',
  date: '2026-12-21',
  machine: { millrace: '0.1.0', node: '20.20.2', system: 'linux x64', processor: 'any', cores: 2 },
  timings: { 'jmu/warm': { ms: 2, calibrationMs: 1.5, bytes: 1000000 } },
};

const DOCUMENTS = { 'a.cmf': 'DOC-TITLE A\n\nSome *text*.\n', 'empty.JIRAI': '', 'deep/er/c.jirai': 'Text.\n' };

function fileOf(content) {
  const text = typeof content === 'string' ? content : JSON.stringify(content);
  return path.join(scratch({ 'timings.json': text }), 'timings.json');
}

test('version 1 is read, with or without a byte order mark', () => {
  assert.equal(readTimings(fileOf(VERSION_1), 'own'), VERSION_1);
  assert.equal(readTimings(fileOf(`\ufeff${JSON.stringify(VERSION_1)}`), 'own'), VERSION_1);
});

test('a newer, damaged, foreign or missing file is a clear error', () => {
  const cases = [
    [{ ...VERSION_1, version: 2 }, /is version 2, from a later release/],
    [JSON.stringify(VERSION_1).slice(0, 50), /is damaged/],
    [{ ...VERSION_1, timings: null }, /is damaged: it has no "timings"/],
    [{ ...VERSION_1, timings: { x: { ms: 1, calibrationMs: 0, bytes: 1 } } }, /is damaged: "x" needs numbers/],
    [{ ...VERSION_1, corpus: 'user' }, /was recorded on a user's folder/],
    ['null', /is not a file of millrace's timings/],
  ];
  for (const [content, message] of cases) assert.throws(() => readTimings(fileOf(content), 'own'), message);
  assert.throws(() => readTimings(path.join(scratch(), 'none.json'), 'own'), /does not exist/);
});

/** Each round is `[ms, calibrationMs, startMs]`. */
function resultOf(recorded, rounds, kind = 'warm') {
  const samples = rounds.map(([ms, calibrationMs, startMs]) => ({ ms, calibrationMs, ...(startMs && { startMs }) }));
  return compareTiming({ kind, bytes: 1, samples }, { bytes: 1, statistic: 'median', ...recorded }, 0.25).result;
}

test('a slower machine is no regression, and slower code is', () => {
  const results = [
    [12, 2],
    [13, 2],
    [30, 6],
    [10, 1],
  ].map((round) => resultOf({ ms: 10, calibrationMs: 2 }, [round]));
  assert.equal(results, ['ok', 'slower', 'ok', 'slower']);
});

test('a regression shows in most rounds, and one lucky round does not hide it', () => {
  const resultFor = (...times) =>
    resultOf(
      { ms: 10, calibrationMs: 2 },
      times.map((ms) => [ms, 2]),
    );
  assert.is(resultFor(10, 10, 20, 20, 20), 'ok');
  assert.is(resultFor(10, 20, 20, 20, 20), 'slower');
});

test('a timing that was recorded as a best is compared with the best', () => {
  const rounds = [10, 20, 20, 20, 20].map((ms) => [ms, 2]);
  assert.is(resultOf({ ms: 10, calibrationMs: 2, statistic: undefined }, rounds), 'ok');
  assert.is(resultOf({ ms: 5, calibrationMs: 2, statistic: undefined }, rounds), 'slower');
});

test('a faster disk alone does not make a build a regression', () => {
  const recorded = { ms: 200, calibrationMs: 120, startMs: 40 };
  assert.is(resultOf(recorded, [[180, 60, 40]], 'build'), 'ok');
  assert.is(resultOf(recorded, [[180, 60, 20]], 'build'), 'slower');
  assert.is(resultOf(recorded, [[500, 300, 40]], 'build'), 'ok');
});

test('another kind of machine is allowed more', () => {
  const { machine } = VERSION_1;
  const others = [{ ...machine, node: '20.21.0' }, { ...machine, node: '22.1.0' }, { ...machine, cores: 4 }, undefined];
  assert.equal(
    others.map((other) => toleranceBetween(machine, other)),
    [0.25, 0.75, 0.75, 0.75],
  );
});

test('--record keeps the timings that --only leaves out, and --compare judges by the file', () => {
  const file = fileOf(VERSION_1);
  assert.is(bench(['--only', 'cmf-site', '--record', file]).status, 0);
  const record = readTimings(file, 'own');
  assert.equal(Object.keys(record.timings), ['jmu/warm', 'cmf-site/build']);

  const compareWith = (changes) => {
    const timings = { 'cmf-site/build': { ...record.timings['cmf-site/build'], ...changes } };
    const { status, stdout } = bench(['--only', 'cmf-site', '--compare', fileOf({ ...record, timings })]);
    return [status, rowOf(stdout, 'cmf-site/build').at(-1)];
  };
  assert.equal(compareWith({ ms: 1e9 }), [0, 'ok']);
  assert.equal(compareWith({ ms: 1e-9 }), [1, 'SLOWER']);
  assert.equal(compareWith({ bytes: 1 }), [1, 'the input has changed']);
});

test('--record replaces no file that it does not understand', () => {
  const file = fileOf('{ "name": "precious" }');
  assert.is(bench(['--record', file]).status, 1);
  assert.is(fs.readFileSync(file, 'utf8'), '{ "name": "precious" }');
});

test("--corpus measures a user's folder, records beside it, and writes nothing into it", () => {
  const files = { ...DOCUMENTS, 'millrace.config.json': '{ "report": "report.json" }' };
  const cwd = scratch(Object.fromEntries(Object.entries(files).map(([name, text]) => [`docs/${name}`, text])));
  const before = readTree(path.join(cwd, 'docs'));
  const { status, stdout, stderr } = bench(['--corpus', 'docs', '--record'], { cwd });
  assert.is(status, 0, stderr);
  assert.is(rowOf(stdout, 'site/build')[2], '3');
  assert.equal(readTree(path.join(cwd, 'docs')), before);
  const { timings } = readTimings(path.join(cwd, 'docs.timings.json'), 'user');
  assert.equal(Object.keys(timings), ['cmf/cold', 'cmf/warm', 'jirai/cold', 'jirai/warm', 'site/build']);
  assert.is(timings['cmf/warm'].bytes, DOCUMENTS['a.cmf'].length);
});

test('--corpus names the file and line of a document that does not compile', () => {
  const corpus = scratch({ 'bad.cmf': Buffer.from('one\n\ntw\xff\n', 'latin1') });
  const { status, stderr } = bench(['--corpus', corpus, '--only', 'cmf']);
  assert.is(status, 1);
  assert.match(stderr, `${path.join(corpus, 'bad.cmf')}:3:`);
});

test('a story is timed as a whole, since its files link to each other', () => {
  const { status, stdout, stderr } = bench(['--corpus', path.join(ROOT, 'corpus', 'sites', 'campfire')]);
  assert.is(status, 0, stderr);
  assert.equal([rowOf(stdout, 'campfire/warm'), rowOf(stdout, 'site/build')[2]], [undefined, '1']);
});

test('wrong usage exits 2 before anything is measured', () => {
  const corpus = scratch(DOCUMENTS);
  const cases = [
    [['--record'], 'give --record another file'],
    [['--corpus', corpus, '--record', path.join(corpus, 'times.json')], 'is inside the corpus'],
    [['--corpus', scratch()], 'holds no document'],
    [['--only', 'cfm'], 'nothing here is named "cfm"'],
    [['--peers', '--check'], 'cannot be used together'],
    [['--runs', '0'], '--runs takes a whole number'],
    [['--chekc'], 'Unknown argument: chekc'],
  ];
  for (const [args, message] of cases) {
    const { status, stdout, stderr } = bench(args);
    assert.equal([status, stdout], [2, '']);
    assert.match(stderr, message);
  }
});

test.run();
