import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import fc from 'fast-check';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { compile, createCompileStream, createWebStream, toHtml } from '../../dist/index.js';

const test = suite('strings in and out');
const throughNode = (chunks, options) => text(Readable.from(chunks).pipe(createCompileStream(options)));
const throughWeb = (chunks, options) =>
  text(Readable.toWeb(Readable.from(chunks)).pipeThrough(createWebStream(options)));

test('both streams take strings as text, cut anywhere, whatever the encoding', async () => {
  const source = '\ufeffGo 🚀 é\r\nnow \ud83d';
  for (const through of [throughNode, throughWeb]) {
    for (const options of [{}, { encoding: 'windows-1252' }, { encoding: 'utf-16le' }]) {
      for (let at = 0; at <= source.length; at++) {
        assert.is(await through([source.slice(0, at), source.slice(at)], options), '<p>Go 🚀 é\nnow \ufffd</p>\n');
      }
    }
  }
});

test('strings and bytes may take turns, and a string in hex stands for bytes', async () => {
  assert.is(
    await throughNode(['é', Buffer.of(0xe9), '\ud83d', Buffer.of(0x21)], { encoding: 'latin1' }),
    '<p>éé\ufffd!</p>\n',
  );
  const stream = createCompileStream();
  stream.end('c3a9', 'hex');
  assert.is(await text(stream), '<p>é</p>\n');
});

test('any string compiles as its UTF-8 does', () => {
  const unit = fc.constantFrom(
    'a',
    'sixteen letters ',
    'é',
    '\u07ff',
    '\u0800',
    '水',
    '🌾',
    '\ud83c',
    '\udf3e',
    '\u007f',
    '\u0080',
  );
  fc.assert(
    fc.property(fc.array(unit, { maxLength: 120, size: 'max' }), (units) => {
      const source = units.join('');
      assert.is(toHtml(source), Buffer.from(compile(Buffer.from(source)).html).toString());
    }),
    { seed: 3, numRuns: 2000 },
  );
});

test('a long string is cut into slices between any two units', () => {
  const line = `${'🌾'.repeat(40)}\n\n`;
  assert.is(toHtml(`a${line.repeat(30_000)}`), `<p>a${`${'🌾'.repeat(40)}</p>\n<p>`.repeat(30_000).slice(0, -3)}`);
});

test('output that no string can hold is a diagnostic', () => {
  const source = `[a]: ${'b'.repeat(60_000)}\n\n${`[a]\n\n${'c'.repeat(700)}\n\n`.repeat(9_000)}`;
  assert.throws(
    () => toHtml(source),
    (error) => error.diagnostics[0].code === 'limit-result-size',
  );
});

test.run();
