import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { compile, toHtml } from '../../../dist/index.js';
import { cut, streamChunks } from '../../support/helpers.js';

const test = suite('Markdown’s inline extensions');

/** Each case is a source and its paragraph's content, which is the source if it is left out. */
function paragraphs(name, options, cases) {
  test(name, () => {
    for (const [source, html = source] of cases) {
      assert.is(toHtml(source, options), `<p>${html}</p>\n`);
      // An entity sends the rest of its text the general way.
      assert.is(toHtml(`&#120; ${source}`, options), `<p>x ${html}</p>\n`);
    }
  });
}

const on = (...extensions) => ({ extensions });
const math = (tex, kind = 'inline') => `<span class="math math-${kind}">${tex}</span>`;
const wikilink = (url, text) => `<a class="wikilink" href="${url}">${text}</a>`;

paragraphs('math', on('math'), [
  ['$a_1 * b_2 * c < \\{d\\}$.', `${math('a_1 * b_2 * c &lt; \\{d\\}')}.`],
  ['$a$$b$ *$c*$*', `${math('a')}${math('b')} <em>${math('c*')}</em>`],
  ['$`a$b`$ $\\$1$', `${math('a$b')} ${math('\\$1')}`],
  ['$a \\text{ if $b^{2}$ }$', math('a \\text{ if $b^{2}$ }')],
  ['$\\text{a$ b', `${math('\\text{a')} b`],
  ['So $$ a $ b $$ and $$c\nd$$.', `So ${math(' a $ b ', 'display')} and ${math('c\nd', 'display')}.`],
  ['![$a_1$](b)', '<img src="b" alt="a_1" />'],
  ['$HOME or `$PATH`', '$HOME or <code>$PATH</code>'],
  ['\\$a$', '$a$'],
  ...[
    ['From $5 to $10'],
    ['$20,000 and $30,000'],
    ['$ a$'],
    ['$a $'],
    ['$a$1'],
    ['a $$ b'],
    ['a $$$$'],
    ['\\(a\\)', '(a)'],
  ],
]);

paragraphs('math-brackets', on('math-brackets'), [
  ['Let \\(x_1 \\\\) y_1\\) be', `Let ${math('x_1 \\\\) y_1')} be`],
  ['\\(a \\(b', '(a (b'],
  ['\\\\(a\\\\) $b$ \\(\\)', '\\(a\\) $b$ ()'],
]);

paragraphs('attributes', on('attributes'), [
  ['[a](b){#i .c .d class=e k=v}', '<a href="b" id="i" class="c d e" k="v">a</a>'],
  [
    '![a](b "t"){: width=4 K="x &amp; \\"y\\"" }',
    '<img src="b" alt="a" title="t" width="4" k="x &amp; &quot;y&quot;" />',
  ],
  ['[a](b "t"){ title=u href=c k=1 k=\'}\' download }', '<a href="b" title="u" k="}" download="">a</a>'],
  ['[![a](b){.i}](c){.l}', '<a href="c" class="l"><img src="b" alt="a" class="i" /></a>'],
  ['<http://a>{.c} http://b', '<a href="http://a" class="c">http://a</a> <a href="http://b">http://b</a>'],
  ...['{% x %}', '{{ x }}', '{# x #}', '{name}', '{}', ' {.c} d', '{.c', '{k=}', '{#if x}', '{...x}', '{.c\n}'].map(
    (rest) => [`[a](b)${rest}`, `<a href="b">a</a>${rest}`],
  ),
]);

paragraphs('attributes in safe mode', { ...on('attributes'), safe: true }, [
  [
    '![a](b "t"){#i .c onerror="x()" style="top:0" title=u width=4 height=5}',
    '<img src="b" alt="a" title="t" id="i" class="c" width="4" height="5" />',
  ],
]);

paragraphs('wikilinks', on('wikilinks'), [
  ['[[Mill Pond]] [[ a.md | *b* ]]', `${wikilink('Mill%20Pond.html', 'Mill Pond')} ${wikilink('a.html', '*b*')}`],
  ['[[a#B#C]] [[#D]]', `${wikilink('a.html#B#C', 'a &gt; B &gt; C')} ${wikilink('#D', 'D')}`],
  ['[[a#^b\\|c]]', wikilink('a.html#%5Eb', 'c')],
  [
    '[[Node.js]] ![[a.PDF]] ![[b]]',
    [wikilink('Node.js.html', 'Node.js'), wikilink('a.PDF', 'a.PDF'), wikilink('b.html', 'b')].join(' '),
  ],
  ['[[javascript:5%?|a]] [[//b|c]]', `${wikilink('javascript%3A5%25%3F.html', 'a')} ${wikilink('/b.html', 'c')}`],
  ['![[a.png|100x50]]', '<img class="wikilink" src="a.png" alt="a.png" width="100" height="50" />'],
  ['![[a.svg#icon|A b|20]]', '<img class="wikilink" src="a.svg#icon" alt="A b" width="20" />'],
  ['[![[a.png|1st]]](b)', '<a href="b"><img class="wikilink" src="a.png" alt="1st" /></a>'],
  ['[a [[b]]](c)', `[a ${wikilink('b.html', 'b')}](c)`],
  ['![a [[b]]](c) [[1]](d)', '<img src="c" alt="a b" /> <a href="d">[1]</a>'],
  ['[[a `]]`', '[[a <code>]]</code>'],
  ...[['[[]] [[|a]]'], ['[[a\nb]]'], ['[[a]']],
]);

