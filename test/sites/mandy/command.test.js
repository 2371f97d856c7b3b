import fs from 'node:fs';
import path from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { readTree, run, scratch } from '../../support/helpers.js';
import { CONFIG, page, project } from './project.js';

const test = suite('the mandy command');

function mandy(...args) {
  const { status, stdout, stderr } = run('mandy', args);
  return { status, stdout, stderr };
}

const SILENT_SUCCESS = { status: 0, stdout: '', stderr: '' };

test('test writes nothing, build writes the site, and clean takes it away', () => {
  const dir = project({ 'config.jmu': `${CONFIG}"copy_files" >~< ["raw"]`, 'raw/sample.ejirai': 'x' });
  const sources = readTree(dir);
  assert.equal(mandy('test', dir), SILENT_SUCCESS);
  assert.not(fs.existsSync(path.join(dir, 'dist')));
  assert.equal(mandy('build', dir), SILENT_SUCCESS);
  assert.equal(readTree(dir), { ...sources, 'dist/index.html': '<p>text</p>\n', 'dist/raw/sample.ejirai': 'x' });
  assert.equal(mandy('clean', dir), SILENT_SUCCESS);
  assert.equal(readTree(dir), sources);
  assert.equal(mandy('clean', dir), SILENT_SUCCESS);
});

test('a project needs no page and no layout', () => {
  assert.equal(mandy('build', scratch({ 'config.jmu': CONFIG })), SILENT_SUCCESS);
});

test('a warning passes and an error fails', () => {
  const warned = mandy('test', project({ 'a.ejirai': page({ text: 'a_b' }) }));
  assert.is(warned.status, 0);
  assert.match(warned.stderr, 'a.ejirai:7:2: warning');
  const failed = mandy('test', project({ 'a.ejirai': page({ layout: 'page.layout' }) }));
  assert.is(failed.status, 1);
  assert.match(failed.stderr, /a\.ejirai:2:14: error.*"layout" >~< "page.layout".*did you mean "page"/s);
});

test('clean refuses an output folder that is or holds sources', () => {
  for (const distDir of ['posts', 'notes.txt', '.', 'layouts']) {
    const dir = project({ 'config.jmu': `"dist_dir" >~< "${distDir}"`, 'posts/a/b.ejirai': page(), 'notes.txt': '' });
    const sources = readTree(dir);
    const { status, stderr } = mandy('clean', dir);
    assert.equal([status, readTree(dir)], [1, sources], distDir);
    assert.match(stderr, 'config.jmu:1:16: error');
  }
});

test('clean removes a page that an earlier configuration copied, but not one that differs', () => {
  const dir = project({ 'dist/samples/a.ejirai': page(), 'samples/a.ejirai': page() });
  assert.equal([mandy('clean', dir), fs.existsSync(path.join(dir, 'dist'))], [SILENT_SUCCESS, false]);
  assert.is(mandy('clean', project({ 'dist/a.ejirai': 'only here', 'a.ejirai': page() })).status, 1);
});

test('clean removes a link in the output folder, and not what it leads to', () => {
  const dir = project({ 'dist/index.html': '', 'posts/a.ejirai': page() });
  fs.symlinkSync('../posts', path.join(dir, 'dist/posts'));
  assert.equal(mandy('clean', dir), SILENT_SUCCESS);
  assert.equal(Object.keys(readTree(dir)), ['config.jmu', 'index.ejirai', 'layouts/page.layout', 'posts/a.ejirai']);
});

test('a folder that is no project is named', () => {
  const { status, stderr } = mandy('build', scratch());
  assert.is(status, 1);
  assert.match(stderr, 'config.jmu: error');
});

test('help and version print on standard output', () => {
  assert.match(mandy('help').stdout, 'Usage: mandy');
  assert.match(mandy('version').stdout, /^\d+\.\d+\.\d+/);
});

test('wrong usage exits 1 with the usage on standard error', () => {
  for (const args of [[], ['biuld', 'a'], ['build'], ['clean', 'a', 'b'], ['version', 'a']]) {
    const { status, stdout, stderr } = mandy(...args);
    assert.equal([status, stdout], [1, ''], args.join(' '));
    assert.match(stderr, 'Usage: mandy');
  }
});

test.run();
