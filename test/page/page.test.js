import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { createCompileStream, toHtml } from '../../dist/index.js';
import { streamed } from '../support/helpers.js';

const test = suite("millrace's own page");
const page = (source, options) => toHtml(source, { standalone: true, ...options });
const titleOf = (source, options) => /<title>(.*)<\/title>/s.exec(page(source, options))[1];

test('the title is that of the front matter, the first heading, or the file', () => {
  assert.is(titleOf('---\ntitle: "</title> & co"\n---\n# Other'), '&lt;/title&gt; &amp; co');
  assert.is(titleOf('<!-- <h1>no</h1> -->\n\n    <h1>no</h1>\n\n#\n## A *b* `<c>`\n# Later'), 'A b &lt;c&gt;');
  assert.is(titleOf('text', { filename: 'docs/a<b.md' }), 'a&lt;b');
  assert.is(titleOf(''), 'Untitled');
  assert.is(titleOf('%#Stones%', { dialect: 'rhino' }), 'Stones');
  assert.is(titleOf('<3 Bows', { dialect: 'jirai' }), 'Bows');
});

test('the language and description come from the front matter', () => {
  const html = page('---\nlang: de\ndescription: a "b"\n---\n');
  assert.match(html, '<html lang="de">');
  assert.match(html, '<meta name="description" content="a &quot;b&quot;">');
});

test('only a page that uses extensions has the rules for their markup', () => {
  assert.match(page('a', { extensions: ['tabs'] }), '.markdown-tabs{');
  assert.not.match(page('a'), 'markdown-tabs');
  assert.is(page('a', { extensions: [] }), page('a'));
  assert.match(page('a', { extensions: ['tabs'], css: 'p{}' }), '<style>p{}</style>');
});

test('a stylesheet replaces ours, and cannot end its element', () => {
  assert.match(page('a', { css: 'p{}</style><script>' }), '<style>p{}<\\/style><script></style>');
});

test('a template escapes all but the content and the table of contents, and is searched once', () => {
  const template = '{{title}}|{{ root }}|{{meta.who.name}}|{{tags}}|{{missing}}{{constructor}}|{x}|{{content}}';
  const source = `---\ntitle: "{{content}} '"\nwho: {name: <b>}\ntags: [a, 2]\n---\n{{title}}`;
  assert.is(page(source, { template, root: '../' }), '{{content}} &#39;|../|&lt;b&gt;|a, 2||{x}|<p>{{title}}</p>\n');
});

test('in safe mode, a value that a template uses as a URL cannot be script', () => {
  const template = '<a href="{{root}}{{link}}">{{link}}</a>{{content}}';
  const link = (url) => page(`---\nlink: "${url}"\n---\n`, { template, safe: true });
  assert.is(link('javascript:x'), '<a href="#">javascript:x</a>');
  assert.is(link('a/b'), '<a href="a/b">a/b</a>');
});

test('the table of contents nests, whatever levels are skipped', () => {
  const toc = page('# A\n### B\n## C\n# D', { template: '{{toc}}', headingIds: true }).replaceAll('\n', '');
  const link = (name) => `<a href="#${name.toLowerCase()}">${name}</a>`;
  assert.is(
    toc,
    `<nav class="toc"><ul><li>${link('A')}<ul><li>${link('B')}</li><li>${link('C')}</li></ul></li><li>${link('D')}</li></ul></nav>`,
  );
});

test('a page is the same in chunks, and streams once its title is known', async () => {
  const source = `${'text\n\n'.repeat(40)}# Late\n\nmore\n`;
  for (const template of [undefined, '{{toc}}{{content}}{{title}}', '{{content}}{{content}}']) {
    assert.is(await streamed(source, 3, { standalone: true, template }), page(source, { template }));
  }
  const stream = createCompileStream({ standalone: true });
  stream.write('# Early\n\ntext\n\n');
  assert.match(String(stream.read()), /<title>Early<\/title>.*<p>text<\/p>\n$/s);
});

test('a value is printed as it was typed', () => {
  const source = '---\ntitle: 3.10\nbuild: {number: 007}\ntags: [1.0, 0x1F]\n---\n';
  assert.is(page(source, { template: '{{title}}|{{build.number}}|{{tags}}{{content}}' }), '3.10|007|1.0, 0x1F');
  assert.is(titleOf(source), '3.10');
});

const wordsOf = (source, options) => {
  const [title, toc] = page(source, { template: '{{title}}|{{toc}}', ...options }).split('|');
  assert.is(toc.replace(/<[^>]*>/g, '').trim(), title);
  return title;
};

test("titles and contents leave out a note's mark, in every dialect that has one", () => {
  assert.is(wordsOf('# Results 2024[^a]\n\n[^a]: n\n'), 'Results 2024');
  assert.is(wordsOf('# A[^a] and b[^a]\n\n[^a]: n\n'), 'A and b');
  assert.is(wordsOf('=Results[^a|1]\n\n[^a]n\n', { dialect: 'cmf' }), 'Results');
  assert.is(wordsOf('%#Results%>1%%', { dialect: 'rhino' }), 'Results');
  assert.is(wordsOf('# E = mc<sup>2</sup> and [1](#a)'), 'E = mc2 and 1');
});

test('titles and contents leave out a permalink, whatever the classes are called', () => {
  assert.is(wordsOf('%#Stones%', { dialect: 'rhino', rhinoClasses: { 'head-tag': 'anchor' } }), 'Stones');
  assert.is(wordsOf('<h1 id="a"><a href="#a">#</a> Stones</h1>'), 'Stones');
  assert.is(
    wordsOf('<h1 id="a"><a href="#a">Stones</a> <b class="head-tag">of</b> <a href="#b">§</a> 4</h1>'),
    'Stones of § 4',
  );
});

test('titles and contents leave out what a browser does not show, and a break parts words', () => {
  assert.is(wordsOf('# Mill<!-- <b> draft -->race'), 'Millrace');
  const hidden = '<h1>Mill<script>a < b</script><style>b{}</style><svg><title>Icon</title></svg></h1>';
  assert.is(wordsOf(hidden, { dialect: 'commonmark' }), 'Mill');
  assert.is(wordsOf('# Mill<br>race <br> weir'), 'Mill race  weir');
});

test('a page that is made inside a callback, with little room, is the same', () => {
  const options = { template: `${'head '.repeat(500)}{{content}}tail`, dialect: 'jirai' };
  let inner;
  page('```js\na\n```\n', {
    highlight() {
      inner = page('text', options);
    },
  });
  assert.is(inner, `${'head '.repeat(500)}<p>text</p>\ntail`);
});

test.run();
