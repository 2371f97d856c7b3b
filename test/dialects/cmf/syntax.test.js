import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { compile, createCompileStream, toHtml } from '../../../dist/index.js';
import { diagnosticsOf, streamed } from '../../support/helpers.js';

const test = suite('CMF');
const CMF = { dialect: 'cmf' };
const PAGE = { ...CMF, standalone: true };
const SAFE = { ...CMF, safe: true };

const row = (...cells) => `<tr>\n${cells.map((cell) => `<td>${cell}</td>\n`).join('')}</tr>\n`;
const table = (...rows) => `<table>\n${rows.join('')}</table>\n`;

const BLOCKS = {
  'nothing gives nothing': ['\n\n\n', ''],
  'the last block keeps a final line feed': ['rye\n\noats\n', '<p>rye</p>\n<p>oats\n</p>\n'],
  'nothing is trimmed': ['\trye \n \n  oats ', '<p>\trye \n \n  oats </p>\n'],
  'an indent ends a paragraph': [
    'a\n    b\n     c\n       d',
    '<p>a</p>\n<p>b</p>\n<p> c</p>\n<blockquote> d</blockquote>\n',
  ],
  'an indent does not end a quote': ['      a\n    b\n\nc', '<blockquote>a\n    b</blockquote>\n<p>c</p>\n'],
  'a heading runs to an empty line': ['=a\nb\n\n====== c', '<h1>a\nb</h1>\n<h6> c</h6>\n'],
  'openers mean nothing inside a block': ['a\n=b\n#c\nDOC\n!()d', '<p>a\n=b\n#c\nDOC\n!()d</p>\n'],
  'near misses are paragraphs': ['Dog\n\n!a\n\n[a\n\n-a', '<p>Dog</p>\n<p>!a</p>\n<p>[a</p>\n<p>-a</p>\n'],
  'a backslash or an indent hides an opener': ['\\DOCK\n\n    **a**', '<p>DOCK</p>\n<p><b>a</b></p>\n'],
  'a backslash does not hide the end of a block': ['a\\\n\nb', '<p>a\\</p>\n<p>b</p>\n'],
  'code holds markup and empty lines': [
    '```\n*a*\n\n`b`\n```=c',
    '<div class="long-code"><i>a</i>\n\n<code>b</code></div>\n<h1>c</h1>\n',
  ],
  'empty code needs an empty line': ['```\n\n```', '<div class="long-code"></div>\n'],
  'code may run to the end': ['```\na\n', '<div class="long-code">a\n</div>\n'],
  'a fence with a language is text': ['```sh\na', '<p><code></code><code>sh\na</code></p>\n'],
  'an image is one line': ['!()a "b"&\\"\\\nc', '<img src="a %22b%22&%22\\">\n<p>c</p>\n'],
  'a footnote may end the input': ['[^a\\]\n\n|b]*c*', '<div class="footnote" id="a]\n\n|b"><i>c</i></div>\n'],
  'inner lists stand beside items': [
    '#a\n###b\n##c\n\n#d',
    '<ol>\n<li>a</li>\n<ol>\n<ol>\n<li>b</li>\n</ol>\n<li>c</li>\n</ol>\n</ol>\n<ol>\n<li>d</li>\n</ol>\n',
  ],
  'the other marker is text in a list': ['*a\n#b\n', '<ul>\n<li>a\n#b\n</li>\n</ul>\n'],
  'a table may have no rows': ['----\n\na', `${table()}<p>a</p>\n`],
  'the lines of a row join by column': [
    '---\n|a|*b|\n||c|d|\n-\n|e\\|f|\n--',
    table(row('a ', '<i>b</i> c', 'd'), row('e|f')),
  ],
  'a space after the last pipe opens a piece': ['---\n|a| \n|\n---\n', table(row('a', ' \n'))],
  'CRLF is LF and a lone CR is text': ['\ufeffa\r\n\r\nb\rc', '<p>a</p>\n<p>b\rc</p>\n'],
  'NUL is text': ['a\0b\n\n\0', '<p>a\0b</p>\n<p>\0</p>\n'],
  'raw mode copies spans and targets': [
    'DOC-RAW-TEXT 1 on\n=<u>*\\*\n\n!()"\\a\nDOC-RAW-TEXT 0\n<u>',
    '<h1><u>*\\*</h1>\n<img src=""\\a">\n<p>&lt;u&gt;</p>\n',
  ],
};

