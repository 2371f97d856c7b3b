import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { build } from '../../../dist/index.js';
import { codesOf, manyPages, pagesIn, project } from '../../pipeline/support.js';
import { ROOT, readTree, run, scratch, writeTree } from '../../support/helpers.js';

const test = suite('building a folder');

test('sources become pages, other files are copied, and the report says so', async () => {
  const site = project({
    'a b/Ünï 水.MD': '# A\n[b](../b.markdown#x)',
    'b.markdown': '> [!NOTE]\n> n',
    'c.jmu': '"k" >~< 1',
    'img/x.png': 'PNG',
    '.nojekyll': '',
  });
  const report = await site.build();
  const pages = site.pages();
  assert.equal(Object.keys(pages), ['.nojekyll', 'a b/Ünï 水.html', 'b.html', 'c.json', 'img/x.png']);
  assert.is(pages['a b/Ünï 水.html'], '<h1 id="a">A</h1>\n<p><a href="../b.html#x">b</a></p>\n');
  assert.match(pages['b.html'], 'markdown-alert-note');
  assert.is(pages['c.json'], '{"k":1}\n');
  assert.equal(
    [report.ok, report.pages, report.copied, report.changed, report.bytes],
    [true, 3, 2, Object.keys(pages), Buffer.byteLength(Object.values(pages).join(''))],
  );
});

test('one build makes a folder that holds every dialect', async () => {
  const out = scratch();
  const report = await build({ dir: path.join(ROOT, 'corpus', 'documents'), out, strict: true });
  assert.equal(report.diagnostics, []);
  const folders = new Set(report.changed.map((output) => output.split('/')[0]));
  for (const dialect of ['gfm', 'cmf', 'rhino', 'merry', 'annascript', 'jirai', 'ejirai', 'jmu', 'mmu', 'campfire'])
    assert.ok(folders.has(dialect), dialect);
});

test('the bytes are the same with workers, and so is the order of the diagnostics', () => {
  const site = project({
    ...manyPages(400),
    'part1/bad.cmf': '=======',
    'part6/bad.jmu': '"a"',
    'part3/note.ascr': 'a',
    'x.png': 'PNG',
  });
  const [one, three] = ['1', '3'].map((jobs) => {
    const { status } = run('millrace', ['build', 'src', '-o', jobs, '-j', jobs, '--report', `${jobs}.json`], {
      cwd: site.root,
      env: { MILLRACE_EAGER_POOL: '1' },
    });
    const { workers, diagnostics } = JSON.parse(fs.readFileSync(path.join(site.root, `${jobs}.json`)));
    assert.equal([status, workers, diagnostics.length], [1, jobs - 1, 2]);
    return [readTree(path.join(site.root, jobs)), diagnostics];
  });
  assert.equal(three, one);
});

test('a small build starts no worker, and a large one does', async () => {
  assert.is((await project(manyPages(20)).build({ jobs: 4 })).workers, 0);
  const { availableParallelism } = os;
  os.availableParallelism = () => 4;
  const report = await project(manyPages(4000))
    .build({ jobs: 2 })
    .finally(() => Object.assign(os, { availableParallelism }));
  assert.equal([report.workers, report.pages], [1, 4000]);
});

test('a bad page is reported, keeps its earlier output, and does not stop the others', async () => {
  const site = project({ 'a.jmu': '"k" >~< 1', 'b.md': 'one' });
  await site.build();
  writeTree(site.dir, { 'a.jmu': '\n"k" >~< nope', 'b.md': 'two' });
  for (let again = 0; again < 2; again++) {
    const { ok, failed, diagnostics } = await site.build();
    assert.equal([ok, failed, diagnostics[0].file, diagnostics[0].line], [false, 1, path.join(site.dir, 'a.jmu'), 2]);
    assert.equal(site.pages(), { 'a.json': '{"k":1}\n', 'b.html': '<p>two</p>\n' });
  }
});

