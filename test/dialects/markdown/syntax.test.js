import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { toHtml } from '../../../dist/index.js';
import { streamed } from '../../support/helpers.js';

const test = suite('Markdown syntax');

const p = (html) => `<p>${html}</p>\n`;
const a = (url, text = url) => `<a href="${url}">${text}</a>`;
const ul = (...items) => `<ul>\n${items.map((item) => `<li>${item}</li>\n`).join('')}</ul>\n`;
const quote = (html) => `<blockquote>\n${html}</blockquote>\n`;
const code = (text) => `<pre><code>${text}</code></pre>\n`;
const row = (tag, cells) => `<tr>\n${cells.map((cell) => `<${tag}>${cell}</${tag}>\n`).join('')}</tr>\n`;
const body = (rows) => (rows.length > 0 ? `<tbody>\n${rows.map((cells) => row('td', cells)).join('')}</tbody>\n` : '');
const table = (head, ...rows) => `<table>\n<thead>\n${row('th', head)}</thead>\n${body(rows)}</table>\n`;
const box = (state) => `<input type="checkbox" ${state}disabled="" /> `;
const ref = (name, number, id = name) =>
  `<sup class="footnote-ref"><a href="#fn-${name}" id="fnref-${id}" data-footnote-ref>${number}</a></sup>`;
const back = (id, extra = '') =>
  `<a href="#fnref-${id}" class="footnote-backref" data-footnote-backref aria-label="Back to content">↩${extra}</a>`;
const note = (name, html) => `<li id="fn-${name}">\n${html}</li>\n`;
const notes = (...items) => `<section class="footnotes" data-footnotes>\n<ol>\n${items.join('')}</ol>\n</section>\n`;