const SPANS = {
  'toggles may overlap': ['***a*** `*b`*', '<b><i>a</b></i> <code><i>b</code></i>'],
  'what is open closes in a fixed order': ['**a*b`c@[u|d', '<b>a<i>b<code>c<a href="u">d</a></code></i></b>'],
  entities: ['<&>"\' \\<', '&lt;&amp;&gt;&quot;&apos; &lt;'],
  'dashes and breaks': ['a-b--c---d----e/f//g', 'a-b&ndash;c&mdash;d&mdash;-e/f<br>g'],
  'a backslash hides any character': ['\\*\\é\\\\\\\na', '*é\\\na'],
  'a target is copied but for quotes': ['@[//a?b&c="]\\|"|*d*] @ ]', '<a href="//a?b&c=%22]|%22"><i>d</i></a> @ ]'],
  'footnote references and anchors': ['[^a|1] [^b] [c]', '<sup><a href="#a">[1]</a></sup> <span id="b"></span> [c]'],
  'an unfinished target is text': ['@[a @[b [^c [^*d*', '@[a @[b [^c [^<i>d</i>'],
  'a label holds no link': ['@[u|a @[v|b [^c] d]', '<a href="u">a @[v|b [^c</a> d]'],
};

const inParagraph = ([name, [source, html]]) => [name, [`    ${source}`, `<p>${html}</p>\n`]];
for (const [name, [source, html]] of [...Object.entries(BLOCKS), ...Object.entries(SPANS).map(inParagraph)]) {
  test(name, async () => {
    assert.is(toHtml(source, CMF), html);
    assert.is(await streamed(source, 1, CMF), html);
  });
}

test('a special space after a directive is named', () => {
  assert.throws(
    () => toHtml('DOC-TITLE\u00a0Weirs\n', CMF),
    ({ diagnostics }) => diagnostics[0].hint.includes('plain space'),
  );
});

test('each error has its code and place', () => {
  const errors = {
    'a\n\nDOCKS are wet': 'cmf-unknown-directive 3:1',
    'DOC-TITLE\n': 'cmf-unknown-directive 1:1',
    'DOC-RAW-TEXT yes': 'cmf-raw-text 1:14',
    '=======a': 'cmf-heading-level 1:1',
    '\n[^a\n\nb': 'cmf-footnote-name 2:1',
    '--- a\n': 'cmf-table-rule 1:4',
    '---': 'cmf-table-rule 1:4',
    '---\n|a|\n--x': 'cmf-table-rule 3:3',
    '---\na': 'cmf-table-row 2:1',
    '---\n---\n': 'cmf-table-row 2:1',
    '---\n|a|\n\n': 'cmf-table-row 3:1',
    '---\n|a|\n': 'cmf-table-row 3:1',
    '---\n|a\nb\n': 'cmf-table-cell 4:1',
    '---\n|a|': 'cmf-table-cell 2:4',
  };
  for (const [source, error] of Object.entries(errors)) assert.equal(diagnosticsOf(source, CMF), [`error ${error}`]);
  assert.equal(diagnosticsOf('****a', { ...CMF, limits: { nesting: 3 } }), ['error limit-nesting 1:1']);
});

test('an unknown directive gets a fitting hint, and is quoted in whole characters', () => {
  const errorOf = (source) => compile(source, CMF).diagnostics[0];
  assert.is(errorOf('DOC-TITEL a').hint, 'did you mean "DOC-TITLE"?');
  assert.match(errorOf('DOC-TITLE').hint, 'a space and a value');
  assert.match(errorOf('DOCUMENTS pile up').hint, 'indent it');
  assert.match(errorOf(`DOC${'я'.repeat(30)}`).message, `"DOC${'я'.repeat(18)}"`);
});

