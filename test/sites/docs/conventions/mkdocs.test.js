import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { built } from '../support.js';

const test = suite("MkDocs's convention");

function withExtensions(names, page, files, options) {
  const config = `site_name: M\nmarkdown_extensions:\n${names.map((name) => `  - ${name}\n`).join('')}`;
  return built({ 'mkdocs.yml': config, 'docs/index.md': `# T\n\n${page}\n`, ...files }, options);
}

async function htmlOf(names, page, files, options) {
  const site = await withExtensions(names, page, files, options);
  return site.main('index.html').replace('<h1 id="t">T</h1>\n', '').trim();
}

test('nav gives the order, each page has a folder, and tags in the configuration are not run', async () => {
  const site = await built({
    'mkdocs.yml':
      'site_name: !ENV [NAME, Mills]\nx: !!python/name:os.system\nnav:\n  - index.md\n  - Z: z.md\n  - Guide:\n    - g/README.md\n    - g/a.md\n',
    'docs/index.md': '[a](g/a.md#a) [b](g/a.md/#a) [c](g/a/) <img src="p.png">',
    'docs/z.md': '![](p.png) <img src="../p.png">',
    'docs/g/README.md': '',
    'docs/g/a.md': '# A',
    'docs/other.md': '',
    'docs/p.png': '',
  });
  assert.equal(site.problems, []);
  assert.equal(site.order(), ['index.html', 'z/index.html', 'g/index.html', 'g/a/index.html']);
  assert.equal(site.links('index.html'), ['g/a/index.html#a', 'g/a/index.html#a', 'g/a/index.html', 'p.png']);
  assert.equal(site.links('z/index.html'), ['../p.png', '../p.png']);
  assert.match(site.outputs['_millrace/contents.html'], 'other/index.html');
  assert.match(site.outputs['z/index.html'], '· Mills</title>');
});

test('INHERIT, docs_dir, flat URLs, exclusions and redirects are read', async () => {
  const site = await built({
    'mkdocs.yml':
      'INHERIT: base.yml\nexclude_docs: |\n  no.md\nplugins:\n  - redirects:\n      redirect_maps:\n        old.md: a.md\n',
    'base.yml': 'docs_dir: text\nuse_directory_urls: false\n',
    'text/a.md': '',
    'text/no.md': '',
  });
  assert.equal([site.problems, site.pages], [[], ['a.html', 'index.html', 'old.html']]);
});

test("a section with no title has its index's, and Material's logo keeps a dark ground", async () => {
  const config = 'theme: {name: material, logo: l.svg}\nnav:\n  - "":\n    - g/index.md\n    - g/a.md\n';
  const site = await built({ 'mkdocs.yml': config, 'docs/g/index.md': '# Guide', 'docs/g/a.md': '', 'docs/l.svg': '' });
  assert.match(site.outputs['g/a/index.html'], /"Breadcrumbs"><ol><li><a [^>]*>Guide</);
  assert.match(site.outputs['g/a/index.html'], 'l.svg" alt="" class="mr-on-dark">');
});

test('lines may end in any way, in a page and in what it includes', async () => {
  for (const end of ['\r\n', '\r']) {
    const files = { 'docs/index.md': `a${end}${end}--8<-- "p.txt:2:2"${end}`, 'p.txt': `x${end}b${end}y` };
    assert.match(await htmlOf([], '', files), '<p>a</p>\n<p>b</p>');
  }
});

test('a broken link to a source is reported as the file that was meant', async () => {
  const site = await built({ 'mkdocs.yml': 'site_name: M', 'docs/g/a.md': '\n[x](../ref/cli.md#run)' });
  assert.equal(site.problems, ['docs/g/a.md:2 broken-link']);
  assert.equal(site.messages, ['broken link "../ref/cli.md#run": the site has no ref/cli.md']);
});

