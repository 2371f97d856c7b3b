import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { built } from '../support.js';

const test = suite('the conventions whose navigation is the tree');

test('VitePress: public files, links without extensions, its ids, includes and the home page', async () => {
  const site = await built({
    '.vitepress/config.ts': "export default {\n  title: 'Mills',\n  base: '/m/',\n}\n",
    'index.md': '---\nlayout: home\nhero:\n  name: Mills <b>\n  actions:\n    - text: Go\n      link: /g/a\n---\n',
    'g/a.md': '# 1. What’s `new`?\n\n![](/p.png) [b](./b#part) [c](/m/g/b)\n\n<<< @/m.js#r\n',
    'g/b.md': '<!--@include: ../public/part.txt{2,}-->',
    'm.js': 'no\n  // #region r\n  yes\n  // #endregion r\n',
    'public/p.png': '',
    'public/part.txt': 'no\n## Part',
  });
  assert.equal(site.problems, []);
  assert.equal(site.ids('g/a.html'), ['_1-what-s-new']);
  assert.equal(site.links('g/a.html'), ['../p.png', 'b.html#part', 'b.html']);
  assert.match(site.main('g/a.html'), '>yes\n</code>');
  assert.equal(site.links('index.html'), ['g/a.html']);
  assert.match(site.outputs['g/b.html'], '· Mills</title>');
});

test('VitePress: code that changes addresses is named, and fragments that it makes are not reported', async () => {
  const site = await built({
    '.vitepress/config/index.ts': 'export default {\n  rewrites: {},\n}',
    '.vitepress/config/shared.ts': '\n\nconst markdown = { anchor: { slugify } }',
    'index.md': '[a](#Own-Id) [b](gone)\n\n<Chart /> {{ n }}\n\n<script setup>\nrun()\n</script>\n',
  });
  assert.equal(site.problems.toSorted(), [
    '.vitepress/config/index.ts:2 docs-not-run',
    '.vitepress/config/shared.ts:3 docs-not-run',
    'index.md:1 broken-link',
    'index.md:3 docs-not-run',
    'index.md:3 docs-not-run',
    'index.md:5 docs-not-run',
  ]);
  assert.not.match(site.main('index.html'), 'run()');
});

test('VitePress: blocks that need Vue’s compiler are left out, and a page of components may have any anchor', async () => {
  const site = await built({
    '.vitepress/config.js': '',
    'index.md': '[a](app#x) [b](prose#x)\n\n<style src="@theme/a.css"></style>\n\n<script>\nplain()\n</script>\n',
    'app.md': "# App\n\n<script>\nimport App from './App.vue'\n</script>\n\n<App />\n",
    'prose.md': 'Words.\n\n<Chart />\n\n<script lang="ts">\nlet typed: number\n</script>\n',
  });
  const broken = site.messages.filter((message) => message.startsWith('broken'));
  assert.equal(broken, ['broken link "prose#x": prose.html has no anchor "x"']);
  assert.match(site.main('index.html'), 'plain()');
  assert.not.match(site.main('index.html') + site.main('app.html') + site.main('prose.html'), /@theme|import|typed/);
});

