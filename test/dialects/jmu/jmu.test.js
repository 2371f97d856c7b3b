import fc from 'fast-check';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { CompileError, compile, createCompileStream, parseJmu, toHtml } from '../../../dist/index.js';
import { diagnosticsOf, streamed } from '../../support/helpers.js';

const test = suite('jmu');
const OPTIONS = { dialect: 'jmu' };
const json = (source, options) => toHtml(source, { ...OPTIONS, ...options });

test('writes compact JSON in source order, with one final line feed', () => {
  const source = '"z" >~< "rye"\n"2" >~< [true, false, [], ||,]\n"1" >~< | "in" >~< | "deep" >~< 1 | |';
  assert.is(json(source), '{"z":"rye","2":[true,false,[],{}],"1":{"in":{"deep":1}}}\n');
});

test('a document with no assignment is an empty object', () => {
  for (const source of ['', '\n\t \n', '# nothing, and no line feed']) assert.is(json(source), '{}\n');
});

test('is never put into a page', () => {
  assert.is(json('"a">~<1', { standalone: true }), '{"a":1}\n');
});

test('white space and comments may stand between any tokens, or nowhere', () => {
  assert.is(json('"a"#x\n>~<#y\n[#z\n1#\n,2]"b">~<true"c">~<"#"'), '{"a":[1,2],"b":true,"c":"#"}\n');
});

test('numbers keep their digits, less leading zeros', () => {
  const source = '"n" >~< [0, 000, -0, 0042, -000.250, 10.00, 123456789012345678901234567890]';
  assert.is(json(source), '{"n":[0,0,-0,42,-0.250,10.00,123456789012345678901234567890]}\n');
});

test('only a quote and a backslash are escapes', () => {
  assert.equal(parseJmu(String.raw`"s" >~< ["\"a\"", "D:\new\\", "\\\"", "\é"]`).s, ['"a"', 'D:\\new\\', '\\"', '\\é']);
});

test('control characters are written as JSON.stringify writes them', () => {
  const text = `${String.fromCharCode(...Array(32).keys()).replace('\n', '')}\x7f\u2028/`;
  assert.is(json(`"${text}" >~< "${text}"`), `${JSON.stringify({ [text]: text })}\n`);
});

test('a byte order mark and CRLF are not part of the data', () => {
  assert.equal(parseJmu(Buffer.from('\ufeff"a" >~< 1\r\n"b" >~< true\r\n')), { a: 1, b: true });
});

test('classic Mac line ends get a warning, as a comment would swallow the file', () => {
  assert.equal(diagnosticsOf('# note\r"a" >~< 1\r', OPTIONS), ['warning return-line-ends 1:7']);
});

test('__proto__ and its kin are plain keys', () => {
  const value = parseJmu('"__proto__" >~< | "polluted" >~< true | "constructor" >~< 1 "" >~< 2');
  assert.equal(Object.keys(value), ['__proto__', 'constructor', '']);
  assert.is(Object.getPrototypeOf(value), Object.prototype);
  assert.is(value.polluted, undefined);
});

test('a key may come again in another block, but not in its own', () => {
  assert.equal(parseJmu('"a">~<|"a">~<1"b">~<2|"b">~<[|"a">~<1|,|"a">~<2|]').b, [{ a: 1 }, { a: 2 }]);
  assert.equal(diagnosticsOf('"a">~<|"a">~<1|\n"a">~<2', OPTIONS), ['error jmu-repeated-key 2:1']);
  assert.equal(diagnosticsOf('"a\\b">~<1\n"a\\\\b">~<2', OPTIONS), ['error jmu-repeated-key 2:1']);
});

test('keys are still told apart after a large block has come and gone', () => {
  const many = Array.from({ length: 3000 }, (_, i) => `"k${i}">~<${i}`).join(' ');
  assert.is(parseJmu(`"big">~<|${many}|\n${many}`).k2999, 2999);
  assert.equal(diagnosticsOf(`"k7">~<|${many}|\n"x">~<1\n"k7">~<1`, OPTIONS), ['error jmu-repeated-key 3:1']);
});