const COMMONMARK = {
  'nothing gives nothing': [' \n\n', ''],
  'a lone carriage return ends a line': ['rye\r\roats\r', p('rye') + p('oats')],
  headings: [
    '# rye #\n###### oats#\nmill\n===\nrace\n-',
    '<h1>rye</h1>\n<h6>oats#</h6>\n<h1>mill</h1>\n<h2>race</h2>\n',
  ],
  'rules, and a line that only starts like one': ['_ _ _\n***\n__a', `<hr />\n<hr />\n${p('__a')}`],
  'line ends': ['a  \nb\\\nc \t\n   d  ', p('a<br />\nb<br />\nc\nd')],
  'lazy lines': ['> - a\nb\n> c', quote(ul('a\nb\nc'))],
  'a blank line between items makes only their own list loose': [
    '- a\n  - b\n\n  - c\n- d',
    ul(`a\n${ul(`\n${p('b')}`, `\n${p('c')}`)}`, 'd'),
  ],
  'a blank line in a quote or a fence does not': [
    '- > a\n  >\n- ```\n\n- b',
    ul(`\n${quote(p('a'))}`, `\n${code('\n')}`, 'b'),
  ],
  'an empty item ends at a blank line': ['-\n\n  a', ul('') + p('a')],
  'numbers and delimiters': ['07) a\n1. b', '<ol start="7">\n<li>a</li>\n</ol>\n<ol>\n<li>b</li>\n</ol>\n'],
  'only 1 interrupts a paragraph': ['a\n2. b', p('a\n2. b')],
  'a marker takes part of a tab': ['>\t\ta\n\n-\t\tb', quote(code('  a\n')) + ul(`\n${code('  b\n')}`)],
  'indented code drops its last blank lines': ['    a\n\n     b\n\n\nc', code('a\n\n b\n') + p('c')],
  'a fence closes with as many or more': [
    '````\n```\n x ````\n    ````\n `````\na',
    code('```\n x ````\n    ````\n') + p('a'),
  ],
  'an unclosed fence without a last line feed': ['  ~~~\n   <a>', code(' &lt;a&gt;\n')],
  'the language is the first word, unescaped': [
    '~~~ c\\+&#43; x\n~~~',
    '<pre><code class="language-c++"></code></pre>\n',
  ],
  'HTML blocks end in their own ways': [
    '<PRE>\n\n*a*</pre>\n<!--\n\n-->\n<?\n?>\n<!A\n>\n<![CDATA[\n]]>\n<hr/>\n*a*\n\n<x y>\n\n*a*',
    `<PRE>\n\n*a*</pre>\n<!--\n\n-->\n<?\n?>\n<!A\n>\n<![CDATA[\n]]>\n<hr/>\n*a*\n<x y>\n${p('<em>a</em>')}`,
  ],
  'inline HTML': [
    "a <b c=d e = '\"'/> <!--> <?x?> <b c=> </b >",
    p("a <b c=d e = '\"'/> <!--> <?x?> &lt;b c=&gt; </b >"),
  ],
  emphasis: ['***a** b* _c_d *e**f* **g', p('<em><strong>a</strong> b</em> _c_d <em>e**f</em> **g')],
  'symbols count as punctuation': ['a*€*b *🌾* *水*水', p('a*€*b <em>🌾</em> <em>水</em>水')],
  'code spans': ['`` ` `` ` a\nb ` `  ` ```c', p('<code>`</code> <code>a b</code> <code>  </code> ```c')],
  entities: ['&amp;&ouml;&fjlig;&#x1F33E;&#0;&#xD800;&no;&no;&#;', p('&amp;öfj🌾\ufffd\ufffd&amp;no;&amp;no;&amp;#;')],
  'NUL is replaced everywhere': [
    'a\0 `\0` [b](\0)\n\n<p>\0',
    `${p(`a\ufffd <code>\ufffd</code> ${a('%EF%BF%BD', 'b')}`)}<p>\ufffd\n`,
  ],
  destinations: [
    "[a](<b c>) [d](e(f)\\)) [g](é%20'&amp;) [h](https://é)",
    p([a('b%20c', 'a'), a('e(f))', 'd'), a('%C3%A9%20&#x27;&amp;', 'g'), a('https://%C3%A9', 'h')].join(' ')),
  ],
  'links do not nest': ['[a [b](c)](d)', p(`[a ${a('c', 'b')}](d)`)],
  'an image’s description is plain text': [
    '![*a* `b`\n![c](d) <e> <fg:h>](i "j")',
    p('<img src="i" alt="a b c &lt;e&gt; fg:h" title="j" />'),
  ],
  autolinks: ['<ab:c&amp;> <a@b.c> <a@-b>', p(`${a('ab:c&amp;')} ${a('mailto:a@b.c', 'a@b.c')} &lt;a@-b&gt;`)],
  'labels match in any case, and the first definition wins': [
    '[Straße  x] [t][STRASSE\nX] [__proto__][]\n\n> [strasse x]:\n> /1\n> [strasse x]: /2\n> b\n\n[__proto__]: /3',
    p(`${a('/1', 'Straße  x')} ${a('/1', 't')} ${a('/3', '<strong>proto</strong>')}`) + quote(p('b')),
  ],
  'a title with text after it is not one': ['[a]: /u\n"t" x\n\n[a]', p('&quot;t&quot; x') + p(a('/u', 'a'))],
  'definitions cannot be underlined': ['[a]: /u\n===\n\n[b]: /u\n---', `${p('===')}<hr />\n`],
  'a label has at most 999 characters': [
    `[${'é'.repeat(999)}]: /u\n[${'é'.repeat(1000)}]: /u`,
    p(`[${'é'.repeat(1000)}]: /u`),
  ],
  'the extensions are off': ['~a~ www.a.b a@b.c\n|-\n- [x] a', p('~a~ www.a.b a@b.c\n|-') + ul('[x] a')],
};

