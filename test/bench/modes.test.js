import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { findSuperlinear } from '../../bench/modes/hostile.js';
import { drawChart } from '../../bench/peers/chart.js';
import { formatTable, runProcess } from '../../bench/shared.js';
import { realTexts } from '../../bench/workloads/real.js';
import { scratch } from '../support/helpers.js';
import { bench, rowOf, wrappedPackage } from './harness.js';

const ONE_FAMILY = ['--hostile', '--only', 'cmf,one huge line'];

test('the default run prints both tables, and leaves no files behind', () => {
  const temporary = scratch();
  const { status, stdout, stderr } = bench(['--only', 'cmf,mandy-site'], { env: { TMPDIR: temporary } });
  assert.is(status, 0, stderr);
  for (const cell of rowOf(stdout, 'cmf').slice(1)) assert.match(cell, /^\d/);
  assert.is(rowOf(stdout, 'mandy-site')[1], '20');
  assert.equal(fs.readdirSync(temporary), []);
});

test('--before puts the other build beside each figure', () => {
  const { status, stdout, stderr } = bench(['--only', 'jirai,cmf-site', '--before', wrappedPackage({})]);
  assert.is(status, 0, stderr);
  assert.match(rowOf(stdout, 'cmf-site: to the copy').join(), /,[\d.]+x,[\d.]+x,2\.50x,2\.00x,/);
  const [, before, , must] = rowOf(stdout, 'jirai: warm, on prose');
  assert.match(before, /MB\/s$/);
  assert.is(must, before);
});

test('real texts come evenly from each folder, without front matter, and join up to pages', () => {
  const folders = [
    scratch({ 'a.md': `---\ntitle: A\n---\n${'a'.repeat(300)}`, 'empty.md': '', 'huge.md': 'h'.repeat(200_000) }),
    scratch({ 'deep/b.md': 'b'.repeat(100), 'other.cmf': 'c' }),
  ];
  const [a, b] = ['a'.repeat(300), 'b'.repeat(100)];
  assert.equal(realTexts(folders, 600), [a, b, b, b]);
  assert.equal(realTexts(folders, 600, 300), [a, [b, b, b].join('\n\n')]);
  assert.throws(() => realTexts([scratch({ 'a.md': ' ' })], 10), /holds no Markdown/);
});

test('a site of real pages is shown, and is not recorded', () => {
  const real = scratch({ 'a.md': '# A\n\nSome *text*.\n'.repeat(100) });
  const file = `${scratch()}/timings.json`;
  const { status, stdout, stderr } = bench(['--only', 'real-site,cmf-site', '--record', file, '--real', real]);
  assert.is(status, 0, stderr);
  assert.is(rowOf(stdout, 'real-site')[1], '20');
  assert.equal(Object.keys(JSON.parse(fs.readFileSync(file)).timings), ['cmf-site/build']);
});

test('the live row needs a live compiler, and one whose parts are the whole', () => {
  const runWith = (value) =>
    bench(['--only', 'live', '--package', wrappedPackage({ exported: `export const createLiveCompiler = ${value};` })]);
  const settlingAtEnd = (html) =>
    `() => { let text = ''; return { append: (piece) => ((text += piece), { settled: '' }), end: () => ({ settled: ${html} }) }; }`;
  assert.match(runWith('undefined').stdout, 'live is left out: this build has no live compiler.');
  assert.match(runWith(settlingAtEnd('text')).stderr, 'the settled parts are not the HTML of the whole');
  const { stdout } = runWith(settlingAtEnd('real.toHtml(text)'));
  assert.is(rowOf(stdout, 'Live, in 20-character pieces: time over one compile')[2], '20.0x');
});

test('the row for extensions races all of them against none', () => {
  const exported = `export function toHtml(text, { extensions = [] } = {}) {
    return extensions.includes('math') && extensions.includes('tagfilter') ? (wait(50), 'math-inline') : '';
  }`;
  const { stdout } = bench(['--only', 'extensions', '--package', wrappedPackage({ exported })]);
  assert.equal(rowOf(stdout, 'Every extension on: speed over that with none').slice(2), ['0.70x', '0.90x', 'MISSED']);
});