const ERRORS = [
  ['"a" >~< "open\n', 'jmu-unclosed-string 1:9'],
  ['"a" >~< "open\\"', 'jmu-unclosed-string 1:9'],
  ['"a" >~< "open\\', 'jmu-unclosed-string 1:9'],
  ['"a" >~ 1', 'jmu-bad-sign 1:5'],
  ['"a" >~< 1\r"b" >~< 1', 'jmu-bad-word 1:9'],
  ...['+2', '.2', '2.', '2e1', '-', '1.2.3', 'tru', 'falsey'].map((word) => [`"a">~<\n${word}`, 'jmu-bad-word 2:1']),
  ['"a" "b"', 'jmu-unexpected-token 1:5'],
  ['"a" >~< >~<', 'jmu-unexpected-token 1:9'],
  ['"a" >~< [1 2]', 'jmu-unexpected-token 1:12'],
  ['"a" >~< [,]', 'jmu-unexpected-token 1:10'],
  ['"a" >~< [1 |', 'jmu-unexpected-token 1:12'],
  ['"a" >~< [| ]', 'jmu-unexpected-token 1:12'],
  ['|', 'jmu-unexpected-token 1:1'],
  ['[]', 'jmu-unexpected-token 1:1'],
  ['true', 'jmu-unexpected-token 1:1'],
  ['"a"', 'jmu-unexpected-end 1:4'],
  ['"a" >~<\n', 'jmu-unexpected-end 2:1'],
  ['"a" >~< [1,\n\n', 'jmu-unexpected-end 3:1'],
  ['"a" >~< |\n"b" >~< 1', 'jmu-unexpected-end 2:10'],
];

test('each error has its code and place', () => {
  for (const [source, expected] of ERRORS) assert.equal(diagnosticsOf(source, OPTIONS), [`error ${expected}`], source);
  assert.throws(
    () => parseJmu('"a"'),
    (error) => error instanceof CompileError,
  );
});

test('habits from other formats get a hint', () => {
  const hints = [
    ['"a": 1', '"key" >~< value'],
    ['a >~< 1', 'key between double quotes'],
    ['“a” >~< 1', 'straight double quotes'],
    ['"a"\u00a0>~< 1', 'only spaces'],
    ['"a" >~< null', 'leave the key out'],
    ['"a" >~< True', 'write true in lower case'],
    ['"a" >~< 2024-05-01', 'write a number'],
    ['"a" >~< {', 'two pipes'],
    ['"a" >~< rye', 'text between double quotes'],
    ['"a" >~< 1,', 'no comma'],
  ];
  for (const [source, hint] of hints) assert.match(compile(source, OPTIONS).diagnostics[0].hint, hint);
});

test('a message shows only the start of a huge word', () => {
  assert.match(compile(`"a">~<x${'水'.repeat(9999)}`, OPTIONS).diagnostics[0].message, /"x水{19}…"$/);
});

test('depth needs no call stack, and has a limit', () => {
  const nested = (depth) => `"a">~<${'['.repeat(depth)}${']'.repeat(depth)}`;
  assert.ok(Array.isArray(parseJmu(nested(100_000)).a));
  assert.equal(diagnosticsOf(nested(3), { ...OPTIONS, limits: { nesting: 3 } }), []);
  assert.equal(diagnosticsOf(nested(4), { ...OPTIONS, limits: { nesting: 3 } }), ['error limit-nesting 1:10']);
});

test('the keys of open blocks count as held bytes, and those of closed ones do not', () => {
  const options = { ...OPTIONS, limits: { heldBytes: 500 } };
  const keys = Array.from({ length: 100 }, (_, i) => `"key ${i}">~<1\n`);
  assert.match(diagnosticsOf(keys.join(''), options)[0], 'limit-held-bytes');
  assert.equal(diagnosticsOf(`"a">~<[${keys.map((key) => `|${key}|`).join()}]`, options), []);
});

test('JSON leaves as its lines arrive', () => {
  const stream = createCompileStream(OPTIONS);
  stream.write('"sacks" >~< [\n1,\n2');
  assert.is(String(stream.read()), '{"sacks":[1');
});

function toJmu(value) {
  if (Array.isArray(value)) return `[${value.map(toJmu).join(',\n')}]`;
  if (typeof value === 'string') return `"${value.replace(/["\\]/g, '\\$&')}"`;
  if (typeof value !== 'object') return String(value);
  const assignments = Object.entries(value).map(([key, inner]) => `${toJmu(key)} >~< ${toJmu(inner)} # note\n`);
  return `|${assignments.join('')}|`;
}

test('any data comes back as it went in, whole or streamed', () => {
  const string = fc.string({ unit: fc.constantFrom(...'ab"\\#|,]> \t\0é🌾'), maxLength: 5 });
  const { block } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 4 }, string, fc.integer(), fc.boolean(), fc.array(tie('value')), tie('block')),
    block: fc.dictionary(string, tie('value'), { maxKeys: 5 }),
  }));
  const property = fc.asyncProperty(block, async (data) => {
    const source = toJmu(data).slice(1, -1);
    assert.is(json(source), `${JSON.stringify(data)}\n`);
    assert.is(await streamed(source, 7, OPTIONS), json(source));
  });
  return fc.assert(property, { seed: 5, numRuns: Number(process.env.FUZZ_RUNS ?? 100) });
});

test.run();