test('spaces that cannot be seen in a table are named in the hint', () => {
  assert.match(compile('--- \n', CMF).diagnostics[0].hint, 'remove the spaces');
  assert.match(compile('---\n|a| \n---\n', CMF).diagnostics[0].hint, 'no space after the last |');
});

test('directives go to meta as HTML, and the last one wins', () => {
  const { html, meta } = compile('DOC-TITLE a\nDOC-AUTHOR \nDOC-TITLE  *b* & c\n', CMF);
  assert.equal(meta, { title: ' <i>b</i> &amp; c', author: '' });
  assert.is(html.length, 0);
});

test('a page has every value, wherever its directive stands', async () => {
  const source =
    'DOC-LICENSE L\nDOC-REVISED R\nDOC-FAVICON /\\/i.ico\nDOC-SUBTITLE S\na\n\nDOC-CREATED C\nDOC-AUTHOR A\nDOC-TITLE T';
  const page = `<!DOCTYPE html>
<html>
<head>
<meta charset="UTF-8">
<title>T</title>
<style>p{}</style>
<link rel="icon" type="image/x-icon" href="//i.ico">
<div class="doc-author">A</div>
<div class="doc-date">C (rev. R)</div>
<div class="doc-title">T</div>
<div class="doc-subtitle">S</div>
</head>
<body>
<p>a</p>
<div class="doc-license">L</div></body>
</html>
`;
  assert.is(toHtml(source, { ...PAGE, cmfStyle: 'p{}' }), page);
  assert.is(toHtml(source, { ...PAGE, css: 'p{}' }), page);
  assert.is(await streamed(source, 3, { ...PAGE, cmfStyle: Buffer.from('p{}') }), page);
});

test('only a page needs a title, and a date of creation for its revision', () => {
  assert.equal(diagnosticsOf('a', PAGE), ['error cmf-no-title 1:1']);
  assert.equal(diagnosticsOf('DOC-TITLE a\nDOC-REVISED b', PAGE), ['error cmf-no-created 1:1']);
  assert.equal(diagnosticsOf('DOC-REVISED b', CMF), []);
});

test('a stream gives up blocks, items and rows as they settle', () => {
  const stream = createCompileStream(CMF);
  const answerTo = (chunk) => {
    stream.write(chunk);
    return String(stream.read() ?? '');
  };
  assert.is(answerTo('a\n'), '');
  assert.is(answerTo('\n*b\n*c\n'), '<p>a</p>\n<ul>\n<li>b</li>\n');
  assert.is(answerTo('\n---\n|d|\n---\n'), `<li>c</li>\n</ul>\n<table>\n${row('d')}`);
});

test('safe mode escapes raw text, and warns only of what was markup', () => {
  const source = 'DOC-RAW-TEXT 1\n!()"a\nit\'s\n\n"b" <i>';
  assert.is(toHtml(source, SAFE), '<img src="%22a">\n<p>it&apos;s</p>\n<p>&quot;b&quot; &lt;i&gt;</p>\n');
  assert.equal(diagnosticsOf(source, SAFE), ['warning safe-html 5:5']);
});

test('safe mode guards links, images and the favicon', () => {
  const source = 'DOC-FAVICON vbscript:a\n!()data:text/html,a\n@[java\\script:a|b]';
  assert.is(toHtml(source, SAFE), '<img src="#">\n<p><a href="#">b</a></p>\n');
  assert.is(compile(source, SAFE).meta.favicon, '#');
  assert.equal(
    diagnosticsOf(source, SAFE),
    ['1:1', '2:4', '3:3'].map((place) => `warning safe-url ${place}`),
  );
  assert.not.match(compile('DOC-FAVICON @[a|b]', SAFE).meta.favicon, '"');
});

test.run();
