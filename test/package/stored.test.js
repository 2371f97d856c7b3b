// What users stored with millrace 0.1.0 opens whole. The files are in released/.
import fs from 'node:fs';
import path from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { bench, rowOf } from '../bench/harness.js';
import { ROOT, readTree, run, scratch } from '../support/helpers.js';

const test = suite('stored formats');
const RELEASED = path.join(ROOT, 'test', 'package', 'released');
const readJson = (...parts) => JSON.parse(fs.readFileSync(path.join(...parts), 'utf8'));
const releasedSite = () => scratch(readTree(path.join(RELEASED, 'site')));

function build(cwd, report, ...flags) {
  const { status, stderr } = run('millrace', ['build', 'docs', '--report', report, ...flags], { cwd });
  assert.is(status, 0, stderr);
  return readJson(cwd, report);
}

const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

for (const out of ['whole', 'shards']) {
  test(`the manifest of ${out} names every output as ours, to be replaced or removed in silence`, () => {
    const cwd = releasedSite();
    for (const source of ['old.cmf', 'themed.ascr']) fs.rmSync(path.join(cwd, 'docs', source));
    for (const source of ['index.md', 'guide/start.md', 'notes.txt'])
      fs.appendFileSync(path.join(cwd, 'docs', source), '\nMore.\n');
    const report = build(cwd, 'new.json', '-o', out);
    assert.equal(codesOf(report), []);
    assert.equal(report.removed, ['old.html', 'themed.html', 'themes/default/light.css']);
    assert.equal(report.changed, ['guide/start.html', 'index.html', 'notes.txt']);
    build(cwd, 'clean.json', '-o', 'clean');
    assert.equal(readTree(path.join(cwd, out)), readTree(path.join(cwd, 'clean')));
  });
}

test("a manifest's digests still tell an output that somebody edited", () => {
  const cwd = releasedSite();
  const page = path.join(cwd, 'whole', 'old.html');
  fs.writeFileSync(page, fs.readFileSync(page, 'utf8').replace('removed', 'revered'));
  fs.rmSync(path.join(cwd, 'docs', 'old.cmf'));
  assert.equal(codesOf(build(cwd, 'new.json', '-o', 'whole')), ['output-edited']);
  assert.match(fs.readFileSync(page, 'utf8'), 'revered');
});

test('a shard makes the same pages, and replaces its report with one that has every field', () => {
  const withoutWording = ({ message, hint, ...rest }) => rest;
  const kindsOf = (record, like) => Object.keys(like).map((key) => [key, typeof record[key]]);
  for (const index of [1, 2]) {
    const cwd = releasedSite();
    const file = `report-${index}.json`;
    const stored = readJson(cwd, file);
    // Only a file that is known for a report may be replaced among the outputs.
    fs.mkdirSync(path.join(cwd, 'new'));
    fs.renameSync(path.join(cwd, file), path.join(cwd, 'new', file));
    const report = build(cwd, `new/${file}`, '-o', 'new', '--shard', `${index}/2`, '--broken-links', 'warn');
    assert.equal(kindsOf(report, stored), kindsOf(stored, stored));
    assert.equal(kindsOf(report.timings, stored.timings), kindsOf(stored.timings, stored.timings));
    for (const key of ['version', 'ok', 'pages', 'copied', 'failed', 'changed', 'removed'])
      assert.equal(report[key], stored[key], key);
    assert.equal(report.diagnostics.map(withoutWording), stored.diagnostics.map(withoutWording));
  }
});

test('recorded timings are compared with, and kept when others are recorded beside them', () => {
  const cwd = scratch({ 'timings.json': fs.readFileSync(path.join(RELEASED, 'timings.json')) });
  const { timings } = readJson(cwd, 'timings.json');
  const file = path.join(cwd, 'timings.json');
  // The verdict depends on the machine, so only the reading is judged.
  const { stdout, stderr } = bench(['--only', 'gfm', '--compare', file]);
  for (const name of Object.keys(timings)) assert.match(rowOf(stdout, name)?.at(-1) ?? stderr, /^(ok|SLOWER)$/, name);
  assert.is(bench(['--only', 'jmu', '--record', file]).status, 0);
  const kept = readJson(file).timings;
  for (const [name, { ms, calibrationMs, bytes }] of Object.entries(timings))
    assert.equal([kept[name].ms, kept[name].calibrationMs, kept[name].bytes], [ms, calibrationMs, bytes]);
});

test.run();
