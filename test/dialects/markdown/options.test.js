import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { compile, toHtml } from '../../../dist/index.js';
import { diagnosticsOf, streamed } from '../../support/helpers.js';

const test = suite('Markdown options, safe mode and limits');

const valuesOf = (name, html) => [...html.matchAll(new RegExp(`${name}="([^"]*)"`, 'g'))].map((match) => match[1]);
const idsOf = (...headings) =>
  valuesOf(' id', toHtml(headings.map((text) => `# ${text}\n`).join(''), { headingIds: true }));

test('every option is off by default', () => {
  const html = '<h1>a</h1>\n<blockquote>\n<p>[!NOTE]\n<a href="c.md">b</a></p>\n</blockquote>\n';
  assert.is(toHtml('# a\n> [!NOTE]\n> [b](c.md)'), html);
});

test('headingIds makes GitHub’s ids', () => {
  assert.is(toHtml('Mill *Race*\n---', { headingIds: true }), '<h2 id="mill-race">Mill <em>Race</em></h2>\n');
  assert.equal(
    idsOf('a & b', '`x_y()` v1.2', 'Größe: 水車 — ΟΔΟΣ', '🌾 Grain', '[a](b) <i title=">">c</i> ![d](e)', '"&eacute;"'),
    ['a--b', 'x_y-v12', 'größe-水車--οδος', '-grain', 'a-c-', 'é'],
  );
});

test('headingIds keeps the final id unique, and writes no empty one', () => {
  assert.equal(idsOf('a', 'a-1', 'A', 'a', 'a-1', '!', '?'), ['a', 'a-1', 'a-2', 'a-3', 'a-1-1', '-1']);
  assert.equal(idsOf('a'), ['a']);
});

test('alerts', () => {
  const title = '<p class="markdown-alert-title">Warning</p>';
  const html = `<div class="markdown-alert markdown-alert-warning">\n${title}\n<p>a</p>\n</div>\n`;
  assert.is(toHtml('> [!warning] \n> a', { alerts: true }), html);
  for (const source of ['> [!NOTE] a', '> [!OTHER]\n> a', '> a\n> [!NOTE]', '- > [!NOTE]\n  > a', '> [!NOTE]\n\na']) {
    assert.is(toHtml(source, { alerts: true }), toHtml(source));
  }
});

test('an alert’s text may be lazy, or follow a blank line', async () => {
  const html = toHtml('> [!TIP]\n> a', { alerts: true });
  for (const source of ['> [!TIP]\na\n', '> [!TIP]\n>\n> a\n'])
    assert.is(await streamed(source, 1, { alerts: true }), html);
});

test('rewriteLinks points links to sources at their pages', () => {
  const rewritten = (url) => valuesOf('href', toHtml(`[a](${url}) [b]\n\n[b]: ${url}`, { rewriteLinks: true }));
  const changes = {
    'a.md': 'a.html',
    '../é/B.MARKDOWN?x=1&y.md#z': '../%C3%A9/B.html?x=1&amp;y.md#z',
    '/a/b:c.cmf#d': '/a/b:c.html#d',
    "it's.jmu": 'it&#x27;s.json',
  };
  for (const [url, page] of Object.entries(changes)) assert.equal(rewritten(url), [page, page]);
  for (const url of ['https://a/b.md', '//a/b.md', 'mailto:a.md', '#a.md', 'a.md/b', 'a.png', '?a.md', 'md']) {
    assert.equal(rewritten(url), [url, url]);
  }
  assert.match(toHtml('![a](b.md)', { rewriteLinks: true }), 'src="b.md"');
});

test('highlight is called once for each fence, however the input is cut', async () => {
  const source = '```js x\n<a>\nb\n```\n\n    c\n\n[late]\n\n> ~~~\n> &\n\n[late]: /u\n';
  const calls = [];
  const highlight = (code, language) => (calls.push([code, language]) && language ? '<b>!</b>' : null);
  const html = await streamed(source, 1, { highlight });
  assert.equal(calls, [
    ['<a>\nb\n', 'js'],
    ['&\n', ''],
  ]);
  assert.is(html, toHtml(source).replace('&lt;a&gt;\nb\n', '<b>!</b>'));
});

test('highlight may compile, and must return a string or nothing', () => {
  const html = toHtml('*a*\n```\n*b*\n```\n*c*', { highlight: (code) => toHtml(code) });
  assert.is(html, '<p><em>a</em></p>\n<pre><code><p><em>b</em></p>\n</code></pre>\n<p><em>c</em></p>\n');
  assert.throws(() => toHtml('```', { highlight: async () => '' }), /cannot be asynchronous/);
});

test('safe mode escapes HTML and removes URLs, and says where', async () => {
  const source = '<div>\n *a*\n\n> b\n> c <i> [d](java&#115;cript:e)\n\n<vbscript:f> xmpp:g@h.i [j]\n';
  const html =
    '<p>&lt;div&gt;\n *a*</p>\n<blockquote>\n<p>b\nc &lt;i&gt; <a href="#">d</a></p>\n</blockquote>\n' +
    '<p><a href="#">vbscript:f</a> xmpp:g@h.i [j]</p>\n';
  assert.is(toHtml(source, { safe: true }), html);
  assert.is(await streamed(source, 1, { safe: true }), html);
  assert.equal(diagnosticsOf(source, { safe: true }), [
    'warning safe-html 1:1',
    'warning safe-html 5:5',
    'warning safe-url 5:9',
    'warning safe-url 7:1',
  ]);
});

test('safe mode judges a definition apart for links and images, and warns at each use', () => {
  const source = '[a] ![a] [a] ![a]\n\n[a]: data:image/png,x';
  const pair = '<a href="#">a</a> <img src="data:image/png,x" alt="a" />';
  assert.is(toHtml(source, { safe: true }), `<p>${pair} ${pair}</p>\n`);
  assert.equal(diagnosticsOf(source, { safe: true }), ['warning safe-url 1:1', 'warning safe-url 1:10']);
});

test('output that multiplies is refused, not altered', () => {
  const limits = { outputRatio: 1 };
  const definition = `[a]: ${'u'.repeat(10_000)}\n\n`;
  const sources = [
    definition + '[a] '.repeat(10_000),
    definition + '[^b]: [a]\n'.repeat(10_000),
    `${'|a'.repeat(3000)}\n${'|-'.repeat(3000)}\n${'b\n'.repeat(3000)}`,
  ];
  for (const source of sources) assert.is(compile(source, { limits }).diagnostics[0].code, 'limit-output-ratio');
});

test('the nesting limit counts containers', () => {
  assert.equal(diagnosticsOf('a\n> - > b', { limits: { nesting: 2 } }), ['error limit-nesting 2:5']);
});

test.run();
