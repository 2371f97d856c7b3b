import { setTimeout as sleep } from 'node:timers/promises';
import { keepBest } from '../support/best.js';
import { attempt } from '../support/report.js';

/**
 * One timing, which can be sampled again and again. A sample has `ms`, and `calibrationMs`: the time of work that
 * owes nothing to millrace, taken beside it. `budget` gives the most milliseconds that it may take.
 */
export class Gauge {
  /** The best of each figure so far. */
  best;
  samples = 0;
  failed = false;

  constructor({ name, kind, workload, bytes, budget, measure }) {
    Object.assign(this, { name, kind, workload, bytes, budget, measure, id: `${name}/${kind}` });
  }

  async sample(count = 1) {
    for (let i = 0; i < count && !this.failed; i++) {
      const sample = await attempt(this.id, this.measure);
      this.failed = sample === undefined;
      if (sample) this.best = keepBest(this.best, sample);
      this.samples++;
    }
  }
}

/**
 * Samples each gauge until `isGood` accepts it, for at most `rounds` rounds. The pauses spread the tries out, so that
 * one busy spell of the machine cannot spoil them all. Resolves to the gauges that were measured and never good.
 */
export async function persist(gauges, isGood, { rounds, pauseMs }) {
  const pending = () => gauges.filter((gauge) => !gauge.failed && !(gauge.best && isGood(gauge)));
  for (let round = 0; round < rounds && pending().length > 0; round++) {
    if (round > 0) await sleep(pauseMs);
    for (const gauge of pending()) await gauge.sample();
  }
  return pending();
}
