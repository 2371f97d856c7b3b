import fs from 'node:fs';
import path from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { build } from '../../dist/index.js';
import { readTree, run, scratch, writeTree } from '../support/helpers.js';
import { codesOf, manyPages, project, RHINO_HEADER } from './support.js';

const test = suite('files that a build did not write');

const placeIn = (text) => /saved in (\S+)/.exec(text)[1];
const savedBy = (report) => readTree(placeIn(report.diagnostics[0].message));

const RISKY_PLACES = {
  'holds the sources': [{ 'src/a.css': 'new', 'a.css': 'mine' }, '.'],
  'lies among the sources': [{ 'src/a.css': 'new', 'src/img/a.css': 'mine' }, 'src/img'],
  'holds documents': [{ 'src/a.css': 'new', 'docs/a.css': 'mine', 'docs/deep/b.md': 'b' }, 'docs'],
};

for (const [reason, [files, folder]] of Object.entries(RISKY_PLACES)) {
  test(`an output folder that ${reason} is refused with nothing written, unless overwrite is set`, async () => {
    const root = scratch({ 'src/0.md': 'first', ...files });
    const options = { dir: path.join(root, 'src'), out: path.join(root, folder) };
    const before = fs.readdirSync(root, { recursive: true });
    for (const force of [false, true]) {
      const report = await build({ ...options, force });
      assert.equal([report.ok, codesOf(report)], [false, ['output-foreign']]);
      assert.match(report.diagnostics[0].message, `(a.css) in this folder, and it ${reason}`);
      assert.equal(fs.readdirSync(root, { recursive: true }), before);
      assert.is(readTree(options.out)['a.css'], 'mine');
    }
    writeTree(options.dir, { 'millrace.config.json': '{"overwrite": true}' });
    assert.equal((await build(options)).diagnostics, []);
    assert.is(readTree(options.out)['a.css'], 'new');
  });
}

test('a file with the same bytes is no obstacle, and an edit to it is saved later', async () => {
  const site = project({ 'a.css': 'same' });
  writeTree(site.root, { 'a.css': 'same' });
  assert.equal((await site.build({ out: site.root })).diagnostics, []);
  writeTree(site.dir, { 'a.css': 'newer' });
  assert.equal((await site.build({ out: site.root })).diagnostics, []);
  writeTree(site.root, { 'a.css': 'edit!' });
  assert.equal(savedBy(await site.build({ out: site.root })), { 'a.css': 'edit!' });
});

test('a refused build removes no stale output, and a manifest does not vouch for other files', async () => {
  const site = project({ 'old.md': 'old' });
  await site.build({ out: site.root });
  fs.rmSync(path.join(site.dir, 'old.md'));
  writeTree(site.root, { 'package.json': 'mine', 'src/package.json': 'other' });
  const before = readTree(site.root);
  assert.equal(codesOf(await site.build({ out: site.root })), ['output-foreign']);
  assert.equal(readTree(site.root), before);
});

test('elsewhere the files are saved outside the folder, with one warning that names them', async () => {
  const site = project({ 'index.md': 'i', 'a/b.txt': 'new', 'same.txt': 'same', 'big.bin': Buffer.alloc(5 << 20) });
  const mine = { 'a/b.txt': 'old', 'big.bin': 'small', 'index.html': 'by hand' };
  writeTree(site.out, { ...mine, 'same.txt': 'same', CNAME: 'kept' });
  const report = await site.build();
  assert.equal([report.ok, codesOf(report), savedBy(report)], [true, ['output-replaced'], mine]);
  assert.match(report.diagnostics[0].message, '(a/b.txt, big.bin, index.html)');
  assert.not(placeIn(report.diagnostics[0].message).startsWith(site.root));
  assert.equal([site.pages()['index.html'], site.pages().CNAME], ['<p>i</p>\n', 'kept']);
  writeTree(site.dir, { 'index.md': 'again' });
  assert.equal((await site.build()).diagnostics, []);
});

test('a stylesheet that a page needs is looked after too', async () => {
  const site = project({ 'a.ascr': '@style: retro\n' });
  writeTree(site.out, { 'themes/retro/light.css': 'mine' });
  assert.equal(savedBy(await site.build()), { 'themes/retro/light.css': 'mine' });
});

test('links are replaced and saved as links, and what they lead to is untouched', async () => {
  const site = project({ 'soft.txt': 'new', 'hard.txt': 'new', 'dangling.txt': 'new' });
  writeTree(site.root, { 'target.txt': 'mine' });
  const target = path.join(site.root, 'target.txt');
  fs.mkdirSync(site.out);
  fs.symlinkSync('../target.txt', path.join(site.out, 'soft.txt'));
  fs.symlinkSync('nowhere', path.join(site.out, 'dangling.txt'));
  fs.linkSync(target, path.join(site.out, 'hard.txt'));
  const place = placeIn((await site.build()).diagnostics[0].message);
  assert.equal(fs.readdirSync(place), ['dangling.txt', 'hard.txt', 'soft.txt']);
  assert.equal([fs.readlinkSync(path.join(place, 'soft.txt')), fs.readFileSync(target, 'utf8')], [target, 'mine']);
});

test('workers and shards save the same files', () => {
  const site = project(manyPages(100));
  const mine = { 'part1/page1.html': 'one', 'part1/page99.html': 'two', 'part2/page2.html': 'three' };
  writeTree(site.out, mine);
  const saved = ['1/2', '2/2'].map((shard) => {
    const args = ['build', 'src', '-o', 'out', '-j', '2', '--shard', shard];
    const { status, stderr } = run('millrace', args, { cwd: site.root, env: { MILLRACE_EAGER_POOL: '1' } });
    assert.is(status, 0, stderr);
    return stderr.includes('saved in') ? readTree(placeIn(stderr)) : {};
  });
  assert.equal(Object.assign({}, ...saved), mine);
  assert.is(Object.values(site.pages()).filter((page) => page.includes('Page')).length, 100);
});