test('a wikilink in a table escapes its pipe', () => {
  assert.ok(toHtml('|[[a\\|b]]|\n|-|', on('wikilinks')).includes(`<th>${wikilink('a.html', 'b')}</th>`));
});

paragraphs('emoji', on('emoji'), [
  [':tada::+1: (:t-rex:) *:100:*', '🎉👍 (🦖) <em>💯</em>'],
  ['`:tada:` \\:tada: http://a/:tada:b', '<code>:tada:</code> :tada: <a href="http://a/:tada:b">http://a/:tada:b</a>'],
  ['std::thread::spawn 1:100:2 :nothing: :constructor: :tada:s ::'],
]);

paragraphs('cjk', on('cjk'), [
  ['**注意：**先 は**「a」**と ~~删。~~后', '<strong>注意：</strong>先 は<strong>「a」</strong>と <del>删。</del>后'],
  ['**a(b)**를 𠮷**(a)**𠮷', '<strong>a(b)</strong>를 𠮷<strong>(a)</strong>𠮷'],
  ['**“a”\ufe01**b', '<strong>“a”\ufe01</strong>b'],
  ['见https://a.cn/水。又', '见<a href="https://a.cn/%E6%B0%B4">https://a.cn/水</a>。又'],
  ...[['**a:**b'], ['**a:**é'], ['__注：__先']],
]);

paragraphs('smart', on('smart'), [
  [`"a" 'b' it's '90s`, '“a” ‘b’ it’s ’90s'],
  [`'a *b* c' *'d* e' [f](g)'s`, '‘a <em>b</em> c’ <em>’d</em> e’ <a href="g">f</a>’s'],
  ['a-b--c---d----e-----f-------g....\nh', 'a-b–c—d––e—–f—––g….\nh'],
  ['\\"a\\" `"--"` \\-- <i a="b">', '&quot;a&quot; <code>&quot;--&quot;</code> -- <i a="b">'],
]);

paragraphs('hardbreaks', on('hardbreaks'), [
  ['a\n*b\nc* `d\ne`', 'a<br />\n<em>b<br />\nc</em> <code>d e</code>'],
  ['a \nb  \nc\\\n![d\ne](f)', 'a<br />\nb<br />\nc<br />\n<img src="f" alt="d e" />'],
]);

test('tagfilter', () => {
  assert.is(
    toHtml('<div><XMP a><titles>\n</style\n\na <iframe/> <b>', on('tagfilter')),
    '<div>&lt;XMP a><titles>\n&lt;/style\n<p>a &lt;iframe/> <b></p>\n',
  );
});

test('GFM’s spans can be added to CommonMark one by one, for one document only', () => {
  const html = (...extensions) => toHtml('~~a~~ www.b.c d@e.f', { dialect: 'commonmark', extensions });
  assert.is(html('strikethrough'), '<p><del>a</del> www.b.c d@e.f</p>\n');
  assert.is(html('autolink'), '<p>~~a~~ <a href="http://www.b.c">www.b.c</a> <a href="mailto:d@e.f">d@e.f</a></p>\n');
  assert.is(html('emoji', 'smart'), html());
  assert.is(html(), '<p>~~a~~ www.b.c d@e.f</p>\n');
});

test('inline writes spans only, in any chunks', async () => {
  const source = '---\n# *a\n   b*  \n- [c]\n \n\n    `d`\n\n[c]: e\n';
  const html = '---\n# <em>a\nb</em><br />\n- [c]\n\n<code>d</code>\n\n[c]: e';
  assert.is(toHtml(source, { inline: true }), html);
  assert.is(await streamChunks(cut(Buffer.from(source), 1), { inline: true }), html);
  assert.is(toHtml(' \n', { inline: true }), '');
  assert.is(compile('a\n\n  <b>', { inline: true, safe: true }).diagnostics[0].line, 3);
  assert.is(toHtml('<b>a', { inline: true, safe: true, allowHtml: 'github' }), '<b>a</b>');
});

test.run();
