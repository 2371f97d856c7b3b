import fc from 'fast-check';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { importSource } from '../support/source.js';

const core = await importSource('core/kernel/kernel.ts', 'core/output.ts', 'core/search.ts', 'core/text-rules.ts');
const test = suite('the kernel and its JavaScript twins');

const RULES = [
  new core.TextRules('*\n\0', { '&': '&amp;', '"': '&quot;', '~': '1234567' }),
  new core.TextRules('', { '<': '&lt;' }),
  new core.TextRules(''),
];
const byte = fc.oneof(
  { weight: 6, arbitrary: fc.constant(97) },
  fc.constantFrom(...Buffer.from('*\n\0&"~<')),
  fc.integer({ min: 0, max: 255 }),
);
const ranges = fc.tuple(
  fc.array(byte, { maxLength: 120, size: 'max' }),
  fc.nat(120),
  fc.nat(120),
  fc.constantFrom(...RULES),
);

function agree(name, work) {
  test(name, () => {
    assert.ok(core.hasKernel);
    const property = fc.property(ranges, ([bytes, a, b, rules]) => {
      const [from, to] = [Math.min(a, b, bytes.length), Math.min(Math.max(a, b), bytes.length)];
      core.inputWindow.set(bytes);
      assert.equal(work(core.inputWindow, from, to, rules), work(Uint8Array.from(bytes), from, to, rules));
    });
    fc.assert(property, { seed: 11, numRuns: 2000 });
  });
}

function written(write) {
  const out = new core.Output();
  out.enterWindow();
  out.byte(1);
  return [write(out), [...out.contents()]];
}

agree('text', (src, from, to, rules) => written((out) => out.text(src, from, to, rules)));
agree('copy', (src, from, to) => written((out) => out.copy(src, from, to)));
agree('findAny', core.findAny);
agree('findByte', (src, from, to) => core.findByte(src, from, to, 42));
agree('findPair', (src, from, to) => core.findPair(src, from, to, 97, 10));
agree('findNonAscii', core.findNonAscii);
agree('findLineEnd', core.findLineEnd);
for (const lowByte of [0, 32]) {
  // It looks at a byte on either side of the range.
  agree(`findNotableLineEnd, after bytes up to ${lowByte}`, (src, from, to, rules) =>
    to - from < 2 ? to : core.findNotableLineEnd(src, from + 1, to - 1, rules, lowByte),
  );
}
agree('countByte', (src, from, to) => core.countByte(src, from, to, 97));

test('rules beyond the room in the kernel still work', () => {
  const rules = Array.from({ length: 300 }, () => new core.TextRules('!', { '&': '&amp;' })).at(-1);
  core.inputWindow.set(Buffer.from('a&b!c'));
  assert.equal(
    written((out) => out.text(core.inputWindow, 0, 5, rules)),
    [3, [1, ...Buffer.from('a&amp;b')]],
  );
  assert.is(core.findAny(core.inputWindow, 0, 5, rules), 1);
});

test.run();