test('--scale times a rebuild, and two jobs beside two copies', () => {
  const { status, stdout, stderr } = bench(['--scale', '--only', 'rebuild,jobs']);
  assert.is(status, 0, stderr);
  for (const name of ['one page changed', 'the copy, in two processes']) assert.match(rowOf(stdout, name)[1], /^\d/);
});

test('allocation that grows with the text is seen', () => {
  const wasteful = wrappedPackage({ beforeCompile: "globalThis.kept = source.toString('hex');" });
  const { stdout } = bench(['--only', 'cmf', '--package', wasteful]);
  assert.match(rowOf(stdout, 'cmf').at(-2), /^\d\.\d\d MB$/);
});

test('--hostile gives each outcome, whole and in chunks', () => {
  const { status, stdout } = bench(['--hostile', '--only', 'cmf,one huge line,unclosed footnote name']);
  assert.is(status, 0);
  assert.is(rowOf(stdout, 'one huge line').at(-1), 'HTML');
  assert.is(stdout.match(/\| cmf-footnote-name \|/g).length, 2);
});

test('--hostile fails on quadratic output, and on a throw', () => {
  const swelling = 'return { html: { length: source.length ** 2 }, diagnostics: [] };';
  const cases = { [swelling]: 'superlinear output', 'throw new RangeError("too deep");': 'too deep' };
  for (const [beforeCompile, message] of Object.entries(cases)) {
    const { status, stderr } = bench([...ONE_FAMILY, '--package', wrappedPackage({ beforeCompile })]);
    assert.is(status, 1);
    assert.match(stderr, `cmf, one huge line, whole: ${message}`);
  }
});

test('growth is superlinear only when it is both steep and above the noise', () => {
  const small = { inputBytes: 1e5, ms: 10, memoryBytes: 5e6, outputBytes: 1e5 };
  const large = { inputBytes: 1e6, ms: 200, memoryBytes: 5e7, outputBytes: 1e6 };
  assert.is(findSuperlinear(small, large), undefined);
  assert.is(findSuperlinear(small, { ...large, ms: 1000 }), 'time');
  assert.is(findSuperlinear(small, { ...large, memoryBytes: 5e8 }), 'memory');
  assert.is(findSuperlinear({ ...small, ms: 0.01 }, { ...large, ms: 5 }), undefined);
});

test('a runaway process is stopped', async () => {
  const endless = [process.execPath, '-e', 'setInterval(() => {}, 1000)'];
  const error = await runProcess(endless, { timeoutMs: 100 }).catch((reason) => reason);
  assert.is(error.message, 'stopped after 0.1 s');
});

test('--pipes tells a command that streams from one that waits for the end', () => {
  const firstOutput = (...args) => rowOf(bench(['--pipes', '--only', 'cmf', ...args]).stdout, 'millrace').at(-1);
  const buffering = `const chunks = [];
    return process.stdin.on('data', (chunk) => chunks.push(chunk)).on('end', () => process.stdout.write(chunks.join('')));`;
  assert.match(firstOutput(), /^before the input ends/);
  assert.is(firstOutput('--package', wrappedPackage({ beforeCommand: buffering })), 'after the input ends');
});

test('--scale builds three sizes, the largest with few file descriptors', () => {
  const { status, stdout, stderr } = bench(['--scale', '--only', 'pages']);
  assert.is(status, 0, stderr);
  assert.equal(
    ['5', '20', '300'].map((pages) => rowOf(stdout, pages).at(-1)),
    ['-', '-', '256'],
  );
});

test('tables are Markdown, with figures to the right', () => {
  const table = formatTable(['Name', 'Time'], [['a|b', '1.50'], ['c']]);
  assert.is(table, '| Name | Time |\n| ---- | ---: |\n| a\\|b | 1.50 |\n| c    |    - |');
});

test("the chart's bars are in proportion, and its text is escaped", () => {
  const entrants = [
    { name: 'us', label: 'ours', isOurs: true },
    { name: 'them', label: '<theirs>' },
  ];
  const svg = drawChart(entrants, [{ title: 'Prose', speeds: { us: 400, them: 200 } }], 'Some machine');
  const [ours, theirs] = ['ours', 'peer'].map((kind) => svg.match(`width="(\\d+)"[^>]*class="${kind}"`)[1]);
  assert.is(ours / theirs, 2);
  assert.match(svg, '&#60;theirs&#62;');
});

test.run();
