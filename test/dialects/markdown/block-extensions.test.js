import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { createCompileStream, toHtml } from '../../../dist/index.js';
import { binOf, scratch, streamed } from '../../support/helpers.js';

const test = suite("Markdown's block extensions");

/** Each case is a source and its HTML, which a stream of single bytes must give too. */
function cases(extensions, table, more = {}) {
  const options = { extensions: extensions.split(' '), ...more };
  for (const [name, [source, html]] of Object.entries(table)) {
    test(`${extensions}: ${name}`, async () => {
      assert.is(toHtml(source, options), html ?? toHtml(source, more));
      assert.is(await streamed(source, 1, options), html ?? toHtml(source, more));
    });
  }
}

/** In place of the HTML: the source means what it does without the extension. */
const PLAIN = undefined;
const p = (text) => `<p>${text}</p>\n`;
const math = (tex) => `<div class="math math-display">${tex}</div>\n`;
const title = (text) => (text ? `<p class="markdown-alert-title">${text}</p>\n` : '');
const callout = (name, text, body = '') =>
  `<div class="markdown-alert markdown-alert-${name}">\n${title(text)}${body}</div>\n`;
const folded = (name, text, body, open = '') =>
  `<details class="markdown-alert markdown-alert-${name}"${open}>\n<summary class="markdown-alert-title">${text}</summary>\n${body}</details>\n`;
const tab = (label, body, more = '') =>
  `<div class="markdown-tab"${more}>\n<p class="markdown-tab-title">${label}</p>\n${body}</div>\n`;
const tabs = (...all) => `<div class="markdown-tabs">\n${all.join('')}</div>\n`;
const code = (language, more = '') =>
  `<pre${more}><code${language && ` class="language-${language}"`}>x\n</code></pre>\n`;
const figure = (caption, body) =>
  `<figure class="markdown-code">\n<figcaption>${caption}</figcaption>\n${body}</figure>\n`;
const fence = (info) => `~~~${info}\nx\n~~~\n`;

cases('math', {
  'on one line': ['$$a<b$$  \nc', math('a&lt;b') + p('c')],
  'with lines that look like blocks': ['$$\na \\\\\n- b\n=\n# c\n$$', math('a \\\\\n- b\n=\n# c')],
  'with text beside its delimiters': ['$$\\begin{a}\nb\n\\end{a}$$\n', math('\\begin{a}\nb\n\\end{a}')],
  'in the middle of a paragraph': ['a\n$$\nb\n$$\nc', p('a') + math('b') + p('c')],
  'in containers': [
    '> - $$\n>   a\n>     b\n>   $$',
    `<blockquote>\n<ul>\n<li>\n${math('a\n  b')}</li>\n</ul>\n</blockquote>\n`,
  ],
  'ends a list that it is not in': ['- a\n$$\nb\n$$', `<ul>\n<li>a</li>\n</ul>\n${math('b')}`],
  'with blank lines, if its opener is alone': ['$$\n\na\n\n\nb\n\n$$', math('a\n\n\nb')],
  'with text after its closer': ['$$\n- a\n$$ (1)\nb', math('- a') + p('(1)\nb')],
  'an escaped dollar does not close it': ['$$a\\$$$', math('a\\$')],
  'unclosed, it is text': ['$$\na\n- b\n\nc', PLAIN],
  'a blank line ends the search after text': ['$$ is the pid\n\nand so is\n$$', PLAIN],
  'a heading or a fence ends the search': ['$$\n\n# a\n\n$$\n```\n$$\n```', PLAIN],
  'the end of its container ends the search': ['> $$\n\n$$', PLAIN],
  'before more text in its line, it is a span': ['$$a$$ b', p('<span class="math math-display">a</span> b')],
  'the closer of a span opens nothing': [
    'a $$b\n$$\n\nc\n\n$$\nd\n$$',
    p('a <span class="math math-display">b</span>') + p('c') + math('d'),
  ],
  'dollars in code open no span': ['`$$` a\n$$\nb\n$$', p('<code>$$</code> a') + math('b')],
  'a fence': ['```math\n\na<\n\n```\n```mathematica\nx\n```', math('a&lt;') + code('mathematica')],
  'brackets are another extension': ['\\[\na\n\\]', PLAIN],
});

