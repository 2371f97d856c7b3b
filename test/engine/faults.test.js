import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { compile, createCompileStream, toHtml } from '../../dist/index.js';
import { importSource } from '../support/source.js';

const test = suite('the engine under strain');
const { Engine, engineFor, gfm, compileWith } = await importSource(
  'core/engine/engine.ts',
  'core/engine/load.ts',
  'dialects/markdown/index.ts',
  'stream/whole.ts',
);
const listener = { stopped: (isOutOfMemory) => new Error(isOutOfMemory ? 'full' : 'trapped') };

test('a buffer that cannot be had stops the run, and the next document gets a new instance', () => {
  for (const size of [2 ** 30, -5]) {
    const engine = engineFor(gfm.engine);
    assert.throws(() => engine.run(listener, () => engine.exports.reserveReply(size)), /^full$/);
    assert.is.not(engineFor(gfm.engine), engine);
  }
});

test('memory that runs out by doubling is no trap', () => {
  const engine = engineFor(gfm.engine);
  const { createScanner, reserveInput } = engine.exports;
  // The buffers are never touched, so this costs only addresses.
  const fill = () => {
    for (let size = 1 << 20; ; size = Math.min(size * 2, 1 << 26)) reserveInput(createScanner(0), 0, size);
  };
  assert.throws(() => engine.run(listener, fill), /^full$/);
});

test('a trap is a diagnostic, and its instance is dropped', () => {
  const engine = engineFor(gfm.engine);
  assert.instance(engine, Engine);
  const real = engine.exports;
  // An address beyond the memory stands in for a fault of ours.
  engine.exports = { ...real, scan: (_, end, last) => real.scan(-64, end, last) };
  assert.equal(
    compileWith(gfm, 'a', {}).diagnostics.map(({ code }) => code),
    ['internal'],
  );
  assert.is(Buffer.from(compileWith(gfm, 'a', {}).html).toString(), '<p>a</p>\n');
});

test('an instance that a large document has bloated is dropped, and small ones leave it as it was', () => {
  const engine = engineFor(gfm.engine);
  const note = 'a[^n] &copy; [é]\n\n[^n]: b\n\n[É]: c\n';
  compileWith(gfm, note, {});
  const size = engine.exports.memory.buffer.byteLength;
  for (let i = 0; i < 50_000; i++) compileWith(gfm, note, {});
  assert.is(engine.exports.memory.buffer.byteLength, size);
  assert.is(engineFor(gfm.engine), engine);
  compileWith(gfm, 'a '.repeat(15_000_000), {});
  assert.is.not(engineFor(gfm.engine), engine);
});

test('what a callback throws reaches the caller, whatever its kind', () => {
  for (const error of [new RangeError('mine'), new WebAssembly.RuntimeError('mine')]) {
    const highlight = () => {
      throw error;
    };
    assert.throws(
      () => compile('```\na', { highlight }),
      (thrown) => thrown === error,
    );
  }
});

test('a callback may compile a document that makes the memory grow', () => {
  const highlight = () => String(toHtml('é '.repeat(1_500_000)).length);
  assert.is(
    toHtml('é *a*\n```\nb\n```\n[c](d)', { highlight }),
    '<p>é <em>a</em></p>\n<pre><code>3000007</code></pre>\n<p><a href="d">c</a></p>\n',
  );
});

test('a stream goes on while another document retires its instance', async () => {
  const stream = createCompileStream();
  stream.write('*a');
  toHtml('a '.repeat(15_000_000));
  stream.end('b*');
  assert.is(String(Buffer.concat(await stream.toArray())), '<p><em>ab</em></p>\n');
});

test.run();
