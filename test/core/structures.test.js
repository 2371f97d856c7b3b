import { isUtf8 } from 'node:buffer';
import fc from 'fast-check';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { importSource } from '../support/source.js';

const core = await importSource(
  ...['output', 'locator', 'nearest', 'input/validate', 'safe'].map((name) => `core/${name}.ts`),
  ...['literal', 'patches', 'byte-map'].map((name) => `engine/${name}.ts`),
);
const test = suite('core structures');
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 5, numRuns: 500 });
const anyText = fc.string({ unit: 'binary', maxLength: 120, size: 'max' });

test('literals, strings and integers are written exactly', () => {
  holds(anyText, fc.nat(), (text, number) => {
    const out = new core.Output();
    out.literal(new core.Literal(text));
    out.integer(number);
    out.string(text);
    assert.is(out.decode(), `${text}${number}${text}`);
  });
});

test('patches in any order equal splices', () => {
  holds(fc.array(fc.tuple(fc.nat(9), fc.string({ maxLength: 4 })), { maxLength: 12 }), (edits) => {
    const [out, patches] = [new core.Output(), new core.Patches()];
    const expected = [...'0123456789'].map((digit) => ({ digit, before: '' }));
    out.string('0123456789');
    for (const [position, text] of edits) {
      const from = patches.text.length;
      patches.text.copy(Buffer.from(text), 0, Buffer.byteLength(text));
      patches.add(position, 0, from, patches.text.length);
      expected[position].before += text;
    }
    patches.apply(out);
    assert.is(out.decode(), expected.map(({ before, digit }) => before + digit).join(''));
  });
});

test('a ByteMap behaves as a Map, after a clear too', () => {
  const map = new core.ByteMap();
  holds(fc.array(fc.string({ maxLength: 3 }), { maxLength: 200, size: 'max' }), (keys) => {
    const model = new Map();
    map.clear();
    keys.forEach((key, value) => {
      const bytes = Buffer.from(key);
      assert.is(map.get(bytes, 0, bytes.length), model.get(key) ?? core.ABSENT);
      assert.is(map.set(bytes, 0, bytes.length, value), model.get(key) ?? core.ABSENT);
      model.set(key, value);
    });
    assert.is(map.size, model.size);
  });
});

test('the locator is right whichever way its cursor moves', () => {
  holds(
    fc.array(fc.constantFrom('a', 'é', '🌾', '\n'), { maxLength: 40 }),
    fc.array(fc.nat(40)),
    (characters, indexes) => {
      const bytes = Buffer.from(characters.join(''));
      const locator = new core.Locator();
      locator.attach(bytes, bytes.length);
      for (const index of indexes) {
        const before = characters.slice(0, index).join('');
        const lines = before.split('\n');
        const { line, column, excerpt } = locator.placeAt(Buffer.byteLength(before));
        assert.equal(
          [line, column, excerpt],
          [lines.length, [...lines.at(-1)].length + 1, characters.join('').split('\n')[line - 1]],
        );
      }
    },
  );
});

test('our UTF-8 check agrees with that of Node', () => {
  const edges = fc.constantFrom(
    0x41,
    0x7f,
    0x80,
    0x8f,
    0x90,
    0x9f,
    0xa0,
    0xbf,
    0xc0,
    0xc2,
    0xdf,
    0xe0,
    0xed,
    0xef,
    0xf0,
    0xf4,
    0xf5,
  );
  const property = fc.property(fc.array(edges, { maxLength: 4 }), (list) => {
    const bytes = Uint8Array.from(list);
    assert.is(core.findInvalidUtf8(bytes, 0, bytes.length) === bytes.length, isUtf8(bytes));
  });
  fc.assert(property, { seed: 5, numRuns: 20_000 });
});

test('the nearest name allows for swaps and case, and nothing far off', () => {
  assert.is(core.nearest('biuld', ['serve', 'build']), 'build');
  assert.is(core.nearest('CMF', ['gfm', 'cmf']), 'cmf');
  assert.is(core.nearest('pandoc', ['gfm', 'cmf']), undefined);
});

test('a URL is judged after its entities are decoded', () => {
  const bad = [
    'javascript:x',
    ' JAVA\tSCRIPT:x',
    'java&#115;cript:x',
    'java&#115cript:x',
    'javascript&colon;x',
    'java&Tab;script:x',
    'data:text/html,x',
    'data:image/svg+xml,x',
    'file:///x',
  ];
  for (const url of bad) assert.not(core.isSafeUrl(url, true), url);
  for (const url of [
    'https://example.org/a:b',
    'a/b:c',
    '#a:b',
    '?a:b',
    'mailto:a@example.org',
    'javascript&amp;colon;x',
    '',
  ])
    assert.ok(core.isSafeUrl(url, false), url);
  assert.equal(
    [true, false].map((isImage) => core.isSafeUrl('data:image/png;base64,AA', isImage)),
    [true, false],
  );
});

test.run();
