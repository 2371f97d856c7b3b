// What warm compiles allocate when their results are all kept. It needs node --expose-gc.
import fs from 'node:fs';
import v8 from 'node:v8';
import { answerWith, succeeded } from './shared.js';

function watch(work) {
  // The second collection waits for the first to finish freeing buffers.
  globalThis.gc();
  globalThis.gc();
  const profiler = new v8.GCProfiler();
  profiler.start();
  const before = process.memoryUsage();
  const start = performance.now();
  const results = work();
  const ms = performance.now() - start;
  const after = process.memoryUsage();
  const collections = profiler.stop().statistics;
  const used = ({ heapStatistics }) => heapStatistics.usedHeapSize;
  const freed = collections.reduce((sum, { beforeGC, afterGC }) => sum + used(beforeGC) - used(afterGC), 0);
  const resultBytes = [...new Set(results.map(({ buffer }) => buffer))].reduce((sum, b) => sum + b.byteLength, 0);
  const inBuffers = Math.max(0, after.arrayBuffers - before.arrayBuffers - resultBytes);
  return { bytes: after.heapUsed - before.heapUsed + freed + inBuffers, collections: collections.length, ms };
}

await answerWith(async ({ library, dialect, file, passes }) => {
  const { compile } = await import(library);
  const source = fs.readFileSync(file);
  const work = () => Array.from({ length: passes }, () => succeeded(compile(source, { dialect })).html);
  const overhead = Math.min(...[1, 2].map(() => watch(() => []).bytes));
  // A run in which V8 happens to compile code counts that code too, so the leanest is taken.
  const [{ bytes, collections, ms }] = [1, 2, 3, 4].map(() => watch(work)).sort((a, b) => a.bytes - b.bytes);
  return { perByte: Math.max(0, bytes - overhead) / (passes * source.length), collections, keptMs: ms / passes };
});
