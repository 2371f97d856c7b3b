import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { compile, createCompileStream, toHtml } from '../../../dist/index.js';
import { diagnosticsOf, streamed } from '../../support/helpers.js';

const test = suite('annaScript');
const ANNA = { dialect: 'annascript' };
const PAGE = { ...ANNA, standalone: true };

const link = (url, label) => `<a href="${url}" TARGET="_blank">${label}</a>`;
const bar = (html) => `<span class="overline">${html}</span>`;
const fraction = (top, bottom) => `<span class="frac"><span>${top}</span><span class="bottom">${bottom}</span></span>`;
const cells = (tag, ...texts) => `<tr>${texts.map((text) => `<${tag}>${text}</${tag}>`).join('')}</tr>`;

const BLOCKS = {
  'silent lines end a paragraph': [
    'a\n// b\nc\n ::\t\nd\n@ style : e\nf\n \n',
    '<p>a</p>\n<p>c</p>\n<p>d</p>\n<p>f</p>',
  ],
  'lines are trimmed and joined': ['a\nb \n\tc  d\t', '<p>a b c  d</p>'],
  'any line end will do': ['\ufeff@title: a\rb\r\nc\r\r# d', '<p>b c</p>\n<h1>d</h1>'],
  'other spaces and digits are text': ['\u00a0- a\n१. b\0', '<p>\u00a0- a १. b\0</p>'],
  'only the four tags vanish after the header': [
    '@a\n\n@b: c\n@titles: d\n @title: e',
    '<p>@b: c @titles: d @title: e</p>',
  ],
  headings: [' ### *a* # \n#\t\n#b\n####### c', '<h3><em>a</em> #</h3>\n<h1></h1>\n<p>#b ####### c</p>'],
  'near misses are text': ['/a\n:b\n-c\n1.d\n2 e\n-', '<p>/a :b -c 1.d 2 e -</p>'],
  'an empty item shows its marker': ['- \n40.\t', '<ul><li>-</li></ul>\n<ol><li>40.</li></ol>'],
  'lists nest by indent': [
    '1. a\n\t- b\n    - c\n  - d\n  9. e\n1. f',
    '<ol><li>a<ul><li>b</li><li>c</li></ul><ul><li>d</li></ul><ol><li>e</li></ol></li><li>f</li></ol>',
  ],
  'an item left of the first starts a new block': [
    '  - a\n- b\nc',
    '<ul><li>a</li></ul>\n<ul><li>b</li></ul>\n<p>c</p>',
  ],
  'a rule in row 2 makes a head': [
    '|a|b\n |\t: -|--:|\n|-|',
    `<table><thead>${cells('th', 'a', 'b')}</thead><tbody>${cells('td', '-')}</tbody></table>`,
  ],
  'a head may have no body': ['|a\n|-', `<table><thead>${cells('th', 'a')}</thead><tbody></tbody></table>`],
  'a near rule is a row': [
    '|||\n|-||-|\n|`a|b`|| \n- c',
    `<table><tbody>${cells('td', '')}${cells('td', '-', '', '-')}${cells('td', '`a', 'b`')}</tbody></table>\n<ul><li>c</li></ul>`,
  ],
  'a rule has only dashes': ['|a\n|-b', `<table><tbody>${cells('td', 'a')}${cells('td', '-b')}</tbody></table>`],
  'any name is a class': [
    '::größe_2-x a=b\n*c*\n::\n::center',
    '<div class="größe_2"><em>c</em></div>\n<div style="text-align:center;"></div>',
  ],
  'a body has no blocks': [
    '::note\n\n  a \n\n  - b \n  ## c \n@d \n  ::e\n',
    '<div class="note">a\n  - b\n## c\n@d \n::e</div>',
  ],
  'a box takes the last of each attribute': [
    '::box type=a "x" title=b type = <c> title="d *e*"f\ng\n::',
    '<div class="box &lt;c&gt;"><div class="box-title">d *e*</div><div class="box-content">g</div></div>',
  ],
  'quotes that hold nothing or never close are kept': [
    '::box title="" subtype=a type="b c=',
    '<div class="box &quot;b"><div class="box-title">&quot;&quot;</div><div class="box-content"></div></div>',
  ],
  'a bare box': ['::box title=\n::', '<div class="box "><div class="box-content"></div></div>'],
};

