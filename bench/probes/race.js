// Needs node --expose-gc.
import { Bench } from 'tinybench';

/** Collecting more often than this would take far longer than the short calls between. */
const COLLECT_EVERY_MS = 0.3;
let collectedAt = 0;

/**
 * Frees the last call's results, untimed, so that the next call reuses their memory. Otherwise it gets new pages or
 * used ones by chance, and on a virtual machine the faults of new ones made 1 MB of CMF take 3.8 ms and not 1.0.
 */
function freeResults() {
  if (performance.now() - collectedAt < COLLECT_EVERY_MS) return;
  globalThis.gc({ type: 'minor' });
  collectedAt = performance.now();
}

/**
 * Times functions side by side: each runs for `roundMs` in turn, `rounds` times over, after a warm-up.
 * Returns the time of each one's fastest call, by name.
 */
export function race(tasks, { rounds, roundMs, warmUpMs }) {
  const best = {};
  for (let round = 0; round < rounds; round++) {
    const warmUp = { warmup: round === 0, warmupTime: warmUpMs, warmupIterations: 2 };
    const bench = new Bench({ time: roundMs, iterations: 2, throws: true, ...warmUp });
    for (const [name, task] of Object.entries(tasks)) bench.add(name, task, { async: false, beforeEach: freeResults });
    for (const { name, result } of bench.runSync()) best[name] = Math.min(best[name] ?? Infinity, result.latency.min);
  }
  return best;
}
