import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { createRandom } from '../../corpus/generate/prose.js';
import { compile, DIALECTS, toHtml, toHtmlAsync } from '../../dist/index.js';
import { mutate } from '../fuzz/mutate.js';
import { corpusDocuments } from '../support/corpus.js';
import { streamed } from '../support/helpers.js';
import { loadProfiles } from '../support/profiles.js';

const test = suite('hooks');
const extensions = ['math', 'callouts', 'attributes'];

function callsOf(source, name, options) {
  const calls = [];
  toHtml(source, { extensions, ...options, render: { [name]: (construct) => void calls.push(construct) } });
  return calls;
}

for (const [name, source, expected] of [
  [
    'link',
    '[a](/x?b&amp;c "t &lt;") [r] <a@b.c> www.d.e\n\n[r]: /é',
    [
      { url: '/x?b&c', title: 't <' },
      { url: '/%C3%A9', title: undefined },
      { url: 'mailto:a@b.c', title: undefined },
      { url: 'http://www.d.e', title: undefined },
    ],
  ],
  ['image', '![a *b* &amp;](c.png)', [{ url: 'c.png', title: undefined, alt: 'a b &' }]],
  [
    'code',
    '```js title="a.js" {1}\na < b\n```\n\n    c\n\n```rust,ignore\n```',
    [
      { code: 'a < b\n', language: 'js', meta: 'title="a.js" {1}' },
      { code: 'c\n', language: '', meta: '' },
      { code: '', language: 'rust', meta: 'ignore' },
    ],
  ],
  ['heading', '## A *b* &lt; {#c}\n\n<h1>raw</h1>', [{ level: 2, id: 'c', text: 'A b <', html: 'A <em>b</em> &lt;' }]],
  [
    'math',
    '$a<b$\n\n$$\nc\n$$',
    [
      { tex: 'a<b', display: false },
      { tex: 'c', display: true },
    ],
  ],
  [
    'callout',
    '::: tip Mind it\n!!! note\n    a\n:::',
    [
      { name: 'tip', title: 'Mind it' },
      { name: 'note', title: 'Note' },
    ],
  ],
  [
    'html',
    'a <b>\n\n<div>\nc\n</div>',
    [
      { html: '<b>', block: false },
      { html: '<div>\nc\n</div>\n', block: true },
    ],
  ],
  ['text', 'a &lt; `b` [c](d) <a>e</a> $f$\ng\n\n- h\n  - i\n\n<div>j</div>', ['a < ', ' ', ' ', ' ', 'g', 'h', 'i']],
]) {
  test(`${name} is given decoded text`, () => assert.equal(callsOf(source, name), expected));
}

test('what the hooks return takes the place of their constructs', () => {
  const render = {
    link: ({ url }) => ({ url: `${url}?a&b`, attributes: { title: '"', rel: 'x' } }),
    image: () => ({ attributes: { loading: 'lazy' } }),
    code: ({ code }) => `<x>${toHtml(code)}</x>`,
    heading: ({ level, html }) => `<y${level}>${html}</y>`,
    math: ({ tex }) => `[${tex}]`,
    callout: ({ name }) => (name === 'tip' ? ['<aside>', '</aside>'] : undefined),
    html: () => '',
    text: (text) => text.replace('@me', '<b>me</b>'),
  };
  assert.is(
    toHtml('# [a](b "c") $d$\n::: tip [t](u)\n![e](f) <i>@me\n\n1 < 2\n```\n*g*\n```\n:::', { extensions, render }),
    `<y1><a href="b?a&amp;b" title="&quot;" rel="x">a</a> [d]</y>
<aside><p><img src="f" alt="e" loading="lazy" /> <b>me</b></p>
<p>1 &lt; 2</p>
<x><p><em>g</em></p>
</x>
</aside>`,
  );
});

test("the callout hook takes GitHub's alerts too, with no extension on", () => {
  const source = '> [!IMPORTANT]\n> a\n\n> b\n\n> [!tip]\n> c';
  const render = { callout: ({ name, title }) => (name === 'tip' ? undefined : [`<x ${name}>${title}`, '</x>']) };
  assert.is(
    toHtml(source, { alerts: true, sourceLines: true, render }),
    `<x data-line="1" important>Important<p data-line="2">a</p>
</x><blockquote data-line="4">
<p data-line="4">b</p>
</blockquote>
<div data-line="6" class="markdown-alert markdown-alert-tip">
<p class="markdown-alert-title">Tip</p>
<p data-line="7">c</p>
</div>
`,
  );
});

