import path from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { scratch } from '../support/helpers.js';
import { importSource } from '../support/source.js';

const { digestFile, digestOf, isInShard, xxh64 } = await importSource(
  'pipeline/digest.ts',
  'core/html/read.ts',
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

test('every length and seed gives what the first release gave', () => {
  const bytes = Uint8Array.from({ length: 200 }, (_, i) => i * 167 + 13);
  let hash = 0n;
  for (let length = 0; length <= bytes.length; length++) hash = xxh64(bytes.subarray(0, length), hash);
  assert.is(hash.toString(16), '69556b48218f7cf8');
  assert.is(digestOf(Buffer.alloc(2 ** 21 + 7, 'abc')), '152f0a8a8a2eb08e');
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
