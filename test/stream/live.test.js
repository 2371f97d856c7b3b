import fc from 'fast-check';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { CompileError, createLiveCompiler, DIALECTS, toHtml } from '../../dist/index.js';
import { corpusDocuments } from '../support/corpus.js';
import { feed, findMalformed, piecesOf, proseOf } from '../support/live.js';
import { loadProfiles } from '../support/profiles.js';
import { ATTACKS, COMMON_PIECES, outcomeOf, SETTINGS } from '../support/properties.js';
import { findScript } from '../support/script-check.js';

const test = suite('the live compiler');
const sizes = fc.integer({ min: 1, max: 24 });
const joined = (piece, maxLength = 30) => fc.array(piece, { maxLength, size: 'max' }).map((parts) => parts.join(''));
const assertWellFormed = ({ pending, source }) =>
  assert.is(findMalformed(pending), undefined, `${JSON.stringify(source)} gave ${JSON.stringify(pending)}`);

for (const { dialect, pieces, traps, wrap = String, options: own } of await loadProfiles()) {
  const options = { ...own, dialect };
  const piece = fc.constantFrom(...pieces, ...COMMON_PIECES);
  const property = (name, text, check) =>
    test(`${dialect}: ${name}`, () => fc.assert(fc.asyncProperty(text.map(wrap), sizes, check), SETTINGS));

  property('the settled parts are the whole, for any split', joined(piece), async (source, size) =>
    assert.is(
      await outcomeOf(() => feed(piecesOf(source, size), options)),
      await outcomeOf(() => toHtml(source, options)),
    ),
  );

  if (traps === undefined) continue;
  const trapped = fc.tuple(fc.constantFrom(...traps), fc.constantFrom(...ATTACKS)).map(([trap, text]) => trap(text));
  property(
    'in safe mode what is pending is well formed, and has no script',
    joined(fc.oneof(piece, trapped), 10),
    async (source, size) => {
      await outcomeOf(() =>
        feed(piecesOf(source, size), { ...options, safe: true }, (step) => {
          assertWellFormed(step);
          assert.equal(findScript(step.shown, { isPage: false }), [], step.source);
        }),
      );
    },
  );
}

for (const dialect of DIALECTS) {
  test(`${dialect}: a document of the corpus settles to the whole`, () => {
    const [source] = corpusDocuments(dialect);
    assert.is(feed(piecesOf(source, 20), { dialect }), toHtml(source, { dialect }));
  });
}

const SPANS = [
  'word',
  'two words',
  '*soft*',
  '**firm**',
  '_lean_',
  '`a < b`',
  '[site](https://a.example/b)',
  '~~old~~',
  'Note:',
  '水車',
];
const line = fc.array(fc.constantFrom(...SPANS), { minLength: 1, maxLength: 8 }).map((spans) => spans.join(' '));
const block = fc
  .tuple(line, line, line)
  .chain(([a, b, c]) =>
    fc.constantFrom(
      `${a}\n${b}`,
      `## ${a}`,
      `- ${a}\n- ${b}\n  - ${c}`,
      `1. ${a}\n\n2. ${b}`,
      `> ${a}\n> ${b}`,
      `| a | b |\n|---|--:|\n| ${a} | ${b} |\n| ${c} | d |`,
      '```js\nif (a < b) *c = "d";\n\n```',
      `${a} $x_1 * y$ ![plan](a.png)`,
    ),
  );
const answer = fc.array(block, { minLength: 1, maxLength: 6 }).map((blocks) => `${blocks.join('\n\n')}\n\n`);

test('an answer shows no markup on the way, and all of itself once it is typed', () =>
  fc.assert(
    fc.property(answer, sizes, (source, size) => {
      const options = { extensions: ['math'] };
      let last;
      feed(piecesOf(source, size), options, (step) => {
        assertWellFormed(step);
        assert.not.match(proseOf(step.shown), /[*_`~[\]|#$]|https/, JSON.stringify(step.source));
        last = step.shown;
      });
      assert.is(last, toHtml(source, options));
    }),
    SETTINGS,
  ));

for (const [source, pending] of [
  ['A **bo', '<p>A <strong>bo</strong></p>\n'],
  ['A *b `c', '<p>A <em>b <code>c</code></em></p>\n'],
  ['See [the mill](https://mi', '<p>See the mill</p>\n'],
  ['So $x^', '<p>So</p>\n'],
  ['```js\nlet a', '<pre><code class="language-js">let a\n</code></pre>\n'],
  ['<div><b>open', '<div><b>open\n</b></div>'],
  ['a <img src="b', '<p>a</p>\n'],
]) {
  test(`${JSON.stringify(source)} is closed or left out`, () =>
    assert.equal(createLiveCompiler({ extensions: ['math'] }).append(source), { settled: '', pending }));
}

test('raw HTML leaves nothing open in what is pending', () => {
  const pieces = [
    '<div>',
    '</div>',
    '<b>',
    '</b>',
    '<span a="b',
    'c">',
    '<!--',
    '-->',
    '<script>',
    '</script>',
    '\n\n',
    'a ',
    '*',
  ];
  fc.assert(
    fc.property(joined(fc.constantFrom(...pieces), 12), sizes, (source, size) => {
      fc.pre(source.split('<span').length <= 2);
      feed(piecesOf(source, size), {}, ({ pending }) => {
        const bare = pending.replace(/<!--.*?-->|<script>.*?<\/script>/gs, '').replace(/="[^"]*"/g, '');
        for (const name of ['div', 'b', 'span', 'p'])
          assert.is(bare.split(new RegExp(`<${name}[ >]`)).length, bare.split(`</${name}>`).length, pending);
      });
    }),
    SETTINGS,
  );
});

test('a draft of very many open brackets shows their words, up to the first image', () => {
  const pendingOf = (text) => createLiveCompiler().append(text).pending;
  assert.is(pendingOf('[a'.repeat(50_000)), `<p>${'a'.repeat(50_000)}</p>\n`);
  assert.is(pendingOf('a [b [c ![d [e [^f'), '<p>a b c</p>\n');
  assert.is(pendingOf(`${'[^a]'.repeat(20_000)} b`).split('<sup').length, 20_001);
});

test('a long block, and text that waits for a definition, stay whole in the draft', () => {
  for (const source of ['- an *item*\n'.repeat(400), `[a]\n\n${'Some **text** & more.\n\n'.repeat(300)}`]) {
    let last;
    feed(piecesOf(source, 20), {}, ({ shown }) => (last = shown));
    assert.is(last, toHtml(source));
  }
});

test('a hook is called once for each construct, and a draft withholds what it has not seen', () => {
  const urls = [];
  const link = ({ url }) => {
    urls.push(url);
    return { url: '/checked' };
  };
  const html = feed(piecesOf('[a](/secret) b\n\nc', 2), { render: { link } }, ({ shown }) =>
    assert.not.match(shown, 'secret'),
  );
  assert.equal([urls, html], [['/secret'], '<p><a href="/checked">a</a> b</p>\n<p>c</p>\n']);
});

test('it refuses what is no string, and any use after its end or an error', () => {
  const live = createLiveCompiler();
  assert.throws(() => live.append(null), /must be a string, not null/);
  live.end();
  assert.throws(() => live.append('a'), /has ended/);
  const failed = createLiveCompiler({ dialect: 'rhino' });
  failed.append('%*never closed');
  for (let i = 0; i < 2; i++)
    assert.throws(
      () => failed.end(),
      (error) => error instanceof CompileError,
    );
});

test.run();
