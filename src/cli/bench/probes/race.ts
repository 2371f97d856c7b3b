// Times warm functions side by side. It needs node --expose-gc.
import { Bench } from 'tinybench';

export interface Effort {
  rounds: number;
  roundMs: number;
  warmUpMs: number;
}

/** Collecting more often than this would take far longer than the short calls between. */
const COLLECT_EVERY_MS = 0.3;
let collectedAt = 0;

/**
 * Frees the last call's results, untimed, so that the next call reuses their memory. Otherwise it gets new pages or
 * used ones by chance, and on a virtual machine the faults of new ones made 1 MB of CMF take 3.8 ms and not 1.0.
 */
function freeResults(): void {
  if (performance.now() - collectedAt < COLLECT_EVERY_MS) return;
  globalThis.gc?.({ type: 'minor' });
  collectedAt = performance.now();
}

/** After a warm-up, each task runs for `roundMs` in turn. Returns, for each round, each one's fastest call by name. */
export function race(tasks: Record<string, () => unknown>, effort: Effort): Record<string, number>[] {
  return Array.from({ length: effort.rounds }, (_, round) => {
    const warmUp = { warmup: round === 0, warmupTime: effort.warmUpMs, warmupIterations: 2 };
    const bench = new Bench({ time: effort.roundMs, iterations: 1, throws: true, ...warmUp });
    for (const [name, task] of Object.entries(tasks)) bench.add(name, task, { async: false, beforeEach: freeResults });
    const fastest = ({ result }: Bench['tasks'][number]) => ('latency' in result ? result.latency.min : Number.NaN);
    return Object.fromEntries(bench.runSync().map((task) => [task.name, fastest(task)]));
  });
}
