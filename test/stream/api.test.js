import { once } from 'node:events';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setImmediate as turn } from 'node:timers/promises';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import {
  build,
  CompileError,
  compile,
  createCompileStream,
  createWebStream,
  DIALECTS,
  dialectOf,
  toHtml,
} from '../../dist/index.js';
import { diagnosticsOf, streamed } from '../support/helpers.js';

const test = suite('library');
const cmf = { dialect: 'cmf' };

test('the dialect is gfm unless an option or the file name says otherwise', () => {
  assert.is(toHtml('~~a~~'), '<p><del>a</del></p>\n');
  assert.is(toHtml('=a', { filename: 'A.CMF' }), '<h1>a</h1>\n');
  assert.is(toHtml('=a', { filename: 'a.cmf', dialect: 'gfm' }), '<p>=a</p>\n');
  assert.equal(['a.Md', 'a.md2', 'a.txt', 'md'].map(dialectOf), ['gfm', 'merry', undefined, undefined]);
});

test('wrong arguments are TypeErrors that help', async () => {
  const fails = (work, pattern) =>
    assert.throws(work, (error) => error instanceof TypeError && pattern.test(error.message));
  fails(() => toHtml('a', { dialect: 'rhyno' }), /did you mean "rhino"/);
  fails(() => compile('a', { dialect: '__proto__' }), /the dialects are gfm/);
  fails(() => toHtml(undefined), /string or a Uint8Array/);
  fails(() => toHtml(Buffer.from('a'), { encoding: 'morse' }), /unknown encoding/);
  fails(() => toHtml('a', { limits: { depth: 1 } }), /unknown limit "depth"/);
  fails(() => toHtml('a', { limits: { nesting: 0 } }), /above 0/);
  assert.match((await build({ outDir: 'x' }).catch((error) => error)).message, 'did you mean "out"');
});

test('a fault is thrown by toHtml, returned by compile, and fails a stream', async () => {
  const source = 'fine\n\n=======too deep\n';
  const options = { ...cmf, filename: 'a.cmf' };
  const { html, diagnostics } = compile(source, options);
  assert.is(html.length, 0);
  const { severity, code, file, line, column, excerpt } = diagnostics[0];
  assert.equal(
    [severity, code, file, line, column, excerpt],
    ['error', 'cmf-heading-level', 'a.cmf', 3, 1, '=======too deep'],
  );
  assert.throws(
    () => toHtml(source, options),
    (error) => error instanceof CompileError && error.message.startsWith('a.cmf:3:1: '),
  );
  assert.equal((await streamed(source, 1, options).catch((error) => error)).diagnostics, diagnostics);
});

test('a returned buffer belongs to the caller, and shows no other document', () => {
  const first = compile('secret').html;
  const second = compile('other').html;
  assert.is(Buffer.from(first).toString(), '<p>secret</p>\n');
  assert.not.match(Buffer.from(second.buffer).toString(), 'secret');
});

test('the source is not changed, and may be a view into a larger buffer', () => {
  const bytes = Buffer.from('xxa\r\nbxx');
  assert.is(toHtml(bytes.subarray(2, 6)), '<p>a\nb</p>\n');
  assert.is(bytes.toString(), 'xxa\r\nbxx');
});

test('an empty document gives empty output, or the error of its dialect', () => {
  const expected = { jmu: '{}\n', ejirai: '' };
  for (const dialect of DIALECTS) {
    const { html, diagnostics } = compile(new Uint8Array(0), { dialect });
    assert.equal(
      [Buffer.from(html).toString(), diagnostics.length],
      [expected[dialect] ?? '', dialect === 'ejirai' ? 1 : 0],
      dialect,
    );
  }
});

test('a callback may compile again, any dialect, without disturbing the outer document', () => {
  const highlight = (code) =>
    DIALECTS.map((dialect) => compile('zzz '.repeat(50), { dialect }).html.length) && toHtml(code).trim();
  assert.is(
    toHtml('*a*\n```x\n**b**\n```\n*c*', { highlight }),
    '<p><em>a</em></p>\n<pre><code class="language-x"><p><strong>b</strong></p></code></pre>\n<p><em>c</em></p>\n',
  );
});

test('documents, blocks and output larger than the windows are right', async () => {
  const paragraph = 'é & '.repeat(1_200_000);
  const source = `${'a\n\n'.repeat(500_000)}${paragraph}\n\nb`;
  const expected = `${'<p>a</p>\n'.repeat(500_000)}<p>${'é &amp; '.repeat(1_200_000)}</p>\n<p>b</p>\n`;
  assert.ok(toHtml(source, cmf) === expected);
  assert.ok((await streamed(source, 65_536, cmf)) === expected);
  assert.equal(diagnosticsOf(`${source}\n\n=======`, cmf), ['error cmf-heading-level 1000005:1']);
});

test('a settled block leaves a stream before the input ends', async () => {
  const stream = createCompileStream(cmf);
  stream.write('one\n\ntw');
  assert.is(String((await once(stream, 'data'))[0]), '<p>one</p>\n');
});

test('a stream that nobody reads stops taking input', async () => {
  const stream = createCompileStream(cmf);
  for (let i = 0; i < 100; i++) stream.write('word\n\n'.repeat(10_000));
  await turn();
  assert.ok(stream.readableLength < 300_000 && stream.writableLength > 5_000_000);
  assert.is((await text(stream.end())).length, 100 * 10_000 * '<p>word</p>\n'.length);
});

test('a stream emits meta and warnings', async () => {
  const seen = [];
  const stream = createCompileStream({ safe: true });
  stream.on('meta', (...values) => seen.push(values)).on('warning', ({ code, line }) => seen.push([code, line]));
  await text(stream.end('---\ntitle: T\n---\n<b>\n'));
  assert.equal(seen, [
    [{ title: 'T' }, 'title: T\n'],
    ['safe-html', 4],
  ]);
});

test('the web stream compiles, and fails with a CompileError', async () => {
  const through = (source) => new Response(new Blob([source]).stream().pipeThrough(createWebStream(cmf))).text();
  assert.is(await through('=a\n\nb'), '<h1>a</h1>\n<p>b</p>\n');
  assert.instance(await through('=======').catch((error) => error), CompileError);
});

test('options and chunks of the wrong type are refused, and not ignored', async () => {
  assert.throws(() => toHtml('=a', 'cmf'), /such as \{ dialect: 'cmf' \}/);
  for (const name of ['template', 'css', 'root']) {
    assert.throws(
      () => toHtml('a', { standalone: true, [name]: Buffer.from('a') }),
      new RegExp(`${name} must be a string`),
    );
  }
  for (const chunk of [new DataView(new ArrayBuffer(1)), Uint16Array.of(97)]) {
    const output = new Response(Readable.toWeb(Readable.from([chunk])).pipeThrough(createWebStream())).text();
    assert.match(await output.catch((error) => error.message), 'must be strings or Uint8Arrays');
  }
});

test.run();
