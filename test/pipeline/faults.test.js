import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { binOf, readTree, scratch, writeTree } from '../support/helpers.js';
import { codesOf, manyPages, project } from './support.js';

const test = suite('faults in a build');
const BUILD = [binOf('millrace'), 'build', 'src', '-o', 'out', '--template', 'bare.html'];
const SABOTAGED = ['-r', fileURLToPath(new URL('sabotage.cjs', import.meta.url)), ...BUILD];

function sabotage(site, SABOTAGE, args = [], env = {}) {
  return spawnSync(process.execPath, [...SABOTAGED, ...args], {
    cwd: site.root,
    encoding: 'utf8',
    timeout: 60_000,
    env: { ...process.env, SABOTAGE, ...env },
  });
}

function assertWholePages(site) {
  const pages = Object.entries(readTree(site.out)).filter(([name]) => name.endsWith('.html'));
  for (const [name, html] of pages) assert.match(html, /^<h1 .*<\/p>\n$/s, name);
}

async function assertNextBuildIsClean(site) {
  const clean = scratch();
  assert.equal((await site.build()).diagnostics, []);
  await site.build({ out: clean });
  assert.equal(readTree(site.out), readTree(clean));
  assert.equal(fs.readdirSync(site.out).sort(), fs.readdirSync(clean).sort());
}

for (const moment of [
  'writeSync:1',
  'writeSync:100',
  'renameSync:1',
  'renameSync:90',
  'renameSync:201',
  'rmdirSync:1',
]) {
  test(`SIGKILL at ${moment} leaves whole pages, and the next build is right`, async () => {
    const site = project(manyPages(100, 'old'));
    await site.build();
    writeTree(site.dir, manyPages(200, 'new'));
    assert.is(sabotage(site, `${moment}:SIGKILL`).signal, 'SIGKILL');
    assertWholePages(site);
    // Back to what the old manifest describes, which is no longer what the folder holds.
    fs.rmSync(site.dir, { recursive: true });
    writeTree(site.dir, manyPages(100, 'old'));
    await assertNextBuildIsClean(site);
  });
}

for (const fault of ['writeSync:30:SIGKILL', 'renameSync:2:SIGKILL', 'writeSync:30:ENOSPC', 'writeSync:100:ENOSPC']) {
  test(`${fault} in an empty folder, where new folders move whole, leaves only whole pages`, async () => {
    const site = project(manyPages(300));
    assert.is.not(sabotage(site, fault).status, 0);
    const placed = Object.entries(readTree(site.out)).filter(([name]) => name.startsWith('part'));
    for (const [name, html] of placed) assert.match(html, /^<h1 .*<\/p>\n$/s, name);
    assert.ok(placed.length < 300);
    await assertNextBuildIsClean(site);
  });
}

test('Ctrl-C stops in good order, and the next build goes on from there', async () => {
  const site = project(manyPages(500));
  const { status, stderr } = sabotage(site, 'writeSync:10:SIGINT');
  assert.is(status, 130);
  assert.match(stderr, /^Interrupted/);
  assertWholePages(site);
  const done = Object.keys(site.pages()).length;
  assert.ok(done > 0 && done < 500);
  assert.is((await site.build()).skipped, done);
});

test('a full disk ends the build with a clear error, and the old pages stay', async () => {
  const site = project(manyPages(300, 'old'));
  await site.build();
  writeTree(site.dir, manyPages(320, 'new'));
  const { status, stderr } = sabotage(site, 'writeSync:100:ENOSPC');
  assert.is(status, 1);
  assert.match(stderr, /page\d+\.html: error: cannot write it: no space left on the disk/);
  assert.ok(stderr.split('\n').length < 6, stderr);
  assertWholePages(site);
  assert.equal(
    Object.keys(readTree(site.out)).filter((name) => name.endsWith('.tmp')),
    [],
  );
  await assertNextBuildIsClean(site);
});

