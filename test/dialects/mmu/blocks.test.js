import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { compile, createCompileStream, toHtml } from '../../../dist/index.js';
import { diagnosticsOf, streamed } from '../../support/helpers.js';

const test = suite('mmu blocks');
const MMU = { dialect: 'mmu' };

const entry = (section, text) => `<li class="toc_entry"><a href="#section-${section}">${text}</a>`;

const CASES = {
  'a paragraph loses the blanks around its lines': ['\t oats \n  and rye\t\n', '<p>oats\nand rye</p>\n'],
  'a comment line is removed inside a tag': [
    '[mill|the\n<<< ] | -->\nrace]',
    '<p><a href="mill.html">the\nrace</a></p>\n',
  ],
  'a comment line is removed from a raw block, and cannot close it': ['<!--\n<<< -->\nx -->', '<!--\nx -->\n'],
  'options end at the first other line': ['title: a\nTitle: b\ntitle: c', '<p>Title: b\ntitle: c</p>\n'],
  'only "yes" numbers headings': ['number_headings: yes\nnumber_headings: YES\n== a', '<h1 id="section-1">a</h1>\n'],
  'numbers follow parents, not levels': [
    'number_headings: yes\n==== a\n=== b\n====== c\n==== d',
    '<h3 id="section-1">1 a</h3>\n<h2 id="section-2">2 b</h2>\n<h5 id="section-3">2.1 c</h5>\n<h3 id="section-4">2.2 d</h3>\n',
  ],
  'dashes with text are an item, and indented ones are text': ['---- a\n ----', '<ul>\n<li>a\n----</li>\n</ul>\n'],
  'a list may start deep': ['### a\n# b', '<ol>\n<li>a</li>\n<li>b</li>\n</ol>\n'],
  'text leaves as many lists as its indent says, and a list may follow it': [
    '- a\n  - b\n    - c\n d\n e\n  # f',
    '<ul>\n<li>a\n<ul>\n<li>b\n<ul>\n<li>c</li>\n</ul>\n</li>\n</ul>\nd\ne\n<ol>\n<li>f</li>\n</ol>\n</li>\n</ul>\n',
  ],
  'text without an indent stays in the nested item': [
    '- a\n  * b\nc\n# d',
    '<ul>\n<li>a\n<ul>\n<li>b\nc</li>\n</ul>\n</li>\n</ul>\n<ol>\n<li>d</li>\n</ol>\n',
  ],
  'a verbatim block needs the same fence': [
    '-----\n<a>&\n------\n-----\t\nb',
    '<pre><code>&lt;a&gt;&amp;\n------\n</code></pre>\n<p>b</p>\n',
  ],
  'a raw block keeps its indent and ends at its own closer': [
    '  <SVG>\n</style> </sv *a*\n</Svg> _b_\n_c_',
    '  <SVG>\n</style> </sv *a*\n</Svg> _b_\n<p><u>c</u></p>\n',
  ],
  'the closer of a raw name starts no block': ['</pre> *a*', '<p></pre> <strong>a</strong></p>\n'],
  'a longer name is not a block name': ['<blockquotes>\n<div-x>', '<p>&lt;blockquotes&gt;\n&lt;div-x&gt;</p>\n'],
  'text continues an HTML block, and HTML ends a list': [
    '- a\n<hr>\n b\n</P>',
    '<ul>\n<li>a</li>\n</ul>\n<hr>\nb\n</P>\n',
  ],
  'two tags on a line are no line tag': ['[toc] [toc]\n[taglist:]', '<p>[toc] [toc]\n[taglist:]</p>\n'],
  'a limit of 0 lists nothing': ['[toc|limit=0]\n== a', '<h1 id="section-1">a</h1>\n'],
  'each table has its own limit, and a bad one is none': [
    '== a\n[ toc | limit = 1 ]\n=== <i title=">">b</i> <!-- c -->\n[toc|limit=x]',
    `<h1 id="section-1">a</h1>\n<nav class="toc">\n<ul>\n${entry(1, 'a')}</li>\n</ul>\n</nav>\n` +
      '<h2 id="section-2"><i title=">">b</i> <!-- c --></h2>\n' +
      `<nav class="toc">\n<ul>\n${entry(1, 'a')}\n<ul>\n${entry(2, 'b')}</li>\n</ul>\n</li>\n</ul>\n</nav>\n`,
  ],
  'a byte order mark and CRLF go, and a lone return stays': ['\ufefftitle: t\r\na\rb\r\nc\r\n', '<p>a\rb\nc</p>\n'],
};