cases('math-brackets', {
  'on many lines': ['\\[\na \\\\[2pt]\n- b\n\\]', math('a \\\\[2pt]\n- b')],
  'escaped brackets before text': ['\\[a\\] b\n\n\\[c\n\n$$d$$', PLAIN],
  'a second opener ends the search': ['\\[\n\\[a\\]', p('[') + math('a')],
});

cases('callouts', {
  'a default title': ['::: TIP\na\n:::\nb', callout('tip', 'Tip', p('a')) + p('b')],
  'a title is Markdown, and may wait for a definition': [
    ':::note[A *[b]*]\n:::\n\n[b]: /c',
    callout('note', 'A <em><a href="/c">b</a></em>'),
  ],
  'fences nest at any length': [
    '::::a\n:::b\n:::c\nd\n:::\n::::\ne',
    callout('a', 'A', callout('b', 'B', callout('c', 'C', p('d')))) + p('e'),
  ],
  'a shorter line closes nothing': ['::::a\n:::\n::::', callout('a', 'A', p(':::'))],
  'a closer ends a list, though indented': [
    '::: a\n- b\n  :::\nc',
    callout('a', 'A', '<ul>\n<li>b</li>\n</ul>\n') + p('c'),
  ],
  'a closer ends HTML but not code': [
    '::: a\n```\n:::\n```\n<div>\n:::\nb',
    callout('a', 'A', '<pre><code>:::\n</code></pre>\n<div>\n') + p('b'),
  ],
  'a closer in a quote is text': ['::: a\n> :::', callout('a', 'A', `<blockquote>\n${p(':::')}</blockquote>\n`)],
  'what is no callout': [
    ':::\n\n::: a.b.c\n\n:: a\n\n:::a[b\n\n!!!\n\n!!! a, b\n\n!!!! a\n\n???: a\n\n> [!a](b)',
    PLAIN,
  ],
  'some have no title': ['::: v-pre\n:::\n::: raw\n:::\n!!! a ""', callout('v-pre') + callout('raw') + callout('a')],
  details: [
    '::: details\na\n:::\n::: details B {open}\n:::',
    folded('details', 'Details', p('a')) + folded('details', 'B', '', ' open=""'),
  ],
  attributes: [
    ':::tip[A]{#b .c}\n:::',
    `<div class="markdown-alert markdown-alert-tip c" id="b">\n${title('A')}</div>\n`,
  ],
  'an indented body needs no blank line, and has no lazy one': [
    'a\n!!! note inline end "B "c""\n    d\ne',
    p('a') + callout('note inline end', 'B &quot;c&quot;', p('d')) + p('e'),
  ],
  'an indented body in a list': [
    '- a\n\n    !!! b\n\n        c\n\n    d',
    `<ul>\n<li>\n${p('a')}${callout('b', 'B', p('c'))}${p('d')}</li>\n</ul>\n`,
  ],
  'question marks fold': [
    '??? a\n    b\n???+ "C"\n\td',
    folded('a', 'A', p('b')) + folded('details', 'C', p('d'), ' open=""'),
  ],
  'quotes nest and fold': [
    '> [!a|wide] B\n> > [!c]-\n> > d\n\n>[!e]+ F',
    callout('a', 'B', folded('c', 'C', p('d'))) + folded('e', 'F', '', ' open=""'),
  ],
  "an alert's bytes, with a lazy line too": ['> [!NOTE]\na\n> b', toHtml('> [!NOTE]\na\n> b', { alerts: true })],
});

cases('tabs', {
  'neighbours are one set': [
    '=== "A *b*"\n\n    c\n\n===+ "D"\n    e\n===! "F"\ng',
    tabs(tab('A <em>b</em>', p('c')), tab('D', p('e'), ' data-selected=""')) + tabs(tab('F', '')) + p('g'),
  ],
  nested: ['=== "A"\n    === "B"\n        c\n=== "D"', tabs(tab('A', tabs(tab('B', p('c')))), tab('D', ''))],
  'what is no tab': ['a\n===\n\n=== b\n\n==== "c"\n\n=== "\n\n::: tip\n:::', PLAIN],
  'a code group': [
    `::: code-group\n${fence('sh [a/[b].js]')}\n${fence('js')}${fence('')}:::\n${fence('js [c]')}`,
    tabs(tab('a/[b].js', code('sh')), tab('js', code('js')), tab('text', code(''))) + code('js'),
  ],
});