test('two sources for one output are an error before anything is written', async () => {
  for (const rival of ['a.cmf', 'a.html', 'a.html/b.md']) {
    const site = project({ 'a.md': 'a', [rival]: 'b', 'c.md': 'c' });
    const report = await site.build();
    assert.equal(codesOf(report), ['output-collision']);
    assert.match(report.diagnostics[0].file + report.diagnostics[0].message, rival);
    assert.not(fs.existsSync(site.out));
  }
});

test('no output folder is read as input', async () => {
  const dir = scratch({ 'a.md': 'a', 'x.txt': 'x' });
  for (const out of [undefined, undefined, path.join(dir, 'deep', 'other'), undefined]) await build({ dir, out });
  for (const out of ['_site', 'deep/other'])
    assert.equal(Object.keys(pagesIn(path.join(dir, out))), ['a.html', 'x.txt']);
});

test('no source is overwritten, by -o or through a link', async () => {
  const site = project({ 'a.txt': 'top', 'src/a.txt': 'inner' });
  fs.symlinkSync(site.dir, path.join(site.root, 'alias'));
  for (const out of [site.dir, site.root, path.join(site.root, 'alias')])
    assert.equal(codesOf(await site.build({ out })), ['output-is-source']);
  fs.mkdirSync(site.out);
  fs.symlinkSync(site.dir, path.join(site.out, 'src'));
  assert.equal(codesOf(await site.build()), ['output-outside']);
  assert.equal(readTree(site.dir), { 'a.txt': 'top', 'src/a.txt': 'inner' });
});

test('symbolic links are followed, but not round a loop, nor out of the folder in safe mode', async () => {
  const site = project({ 'real/a.md': 'a' });
  writeTree(site.root, { 'outside.md': 'o' });
  fs.symlinkSync('real', path.join(site.dir, 'alias'));
  fs.symlinkSync('..', path.join(site.dir, 'real', 'up'));
  fs.symlinkSync('../outside.md', path.join(site.dir, 'o.md'));
  const report = await site.build();
  assert.equal(
    [report.ok, codesOf(report), Object.keys(site.pages())],
    [true, ['file-skipped', 'file-skipped'], ['alias/a.html', 'o.html', 'real/a.html']],
  );
  assert.equal((await site.build({ safe: true })).removed, ['o.html']);
});

test('dot-folders, node_modules and secrets are skipped, and globs choose', async () => {
  const site = project({
    'a.md': '',
    'drafts/b.md': '',
    'sub/drafts/c.md': '',
    'sub/d.txt': '',
    '.git/e.md': '',
    'node_modules/f.md': '',
    '.env': '',
    '.well-known/g.txt': '',
  });
  const built = async (options) => (await site.build(options)) && Object.keys(site.pages());
  assert.equal(await built(), ['a.html', 'drafts/b.html', 'sub/d.txt', 'sub/drafts/c.html']);
  assert.equal(await built({ exclude: ['drafts'] }), ['a.html', 'sub/d.txt']);
  assert.equal(await built({ include: ['*.md'], exclude: ['./drafts/'] }), ['a.html', 'sub/drafts/c.html']);
  assert.equal(await built({ include: ['sub/**/*.txt', '.well-known'] }), ['.well-known/g.txt', 'sub/d.txt']);
});

test('a large or executable file is copied as it is, and only once', async () => {
  const site = project({ 'big.bin': Buffer.alloc(5 << 20, 'xyz'), 'run.sh': 'true' });
  fs.chmodSync(path.join(site.dir, 'run.sh'), 0o755);
  assert.is((await site.build()).changed.length, 2);
  assert.ok(site.pages()['big.bin'] === Buffer.alloc(5 << 20, 'xyz').toString());
  assert.ok(fs.statSync(path.join(site.out, 'run.sh')).mode & 0o100);
  assert.equal((await site.build({ force: true })).changed, []);
});

