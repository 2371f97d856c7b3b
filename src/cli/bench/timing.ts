// The timings that are judged and recorded, and how each kind is taken.
import type { ColdJob } from './probes/cold.ts';
import type { Effort } from './probes/race.ts';
import type { WarmJob } from './probes/warm.ts';
import { packagedProbe, runProbe, runProcess, timeEmptyNode } from './process.ts';
import { inTurns, type Sample, type Sampler } from './samples.ts';

export type Kind = 'cold' | 'first-call' | 'warm' | 'build';

export interface Timing {
  /** Such as `gfm/warm`. */
  id: string;
  kind: Kind;
  bytes: number;
  /**
   * Each has `ms`, and `calibrationMs`: the time of work that owes nothing to millrace, taken beside it. Those of a
   * build have `startMs` too, the time of an empty Node process.
   */
  samples: Sample[];
  /** The most that the median may take on a host of the usual speed. */
  budgetMs?: number;
  /** How many times slower than a usual host the copy showed this one to be. */
  slowness?: number;
}

/** Fresh processes for each median. */
export const RUNS = 11;
export const WARM_EFFORT: Effort = { rounds: RUNS, roundMs: 15, warmUpMs: 300 };
/** The rounds of one process share its luck, which can put a half on their median. */
const ROUNDS_IN_A_PROCESS = 4;

export function sampleCold(job: ColdJob): Promise<Sample> {
  return runProbe(packagedProbe('cold.js'), job);
}

/** Resolves to a sample for each round. */
export async function sampleWarm(job: WarmJob): Promise<Sample[]> {
  const samples: Sample[] = [];
  while (samples.length < job.effort.rounds) {
    const effort = { ...job.effort, rounds: Math.min(ROUNDS_IN_A_PROCESS, job.effort.rounds - samples.length) };
    const flags = { nodeFlags: ['--expose-gc'] };
    samples.push(...(await runProbe<Sample[]>(packagedProbe('warm.js'), { ...job, effort }, flags)));
  }
  return samples;
}

export function timeCopy(from: string, to: string, ...list: string[]): Promise<Sample> {
  return runProcess([process.execPath, packagedProbe('copy.cjs'), from, to, ...list]);
}

/** The first call without the import, which is what the timings of 0.1.0 hold. It is compared, and never recorded. */
export function firstCallOf({ id, bytes, samples }: Timing): Timing {
  const callOnly = samples.map(({ callMs, calibrationMs }) => ({ ms: callMs, calibrationMs }));
  return { id: id.replace(/cold$/, 'first-call'), kind: 'first-call', bytes, samples: callOnly };
}

/**
 * Builds a site in turns with the copy, an empty Node process and any `others`. Resolves to the samples of each by
 * name. Those of `build` hold their calibrations, and are undefined if any of the three failed.
 */
export async function sampleBuild(
  name: string,
  runs: number,
  samplers: { build: Sampler; copy: Sampler } & Record<string, Sampler | undefined>,
): Promise<Record<string, Sample[] | undefined>> {
  const taken = await inTurns(runs, { ...samplers, start: timeEmptyNode }, name);
  const { build, copy, start } = taken;
  const calibrated =
    copy && start && build?.map(({ ms }, i) => ({ ms, calibrationMs: copy[i].ms, startMs: start[i].ms }));
  return { ...taken, build: calibrated };
}