cases('attributes', {
  headings: [
    '# A {#b .c}\n## D ## { #e }\nF{#g}\n---\n# H {data-toc-label="i"}',
    '<h1 id="b" class="c">A</h1>\n<h2 id="e">D</h2>\n<h2 id="g">F</h2>\n<h1 data-toc-label="i">H</h1>\n',
  ],
  'templates and prose': ['# {% a %}\n# b {{ c }}\n# d \\{#e}\n\nthe set {x=1}\n\n{.f}', PLAIN],
  paragraphs: ['a\n{: .b}\n\nc {#d}\n\ne\n  {lang=fr}', '<p class="b">a</p>\n<p id="d">c</p>\n<p lang="fr">e</p>\n'],
  'a tight item takes those of its first paragraph': [
    '- a\n  {.b}\n- # c\n  d {.e}',
    '<ul>\n<li class="b">a</li>\n<li>\n<h1>c</h1>\n<p class="e">d</p>\n</li>\n</ul>\n',
  ],
  'clean languages': [
    ['rust,ignore', 'c++ twoslash', 'js:line-numbers', '{.cpp}', '{r a, echo=FALSE}', 'linenums="1"']
      .map(fence)
      .join(''),
    ['rust', 'c++', 'js', 'cpp', 'r', ''].map((language) => code(language)).join(''),
  ],
  'marked lines': [
    ['js{1,3-15}', 'js hl_lines="1 3-15"', '{ .js hl_lines="1 3-15" }', 'js {hl_lines=[1,"3-15"]}'].map(fence).join(''),
    code('js', ' data-marked-lines="1,3-15"').repeat(4),
  ],
  titles: [
    ['js title="a <b>"', 'js [a <b>]', "js {title='a <b>'}"].map(fence).join(''),
    figure('a &lt;b&gt;', code('js')).repeat(3),
  ],
  "a fence's other attributes": [fence('{.js .a #b}'), code('js', ' id="b" class="a"')],
});

cases(
  'attributes',
  { "the author's id wins, and is not given again": ['# A {#b}\n# B', '<h1 id="b">A</h1>\n<h1 id="b-1">B</h1>\n'] },
  { headingIds: true },
);

cases(
  'attributes callouts',
  {
    'safe mode drops what could run': [
      `# A {#b onclick=c}\n${fence('js {onclick=c}')}:::d{onclick=c}\n:::`,
      `<h1 id="b">A</h1>\n${code('js')}${callout('d', 'D')}`,
    ],
  },
  { safe: true },
);

cases('definitions', {
  'terms and definitions make one list': [
    'A\n*B*\n: c\n: d\ne\n\nF\n\n:   g\n\n    h\n\ni',
    `<dl>\n<dt>A</dt>\n<dt><em>B</em></dt>\n<dd>c</dd>\n<dd>d\ne</dd>\n<dt>F</dt>\n<dd>\n${p('g')}${p('h')}</dd>\n</dl>\n${p('i')}`,
  ],
  'a second block makes it loose': ['A\n: b\n\n  c', `<dl>\n<dt>A</dt>\n<dd>\n${p('b')}${p('c')}</dd>\n</dl>\n`],
  'in a list': ['- A\n  : b', '<ul>\n<li>\n<dl>\n<dt>A</dt>\n<dd>b</dd>\n</dl>\n</li>\n</ul>\n'],
  'what is no definition': [': a\n\n# b\n: c\n:d\n:\n\n> e\n: f\n\ng\n\n[h]: i\n\n: j', PLAIN],
});

