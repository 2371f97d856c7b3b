import fs from 'node:fs';
import path from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { ROOT, readTree, run, scratch, skip, writeTree } from '../support/helpers.js';

const test = suite('writing and removing files');

/** Each command that writes one file: its source, and its arguments up to the output. */
const WRITERS = {
  millrace: ['a.md', 'a.md', '-o'],
  cmfc: ['a.cmf', 'a.cmf', '-o'],
  jiraic: ['a.jirai', '--build', 'a.jirai', '--out'],
  ascr: ['a.ascr', 'a.ascr'],
  merryc: ['a.md2', 'a.md2'],
};
const SOURCES = { 'a.md': 'a', 'a.cmf': 'DOC-TITLE a', 'a.jirai': '(^-^)\n(^-^)\n', 'a.ascr': 'a', 'a.md2': 'a' };
const isRoot = process.getuid?.() === 0;

/** Runs `millrace a.md -o a.html` after `script`, which has `fs` and `refuse(code)`. */
function compileAfter(script, cwd) {
  const preamble =
    "const fs = require('node:fs'); const refuse = (code) => { throw Object.assign(new Error(code), { code }); };";
  const NODE_OPTIONS = `--require ${path.join(scratch({ 'first.cjs': preamble + script }), 'first.cjs')}`;
  return run('millrace', ['a.md', '-o', 'a.html'], { cwd, env: { NODE_OPTIONS } });
}

for (const [command, [source, ...args]] of Object.entries(WRITERS)) {
  test(`${command} replaces no document, under any name`, () => {
    const cwd = scratch({ ...SOURCES, 'b.MD': 'mine' });
    fs.symlinkSync('b.MD', path.join(cwd, 'soft.html'));
    fs.linkSync(path.join(cwd, source), path.join(cwd, 'hard.html'));
    const before = readTree(cwd);
    for (const output of ['b.MD', 'soft.html', 'hard.html']) {
      const { status, stderr } = run(command, [...args, output], { cwd });
      assert.equal([status, /output-is-source/.test(stderr), readTree(cwd)], [1, true, before], stderr);
    }
  });

  test(`${command} keeps the mode and owner of the file that it replaces`, () => {
    const cwd = scratch({ ...SOURCES, 'a.html': 'old' });
    const file = path.join(cwd, 'a.html');
    if (isRoot) fs.chownSync(file, 1234, 5678);
    fs.chmodSync(file, 0o676);
    const accessOf = ({ mode, uid, gid } = fs.statSync(file)) => [mode, uid, gid];
    const before = accessOf();
    assert.is(run(command, [...args, 'a.html'], { cwd }).status, 0);
    assert.equal([accessOf(), readTree(cwd)['a.html'] === 'old'], [before, false]);
  });
}
if (!isRoot) skip('keeping the owner of a replaced file', 'only root can give a file away');

test('--overwrite replaces another document, and never the source', () => {
  const cwd = scratch({ 'a.md': 'a', 'b.md': 'b' });
  const statuses = ['b.md', 'a.md'].map((out) => run('millrace', ['a.md', '-o', out, '--overwrite'], { cwd }).status);
  assert.equal([statuses, readTree(cwd)], [[0, 1], { 'a.md': 'a', 'b.md': '<p>a</p>\n' }]);
});

test('a file that cannot be given back to its owner is written in place', () => {
  const cwd = scratch({ 'a.md': 'a', 'a.html': 'a much longer old page' });
  const { ino } = fs.statSync(path.join(cwd, 'a.html'));
  compileAfter("fs.chownSync = () => refuse('EPERM');", cwd);
  assert.equal(
    [fs.statSync(path.join(cwd, 'a.html')).ino, readTree(cwd)],
    [ino, { 'a.html': '<p>a</p>\n', 'a.md': 'a' }],
  );
});

test('on Windows a busy file is waited for, but not for ever', () => {
  for (const [platform, failures, page] of [
    ['win32', 2, '<p>a</p>\n'],
    ['win32', Infinity, 'old'],
    ['linux', 1, 'old'],
  ]) {
    const cwd = scratch({ 'a.md': 'a', 'a.html': 'old' });
    const script = `Object.defineProperty(process, 'platform', { value: '${platform}' });
      const { renameSync } = fs;
      let left = ${failures};
      fs.renameSync = (...args) => (left-- > 0 ? refuse('EBUSY') : renameSync(...args));`;
    assert.equal(
      [compileAfter(script, cwd).status, readTree(cwd)],
      [Number(page === 'old'), { 'a.html': page, 'a.md': 'a' }],
    );
  }
});

test('files whose numbers differ only beyond a double are not one file', () => {
  const cwd = scratch({ 'a.md': 'a', 'a.html': 'old' });
  const script = `const { statSync } = fs;
    fs.statSync = (file, options) => {
      const stats = statSync(file, options);
      const ino = 2n ** 60n + BigInt(String(file).length);
      return stats && Object.assign(stats, { ino: options?.bigint ? ino : Number(ino) });
    };`;
  assert.is(compileAfter(script, cwd).status, 0);
});

test('a failed init leaves nothing, so it can be tried again', () => {
  const cwd = scratch();
  const env = {
    SABOTAGE: 'writeSync:2:ENOSPC',
    NODE_OPTIONS: `--require ${path.join(ROOT, 'test/pipeline/sabotage.cjs')}`,
  };
  const { status, stderr } = run('millrace', ['init', 'mandy', 'new/site'], { cwd, env });
  assert.equal([status, /Created/.test(stderr), fs.readdirSync(cwd)], [1, false, []]);
  assert.is(run('millrace', ['init', 'mandy', 'new/site'], { cwd }).status, 0);
});

test('mandy clean keeps repositories, and follows no link', () => {
  const cwd = scratch({ 'outside/a.txt': 'mine' });
  run('millrace', ['init', 'mandy'], { cwd });
  run('mandy', ['build', '.'], { cwd });
  const kept = { '.git/HEAD': 'ref', 'sub/.git': 'gitdir: x' };
  writeTree(path.join(cwd, 'dist'), { ...kept, 'sub/a.html': '', 'other/.b': '' });
  fs.symlinkSync('../outside', path.join(cwd, 'dist', 'link'));
  assert.is(run('mandy', ['clean', '.'], { cwd }).status, 0);
  assert.equal([readTree(path.join(cwd, 'dist')), fs.readdirSync(path.join(cwd, 'dist'))], [kept, ['.git', 'sub']]);
  assert.is(readTree(cwd)['outside/a.txt'], 'mine');
});

test('mmu2html -d refuses an output folder inside a folder of sources', () => {
  for (const output of ['in/sub', 'files/sub', 'static/sub', 'alias']) {
    const ini = `[general]\ninput = in\nfiles = files\noutput = ${output}\ntemplate = t.html\ncopy = ["static"]\n`;
    const cwd = scratch({
      'a.ini': ini,
      't.html': '',
      'in/sub/a.txt': 'a',
      'files/sub/b.png': 'b',
      'static/sub/c': 'c',
    });
    fs.symlinkSync('in/sub', path.join(cwd, 'alias'));
    const before = readTree(cwd);
    const { status, stderr } = run('mmu2html', ['-c', 'a.ini', '-d'], { cwd });
    assert.equal([status, /lies inside/.test(stderr), readTree(cwd)], [1, true, before], stderr);
  }
});

test.run();