const GFM = {
  'rows are padded and cut': ['a|b\n-|-\nc\n|\td\t||e\n|', table(['a', 'b'], ['c', ''], ['d', '']) + p('|')],
  alignment: [
    'a|b|c\n:-|:-:|-:\nd|e|f',
    table(['a', 'b', 'c'], ['d', 'e', 'f'])
      .replace(/>(?=[ad]<)/g, ' align="left">')
      .replace(/>(?=[be]<)/g, ' align="center">')
      .replace(/>(?=[cf]<)/g, ' align="right">'),
  ],
  'many columns': [
    `${'|a'.repeat(20)}\n${'|-'.repeat(20)}\n${'|b'.repeat(20)}`,
    table(Array(20).fill('a'), Array(20).fill('b')),
  ],
  'escaped pipes': ['|a|\n|-|\n|`\\|` \\||', table(['a'], ['<code>|</code> |'])],
  'a table takes the last line of a paragraph': ['> a\n> b\n> |c|\n> |-|\nd', quote(p('a\nb') + table(['c'])) + p('d')],
  'a table without a body loosens its list': ['- a|\n  -|\n- b', ul(`\n${table(['a'])}`, `\n${p('b')}`)],
  'the header must fit': ['a|b\n|-|', p('a|b\n|-|')],
  strikethrough: ['~a~ ~~b~~ ~~~c~~~ ~d~~ e~', p('<del>a</del> <del>b</del> ~~~c~~~ <del>d~~ e</del>')],
  'bare links leave punctuation out': [
    '(www.a.b/(c)), HTTP://d/&e; ftp://f_g.h',
    p(`(${a('http://www.a.b/(c)', 'www.a.b/(c)')}), ${a('HTTP://d/')}&amp;e; ftp://f_g.h`),
  ],
  'a bare link can end before its dot': [
    'www. a http://b~www.',
    p(`${a('http://www', 'www')}. a ${a('http://b~www')}.`),
  ],
  'no bare link starts inside brackets': ['[http://a.b] [c@d.e](f)', p(`[http://a.b] ${a('f', 'c@d.e')}`)],
  'bare addresses': [
    'a\\_b&#64;c.d. *mailto:e@f.g* xmpp:h@i.j/k l@m',
    p(`${a('mailto:a_b@c.d', 'a_b@c.d')}. <em>${a('mailto:e@f.g')}</em> ${a('xmpp:h@i.j/k')} l@m`),
  ],
  'only the box ticks a task': ['- [ ] a[x]', ul(`${box('')}a[x]`)],
  'a task in a quote': ['> - [ ] a', `<blockquote>\n${ul(`${box('')}a`)}</blockquote>\n`],
  tasks: [
    '- [ ] a\n- [X] b\n- [ ]\n- - [x] c',
    ul(`${box('')}a`, `${box('checked="" ')}b`, '[ ]', `\n${ul(`${box('checked="" ')}c`)}`),
  ],
  'footnotes are numbered by first use, and unused ones go': [
    '[^b]: two\n\nA![^A] [^b] [^a] [^*x*]\n\n[^a]: one\n\n    more\n[^c]: unused',
    p(`A!${ref('a', 1)} ${ref('b', 2)} ${ref('a', 1, 'a-2')} [^*x*]`) +
      notes(
        note('a', p('one') + p(`more ${back('a')} ${back('a-2', '<sup class="footnote-ref">2</sup>')}`)),
        note('b', p(`two ${back('b')}`)),
      ),
  ],
  'a footnote in a list, which ends in another block': [
    '- a[^é]\n  [^é]: > b\n- c',
    ul(`a${ref('%C3%A9', 1)}`, 'c') + notes(note('%C3%A9', `${quote(p('b'))}${back('%C3%A9')}\n`)),
  ],
  'a row that waits for a definition counts its footnotes once': [
    '[^n]: b\n\n[^n]|[a]\n-|-\n\nc\n\n[a]: /u\n',
    table([ref('n', 1), a('/u', 'a')]) + p('c') + notes(note('n', p(`b ${back('n')}`))),
  ],
};

for (const [dialect, cases] of Object.entries({ commonmark: COMMONMARK, gfm: GFM })) {
  for (const [name, [source, html]] of Object.entries(cases)) {
    test(`${dialect}: ${name}`, async () => {
      assert.is(toHtml(source, { dialect }), html);
      assert.is(await streamed(source, 1, { dialect }), html);
    });
  }
}

test('deep nesting needs no call stack', () => {
  const depth = 50_000;
  assert.is(
    toHtml(`${'>'.repeat(depth)}a`),
    `${'<blockquote>\n'.repeat(depth)}${p('a')}${'</blockquote>\n'.repeat(depth)}`,
  );
  assert.is(
    toHtml(`${'**'.repeat(depth)}a${'**'.repeat(depth)}`),
    p(`${'<strong>'.repeat(depth)}a${'</strong>'.repeat(depth)}`),
  );
});

test.run();
