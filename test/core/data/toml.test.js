import { deepStrictEqual } from 'node:assert';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { importSource } from '../../support/source.js';

const { readToml } = await importSource('core/data/read.ts');
const test = suite('reading TOML');

function faultOf(text) {
  try {
    readToml(text);
  } catch (fault) {
    return `${text.slice(0, fault.index).split('\n').length}: ${fault.message} | ${fault.hint}`;
  }
  assert.unreachable(`${text} was read`);
}

test('values are plain, dates are text, and spellings are kept', () => {
  const { values, typed } = readToml(
    [
      'v = 3.10 # = 1',
      '1.2 = 1_000',
      'at = 2024-05-01 09:30:00+02:00',
      's = """a = 1 "" \\""" """"',
      "r = 'b = 2\\'",
      'l = [\n  0x1F, # [\n  [true], { 3 = 1.0, d = 2024-05-01 },\n  9007199254740993]',
      '[4.5]\n__proto__ = 07:00:00\n[[t]]\nn = -inf',
    ].join('\n'),
  );
  const same = { at: '2024-05-01 09:30:00+02:00', s: 'a = 1 "" """ "', r: 'b = 2\\' };
  same[4] = { 5: { ['__proto__']: '07:00:00' } };
  const d = '2024-05-01';
  deepStrictEqual(values, {
    ...same,
    v: 3.1,
    1: { 2: 1000 },
    l: [31, [true], { 3: 1, d }, 2 ** 53],
    t: [{ n: -1 / 0 }],
  });
  const l = ['0x1F', ['true'], { 3: '1.0', d }, '9007199254740993'];
  deepStrictEqual(typed, { ...same, v: '3.10', 1: { 2: '1_000' }, l, t: [{ n: '-inf' }] });
});

test('each slip has its own hint, on its own line', () => {
  const slips = {
    'a = 1\nb = Weirs\n': /^2: .*quotes round/,
    'a: 1\n': /^1: .*is YAML/,
    'a = 1\na = 2\n': /^2: .*remove one/,
    'a = "C:\\docs"\n': /^1: .*backslash/,
    'a = "b\nc = 1\n': /^1: .*close the quote/,
    'a = 2024-13-01\n': /^1: .*write a date/,
    'a = ["b" "c"]\n': /^1: .*comma between/,
    'a b = 1\n': /^1: .*one key/,
  };
  for (const [text, expected] of Object.entries(slips)) assert.match(faultOf(text), expected, faultOf(text));
});

test('each limit is named', () => {
  assert.match(faultOf(`a = ${'['.repeat(5000)}`), 'depth limit of 100');
  assert.match(faultOf(`${'a.'.repeat(5000)}a = 1`), 'depth limit of 100');
  assert.match(faultOf(`${'a.'.repeat(200_000)}a = 1`), 'limit of 100000 nodes');
  assert.match(faultOf(`a = [${'1,'.repeat(100_000)}]`), 'limit of 100000 nodes');
  assert.match(faultOf(`a = "${'x'.repeat(2 ** 20)}"`), 'limit of 1048576 bytes');
});

test.run();
