import fs from 'node:fs';
import path from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { createRandom } from '../../corpus/generate/prose.js';
import { build } from '../../dist/index.js';
import { readTree, scratch, writeTree } from '../support/helpers.js';
import { codesOf, manyPages, project } from './support.js';

const test = suite('incremental builds');
const MANIFEST = '.millrace-manifest.json';

function editManifest(site, edit) {
  const file = path.join(site.out, MANIFEST);
  const manifest = JSON.parse(fs.readFileSync(file));
  edit(manifest);
  fs.writeFileSync(file, JSON.stringify(manifest));
}

test('nothing is compiled or written again, after times are reset and the folder is moved', async () => {
  const site = project({ ...manyPages(10), 'x.png': 'PNG' });
  await site.build();
  const moved = scratch();
  fs.cpSync(site.root, moved, { recursive: true });
  const [dir, out, template] = ['src', 'out', 'bare.html'].map((name) => path.join(moved, name));
  const stamp = () => fs.statSync(path.join(out, 'part0/page0.html')).ino;
  const before = stamp();
  const { skipped, changed } = await build({ dir, out, template });
  assert.equal([skipped, changed, stamp()], [11, [], before]);
});

test('an edit that keeps the size and the time is seen, in a source or an output', async () => {
  const site = project({ 'a.md': 'one', 'b.md': 'one', 'c.md': 'one' });
  await site.build();
  for (const [file, text] of [
    [path.join(site.dir, 'a.md'), 'two'],
    [path.join(site.out, 'b.html'), '<p>BAD</p>\n'],
  ]) {
    const { atime, mtime } = fs.statSync(file);
    fs.writeFileSync(file, text);
    fs.utimesSync(file, atime, mtime);
  }
  fs.rmSync(path.join(site.out, 'c.html'));
  assert.equal((await site.build()).changed, ['a.html', 'b.html', 'c.html']);
});

test('another template, option or release compiles everything, and so does force', async () => {
  const site = project({ 'a.md': '# a', 'b.md': 'b' });
  const rebuilt = async (options) => {
    const { skipped, changed } = await site.build(options);
    return [skipped, changed.length];
  };
  await site.build();
  assert.equal(await rebuilt({ force: true }), [0, 0]);
  assert.equal(await rebuilt({ headingIds: false }), [0, 1]);
  fs.writeFileSync(site.template, '!{{content}}');
  assert.equal(await rebuilt(), [0, 2]);
  editManifest(site, (manifest) => Object.assign(manifest, { fingerprint: 'of another release' }));
  assert.equal(await rebuilt(), [0, 0]);
  assert.equal(await rebuilt(), [2, 0]);
});

test('a warning is reported again, so strict fails again', async () => {
  const site = project({ 'a.jirai': 'a_b' });
  assert.ok((await site.build()).ok);
  assert.not((await site.build({ strict: true })).ok);
});

test('the outputs of deleted sources go, and nothing that we did not write', async () => {
  const site = project({ 'old/deep/a.md': 'a', 'kept/b.md': 'b', 'c.md': 'c' });
  await site.build();
  writeTree(site.out, { CNAME: 'mine', 'kept/mine.html': 'mine', 'c.html': 'mine' });
  fs.rmSync(site.dir, { recursive: true });
  writeTree(site.dir, { old: 'now a file' });
  const report = await site.build();
  assert.equal([report.removed, codesOf(report)], [['kept/b.html', 'old/deep/a.html'], ['output-edited']]);
  assert.equal(site.pages(), { CNAME: 'mine', 'c.html': 'mine', 'kept/mine.html': 'mine', old: 'now a file' });
});

test('a damaged manifest means a full build', async () => {
  const site = project({ 'a.md': 'a' });
  await site.build();
  for (const damage of [
    '',
    '{"version":1,"outp',
    'null',
    '{"version":99,"outputs":[]}',
    '{"version":1,"outputs":[null]}',
  ]) {
    fs.writeFileSync(path.join(site.out, MANIFEST), damage);
    const report = await site.build();
    assert.equal(
      [report.ok, report.skipped, report.pages, codesOf(report)],
      [true, 0, 1, ['manifest-damaged']],
      damage,
    );
  }
});

test('no manifest makes us delete outside the output folder', async () => {
  const site = project({ 'a.txt': 'same bytes' });
  await site.build();
  writeTree(site.root, { 'victim/a.txt': 'same bytes' });
  fs.symlinkSync('../victim', path.join(site.out, 'link'));
  for (const output of [
    '../victim/a.txt',
    'x/../../victim/a.txt',
    path.join(site.root, 'victim/a.txt'),
    'link/a.txt',
    'link',
    '',
  ]) {
    editManifest(site, ({ outputs }) => outputs.push({ ...outputs[0], output }));
    assert.equal((await site.build()).removed, []);
    assert.ok(fs.existsSync(path.join(site.root, 'victim/a.txt')), output);
  }
});

test('a manifest of version 1, as stored by the first release, is read', async () => {
  const site = project({ 'b.md': 'b' });
  const entry = '{"output":"a.html","size":9,"digest":"a4687451af31422f","source":"a.md","sourceDigest":"x"}';
  writeTree(site.out, { 'a.html': '<p>a</p>\n', [MANIFEST]: `{"version":1,"fingerprint":"x","outputs":[${entry}]}\n` });
  const report = await site.build();
  assert.equal([report.removed, report.diagnostics], [['a.html'], []]);
});

test('after any seeded run of edits, an incremental build equals a clean one, manifest and all', async () => {
  const random = createRandom(7);
  const site = project({ 'keep.md': 'k' });
  const names = ['a', 'b', 'x/a', 'x/y/b', 'x/y/c'].map((stem) => [
    `${stem}.md`,
    `${stem}.ascr`,
    `${stem}.jirai`,
    `${stem}.txt`,
  ]);
  for (let round = 0; round < 60; round++) {
    for (let edits = random.between(0, 3); edits > 0; edits--) {
      const rivals = random.pick(names);
      for (const name of rivals) fs.rmSync(path.join(site.dir, name), { force: true });
      if (random.chance(0.7))
        writeTree(site.dir, {
          [random.pick(rivals)]: `@style: ${random.pick(['notes', 'retro'])}\n${random.between(1, 3)}`,
        });
    }
    if (random.chance(0.1)) fs.writeFileSync(site.template, `${round}{{content}}`);
    const options = { headingIds: random.chance(0.9) };
    const clean = scratch();
    assert.equal((await site.build(options)).diagnostics, []);
    await site.build({ ...options, out: clean });
    assert.equal(readTree(site.out), readTree(clean), `round ${round}`);
    assert.equal(
      fs.readdirSync(site.out, { recursive: true }).sort(),
      fs.readdirSync(clean, { recursive: true }).sort(),
    );
  }
});

test.run();
