import fc from 'fast-check';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { parse } from 'yaml';
import { compile, toHtml } from '../../../dist/index.js';
import { diagnosticsOf, streamed } from '../../support/helpers.js';
import { importSource } from '../../support/source.js';

const { parseSimpleYaml } = await importSource('dialects/markdown/simple-yaml.ts');
const test = suite('Markdown front matter');

const documentWith = (yaml) => `---\n${yaml}\n---\na\n`;
const metaOf = (yaml) => compile(documentWith(yaml)).meta;

test('it goes to meta, and its text to frontMatter', async () => {
  const source = '\ufeff--- \r\ntitle: Mühle\r\ntags: [a, b]\r\n---\r\n# a';
  const { meta, frontMatter } = compile(source);
  assert.equal(meta, { title: 'Mühle', tags: ['a', 'b'] });
  assert.is(frontMatter, 'title: Mühle\ntags: [a, b]\n');
  assert.is(await streamed(source, 1), '<h1>a</h1>\n');
});

test('any YAML is read', () => {
  assert.equal(metaOf('a: &x\n  b: |\n    c\n"d e": *x # note'), { a: { b: 'c\n' }, 'd e': { b: 'c\n' } });
  assert.equal(Object.keys(metaOf('__proto__:\n  a: 1\nconstructor: b')), ['__proto__', 'constructor']);
});

test('without a key, a closing line or gfm, it is Markdown', async () => {
  assert.is(toHtml('---\na\n---'), '<hr />\n<h2>a</h2>\n');
  assert.is(toHtml('---\nhttp:a\n---'), '<hr />\n<h2>http:a</h2>\n');
  assert.is(await streamed('---\na: b\n\n- c\n', 1), '<hr />\n<p>a: b</p>\n<ul>\n<li>c</li>\n</ul>\n');
  assert.is(toHtml('---\na: b\n---', { dialect: 'commonmark' }), '<hr />\n<h2>a: b</h2>\n');
});

test('bad YAML is a warning on its line, and leaves the HTML alone', () => {
  const lines = { 'é: 1\nb: c: d': '3:4', 'a: 1\nb: 2\na: 3': '4:1', 'a: *b': '2:4', 'a: &b\n  - *b': '3:5' };
  for (const [yaml, place] of Object.entries(lines)) {
    assert.equal(diagnosticsOf(documentWith(yaml)), [`warning markdown-front-matter ${place}`]);
    assert.equal(metaOf(yaml), {});
    assert.is(String(Buffer.from(compile(documentWith(yaml)).html)), '<p>a</p>\n');
  }
});

test('aliases cannot multiply, and nesting cannot overflow the stack', () => {
  const levels = Array.from({ length: 9 }, (_, i) => `k${i + 1}: &a${i + 1} [${`*a${i},`.repeat(9)}]`);
  for (const yaml of [
    `k: &a0 x\n${levels.join('\n')}`,
    `k: &a x\nl: [${'*a,'.repeat(200)}]`,
    `k: ${'['.repeat(9000)}`,
  ]) {
    assert.match(diagnosticsOf(documentWith(yaml)).join(), /^warning markdown-front-matter \S+$/);
  }
});

test('everyday front matter does not need the library', () => {
  const yaml =
    'title: It’s "a", b\ndate: 2024-05-01\ndraft: false\nweight: 1.5\nby: \'c: d\'\nnone:\ntags:\n  - e\n  - 2\n';
  assert.equal(parseSimpleYaml(yaml), parse(yaml));
});

test('whatever is read without the library is what the library reads', () => {
  const words = [
    'a',
    'b c',
    'é',
    '🌾',
    'true',
    'True',
    'null',
    'no',
    '0',
    '12',
    '1e3',
    '0x1',
    '0o7',
    '.5',
    '.inf',
    '~',
  ];
  const value = fc
    .array(fc.constantFrom(...words, ...words, ...' \t\u00a0\u2028\ufeff-+.:#,[]{}"\'\\/&*!|>%@`?', ', ', ': '), {
      maxLength: 4,
    })
    .map((parts) => parts.join(''));
  const wrapped = fc.oneof(
    value,
    value,
    ...['[]', '""', "''"].map(([open, close]) => value.map((text) => open + text + close)),
  );
  const start = fc.constantFrom(
    'a: ',
    'a: ',
    'b:  ',
    'c:\n- ',
    'd:\n  - ',
    'e-f:',
    'null: ',
    'valueOf: ',
    '- ',
    '  - ',
    ' ',
    '',
  );
  const yaml = fc.array(fc.tuple(start, wrapped), { minLength: 1, maxLength: 3 });
  let accepted = 0;
  const agrees = (lines) => {
    const text = lines.map((line) => `${line.join('')}\n`).join('');
    const meta = parseSimpleYaml(text);
    if (meta === undefined) return;
    accepted++;
    assert.equal(meta, parse(text) ?? {});
  };
  const numRuns = Number(process.env.FUZZ_RUNS ?? 300) * 20;
  fc.assert(fc.property(yaml, agrees), { seed: Number(process.env.FUZZ_SEED ?? 5), numRuns });
  assert.ok(accepted > numRuns / 20);
});

test.run();
