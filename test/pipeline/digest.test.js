import path from 'node:path';
import fc from 'fast-check';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { scratch } from '../support/helpers.js';
import { importSource } from '../support/source.js';

const { digestFile, digestOf, isInShard, xxh64, xxh64InJavaScript } = await importSource(
  'pipeline/digest.ts',
  'pipeline/xxh64.ts',
  'pipeline/shard.ts',
);
const test = suite('hashes that are stored');

test('a digest is XXH64', () => {
  assert.is(xxh64(new Uint8Array(0), 0n), 0xef46db3751d8e999n);
  assert.equal(['a', 'abc', 'The quick brown fox jumps over the lazy dog'].map(digestOf), [
    'd24ec4f1a98c6e5b',
    '44bc2cf5ad770999',
    'b242d361fda71bc',
  ]);
});

test('the WebAssembly and its twin agree', () => {
  const seeds = fc.bigInt({ min: 0n, max: 2n ** 64n - 1n });
  const property = fc.property(
    fc.uint8Array({ maxLength: 150, size: 'max' }),
    seeds,
    (bytes, seed) => xxh64(bytes, seed) === xxh64InJavaScript(bytes, seed),
  );
  fc.assert(property, { seed: 2, numRuns: 1000 });
});

test('a file has the digest of its content, and every part counts', () => {
  for (const size of [0, 5, 2 ** 20, 2 ** 22 + 1]) {
    const content = Buffer.alloc(size, 'abc');
    const digest = digestFile(path.join(scratch({ file: content }), 'file'));
    assert.is(digest, digestOf(content));
    content[0] ^= 1;
    assert.is(digestOf(content) === digest, size === 0);
  }
});

test('pages stay in the shards that the first release gave them', () => {
  const shardOf = (output) => [1, 2, 3, 4, 5, 6, 7].find((index) => isInShard(output, { index, count: 7 }));
  assert.equal(['index.html', 'a/b.html', '水.html', 'logo.png'].map(shardOf), [1, 2, 4, 6]);
});

test.run();
