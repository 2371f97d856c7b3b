import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { compile, toHtml } from '../../../dist/index.js';
import { diagnosticsOf } from '../../support/helpers.js';

const test = suite('mmu spans');
const MMU = { dialect: 'mmu' };

const SPANS = {
  marks: {
    '_*oats*_': '<u><strong>oats</strong></u>',
    'é*a*é': 'é<strong>a</strong>é',
    '_a *b *c d_ e*': '<u>a *b *c d</u> e*',
    '*a _b *c d_': '*a <u>b *c d</u>',
    '*a _b': '*a _b',
    '*a** b*': '<strong>a** b</strong>',
    '\\**a*': '*<strong>a</strong>',
    '<code>_a_</code>': '<code><u>a</u></code>',
  },
  'escapes, entities and HTML': {
    '\\é \\a \\| \\> \\': '\\é \\a | &gt; \\',
    '&a1; &#1; &#Xf; &1a; &#; &#x; &#1f; &a': '&a1; &#1; &#Xf; &amp;1a; &amp;#; &amp;#x; &amp;#1f; &amp;a',
    'a <!--> b <!---->': 'a <!--> b <!---->',
    'a <!-- b <!-- c ->': 'a &lt;!-- b &lt;!-- c -&gt;',
    '<q title="<">': '&lt;q title="&lt;"&gt;',
    '<q\n  cite="a">': '<q\ncite="a">',
    '[a|<!--] b -->': '<a href="a.html">&lt;!--</a> b --&gt;',
  },
  links: {
    '[docs/#a#b|c]': '<a href="docs/index.html#a#b">c</a>',
    '[a\\#b|c]': '<a href="a.html#b">c</a>',
    '[http: a\tb&c&amp;d]': '<a href="http:%20a%20b&amp;c&amp;d">http: a\tb&amp;c&amp;d</a>',
    '[res: a\\]\\&amp\\;]': '<a href="a]&amp;">a]&amp;</a>',
    '[a|b|name=x| name = "y" |names=z]': '<a href="a.html" id="&quot;y&quot;">b</a>',
    '[a|b|name=x|name=]': '<a href="a.html">b</a>',
    '[a|img:]': '<a href="a.html">img:</a>',
    '[#a|img: b c|align=left]': '<a href="#a"><img src="b%20c" alt="#a" style="float:left"></a>',
    '[img:a||alt=x=y|width=007]': '<img src="a" alt="x=y" width="007">',
    '[file:a|img:b|alt=]': '<a href="a"><img src="b" alt=""></a>',
    '[HTTP:a|b] [#a b] [toc|b] [a|] [|b] [tag:] [a\\]': '[HTTP:a|b] [#a b] [toc|b] [a|] [|b] [tag:] [a]',
    '[tag:*a* <b>]': '<span class="file-tag">*a* &lt;b&gt;</span>',
  },
};

for (const [name, spans] of Object.entries(SPANS)) {
  test(name, () => {
    for (const [source, html] of Object.entries(spans)) assert.is(toHtml(source, MMU), `<p>${html}</p>\n`, source);
  });
}

test('an include is inserted as it is, and a line of it ends in a line feed', () => {
  const files = { 'a|b': '*x* <y', ended: Buffer.from('é\r\n'), empty: '' };
  const source = '[rawinclude:a\\|b]\n[rawinclude:ended]\n[rawinclude:empty]\n_(_[rawinclude: a\\|b|ignored])';
  const html = toHtml(source, { ...MMU, readInclude: (name) => files[name] });
  assert.is(html, '*x* <y\né\r\n<p><u>(</u>*x* <y)</p>\n');
});

test("a table of contents strips an include's tags, and keeps a stray <", () => {
  const html = toHtml('[toc]\n== [rawinclude:a]', { ...MMU, readInclude: () => '<b>1</b> < 2 <!-- open' });
  assert.match(html, '<a href="#section-1">1 < 2</a>');
});

test('a reader may compile another document', () => {
  const readInclude = () => toHtml('*inner*', MMU);
  assert.is(
    toHtml('_a [rawinclude:x] b_', { ...MMU, readInclude }),
    '<p><u>a <p><strong>inner</strong></p>\n b</u></p>\n',
  );
});

test("a reader's refusal is an error at the tag, and a wrong result is a TypeError", () => {
  const refuse = () => {
    throw new Error('not today');
  };
  const [{ code, line, column, message }] = compile('a \n<<<\n  b [rawinclude:x]', {
    ...MMU,
    readInclude: refuse,
  }).diagnostics;
  assert.equal([code, line, column, message], ['mmu-include', 3, 5, 'cannot include "x": not today']);
  assert.throws(() => toHtml('[rawinclude:x]', { ...MMU, readInclude: () => undefined }), /must return a string/);
});

test('without a reader an include warns', () => {
  assert.equal(diagnosticsOf('- a\n  b\n  [rawinclude:x] c', MMU), ['warning mmu-include-ignored 3:3']);
});

test('safe mode shows HTML as text, reads no include and removes script URLs', () => {
  const source = '<div>*a*\n\n<script>\nb</script>\n[rawinclude:x]\n[res:java&#115;cript:c|d] [img:data:text/html,e]';
  const options = { ...MMU, safe: true, readInclude: () => assert.unreachable() };
  assert.is(
    toHtml(source, options),
    '<p>&lt;div&gt;<strong>a</strong></p>\n<pre><code>&lt;script&gt;\nb&lt;/script&gt;\n</code></pre>\n' +
      '<p><a href="#">d</a> <img src="#" alt=""></p>\n',
  );
  assert.equal(diagnosticsOf(source, options), [
    'warning safe-html 1:1',
    'warning safe-html 3:1',
    'warning safe-restricted 5:1',
    'warning safe-url 6:1',
    'warning safe-url 6:27',
  ]);
});

test.run();