const TEXTS = {
  escapes: ['<i> & "a" \'b\' \\*', '&lt;i&gt; &amp; &quot;a&quot; &#x27;b&#x27; \\*'],
  'every marker': [
    '*a***b** ***c*** ==d==^^e^^,,f,,_g_',
    '<em>a</em><strong>b</strong> <strong><em>c</em></strong> <mark>d</mark><sup>e</sup><sub>f</sub><u>g</u>',
  ],
  'tags never cross': ['_a ^^b **c_ d^^ ,,e', '<u>a ^^b **c</u> d^^ ,,e'],
  'a span is never empty': ['a,,,,,b', 'a<sub>,</sub>b'],
  'three stars look at the next run': [
    '***a** b* ***c* d**',
    '<em><strong>a</strong> b</em> <strong><em>c</em> d</strong>',
  ],
  'long runs of stars': ['**a****b** **** *****', '<strong>a</strong><strong>b</strong> **** *****'],
  'code is literal, and its lines are joined': ['`*a* -> \n  <b>` ``', '<code>*a* -&gt; &lt;b&gt;</code> ``'],
  'a URL is literal': ['[_a_ `]`](~b_c--d&e_)', link('~b_c--d&amp;e_', '<u>a</u> <code>]</code>')],
  'a script URL is dropped': ['[a](\u0001Java\nScript:b) [c](java)', `${link('#', 'a')} ${link('java', 'c')}`],
  'math nests': ['\\frac{\\bar{*a}}{\\sqrt{{b}*}}', fraction(bar('*a'), `√${bar('{b}*')}`)],
  'a form that does not fit is plain': ['\\frac{a}{} \\bar{b [c]() [](d)', '\\frac{a}{} \\bar{b [c]() [](d)'],
  'a backtick in a URL opens no code': ['\\bar{[a](`) \\bar{b} `}', bar(`${link('`', 'a')} ${bar('b')} \``)],
  'the longest symbol wins': ['\\Phi\\Pa\\subseteq\\N0\\infinite <=> ~~~', 'Φℙa⊆ℕ₀∈finite ⇔ ≈≈'],
  'an arrow keeps its shaft': ['a ---> ==> !=> \\Z->', 'a –→ =⇒ !⇒ ℤ⁻&gt;'],
  'symbols of every length': ['\\degree \\equilibrium \\folder \\Sigma', '° ⇌ 🗀 Σ'],
};

const inParagraph = ([name, [source, html]]) => [name, [source, `<p>${html}</p>`]];
for (const [name, [source, html]] of [...Object.entries(BLOCKS), ...Object.entries(TEXTS).map(inParagraph)]) {
  test(name, async () => {
    assert.is(toHtml(source, ANNA), html);
    assert.is(await streamed(source, 1, ANNA), html);
  });
}

test('a macro needs a name', () => {
  assert.equal(diagnosticsOf('::a\n:: b\n::\n  :: note', ANNA), ['error annascript-macro-name 4:5']);
});

test('deep nesting needs no call stack, and has a limit', () => {
  const depth = 50_000;
  const html = toHtml(`${'\\bar{'.repeat(depth)}a${'}'.repeat(depth)}`, ANNA);
  assert.ok(html === `<p>${'<span class="overline">'.repeat(depth)}a${'</span>'.repeat(depth)}</p>`);
  const shallow = { ...ANNA, limits: { nesting: 1 } };
  assert.equal(diagnosticsOf('\\bar{[a](b)}', shallow), ['error limit-nesting 1:6']);
  assert.equal(diagnosticsOf('- a\n - b', shallow), ['error limit-nesting 2:2']);
});

test('backticks in URLs are limited only where they make braces be counted again', () => {
  assert.equal(diagnosticsOf('\\bar{a}[b](`)'.repeat(500), ANNA), []);
  assert.match(diagnosticsOf('\\bar{[b](``)'.repeat(500), ANNA)[0], 'error annascript-url-backticks');
});

test('the header goes to meta and into the page', () => {
  const source = "@title: no\n@title : <a>: *b* \n@author:c's\n@__proto__: d\n@style: my theme\n@darkmode: Yes\ne";
  assert.equal(compile(source, ANNA).meta, { title: '<a>: *b*', author: "c's", style: 'my theme', darkmode: 'Yes' });
  assert.equal(toHtml(source, PAGE).split('\n').slice(6), [
    '    <title>&lt;a&gt;: *b*</title>',
    "    <meta name='author' content='c&#x27;s'>",
    "    <link rel='stylesheet' href='themes/my theme/dark.css'>",
    '  </head>',
    '  <body>',
    '<p>e</p>',
    '  </body>',
    '</html>',
  ]);
  assert.match(toHtml('@style:\n@darkmode: 0', PAGE), "href='themes/default/light.css'");
});

test('the css option takes the place of the link', () => {
  assert.match(
    toHtml('', { ...PAGE, css: '/* </style> */' }),
    "content=''>\n    <style>\n/* <\\/style> */\n</style>\n  </head>",
  );
});

test('a style that is a path is reported, and in safe mode replaced', () => {
  const source = '@title: a\n@style: ../b';
  assert.match(toHtml(source, PAGE), "href='themes/../b/light.css'");
  assert.equal(diagnosticsOf(source, PAGE), ['warning annascript-style-name 2:9']);
  assert.match(toHtml(source, { ...PAGE, safe: true }), "href='themes/default/light.css'");
  assert.equal(diagnosticsOf(source, { ...PAGE, safe: true }), ['warning safe-restricted 2:9']);
});

test('safe mode allows only harmless schemes', () => {
  const source = '[a](data:text/html,b) [c](mailto:d)';
  assert.is(toHtml(source, { ...ANNA, safe: true }), `<p>${link('#', 'a')} ${link('mailto:d', 'c')}</p>`);
  assert.equal(diagnosticsOf(source, { ...ANNA, safe: true }), ['warning safe-url 1:5']);
});

test('a stream gives up the head, items and rows as they settle', () => {
  const stream = createCompileStream(PAGE);
  const answers = ['@title: a\n', '- b\n', '|c|\n', '|d|\n', '::e\nf\n', '::\n'].map((chunk) => {
    stream.write(chunk);
    return String(stream.read() ?? '');
  });
  assert.is(answers[0], '');
  assert.match(answers[1], /<title>a<.*<body>\n<ul><li>b$/s);
  assert.equal(answers.slice(2), [
    '</li></ul>',
    `\n<table><tbody>${cells('td', 'c')}${cells('td', 'd')}`,
    '</tbody></table>',
    '\n<div class="e">f</div>',
  ]);
});

test.run();
