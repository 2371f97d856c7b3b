import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { parse, stringify } from 'yaml';
import { importSource } from '../../support/source.js';

const { parseSimpleYaml, parseYaml, readYaml } = await importSource(
  'core/data/simple-yaml.ts',
  'core/data/yaml.ts',
  'core/data/read.ts',
);
const test = suite('reading YAML');

const printed = (typed) => JSON.stringify(typed, (_, value) => (typeof value === 'object' ? value : String(value)));

function faultOf(text) {
  try {
    readYaml(text);
  } catch (fault) {
    return `${text.slice(0, fault.index).split('\n').length}: ${fault.message} | ${fault.hint}`;
  }
  assert.unreachable(`${text} was read`);
}

test('the values are those of the yaml package, where the two parsers differ too', () => {
  for (const text of [
    'a: [\n  1,\n]\nb: |\n  {\n  }\nc:\n  d: {\n    e: [\n      2\n    ]\n  }\n',
    'a: x\x9dy\x01\nb: "\x01"\n',
    'a: {{ today }}\n[b, c]: 1\nd: {{e: 1}: 2}\n',
    'a: !foo 12\nb: !!int "12"\nc: !!int x\nd: ! 1\ne: !!null\nf: !ENV [X, y]\ng: !<tag:yaml.org,2002:int> "1"\n',
    'a: !!set {x}\nb: !!omap [x: 1]\nc: !!pairs [x: 1]\nd: !!binary aGk=\ne: !!timestamp 2001-01-01\n',
    'a: &a {x: 1, y: 1}\nb:\n  <<: *a\nc:\n  x: 2\n  !!merge <<: [*a]\n',
    '~: 0\n1.0: a\n0x10: b\ntrue: c\n"1": d\n__proto__: {x: 1}\n',
    'a: [-0, +.INF, 1., 007, 0o7, 1_000, yes, True, 2024-05-01, 123456789012345678901234]\n',
    'a:\t[b,\tc\td]\t# e\nf: |\n  g\th\t\n',
    'a: &x [&x 1, *x]\nb: *x\n',
  ]) {
    deepStrictEqual(readYaml(text).values, parse(text, { logLevel: 'error' }), text);
  }
});

test('whatever the yaml package writes is read back', () => {
  const styles = fc.record({
    collectionStyle: fc.constantFrom('any', 'flow'),
    defaultStringType: fc.constantFrom('PLAIN', 'QUOTE_SINGLE', 'QUOTE_DOUBLE', 'BLOCK_LITERAL'),
    defaultKeyType: fc.constant('PLAIN'),
    lineWidth: fc.constantFrom(20, 80),
  });
  const readsBack = (data, style) => {
    const text = stringify(data, style);
    deepStrictEqual(readYaml(text).values, parse(text));
  };
  fc.assert(fc.property(fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 3 })), styles, readsBack), { seed: 5 });
});

test('scalars are also kept as they were typed', () => {
  const { values, typed } = readYaml('a: &v 3.10\nb: [007, 0x1F, True, ~, *v]\nc: {d: 1e3}\n');
  assert.equal(values, { a: 3.1, b: [7, 31, true, null, 3.1], c: { d: 1000 } });
  assert.equal(typed, { a: '3.10', b: ['007', '0x1F', 'True', null, '3.10'], c: { d: '1e3' } });
  for (const number of ['3.10', '1.0', '0.0000001', '123456789.123456789', '12', '1.5']) {
    assert.is(String(parseSimpleYaml(`a: ${number}\n`).typed.a), number);
  }
});

test('maps in maps need no library, and a wrong indent is left to it', () => {
  const text = "a:\n  b:\n    c: ['[d]: e', f]\n    g:\n  h:\n  - i\nj: k\n";
  assert.equal(parseSimpleYaml(text).values, { a: { b: { c: ['[d]: e', 'f'], g: null }, h: ['i'] }, j: 'k' });
  for (const wrong of ['a:\n    b: 1\n  c: 2\n', 'a: b\n  c: d\n', 'a:\n  b:\n- c\n', 'a:\n- b\n  c: d\n', ' a: b\n'])
    assert.is(parseSimpleYaml(wrong), undefined, wrong);
});

test("for Python's tools, << merges and a repeated key replaces", () => {
  const { values } = readYaml('a: 1\na: &a {x: 1, y: 1}\nb:\n  <<: *a\n  y: 2\n', true);
  assert.equal(values, { a: { x: 1, y: 1 }, b: { x: 1, y: 2 } });
});