test("ids are those of toc's function, and not of the one for tabs", async () => {
  const slugify = 'slugify: !!python/object/apply:pymdownx.slugs.slugify {kwds: {case: lower}}';
  const page = '## Größe / Art\n## Dup\n## Dup\n\n##Tight\n\n<br>\n## Under a tag';
  const rest = ['dup', 'dup_1', 'tight', 'under-a-tag'];
  const usual = await withExtensions(['toc', `pymdownx.tabbed:\n      ${slugify}`], page);
  assert.equal(usual.ids('index.html'), ['t', 'groe-art', ...rest]);
  const own = await withExtensions([`toc:\n      ${slugify}`], page);
  assert.equal(own.ids('index.html'), ['t', 'größe--art', ...rest]);
});

test('includes take sections and lines, and auto_append serves every page', async () => {
  const files = { 'm.py': 'a\n# --8<-- [start:s]\nb\n# --8<-- [end:s]\n', 'refs.md': '[mill]: https://example.org\n' };
  const names = ['markdown_include_variants', 'pymdownx.snippets:\n      auto_append: [refs.md]'];
  const html = await htmlOf(names, '--8<-- "m.py:s"\n\n{!m.py!lines=1}\n\n{* m.py ln[1] *}', files);
  assert.is(html, '<p>b</p>\n<p>a</p>\n<pre><code class="language-py">a\n</code></pre>');
  assert.is(await htmlOf(names, '[mill]', files), '<p><a href="https://example.org">mill</a></p>');
  assert.equal((await withExtensions(names, '')).problems, ['mkdocs.yml:5 docs-include-missing']);
});

test('blocks are the callouts and tabs that they stand for, and move no line', async () => {
  const blocks =
    '//// tab | One\n/// tip | Hot\n```\n/// code\n///\n```\n///\n////\n\n/// details | More\n    type: note\n    open: true\nx\n///';
  const usual =
    '=== "One"\n    !!! tip "Hot"\n        ```\n        /// code\n        ///\n        ```\n\n???+ note "More"\n    x';
  const names = ['pymdownx.blocks.tab'];
  assert.is(await htmlOf(names, blocks), await htmlOf(names, usual));
  const site = await withExtensions(names, '/// tip\n[x](gone.md)\n///\n[y](gone.md)');
  assert.equal(site.problems, ['docs/index.md:4 broken-link', 'docs/index.md:6 broken-link']);
});

for (const [name, page, html] of [
  [
    'pymdownx.caret',
    '^^new^^ 2^10^ `^a^` <https://x.org/^a^>',
    '<ins>new</ins> 2<sup>10</sup> <code>^a^</code> <a href="https://x.org/%5Ea%5E">https://x.org/^a^</a>',
  ],
  ['pymdownx.tilde', 'H~2~O ~~old~~', 'H<sub>2</sub>O <del>old</del>'],
  ['pymdownx.keys', '++ctrl+c++ ==hot==', '<kbd>Ctrl</kbd>+<kbd>C</kbd> <mark>hot</mark>'],
  [
    'pymdownx.inlinehilite',
    '`#!py f()` `#!/bin/sh x` `` `#!py g` ``',
    '<code>f()</code> <code>#!/bin/sh x</code> <code>`#!py g`</code>',
  ],
  ['pymdownx.emoji', ':material-check:{ .ok } a:material-home: [:simple-github:](#t)', '✓ a <a href="#t">github</a>'],
  [
    'attr_list',
    '`a`{ #a } **b**{ title="c" } `d`{e}',
    '<code>a</code><span id="a"></span> <strong>b</strong> <code>d</code>{e}',
  ],
  [
    'abbr',
    'C++ `C++` [x](#t "C++") C++x\n\n*[C++]: "Old" & <fast>',
    '<abbr title="&quot;Old&quot; &amp; &lt;fast&gt;">C++</abbr> <code>C++</code> <a href="#t" title="C++">x</a> C++x',
  ],
  [
    'autorefs',
    '[`F`][m.F] [`m.G`][] [k][known] a[0][1]\n\n[known]: #t',
    '<code>F</code> <code>m.G</code> <a href="#t">k</a> a[0][1]',
  ],
])
  test(`the spans of ${name}`, async () => assert.is(await htmlOf([name], page), `<p>${html}</p>`));