test('the configuration file sets options, relative to itself, and flags win', async () => {
  const config = '\ufeff{\r\n"out": "../public", "template": "page.html", "exclude": ["b.md"], "headingIds": false}';
  const site = project({
    'millrace.config.json': Buffer.from(config, 'utf16le'),
    'page.html': '[{{root}}]{{content}}',
    'x/a.md': '# a',
    'b.md': 'b',
  });
  await build({ dir: site.dir });
  assert.equal(site.pages(path.join(site.root, 'public')), { 'x/a.html': '[../]<h1>a</h1>\n' });
  await build({ dir: site.dir, out: site.out, headingIds: true });
  assert.equal(site.pages(), { 'x/a.html': '[../]<h1 id="a">a</h1>\n' });
});

test('a fault in the configuration names its line', async () => {
  const cases = [
    ['{\n"strict": true,\n"chekLinks": true}', 3, /unknown option; did you mean "checkLinks"/],
    ['{"out": "jobs",\n"jobs": "two"}', 2, /whole number/],
    ['{\n"allowExec": true}', 2, /only as a flag/],
    ['{"__proto__": {}}', 1, /unknown option/],
    ['{\n"limits": {"nesting": -1}}', 2, /above 0/],
    ['{\n"strict": true,\n}', 3, /not valid JSON/],
    ['{\n\n"strict": yes\n}', 3, /not valid JSON/],
    ['[]', 1, /JSON object/],
  ];
  for (const [config, line, pattern] of cases) {
    const site = project({ 'millrace.config.json': config, 'a.md': 'a' });
    const [fault] = (await site.build()).diagnostics;
    assert.equal(
      [path.basename(fault.file), fault.line, fs.existsSync(site.out)],
      ['millrace.config.json', line, false],
      config,
    );
    assert.match(fault.message, pattern);
  }
});

test('a missing folder, and a template with no place for the content, are errors', async () => {
  const site = project({ 'a.md': 'a' });
  assert.equal(codesOf(await site.build({ dir: path.join(site.root, 'none') })), ['io-read']);
  fs.writeFileSync(site.template, '{content}');
  assert.equal(codesOf(await site.build()), ['template-no-content']);
});

test('an annaScript page always finds its stylesheet, and the user’s wins', async () => {
  const site = project({
    'a.ascr': '@style: mine\n',
    'deep/b.ascr': '@style: mine\n',
    'deep/c.ascr': '@style: retro\n@darkmode: 1\n',
    'themes/mine/light.css': 'p{}',
  });
  await site.build();
  assert.equal([site.pages()['themes/mine/light.css'], site.pages()['deep/themes/mine/light.css']], ['p{}', 'p{}']);
  assert.match(site.pages()['deep/themes/retro/dark.css'], '.pie-chart');
  writeTree(site.dir, { 'themes/mine/light.css': 'a{}' });
  fs.rmSync(path.join(site.dir, 'deep/c.ascr'));
  const { changed, removed } = await site.build();
  assert.equal(
    [changed, removed],
    [
      ['deep/themes/mine/light.css', 'themes/mine/light.css'],
      ['deep/c.html', 'deep/themes/retro/dark.css'],
    ],
  );
});

test('a page that includes another file follows that file', async () => {
  const site = project({
    'a.mmu': '[rawinclude:part.txt]\n',
    'part.txt': 'one',
    'b.campfire': '$include cards.txt\n',
    'cards.txt': '$begin start\nfirst\n',
  });
  await site.build();
  writeTree(site.dir, { 'part.txt': 'two', 'cards.txt': '$begin start\nsecond\n' });
  await site.build();
  assert.is(site.pages()['a.html'], 'two\n');
  assert.match(site.pages()['b.html'], '<p>second</p>');
});

