import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ROOT, readTree, scratch } from '../support/helpers.js';

function generate(...args) {
  return spawnSync(process.execPath, [path.join(ROOT, 'corpus', 'generate', 'cli.js'), ...args], { encoding: 'utf8' });
}

test('a seed decides every byte', () => {
  const [first, again, other] = ['7', '7', '8'].map((seed) => {
    const folder = scratch();
    assert.is(generate('cmf', folder, '--pages', '3', '--seed', seed).status, 0);
    return readTree(folder);
  });
  assert.is(Object.keys(first).length, 3);
  assert.equal(again, first);
  assert.not.equal(other, first);
});

test('a folder that holds something is left alone', () => {
  const folder = scratch({ 'notes.md': 'Mine.' });
  const { status, stderr } = generate('cmf', folder);
  assert.is(status, 1);
  assert.match(stderr, 'name a new or empty folder');
  assert.equal(readTree(folder), { 'notes.md': 'Mine.' });
});

test.run();