test('with a damaged manifest, the default folder is built again and what differs is saved', async () => {
  const dir = scratch({ 'a.txt': 'one' });
  await build({ dir });
  writeTree(dir, { 'a.txt': 'two', '_site/.millrace-manifest.json': '{' });
  const report = await build({ dir });
  assert.equal([report.ok, codesOf(report)], [true, ['manifest-damaged', 'output-replaced']]);
});

test('copies never go into the output folder, and with no place for them the build is refused', () => {
  const cwd = scratch({ 'src/a.txt': 'new', 'out/a.txt': 'mine' });
  const [out, spare] = [path.join(cwd, 'out'), scratch()];
  const attempt = (TMPDIR) =>
    run('millrace', ['build', 'src', '-o', 'out'], { cwd, env: { XDG_STATE_HOME: out, HOME: out, TMPDIR } });
  assert.match(attempt(out).stderr, 'there is no folder outside it');
  assert.equal(readTree(out), { 'a.txt': 'mine' });
  assert.ok(placeIn(attempt(spare).stderr).startsWith(spare));
});

test("a tool saves a file of the user's beside its sources, and replaces its own pages in silence", () => {
  const cwd = scratch({
    'src/index.rhino': `${RHINO_HEADER}one`,
    'src/b.rhino': `${RHINO_HEADER}one`,
    't.html': '%%CONTENT%%',
    'index.html': 'mine',
  });
  const rhino = () => run('rhino', ['-s', 'src', '-o', '.', '-t', 't.html'], { cwd });
  const { status, stderr } = rhino();
  assert.equal([status, readTree(placeIn(stderr))], [0, { 'index.html': 'mine' }]);
  writeTree(cwd, { 'src/index.rhino': `${RHINO_HEADER}two`, 'src/b.rhino': `${RHINO_HEADER}two` });
  assert.is(rhino().stderr, '');
  assert.match(readTree(cwd)['b/index.html'], 'two');
});

test('a copied output folder is checked by its bytes, and so is a folder moved into it', async () => {
  const site = project({ 'a.md': 'aaa', 'sub/b.md': 'bbb', 'x/y/b.md': 'bbb' });
  const [copy, spare] = ['copy', 'spare'].map((name) => path.join(site.root, name));
  const settle = () => new Promise((resolve) => setTimeout(resolve, 20));
  writeTree(spare, { 'sub/b.html': '<p>yyy</p>\n', 'x/y/b.html': '<p>yyy</p>\n' });
  await site.build();
  writeTree(copy, { ...site.pages(), 'a.html': '<p>xxx</p>\n' });
  await settle();
  fs.copyFileSync(path.join(site.out, '.millrace-manifest.json'), path.join(copy, '.millrace-manifest.json'));
  assert.equal((await site.build({ out: copy })).changed, ['a.html']);
  for (const folder of ['sub', 'x/y']) {
    fs.rmSync(path.join(copy, folder), { recursive: true });
    fs.renameSync(path.join(spare, folder), path.join(copy, folder));
    assert.equal((await site.build({ out: copy })).changed, [`${folder}/b.html`]);
  }
});

test('the outputs of the folder that we built are trusted without being read', async () => {
  const site = project({ 'a.md': 'a', 'sub/b.md': 'b' });
  await site.build();
  // Outputs from the same tick of the clock as the manifest are read once more.
  await new Promise((resolve) => setTimeout(resolve, 30));
  await site.build();
  const { openSync } = fs;
  const opened = [];
  fs.openSync = (file, ...rest) => opened.push(String(file)) && openSync(file, ...rest);
  const { skipped } = await site.build().finally(() => Object.assign(fs, { openSync }));
  const pagesIn = (folder) => opened.filter((file) => file.startsWith(folder) && /\.(md|html)$/.test(file)).length;
  assert.equal([skipped, pagesIn(site.dir), pagesIn(site.out)], [2, 2, 0]);
});

test('a page that is made again keeps its mode, and a copy follows its source in being executable', async () => {
  const site = project({ 'a.md': 'a', 'run.sh': 'a' });
  await site.build();
  fs.chmodSync(path.join(site.out, 'a.html'), 0o660);
  writeTree(site.dir, { 'a.md': 'b', 'run.sh': 'b' });
  fs.chmodSync(path.join(site.dir, 'run.sh'), 0o755);
  await site.build();
  const modeOf = (name) => fs.statSync(path.join(site.out, name)).mode;
  assert.equal([modeOf('a.html') & 0o777, modeOf('run.sh') & 0o100], [0o660, 0o100]);
});

test('whatever is thrown for one page fails that page alone', async () => {
  const site = project({ 'a.md': 'a', 'b.md': 'bad', 'c.md': 'c' });
  const { writeSync } = fs;
  fs.writeSync = (descriptor, bytes, ...rest) => {
    if (Buffer.from(bytes).includes('<p>bad')) throw new RangeError('Invalid string length');
    return writeSync(descriptor, bytes, ...rest);
  };
  const report = await site.build().finally(() => Object.assign(fs, { writeSync }));
  assert.equal([codesOf(report), report.diagnostics[0].file], [['page-failed'], path.join(site.dir, 'b.md')]);
  assert.equal(Object.keys(site.pages()), ['a.html', 'c.html']);
});

test.run();
