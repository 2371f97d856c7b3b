import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { buildFiles, CONFIG, page } from './project.js';

const test = suite('mandy layouts');

const DATA = `"price" >~< 04.50 "zero" >~< -0.00 "no" >~< false "empty" >~< "" "none" >~< [] "block" >~< ||
  "grid" >~< [["a", "b"], [], ["c"]] "quote" >~< "<'{page.url}' & \\">" "__proto__" >~< | "7" >~< "seven" |`;

const buildLayout = (layout, files, options) =>
  buildFiles({ 'layouts/page.layout': layout, 'index.ejirai': page({ data: DATA }), ...files }, options);

function testLayouts(name, cases) {
  test(name, async () => {
    for (const [layout, expected] of cases) {
      const { output, faults } = await buildLayout(layout);
      assert.equal([faults, output?.['index.html']], [[], expected], layout);
    }
  });
}

testLayouts('text is copied, but for escaped braces and comments', [
  ['', ''],
  ['é \\{ a } \\n \\\\{ }} {# {x} }} #}.', 'é { a } \\n \\{ }} .'],
  ['\ufeffa\r\nb', 'a\nb'],
]);

testLayouts('values', [
  ['{page.url} { site.page.data.title\n} {site.config.dist_dir}', '/index.html T dist'],
  ['{page.data.price} {page.data.zero} {page.data.no}', '4.50 -0.00 false'],
  ['{page.data.quote}', '&lt;&#39;{page.url}&#39; &amp; &quot;&gt;'],
  ['{page.data.quote|unescaped}', "<'{page.url}' & \">"],
  ['{page.content}{{ with page.content as html }}{html}{{ endwith }}', '<p>text</p>\n<p>text</p>\n'],
  ['{page.data.grid.0.1}{page.data.grid.02.0} {page.data.__proto__.7}', 'bc seven'],
]);

testLayouts('a dash trims the neighbouring text, and nothing else', [
  ['a \n\t{- page.url -} \n b', 'a/index.htmlb'],
  ['a {{- if page -}} b {#- c -#} d {{ endif }} e', 'abd  e'],
  ['a {##} {#-#} b\u00a0{-page.content}{-page.url}', 'a b\u00a0<p>text</p>\n/index.html'],
  ['\\{ {-page.url-} \\{', '{/index.html{'],
]);

const truthOf = (paths) => paths.map((path) => `{{ if ${path} }}1{{ else }}0{{ endif }}`).join('');

testLayouts('truth', [
  [truthOf(['zero', 'no', 'empty', 'none', 'gone.deeper'].map((key) => `page.data.${key}`)), '00000'],
  [truthOf(['page.data.price', 'page.data.block', 'page.data.grid', 'page.content', 'data', 'not gone']), '111111'],
  [truthOf(['page.data.constructor', 'page.data.grid.length', 'page.url.length', 'page.size', 'toString']), '00000'],
  [truthOf(['@index', '@first', 'page.data.grid.3', 'site.config.iter_content', 'not', 'not page']), '000000'],
]);

testLayouts('loops and names', [
  [
    '{{ for row in page.data.grid }}{@index}({{ for x in row }}{x}{@first}{{ endfor }}){@last} {{ endfor }}',
    '0(atruebfalse)false 1()false 2(ctrue)true ',
  ],
  ['{{ for x in page.data.grid }}{{ for x in x }}{x}{{ endfor }}{{ if x }}.{{ endif }}{{ endfor }}', 'ab.c.'],
  ['{{ with page.url as page }}{page}{{ endwith }}{page.data.title}', '/index.htmlT'],
  ['{{ for x in page.data.grid }}{{ with @index as i }}{{ if i }}{@index}{{ endif }}{{ endwith }}{{ endfor }}', '12'],
  ['{{ for x in page.data.none }}{missing}{{ endfor }}{{ if gone }}{page}{{ endif }}', ''],
]);

