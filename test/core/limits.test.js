import fs from 'node:fs';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { compile, toHtml } from '../../dist/index.js';
import { diagnosticsOf, streamed } from '../support/helpers.js';
import { outcomeOf } from '../support/properties.js';

const test = suite('limits');

function assertRefused(source, options, code, flag) {
  const { html, diagnostics } = compile(source, options);
  assert.equal([html.length, diagnostics.at(-1).code], [0, code]);
  assert.match(diagnostics.at(-1).hint, flag);
}

test('nesting', () => {
  assert.is(
    toHtml(`${'>'.repeat(5000)}a`),
    `${'<blockquote>\n'.repeat(5000)}<p>a</p>\n${'</blockquote>\n'.repeat(5000)}`,
  );
  assertRefused('>'.repeat(300_000), {}, 'limit-nesting', '--max-nesting');
  assert.equal(diagnosticsOf('>'.repeat(300_000), { limits: { nesting: Infinity } }), []);
});

test('the hint for held bytes fits what is waiting', () => {
  const limits = { heldBytes: 1000 };
  assertRefused(`a[0]\n\n${'b\n\n'.repeat(2000)}`, { limits }, 'limit-held-bytes', 'square brackets');
  assertRefused('- a\n'.repeat(2000), { limits }, 'limit-held-bytes', 'a list with no empty line');
  assertRefused('a\n'.repeat(2000), { limits }, 'limit-held-bytes', 'an unclosed block');
});

test('held bytes count only what waits', async () => {
  const options = { dialect: 'cmf', limits: { heldBytes: 1000 } };
  assert.is(await streamed('a\n\n'.repeat(5000), 100, options), '<p>a</p>\n'.repeat(5000));
  for (const source of ['a\n'.repeat(5000), 'a'.repeat(5000)]) {
    assertRefused(`ok\n\n${source}`, options, 'limit-held-bytes', '--max-held-bytes');
    assert.is(await outcomeOf(() => streamed(`ok\n\n${source}`, 100, options)), 'error limit-held-bytes on line 3');
  }
});

test('output growth: a reference used over and over is expanded in full, or refused', () => {
  const source = (uses) => `[a]: /${'x'.repeat(10_000)}\n\n${'[a] '.repeat(uses)}`;
  assert.is(toHtml(source(1000)).split('<a href').length, 1001);
  assertRefused(source(8000), {}, 'limit-output-ratio', '--max-output-ratio');
  assert.equal(diagnosticsOf(source(8000), { limits: { outputRatio: 10_000 } }), []);
});

test('output growth: short rows under a wide header', () => {
  assertRefused(
    `${'|a'.repeat(10_000)}\n${'|-'.repeat(10_000)}\n${'b\n'.repeat(10_000)}`,
    {},
    'limit-output-ratio',
    '--max-output-ratio',
  );
});

test('warnings', () => {
  const codes = compile('a_b\n'.repeat(50), { dialect: 'jirai', limits: { warnings: 3 } }).diagnostics.map(
    ({ code }) => code,
  );
  assert.equal([codes.length, codes.at(-1)], [4, 'limit-warnings']);
});

// How long these take is the benchmark's business. Here each must end, without overflowing the stack, in one result.
const HOSTILE = new URL('../../bench/hostile/', import.meta.url);
for (const file of fs.readdirSync(HOSTILE)) {
  const { families } = await import(new URL(file, HOSTILE));
  const options = { dialect: file.replace('.js', '') };
  test(`hostile ${options.dialect} gives the same, whole and in chunks`, async () => {
    for (const [name, make] of Object.entries(families)) {
      const source = make(12_000);
      const outcomes = [
        await outcomeOf(() => toHtml(source, options)),
        await outcomeOf(() => streamed(source, 1021, options)),
      ];
      // Too much output is the fault of no one line, so the line is that at which the slice began.
      const [whole, chunked] = outcomes.map((outcome) => outcome.replace(/^(error limit-output-ratio).*/, '$1'));
      assert.ok(whole === chunked, name);
    }
  });
}

test.run();
