// Judges a timing against a recorded one, which may come from another machine or from a quieter minute.
import { quantile, quantiles, type Sample } from './samples.ts';
import type { Machine } from './subject.ts';
import type { Kind, Timing } from './timing.ts';
import type { Recorded } from './timings-file.ts';

export interface Comparison {
  result: 'ok' | 'slower' | 'input-changed' | 'not-recorded';
  recordedMs?: number;
  /** What the recorded code would take now, going by the calibration. */
  scaledMs?: number;
  /** This run's figure, by the statistic that was recorded. */
  ms?: number;
}

/** A calibration follows the same machine's moods closely, and another processor, disk or V8 only roughly. */
const TOLERANCE = { sameMachine: 0.25, otherMachine: 0.75 };
/** A change below this is noise, however large a share it is. */
const NOISE_MS: Record<Kind, number> = { cold: 3, 'first-call': 2, warm: 0.05, build: 20 };
/** An input whose size has changed by more is other work, and its time says nothing of the code. */
const SIZE_TOLERANCE = 0.1;
/** The share of the rounds that may be within the tolerance when a timing is called slower. */
const DOUBT = 0.25;

export function toleranceBetween(now: Machine, recorded: Partial<Machine> | undefined): number {
  const kindOf = ({ processor, cores, system, node }: Partial<Machine>) =>
    [processor, cores, system, Number.parseInt(String(node), 10)].join();
  return kindOf(now) === kindOf(recorded ?? {}) ? TOLERANCE.sameMachine : TOLERANCE.otherMachine;
}

/** A build needs both the disk and the processor, so it is scaled by the one that has become the slower. */
function scale(recorded: Recorded, { calibrationMs, startMs }: Sample): number {
  const byStart = recorded.startMs && startMs ? startMs / recorded.startMs : 0;
  return recorded.ms * Math.max(calibrationMs / recorded.calibrationMs, byStart);
}

export function compareTiming(timing: Timing, recorded: Recorded | undefined, tolerance: number): Comparison {
  if (recorded === undefined) return { result: 'not-recorded' };
  if (Math.abs(timing.bytes - recorded.bytes) > recorded.bytes * SIZE_TOLERANCE) {
    return { result: 'input-changed', recordedMs: recorded.ms };
  }
  const excess = (sample: Sample) => {
    const scaled = scale(recorded, sample);
    return sample.ms - scaled - Math.max(scaled * tolerance, NOISE_MS[timing.kind]);
  };
  const now = quantiles(timing.samples, recorded.statistic === 'median' ? 0.5 : 0);
  const isSlower = excess(now) > 0 && quantile(timing.samples.map(excess), DOUBT) > 0;
  return { result: isSlower ? 'slower' : 'ok', recordedMs: recorded.ms, scaledMs: scale(recorded, now), ms: now.ms };
}
