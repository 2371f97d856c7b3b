import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { createWebStream } from '../../../dist/index.js';

const test = suite('Campfire links that wait for their card');

test('one that comes after 10,000 others is still reported at its line and column', async () => {
  const names = Array.from({ length: 10_000 }, (_, i) => `c${i}`);
  const start = `$begin start\n${names.map((name) => `%{a}(${name})`).join('')}\n%{b}(nowhere)\n$end\n`;
  const stream = ReadableStream.from([start, names.map((name) => `$begin ${name}\n$end\n`).join('')]);
  const error = await new Response(stream.pipeThrough(createWebStream({ dialect: 'campfire' }))).text().catch((e) => e);
  const [{ code, line, column }] = error.diagnostics;
  assert.equal([code, line, column], ['campfire-unknown-target', 3, 1]);
});

test.run();
