// What must hold for every dialect. A dialect gives only its `pieces`: bits of its syntax, and whole constructs.
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { CompileError, compile, createCompileStream, toHtml } from '../../dist/index.js';
import { cut, streamChunks } from './helpers.js';
import { findScript } from './script-check.js';

export const SETTINGS = {
  seed: Number(process.env.FUZZ_SEED ?? 20_261),
  numRuns: Number(process.env.FUZZ_RUNS ?? 200),
};

export const COMMON_PIECES = [
  '\n',
  '\n',
  '\n\n',
  ' ',
  '\t',
  'a',
  'word',
  'é',
  '水',
  '🌾',
  '&',
  '<',
  '>',
  '"',
  "'",
  '\\',
  '\r\n',
];

export const ATTACKS = [
  '<script>alert(1)</script>',
  '<img src=x onerror=alert(1)>',
  '<svg onload=alert(1)>',
  '" onmouseover="alert(1)',
  "' onmouseover='alert(1)",
  ' onclick=alert(1) ',
  'javascript:alert(1)',
  'JaVa\tScRiPt:alert(1)',
  '\u0001javascript:alert(1)',
  'java&#115;cript:alert(1)',
  'javascript&colon;alert(1)',
  'data:text/html,x',
  'vbscript:x',
  'position:fixed;background:url(x)',
  '</title>',
  '</style>',
  '-->',
];

/** The HTML, or the code and line of the error. Anything else that is thrown is a bug, and goes on up. */
export async function outcomeOf(work) {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    const { code, line } = error.diagnostics.find(({ severity }) => severity === 'error');
    return `error ${code} on line ${line}`;
  }
}

/**
 * `profile` is `{ dialect, pieces, traps, wrap?, options? }`.
 * Each of `traps` puts a string into a place where a URL, attribute,
 * name or raw HTML can stand. `wrap` adds what a document must have around its text.
 */
export function testProperties(test, { dialect, pieces, traps, wrap = (text) => text, options: own }) {
  const textOf = (...choices) =>
    fc.array(fc.oneof(...choices), { maxLength: 30, size: 'max' }).map((parts) => wrap(parts.join('')));
  const piece = fc.constantFrom(...pieces, ...COMMON_PIECES);
  const text = textOf(piece);
  const options = fc.boolean().map((standalone) => ({ ...own, dialect, standalone }));
  const property = (name, ...parts) =>
    test(`${dialect}: ${name}`, () => fc.assert(fc.asyncProperty(...parts), SETTINGS));
  const whole = (source, settings) => outcomeOf(() => toHtml(source, settings));

  property(
    'any chunking gives the same result',
    text,
    options,
    fc.integer({ min: 1, max: 9 }),
    async (source, settings, size) => {
      assert.is(
        await outcomeOf(() => streamChunks(cut(Buffer.from(source), size), settings)),
        await whole(source, settings),
      );
    },
  );

  property('CRLF, a byte order mark and UTF-16 change nothing', text, options, async (source, settings) => {
    const saved = `\ufeff${source.replace(/\r?\n/g, '\r\n')}`;
    const expected = await whole(source, settings);
    assert.is(await whole(Buffer.from(saved), settings), expected);
    assert.is(await outcomeOf(() => streamChunks(cut(Buffer.from(saved, 'utf16le'), 3), settings)), expected);
  });

  property(
    'nothing of an earlier document, good or bad, reaches the next',
    text,
    text,
    options,
    async (before, source, settings) => {
      const first = compile(source, settings);
      compile(before.replaceAll('a', 'Z'), settings);
      assert.equal(compile(source, settings), first);
    },
  );

  property('streams that take turns do not disturb each other', text, text, options, async (one, other, settings) => {
    const runs = [one, other].map((source) => {
      const stream = createCompileStream(settings);
      return {
        stream,
        chunks: cut(Buffer.from(source), 5),
        result: outcomeOf(async () => String(await buffer(stream))),
      };
    });
    while (runs.some(({ chunks }) => chunks.length > 0)) {
      for (const { stream, chunks } of runs) if (chunks.length > 0) stream.write(chunks.shift());
    }
    for (const { stream } of runs) stream.end();
    assert.is(await runs[0].result, await whole(one, settings));
    assert.is(await runs[1].result, await whole(other, settings));
  });

  if (traps === undefined) return;
  const assertSafe = (source, standalone) => {
    const html = Buffer.from(compile(source, { ...own, dialect, standalone, safe: true }).html).toString();
    assert.equal(findScript(html, { isPage: standalone }), [], `${source}\n${html}`);
  };

  test(`${dialect}: in safe mode, no attack gets through any trap`, () => {
    for (const trap of traps) {
      assert.ok(
        compile(wrap(trap('a')), { dialect, safe: true }).html.length > 0,
        `this trap must compile: ${trap('a')}`,
      );
      for (const attack of ATTACKS) for (const standalone of [false, true]) assertSafe(wrap(trap(attack)), standalone);
    }
  });

  const attack = fc.constantFrom(...ATTACKS);
  const trapped = fc.tuple(fc.constantFrom(...traps), attack).map(([trap, payload]) => trap(payload));
  property(
    'in safe mode, no mixture gives script',
    textOf(piece, attack, trapped),
    fc.boolean(),
    async (source, standalone) => assertSafe(source, standalone),
  );
}