test('the report replaces an earlier report, and never a source or a page', async () => {
  const site = project({ 'a.md': 'a', 'data.json': '{}' });
  await site.build();
  const before = readTree(site.root);
  for (const name of ['src/a.md', 'src/data.json', 'out/a.html', 'out/.millrace-manifest.json', 'bare.html']) {
    assert.equal(codesOf(await site.build({ report: path.join(site.root, name) })), ['output-is-source'], name);
    assert.equal(readTree(site.root), before, name);
  }
  const report = path.join(site.dir, 'report.json');
  for (let i = 0; i < 2; i++) assert.ok((await site.build({ report })).ok);
  writeTree(site.dir, { 'millrace.config.json': '{ oops' });
  const config = path.join(site.dir, 'millrace.config.json');
  assert.equal(codesOf(await site.build({ report: config })), ['config-syntax', 'output-is-source']);
  assert.is(fs.readFileSync(config, 'utf8'), '{ oops');
});

test('no output replaces the template, the stylesheet, or a file in a folder of sources', async () => {
  const site = project({ 'index.md': 'a', 'guide/index.html': 'by hand', 'guide/more.md': 'b' });
  writeTree(site.out, { 'index.html': '{{content}}' });
  const before = readTree(site.root);
  const page = path.join(site.out, 'index.html');
  for (const options of [{ template: page }, { css: page }, { out: path.join(site.dir, 'guide') }]) {
    assert.equal(codesOf(await site.build(options)), ['output-is-source']);
    assert.equal(readTree(site.root), before);
  }
});

test('a glob that starts with ! makes an exception', async () => {
  const site = project({ 'a.md': '', 'drafts/b.md': '', 'drafts/keep.md': '' });
  const built = async (options) => {
    await site.build(options);
    return Object.keys(site.pages());
  };
  assert.equal(await built({ exclude: ['drafts/*', '!drafts/keep.md'] }), ['a.html', 'drafts/keep.html']);
  assert.equal(await built({ include: ['*.md', '!b.md'] }), ['a.html', 'drafts/keep.html']);
  assert.equal(await built({ include: ['!drafts'] }), ['a.html']);
});

test('names may hold any character', async () => {
  const names = ['a b', 'a#b', 'a%20b', '-x', '__proto__', 'é水車'];
  const links = names.map((name) => `[x](./${encodeURIComponent(name)}.md)`).join('\n');
  const site = project(Object.fromEntries(names.map((name) => [`${name}.md`, links])));
  const { changed, diagnostics } = await site.build({ checkLinks: true });
  assert.equal(diagnostics, []);
  assert.equal(changed, names.map((name) => `${name}.html`).sort());
});

test('the threads are as many as the cores, up to 8, unless --jobs says otherwise', () => {
  const cwd = scratch({ ...manyPages(20), '.cores/64.cjs': "require('node:os').availableParallelism = () => 64;" });
  const env = { MILLRACE_EAGER_POOL: '1', NODE_OPTIONS: '--require ./.cores/64.cjs' };
  const workers = (...args) => {
    run('millrace', ['build', '--report', 'report.json', ...args], { cwd, env });
    return JSON.parse(fs.readFileSync(path.join(cwd, 'report.json'), 'utf8')).workers;
  };
  assert.equal([workers(), workers('--jobs', '1')], [7, 0]);
});

test('pages come out whole, whether or not their batch has room for them', async () => {
  const sizes = [10, 1 << 20, 0, 400_000, 700_000, 30, (1 << 20) - 1, 5, 3 << 20];
  const texts = Array.from({ length: 45 }, (_, i) => String(i % 10).repeat(sizes[i % sizes.length]));
  const site = project(Object.fromEntries(texts.map((text, i) => [`${10 + i}.md`, text])));
  for (const skipped of [0, texts.length]) {
    const report = await site.build();
    assert.equal([report.diagnostics, report.skipped], [[], skipped]);
    const pages = site.pages();
    for (const [i, text] of texts.entries())
      assert.ok(pages[`${10 + i}.html`] === (text && `<p>${text}</p>\n`), `${i}`);
  }
});

test.run();