test('when a worker dies, the main thread does its work', async () => {
  const site = project(manyPages(400));
  const { status, stderr } = sabotage(site, 'renameSync:5:exit', ['-j', '2'], { MILLRACE_EAGER_POOL: '1' });
  assert.is(status, 0, stderr);
  assert.match(stderr, '[worker-died]');
  assert.is(Object.keys(site.pages()).length, 400);
  await assertNextBuildIsClean(site);
});

test('a source that cannot be read is an error, and keeps its page', async () => {
  const site = project({ 'a.md': 'a', 'b.md': 'b', 'c.md': 'c' });
  await site.build();
  for (const [name, target] of [
    ['a.md', 'a.md'],
    ['b.md', 'nowhere'],
  ]) {
    fs.rmSync(path.join(site.dir, name));
    fs.symlinkSync(target, path.join(site.dir, name));
  }
  const report = await site.build();
  assert.equal(
    [codesOf(report), Object.keys(site.pages())],
    [
      ['io-read', 'io-read'],
      ['a.html', 'b.html', 'c.html'],
    ],
  );
  assert.match(report.diagnostics[0].message, 'a loop of symbolic links');
});

test('a name that is not UTF-8 is said to be so', async () => {
  const site = project({ 'b.md': 'b' });
  fs.writeFileSync(Buffer.concat([Buffer.from(site.dir), Buffer.from('/caf\xe9.md', 'latin1')]), 'a');
  assert.match((await site.build()).diagnostics[0].hint, 'not valid UTF-8');
});

test('a folder that cannot be read is an error, and keeps its pages', async () => {
  const site = project({ 'locked/a.md': 'a', 'b.md': 'b' });
  await site.build();
  // Permissions do not stop root, so the refusal is simulated.
  const { readdirSync } = fs;
  fs.readdirSync = (folder, options) => {
    if (folder.endsWith('locked')) throw Object.assign(new Error('denied'), { code: 'EACCES' });
    return readdirSync(folder, options);
  };
  const report = await site.build().finally(() => Object.assign(fs, { readdirSync }));
  assert.equal([codesOf(report), Object.keys(site.pages())], [['io-read'], ['b.html', 'locked/a.html']]);
  fs.rmSync(path.join(site.dir, 'locked'), { recursive: true });
  assert.equal((await site.build()).removed, ['locked/a.html']);
});

test('a second build into one folder is refused while the first runs', async () => {
  const site = project(manyPages(50));
  const first = spawn(process.execPath, SABOTAGED, {
    cwd: site.root,
    stdio: 'ignore',
    env: { ...process.env, SABOTAGE: 'renameSync:2:SIGSTOP' },
  });
  while (!fs.existsSync(path.join(site.out, 'part0/page0.html'))) await sleep(10);
  const second = await site.build();
  const waking = setInterval(() => first.kill('SIGCONT'), 10);
  const [status] = await once(first, 'exit');
  clearInterval(waking);
  assert.equal([codesOf(second), second.changed, status], [['output-locked'], [], 0]);
  await assertNextBuildIsClean(site);
});

test('the lock of another machine holds while it is fresh, and not for ever', async () => {
  const site = project({ 'a.md': 'a' });
  const lock = path.join(site.out, '.millrace-work.1-of-1.1.1.elsewhere.x');
  writeTree(lock, { 'stage/0.tmp': 'half', journal: '[{"outp' });
  assert.equal(codesOf(await site.build()), ['output-locked']);
  fs.utimesSync(lock, 0, 0);
  await assertNextBuildIsClean(site);
});

test('a build needs only a few open files', () => {
  const site = project(manyPages(1500));
  const { status, stderr } = spawnSync('sh', ['-c', 'ulimit -n 64 && exec "$@"', 'sh', process.execPath, ...BUILD], {
    cwd: site.root,
    encoding: 'utf8',
  });
  assert.is(status, 0, stderr);
  assert.is(Object.keys(site.pages()).length, 1500);
});

test.run();
