import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { binOf, scratch, testWith, writeTree } from '../support/helpers.js';
import { manyPages, project } from './support.js';

const test = suite('shards');
const SHARDS = ['1/3', '2/3', '3/3'];

test('shards are even, stable, and together equal one build', async () => {
  const site = project({ ...manyPages(600), 'x.png': 'PNG', 'n.ascr': 'n' });
  await site.build();
  const merged = scratch();
  const outs = SHARDS.map(() => scratch());
  for (const [i, shard] of SHARDS.entries()) {
    const { pages } = await site.build({ shard, out: outs[i] });
    assert.ok(pages > 170 && pages < 230, `${pages} pages`);
    fs.cpSync(outs[i], merged, { recursive: true });
  }
  assert.equal(site.pages(merged), site.pages());
  const afterMerge = await site.build({ out: merged, checkLinks: true });
  assert.equal([afterMerge.ok, afterMerge.changed, afterMerge.skipped], [true, [], 602]);
  assert.equal(
    fs.readdirSync(merged).filter((name) => name.startsWith('.')),
    ['.millrace-manifest.json'],
  );
  writeTree(site.dir, { 'aaa.md': 'first' });
  const reports = await Promise.all(SHARDS.map((shard, i) => site.build({ shard, out: outs[i] })));
  assert.equal(
    reports.flatMap(({ changed, removed }) => [...changed, ...removed]),
    ['aaa.html'],
  );
});

test('each shard checks its own links against the pages of all', async () => {
  const site = project({
    ...manyPages(30, '[ok](../part0/page0.md#page-0)'),
    'a.md': '[x](part1/page1.md#no) [y](part2/page2.md#no) [z](none.md)',
  });
  const reports = await Promise.all(SHARDS.map((shard) => site.build({ shard, out: scratch(), checkLinks: true })));
  assert.equal(
    reports.flatMap(({ diagnostics }) => diagnostics.map(({ code }) => code)),
    ['broken-fragment', 'broken-fragment', 'broken-link'],
  );
});

testWith(test, 'parallel', 'GNU parallel can run the shards at once, into one folder, again and again', async () => {
  const site = project(manyPages(200));
  const command = [
    process.execPath,
    binOf('millrace'),
    'build',
    'src',
    '-o',
    'out',
    '--template',
    'bare.html',
    '--check-links',
    '--shard',
    '{}/4',
  ];
  for (const gone of [undefined, 'part3']) {
    if (gone) fs.rmSync(path.join(site.dir, gone), { recursive: true });
    const { status, stderr } = spawnSync('parallel', ['-q', '-j', '4', ...command, ':::', '1', '2', '3', '4'], {
      cwd: site.root,
      encoding: 'utf8',
      env: { ...process.env, PARALLEL_HOME: scratch() },
    });
    assert.is(status, 0, stderr);
    const whole = scratch();
    await site.build({ out: whole });
    assert.equal(site.pages(), site.pages(whole));
  }
});

test('a folder that is removed during a build, as by another shard, is made again', async () => {
  const site = project(Object.fromEntries(['a', 'b', 'c'].map((name) => [`deep/er/${name}.md`, name])));
  const onProgress = (done) => done === 1 && fs.rmSync(path.join(site.out, 'deep'), { recursive: true });
  assert.equal((await site.build({ onProgress })).diagnostics, []);
  assert.equal(Object.keys(site.pages()), ['deep/er/b.html', 'deep/er/c.html']);
});

test.run();