test('VitePress: an id alone is an anchor, and other delimiters of attributes are named', async () => {
  const site = await built({
    '.vitepress/config.ts': "export default {\n  attrs: {\n    leftDelimiter: '%{',\n  },\n}",
    'index.md': '[a](#here)\n\n{#here}\n\n```\n\n{#code}\n\n```\n',
  });
  assert.equal(site.problems, ['.vitepress/config.ts:3 docs-not-run']);
  assert.match(site.main('index.html'), /<span id="here"><\/span>.*\{#code\}/s);
});

test("VitePress: the tree is in the order of the configuration's links", async () => {
  const links = ['/guide/start', '/api/', 'why', 'start', '/api/z.md', '/api/b'];
  const pages = ['index', 'about', 'api/index', 'api/b', 'api/z', 'guide/start', 'guide/why'];
  const site = await built({
    '.vitepress/config.js': links.map((link) => `{ link: '${link}' },`).join('\n'),
    ...Object.fromEntries(pages.map((page) => [`${page}.md`, ''])),
  });
  const order = ['index', 'api/index', 'api/z', 'api/b', 'guide/index', 'guide/why', 'guide/start', 'about'];
  assert.equal(
    site.order(),
    order.map((page) => `${page}.html`),
  );
});

test('VitePress: a callout does not hide a broken fragment', async () => {
  const site = await built({ '.vitepress/config.js': '', 'index.md': '::: tip\n[[toc]] [a](#none)\n:::' });
  assert.equal(site.problems, ['index.md:2 broken-fragment']);
});

test('Obsidian: names find notes and attachments, and an embedded note keeps its own links', async () => {
  const site = await built({
    '.obsidian/app.json': '{}',
    'Home.md': '[[mill pond#How Deep]] ![[p.png]] %%hidden%%\n\n![[Mill pond#Fish]]\n\n![[Mill pond#^b]]',
    'Water/Mill pond.md': '## How deep\n\nVery. ^b\n\n## Fish\n\n[[#How deep]]',
    'files/p.png': '',
  });
  assert.equal(site.problems, []);
  const depth = 'Water/Mill%20pond.html#how-deep';
  assert.equal(site.links('index.html'), [depth, 'files/p.png', depth]);
  assert.match(site.main('index.html'), '<p>Very.</p>');
  assert.not.match(site.main('index.html'), 'hidden');
});

test('GitHub: the order is by rank and then by name, drafts are left out, and folders get an index', async () => {
  const site = await built({
    'README.md': '',
    'p10.md': '',
    'p9.md': '',
    'z.md': '+++\nweight = 1\n+++\n',
    'draft.md': '---\ndraft: true\n---\n',
    'g/a.md': '',
    'h/_index.md': '---\nsidebar_position: 2\n---\n',
  });
  const order = ['index.html', 'z.html', 'h/index.html', 'p9.html', 'p10.html', 'g/index.html', 'g/a.html'];
  assert.equal([site.order(), site.pages], [order, order.toSorted()]);
});

test('GitHub: links to folders, bare names, aliases, terms and fragments in any case are found', async () => {
  const links = ['/a/', 'a.md#Two-Words', 'art', '/old/', '@/a.md', 'a.md#sourcemap', '/logo.png'];
  const files = {
    'docs/README.md': `${links.map((link) => `[x](${link})`).join(' ')} <a href="a.md">raw</a>\n[y](a#none)`,
    'docs/a.md': '---\naliases: [/old]\n---\n## Two words\n\n`sourceMap`\n: A term.\n',
    'docs/art/p.png': '',
    'static/logo.png': '',
  };
  const site = await built(files, {}, 'docs');
  assert.equal(site.problems, ['README.md:2 broken-fragment']);
  assert.equal(site.links('index.html'), [
    'a.html',
    'a.html#two-words',
    'art/index.html',
    'a.html',
    'a.html',
    'a.html#sourcemap',
    'logo.png',
    'a.html',
    'a.html#none',
  ]);
  assert.equal(site.links('art/index.html'), ['p.png']);
});

test("GitHub: MDX's imports are left out with a warning, and code between Hugo's shortcodes is kept", async () => {
  const site = await built({
    'a.mdx': "import Tabs from '@theme/Tabs';\n\n<Tabs>text</Tabs>\n",
    'b.md': '{{< highlight go >}}\n\nimport "fmt"\n\n{{< /highlight >}}\n',
  });
  assert.equal(site.problems.toSorted(), ['a.mdx:1 docs-not-run', 'a.mdx:3 docs-not-run', 'b.md:1 docs-not-run']);
  assert.not.match(site.main('a.html'), 'import');
  assert.match(site.main('b.html'), 'import &quot;fmt&quot;');
});

test.run();