for (const [name, [source, html]] of Object.entries(CASES)) {
  test(name, async () => {
    assert.is(toHtml(source, MMU), html);
    assert.is(await streamed(source, 1, MMU), html);
    assert.equal(diagnosticsOf(source, MMU), []);
  });
}

test('the options are the meta, and an empty title is none', () => {
  const source = 'title: Weirs \nblog-date: 2030-13-45-007\nnumber_headings:no\n';
  assert.equal(compile(source, MMU).meta, { title: 'Weirs', 'blog-date': '2030-13-45-007', number_headings: 'no' });
  assert.equal(compile('title: a\ntitle:', MMU).meta, {});
});

test("a page's title keeps its entities and backslashes", () => {
  const page = toHtml('title: \\<a> &#38; & "b"', { ...MMU, standalone: true });
  const head = '<head>\n<meta charset="utf-8">\n<title>\\&lt;a&gt; &#38; &amp; &quot;b&quot;</title>\n</head>\n';
  assert.is(page, `<!DOCTYPE html>\n<html>\n${head}<body>\n</body>\n</html>\n`);
});

test('a malformed date is an error, even if a good one follows', () => {
  for (const date of ['', '2030-1-02', '2030-01-02-', '2030-01-02 x']) {
    assert.equal(diagnosticsOf(`<<<\nblog-date:${date}\nblog-date: 2030-01-02`, MMU), ['error mmu-blog-date 2:11']);
  }
});

test('an unclosed block warns at its opening line, however it is cut', () => {
  for (const opener of ['----', '<style>', '<!--']) {
    const source = `a\n${opener}\n${'b\n'.repeat(40)}`;
    assert.equal(diagnosticsOf(source, MMU), ['warning mmu-unclosed-block 2:1']);
    assert.equal(diagnosticsOf(source, { ...MMU, limits: { heldBytes: 20 } }), ['warning mmu-unclosed-block 2:1']);
  }
});

test('the tags that need a site warn and give nothing', () => {
  const source = '[blog-nav]\n  [git-repo-commits:r|commits=2]';
  assert.is(toHtml(source, MMU), '');
  assert.equal(diagnosticsOf(source, MMU), ['warning mmu-needs-site 1:1', 'warning mmu-needs-site 2:3']);
});

test('a stream holds only an open span, and what follows a table of contents', () => {
  const stream = createCompileStream(MMU);
  const feed = (text) => stream.write(text) && String(stream.read() ?? '');
  assert.is(feed('== a\nb\n'), '<h1 id="section-1">a</h1>\n');
  assert.is(feed('----\nc\n'), '<p>b</p>\n<pre><code>c\n');
  assert.is(feed('----\n[toc]\n== d\n'), '</code></pre>\n');
});

test('limits refuse deep lists, and headings that a table of contents cannot hold', () => {
  assert.equal(diagnosticsOf('- a\n-- b\n--- c', { ...MMU, limits: { nesting: 2 } }), ['error limit-nesting 3:1']);
  const headings = '== heading\n'.repeat(100);
  const options = { ...MMU, limits: { heldBytes: 200 } };
  assert.equal(diagnosticsOf(headings, options), []);
  assert.equal(diagnosticsOf(`${headings}[toc]`, options), ['error limit-held-bytes 101:1']);
});

test('tables of contents cannot square the output', () => {
  assert.match(diagnosticsOf('[toc]\n== a\n'.repeat(5000), MMU)[0], 'error limit-output-ratio');
});

test.run();