cases('markdown-in-html', {
  'needs no blank lines': [
    '<div class="a" markdown="1">\n*b*\n- c\n</div>\n*d*',
    `<div class="a">\n${p('<em>b</em>')}<ul>\n<li>c</li>\n</ul>\n</div>\n${p('<em>d</em>')}`,
  ],
  'on one line': ['<div markdown>*a*</div>\nb', `<div>\n${p('<em>a</em>')}</div>\n${p('b')}`],
  'spans have no paragraph': [
    '<figure markdown="span">\n  *a*\n  <figcaption markdown>*b*</figcaption>\n</figure>',
    '<figure>\n<em>a</em>\n<figcaption>\n<em>b</em>\n</figcaption>\n</figure>\n',
  ],
  'Markdown goes on after a whole element': [
    '<details markdown><summary>a</summary>\n<p>*b*</p>\n*c*\n</details>',
    `<details><summary>a</summary>\n<p>*b*</p>\n${p('<em>c</em>')}</details>\n`,
  ],
  'Markdown goes on after an empty element': ['<div id="a"></div>\n# b', '<div id="a"></div>\n<h1>b</h1>\n'],
  'other tags stay raw': ['<div title="markdown">\n*a*\n</div>\n\n<div markdown="0">\n*b*\n</div>', PLAIN],
});

cases(
  'markdown-in-html',
  { 'safe mode escapes the tags': ['<p markdown>*a*</p>', `${p('&lt;p markdown&gt;')}<em>a</em>\n${p('&lt;/p&gt;')}`] },
  { safe: true },
);

test('a highlighter gets the clean language, and no math', () => {
  const seen = [];
  const highlight = (_code, language) => void seen.push(language);
  toHtml(fence('rust,ignore') + fence('math') + fence('{.c}'), { extensions: ['attributes', 'math'], highlight });
  assert.equal(seen, ['rust', 'c']);
});

test('the body of a callout or a tab leaves a stream before its end has come', () => {
  for (const source of ['::: a\nb\n\n', '!!! a\n    b\n\n', '=== "a"\n    b\n\n']) {
    const stream = createCompileStream({ extensions: ['callouts', 'tabs'] });
    stream.write(source);
    assert.match(String(stream.read()), /<p>b<\/p>\n$/);
  }
});

test("GFM's block extensions add singly to CommonMark", () => {
  const sources = { table: 'a|b\n-|-', tasklist: '- [x] a', footnotes: 'a[^1]\n\n[^1]: b c' };
  for (const name of Object.keys(sources)) {
    for (const [other, source] of Object.entries(sources)) {
      const expected = toHtml(source, { dialect: other === name ? 'gfm' : 'commonmark' });
      assert.is(toHtml(source, { dialect: 'commonmark', extensions: [name] }), expected);
    }
  }
});

test("marks stand round math, a callout's markup and the code of a titled fence", () => {
  const NAMES = { 6: 'code', 7: '/code', 8: 'math', 9: '/math', 10: 'open', 11: '/open', 12: 'close', 13: '/close' };
  const read = (html, marks) => {
    const text = Buffer.from(html).toString();
    const parts = marks.map(
      ({ kind, note, offset }, i) => `${text.slice(marks[i - 1]?.offset ?? 0, offset)}«${NAMES[kind]}${note}»`,
    );
    return Buffer.from(parts.join('') + text.slice(marks.at(-1)?.offset ?? 0));
  };
  const kinds = Object.keys(NAMES).reduce((bits, kind) => bits | (1 << kind), 0);
  const options = { extensions: ['math', 'callouts', 'attributes'], markReader: { kinds, read } };
  assert.is(
    toHtml(`::: A b &amp; c\n$$d$$\n${fence('js,e [f]')}:::\n`, options),
    `«opena\nb & c»<div class="markdown-alert markdown-alert-a">\n${title('b &amp; c')}«/open»«math»${math('d')}«/math»` +
      `${figure('f', `«codejs e [f]»${code('js')}«/code»`)}«close»</div>\n«/close»`,
  );
});

test('extensions reach the pages of a build, from the configuration or a flag', () => {
  const cwd = scratch({ 'a.md': '::: a\n:::\n\n$$b$$\n', 'millrace.config.json': '{ "extensions": ["callouts"] }' });
  const page = (...flags) => {
    execFileSync(process.execPath, [binOf('millrace'), 'build', '-q', ...flags], { cwd });
    return fs.readFileSync(`${cwd}/_site/a.html`, 'utf8');
  };
  assert.ok(page().includes(callout('a', 'A') + p('$$b$$')));
  assert.ok(page('-e', 'math', '-e', 'callouts').includes(callout('a', 'A') + math('b')));
});

test('an unknown name is an error that suggests the nearest', () => {
  assert.throws(() => toHtml('a', { extensions: ['calouts'] }), /did you mean "callouts"/);
});

test.run();
