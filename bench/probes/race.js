import { Bench } from 'tinybench';

/**
 * Times functions side by side: each runs for `roundMs` in turn, `rounds` times over, after a warm-up.
 * Returns the time of each one's fastest call, by name.
 */
export function race(tasks, { rounds, roundMs, warmUpMs }) {
  const best = {};
  for (let round = 0; round < rounds; round++) {
    const warmUp = { warmup: round === 0, warmupTime: warmUpMs, warmupIterations: 2 };
    const bench = new Bench({ time: roundMs, iterations: 2, throws: true, ...warmUp });
    for (const [name, task] of Object.entries(tasks)) bench.add(name, task, { async: false });
    for (const { name, result } of bench.runSync()) best[name] = Math.min(best[name] ?? Infinity, result.latency.min);
  }
  return best;
}
