import fs from 'node:fs';
import path from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { readTree, run, scratch } from '../../support/helpers.js';
import { built, project } from './support.js';

const test = suite('a documentation project with faults');

test('a fault in SUMMARY.md is reported at its line, and the rest is built', async () => {
  const site = await built({
    'book.toml': '',
    'src/SUMMARY.md':
      '- [A](a.md)\n- [Broken](b.md\n- [Again](a.md)\n- [Gone](gone.md)\n- [Out](../../x.md)\n- [C](c.md)\n',
    'src/a.md': '',
    'src/c.md': '',
  });
  assert.equal(
    site.problems,
    [2, 3, 4, 5].map((line) => `src/SUMMARY.md:${line} docs-navigation`),
  );
  assert.equal(site.pages, ['a.html', 'c.html', 'index.html']);
});

test('a fault in nav is reported at its line, and the rest is built', async () => {
  const site = await built({
    'mkdocs.yml': 'nav:\n  - a.md\n  - Again: a.md\n  - Empty:\n  - gone.md\n  - b.md\n',
    'docs/a.md': '',
    'docs/b.md': '',
  });
  assert.equal(
    site.problems.toSorted(),
    [3, 4, 5].map((line) => `mkdocs.yml:${line} docs-navigation`),
  );
  assert.equal(site.pages, ['a/index.html', 'b/index.html', 'index.html']);
});

for (const [name, text, line] of [
  ['mkdocs.yml', 'site_name: M\nnav:\n  - a: b: c\n', 3],
  ['mkdocs.yml', 'site_name: M\ndocs_dir: gone\n', 2],
  ['mkdocs.yml', 'site_name: M\ndocs_dir: ..\n', 2],
  ['book.toml', '[book]\ntitle = Mills\n', 2],
])
  test(`${name} with ${JSON.stringify(text)} stops the build at its line`, () => {
    const [cwd, out] = [scratch({ [name]: text, 'docs/a.md': '' }), scratch()];
    const { status, stderr } = run('millrace', ['build', '.', '--docs', '-o', out], { cwd });
    assert.is(status, 1);
    assert.match(stderr, new RegExp(`^${name}:${line}:\\d+: error: .*\\[docs-config\\]`));
    assert.equal(readTree(out), {});
  });

test('an include that is missing, loops or leaves the project is a warning, and the page is built', async () => {
  const outside = path.join(scratch({ 'other.txt': 'not ours' }), 'other.txt');
  const names = ['gone.md', 'loop.txt', outside, 'link.txt', 'loop.txt:none'];
  const book = project({
    'book.toml': '',
    'src/SUMMARY.md': '- [B](b.md)\n- [A](a.md)',
    'src/b.md': '',
    'src/a.md': `${names.map((name) => `{{#include ../${name}}}`.replace('..//', '/')).join('\n')}\nThe end`,
    'loop.txt': 'once\n{{#include loop.txt}}',
  });
  fs.symlinkSync(outside, path.join(book.dir, 'link.txt'));
  const site = await book.build();
  assert.equal(site.problems, [
    'src/a.md:1 docs-include-missing',
    'loop.txt:2 docs-include-loop',
    'src/a.md:3 docs-include-outside',
    'src/a.md:4 docs-include-outside',
    'src/a.md:5 docs-include-missing',
  ]);
  assert.match(site.main('a.html'), /once.*The end/s);
  assert.not.match(site.main('a.html'), 'not ours');
});

test('an include may be anywhere in the repository, but under safe mode only in the folder', async () => {
  const docs = project({ 'm/mkdocs.yml': 'a: b', 'm/docs/index.md': '--8<-- "../n.md"', 'n.md': 'Shared' }, 'm');
  assert.match((await docs.build()).main('index.html'), 'Shared');
  assert.equal((await docs.build({ safe: true })).problems, ['docs/index.md:1 docs-include-outside']);
});

test('of two sources with one output the first is built, and a stray byte does not lose a page', async () => {
  const site = await built({
    'mkdocs.yml': 'a: b',
    'docs/a.md': 'second',
    'docs/a/index.md': 'first',
    'docs/b.md': Buffer.from('\ncaf\xe9', 'latin1'),
  });
  assert.equal(site.problems, ['docs/a.md:0 output-collision', 'docs/b.md:2 invalid-encoding']);
  assert.match(site.main('a/index.html'), 'first');
  assert.match(site.main('b/index.html'), 'café');
});

test('a megabyte of what only begins a directive stays text', async () => {
  const book = { 'book.toml': '', 'src/SUMMARY.md': '[a](a.md)' };
  for (const [files, name, text] of [
    [book, 'src/a.md', `${'{{#include '.repeat(100_000)}a`],
    [book, 'src/a.md', `{{#include${' '.repeat(1_000_000)}a`],
    [{ '.vitepress/config.js': '' }, 'a.md', `{{a${' '.repeat(1_000_000)}b`],
  ])
    assert.ok((await built({ ...files, [name]: text })).main('a.html').includes(text));
});

test('the project’s own folder is refused as the output, once', async () => {
  const site = project({ 'mkdocs.yml': 'site_name: Mills', 'docs/index.md': '' });
  const before = readTree(site.root);
  const { messages } = await site.build({}, site.dir);
  assert.equal([messages, readTree(site.root)], [['the output would be written among the sources'], before]);
});

test('a redirect that leads nowhere is reported as it was typed, in the file that names it', async () => {
  const maps = ['old.md: b.md', 'b.md: index.md#lost', 'x/y.md: gone.md', '../up.md: index.md'];
  const site = project({
    'mkdocs.yml': 'INHERIT: base.yml\n',
    'base.yml': `plugins:\n  - redirects:\n      redirect_maps:\n${maps.map((map) => `        ${map}\n`).join('')}`,
    'docs/index.md': '',
  });
  const first = await site.build();
  const places = ['base.yml:5 broken-fragment', 'base.yml:6 broken-link', 'base.yml:7 docs-config'];
  assert.equal(first.problems.toSorted(), places);
  assert.match(first.messages.join(), /"index\.md#lost".*"gone\.md"/);
  assert.equal((await site.build({}, first.out)).problems.toSorted(), places, 'when the pages are skipped');

  const book = await built({
    'book.toml': '[output.html.redirect]\n"/b.html" = "a.html"\n"/c.html#d" = "gone.html?e&f"\n',
    'src/SUMMARY.md': '[a](a.md)',
    'src/a.md': '',
  });
  assert.equal(book.problems, ['book.toml:3 broken-link']);
  assert.match(book.messages[0], '"gone.html?e&f"');
});

test.run();