test('each slip has its own hint, on its own line', () => {
  const slips = {
    'a: 1\nb: c: d\n': /^2: A value holds ": ".*quotes/,
    'a: @me\n': /^1: .*punctuation.*quotes/,
    'a: [WIP] b\n': /^1: .*punctuation/,
    'a: *b*\n': /^1: The alias .*starts with "\*"/,
    "a: 'it's'\n": /^1: .*twice/,
    'a: "b" c\n': /^1: .*single quotes/,
    'a: "C:\\docs"\n': /^1: .*backslash twice/,
    'a: > b\n': /^1: .*next line/,
    'a:\n\t- b\n': /^2: .*indent with spaces/,
    'a: "b\nc: d\n': /^2: .*still open/,
    'a: "b': /closing quote/,
    'a: [b': /closing bracket/,
    'a: ["b" "c"]\n': /one comma/,
    'a: 1\nb:2\nc: 3\n': /^2: .*space after the colon/,
    'a: 1\nb:\u00a02\n': /^2: .*plain space/,
    'a: 1\nb = 2\n': /^2: .*"key: value"/,
    'a:\n    b: 1\n  c: 2\n': /^3: .*line it up/,
    'a: 1\n  b: 2\n': /^2: .*line it up/,
    'a: [\n  1\n]\n"\\n": 1\n"\\n": 2\n': /^5: The key "\\n" is repeated.*remove one/,
    'a: &b\n  - *b\n': /^2: .*inside its own anchor/,
    'a:\n  !!merge <<: 1\n': /^2: Only a map/,
    'a: 1\n---\nb: 2\n': /more than one document/,
    '- a\n': /not a set of keys/,
  };
  for (const [text, expected] of Object.entries(slips)) assert.match(faultOf(text), expected, faultOf(text));
});

test('each limit is named, and what is just within it is read', () => {
  const nested = (depth) => `a: ${'['.repeat(depth - 1)}x${']'.repeat(depth - 1)}\n`;
  const items = (nodes) => `a: [${'1,'.repeat(nodes - 3)}]\n`;
  assert.ok(readYaml(nested(100)).values.a);
  assert.is(readYaml(items(100_000)).values.a.length, 99_997);
  assert.match(faultOf(nested(101)), 'depth limit of 100');
  assert.match(faultOf(`a: ${'{'.repeat(600)}x${': 1}'.repeat(600)}\n`), 'depth limit of 100');
  assert.match(faultOf(`${nested(100).replace(': ', ': &a ')}b: [*a]\n`), 'depth limit of 100');
  assert.match(faultOf(items(100_001)), 'limit of 100000 nodes');
  assert.match(faultOf(`a: ${'x'.repeat(2 ** 20)}\n`), 'limit of 1048576 bytes');
  assert.match(faultOf(`a: &a ${'x'.repeat(50_000)}\nb: [${'*a,'.repeat(99)}]\n`), 'limit of 4194304 characters');
  const keys = Array.from({ length: 2000 }, (_, i) => `k${i}`);
  assert.match(faultOf(`a: ${'{!!merge <<: '.repeat(90)}{${keys}}${'}'.repeat(90)}\n`), 'limit of 100000 nodes');
  const levels = Array.from({ length: 9 }, (_, i) => `k${i + 1}: &a${i + 1} [${`*a${i},`.repeat(9)}]`);
  assert.match(faultOf(`k: &a0 x\n${levels.join('\n')}`), 'limit of 100000 nodes');
});

test('everyday front matter does not need the library', () => {
  const yaml =
    'title: It’s "a", b\ndate: 2024-05-01\ndraft: false\nweight: 1.5\nby: \'c: d\'\nnone:\ntags:\n  - e\n  - 2\n';
  assert.equal(parseSimpleYaml(yaml).values, parse(yaml));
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
    '1.10',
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
    value.map((text) => `['${text}', a]`),
    ...['[]', '""', "''"].map(([open, close]) => value.map((text) => open + text + close)),
  );
  const start = fc.constantFrom(
    'a: ',
    'a: ',
    'b:  ',
    'c:\n- ',
    'd:\n  - ',
    'e-f:',
    'g:\n  h: ',
    'i:\n  j:\n    k: ',
    'l:\n  m:\n  - ',
    '  h: ',
    '   n: ',
    '    o: ',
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
    const data = parseSimpleYaml(text);
    if (data === undefined) return;
    accepted++;
    assert.equal(data.values, parse(text) ?? {});
    assert.equal(printed(data.typed), printed(parseYaml(text, false).typed));
  };
  const numRuns = Number(process.env.FUZZ_RUNS ?? 300) * 20;
  fc.assert(fc.property(yaml, agrees), { seed: Number(process.env.FUZZ_SEED ?? 5), numRuns });
  assert.ok(accepted > numRuns / 20);
});

test.run();