test('syntax of an extension that is not named stays text, and safe mode shows no tag of ours', async () => {
  assert.is(await htmlOf(['toc'], '2^10^ :material-home:\n/// tip\n///'), '<p>2^10^ :material-home:\n/// tip\n///</p>');
  assert.is(await htmlOf(['pymdownx.caret'], '++esc++ ==a== ^^b^^', {}, { safe: true }), '<p>Esc a b</p>');
});

test('a bare environment is math, and one within dollars is left alone', async () => {
  const tex = '\\begin{align}\na &= b\n\\end{align}';
  const names = ['pymdownx.arithmatex'];
  const html = await htmlOf(names, `$$\n\n${tex}\n\n$$`);
  assert.match(html, /^<div class="math[^$]*$/);
  assert.is(await htmlOf(names, tex), html);
});

test('each kind of thing that is not run has one warning, with a count and the first place', async () => {
  const site = await built({
    'mkdocs.yml':
      'plugins: [search, mkdocstrings]\nhooks: [fill.py]\nmarkdown_extensions: [toc, pymdownx.emoji, mine]\n',
    'docs/a.md': '\n::: mill.wheel\n\n{{ version }} `{{ code }}`\n\n:material-home: [x][mill.x]',
    'docs/b.md': '::: mill.axle\n\n[a](a.md#mill.wheel) [c](c.md#filled)',
    'docs/c.md': '## <!-- fill -->',
  });
  const places = [
    'mkdocs.yml:1',
    'mkdocs.yml:2',
    'mkdocs.yml:3',
    'docs/a.md:4',
    'docs/a.md:2',
    'docs/a.md:6',
    'docs/a.md:6',
  ];
  assert.equal(
    site.problems,
    places.map((place) => `${place} docs-not-run`),
  );
  assert.match(site.messages[4], '2 on 2 pages');
});

test('a plugin block whose name has a hyphen is named, and may make any anchor', async () => {
  const site = await built({
    'mkdocs.yml': 'site_name: Mills',
    'docs/index.md': '[a](#mill-run)\n\n::: mkdocs-click\n    :module: mill.cli\n',
  });
  assert.equal(site.problems, ['docs/index.md:3 docs-not-run']);
});

test('an icon or stylesheet that is left out is reported where it is named', async () => {
  const site = await built(
    {
      'mkdocs.yml': 'site_name: Mills\nextra_css:\n  - https://example.org/a.css\n',
      'millrace.config.json': '{\n  "docs": { "favicon": "lost.ico" }\n}',
      'docs/index.md': '',
    },
    { docs: undefined },
  );
  assert.equal(site.problems.toSorted(), ['millrace.config.json:2 docs-config', 'mkdocs.yml:3 docs-config']);
});

test('a logo or stylesheet is found among the pages, then in custom_dir, or is reported', async () => {
  const site = await built({
    'mkdocs.yml':
      'theme:\n  custom_dir: own\n  logo: art/logo.svg\n  favicon: assets/favicon.png\nextra_css:\n  - a.css\n  - lost.css\n',
    'own/art/logo.svg': '<svg/>',
    'own/a.css': 'hidden',
    'docs/a.css': 'shown',
    'docs/index.md': '',
  });
  assert.equal(site.problems, ['mkdocs.yml:7 docs-config']);
  assert.equal(site.outputs['_millrace/files/own/art/logo.svg'], '<svg/>');
  assert.match(site.outputs['index.html'], 'src="_millrace/files/own/art/logo.svg"');
  assert.match(site.outputs['index.html'], 'href="a.css"');
});

test.run();