test('an error gives the place where its tag opens', async () => {
  const errors = {
    'mandy-unclosed-tag': ['{page.url', '{{ if page }', '{# note }', '{#}'],
    'mandy-bad-tag': [
      ...['{}', '{ color: red }', '{a..b}', '{@root}', '{@index.a}', '{a | upper}', '{a | unescaped | unescaped}'],
      ...['{{}}', '{{ page.url }}', '{{ if a == b }}', '{{ for a.b in c }}', '{{ with a b }}', '{{ endif a }}'],
    ],
    'mandy-unclosed-block': ['{{ for a in b }}{{ if c }}{{ endif }}'],
    'mandy-misplaced-tag': ['{{ else }}', '{{ endwith }}'],
    'mandy-missing-value': ['{gone}', '{@last}', '{page.data.grid.9}', '{{ with page.gone as a }}{{ endwith }}'],
    'mandy-not-printable': ['{page}', '{page.data}', '{page.data.grid}'],
    'mandy-not-a-list': ['{{ for a in page.content }}{{ endfor }}'],
  };
  for (const [code, tags] of Object.entries(errors)) {
    for (const tag of tags) {
      const { faults, output } = await buildLayout(`水{# a #}\né ${tag}`);
      assert.equal([faults, output], [[`${code} layouts/page.layout:2:3`], undefined], tag);
    }
  }
});

test('an else or end tag must fit the innermost block', async () => {
  for (const open of ['{{ if a }}{{ else }}', '{{ if a }}{{ for b in c }}']) {
    const { faults } = await buildLayout(`${open}\n{{ else }}`);
    assert.equal(faults, ['mandy-misplaced-tag layouts/page.layout:2:1']);
  }
});

test('a missing value is reported once, with its page and the likely key', async () => {
  const { diagnostics } = await buildLayout('{page.data.titel}', { 'other.ejirai': page() });
  assert.equal(
    diagnostics.map(({ message, hint }) => [message, hint]),
    [['page.data.titel is missing (for index.ejirai)', 'page.data is a block with no "titel"; did you mean "title"?']],
  );
});

test('likely slips get a hint', async () => {
  const hints = [
    ['{{ page.url }}', 'single braces: {page.url}'],
    ['{{\u00a0if page.url }}', 'no-break'],
    ['p { margin: 0 }', 'write \\{'],
  ];
  for (const [layout, hint] of hints) assert.match((await buildLayout(layout)).diagnostics[0].hint, hint);
});

test('a layout that no page uses is not read', async () => {
  assert.equal((await buildLayout('', { 'layouts/old.layout': Buffer.from([0x7b, 0xff]) })).faults, []);
});

test('deep blocks and deep data need no call stack, and have a limit', async () => {
  const depth = 30_000;
  const layout = `${'{{ with page as page }}'.repeat(depth)}{page.data.deep${'.0'.repeat(depth)}}${'{{ endwith }}'.repeat(depth)}`;
  const deep = page({ data: `"deep" >~< ${'['.repeat(depth)}7${']'.repeat(depth)}` });
  assert.equal((await buildLayout(layout, { 'index.ejirai': deep })).output, { 'index.html': '7' });
  const { faults } = await buildLayout(layout, {}, { limits: { nesting: 2 } });
  assert.equal(faults, ['limit-nesting layouts/page.layout:1:47']);
});

test('loops that run away are stopped, whether they write or not', async () => {
  const files = { 'config.jmu': `${CONFIG}"n" >~< [${'1,'.repeat(100)}]`, 'other.ejirai': page() };
  const loops = (body) => `${'{{ for a in site.config.n }}'.repeat(8)}${body}${'{{ endfor }}'.repeat(8)}`;
  const codesOf = async (body, limits) =>
    (await buildLayout(loops(body), files, { limits })).diagnostics.map(({ code }) => code);
  assert.equal(await codesOf(''), ['limit-output-ratio']);
  assert.equal(await codesOf('x'.repeat(1000)), ['limit-output-ratio']);
  assert.equal(await codesOf('x'.repeat(1000), { heldBytes: 5000, outputRatio: 1e6 }), ['limit-held-bytes']);
});

test.run();
