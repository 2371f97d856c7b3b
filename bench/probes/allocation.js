// Needs node --expose-gc.
import v8 from 'node:v8';
import { keepBest } from '../support/best.js';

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

/** What `work` allocates, on the heap and in buffers, apart from the byte arrays that it returns, and its time. */
export function measureAllocation(work) {
  const overhead = Math.min(...[1, 2].map(() => watch(() => []).bytes));
  // A run in which V8 happens to compile code counts that code too.
  const cost = [1, 2, 3].map(() => watch(work)).reduce(keepBest);
  return { ...cost, bytes: Math.max(0, cost.bytes - overhead) };
}