test('in safe mode, what a link or image hook returns is checked', () => {
  const link = () => ({
    url: 'javascript:a()',
    attributes: { onClick: 'a()', style: 'b', ping: '/a javascript:b', id: 'c' },
  });
  const { html, diagnostics } = compile('\n[a](b)', { safe: true, render: { link } });
  assert.is(Buffer.from(html).toString(), '<p><a href="#" ping="#" id="c">a</a></p>\n');
  assert.equal(
    diagnostics.map(({ code, line }) => `${code} ${line}`),
    ['safe-url 2', 'safe-restricted 2', 'safe-restricted 2', 'safe-url 2'],
  );
});

test('a wrong hook or a wrong result is a TypeError, and page data named render is not', () => {
  for (const [render, message] of [
    [{ links() {} }, 'there is no hook "links"'],
    [{ link: () => ({ attributes: { 'a b': '' } }) }, 'the name "a b"'],
    [{ link: () => 'url' }, '{ url, attributes }'],
    [{ code: async () => Promise.reject(new Error('late')) }, 'only toHtmlAsync'],
    [{ text: () => 1 }, 'must return a string'],
  ]) {
    assert.throws(
      () => toHtml('[a](b) c\n```\n', { render }),
      (error) => error instanceof TypeError && error.message.includes(message),
    );
  }
  for (const render of [true, 'never', { as: 'page' }]) assert.is(toHtml('a', { render }), '<p>a</p>\n');
});

test('toHtmlAsync awaits code and math, in a page too, and rejects as a hook does', async () => {
  const render = {
    code: async ({ code }) => (code === 'a\n' ? '<x>$&</x>' : undefined),
    math: async ({ tex }) => `[${tex}]`,
  };
  const source = '# T $m$\n```\na\n```\n```\nb\n```';
  const html = '<h1>T [m]</h1>\n<x>$&</x>\n<pre><code>b\n</code></pre>\n';
  assert.is(await toHtmlAsync(source, { extensions, render }), html);
  assert.is(
    await toHtmlAsync(source, { extensions, render, standalone: true, template: '{{title}}|{{content}}' }),
    `T|${html}`,
  );
  const fault = new Error('mine');
  assert.is(
    await toHtmlAsync(source, { render: { code: () => Promise.reject(fault) } }).catch((error) => error),
    fault,
  );
});

test('sourceLines gives each block its line, and the block that a hook returns too', () => {
  assert.is(
    toHtml('# a\n\n> b\n\n- c\n- d\n\n```\ne\n```', { sourceLines: true, render: { code: () => '<x></x>' } }),
    `<h1 data-line="1">a</h1>
<blockquote data-line="3">
<p data-line="3">b</p>
</blockquote>
<ul data-line="5">
<li data-line="5">c</li>
<li data-line="6">d</li>
</ul>
<x data-line="8"></x>
`,
  );
});

test('every dialect that writes links, images or code gives them to the hooks', () => {
  for (const dialect of DIALECTS) {
    const sources = corpusDocuments(dialect);
    const html = sources.map((source) => toHtml(source, { dialect })).join('');
    for (const [name, tag] of [
      ['link', /<a [^>]*href="[^#]/],
      ['image', /<img /],
      ['code', /<pre/],
    ]) {
      if (tag.test(html))
        assert.ok(
          sources.some((source) => callsOf(source, name, { dialect }).length > 0),
          `${dialect} ${name}`,
        );
    }
  }
});

for (const profile of await loadProfiles()) {
  test(`${profile.dialect}: hooks that return nothing change no byte, and get the same calls in any chunks`, async () => {
    const random = createRandom(5);
    const pool = [(profile.wrap ?? String)(''), ...corpusDocuments(profile.dialect)];
    const options = { ...profile.options, dialect: profile.dialect };
    const listing = (calls) => ({
      ...options,
      render: Object.fromEntries(
        'link image code heading math callout html text'
          .split(' ')
          .map((name) => [name, (construct) => void calls.push([name, construct])]),
      ),
    });
    for (let i = 0; i < 200; i++) {
      const text = mutate(random, pool, profile);
      const plain = Buffer.from(compile(Buffer.from(text), options).html).toString();
      if (plain === '') continue;
      const [whole, chunked] = [[], []];
      assert.is(toHtml(text, listing(whole)), plain);
      assert.is(await streamed(text, text.length < 400 ? 3 : 97, listing(chunked)), plain);
      assert.equal(chunked, whole, JSON.stringify(text.slice(0, 2000)));
    }
  });
}

test.run();
