import { fail, print, printTable } from '../support/report.js';
import { figure } from '../support/units.js';
import { persist } from './gauge.js';

/** A regression is slower by both of these, as a change below either is within the noise of a shared machine. */
const TOLERANCE = 0.25;
const NOISE_MS = { 'first-call': 2, warm: 0.05, build: 20 };
/** An input whose size has changed by more is other work, and its time says nothing of the code. */
const SIZE_TOLERANCE = 0.1;

function isComparable({ bytes }, recorded) {
  return recorded !== undefined && Math.abs(bytes - recorded.bytes) <= recorded.bytes * SIZE_TOLERANCE;
}

/** What the recorded code would take now, given how much slower or faster the calibration runs. */
function expectedMs({ best }, recorded) {
  return recorded.ms * (best.calibrationMs / recorded.calibrationMs);
}

export function isRegression(gauge, recorded) {
  const expected = expectedMs(gauge, recorded);
  return gauge.best.ms - expected > Math.max(expected * TOLERANCE, NOISE_MS[gauge.kind]);
}

function rowOf(gauge, recorded) {
  const start = [gauge.id, figure(recorded?.ms)];
  const uncompared = (result) => [...start, undefined, figure(gauge.best?.ms), undefined, result];
  if (gauge.failed) return uncompared('FAILED');
  if (!isComparable(gauge, recorded)) return uncompared(recorded ? 'the input has changed' : 'not recorded');
  const expected = expectedMs(gauge, recorded);
  const change = (gauge.best.ms / expected - 1).toLocaleString('en-US', { style: 'percent', signDisplay: 'always' });
  return [...start, figure(expected), figure(gauge.best.ms), change, isRegression(gauge, recorded) ? 'SLOWER' : 'ok'];
}

export async function compareTimings(gauges, { date, timings }, patience) {
  const comparable = gauges.filter((gauge) => isComparable(gauge, timings[gauge.id]));
  const slower = await persist(comparable, (gauge) => !isRegression(gauge, timings[gauge.id]), patience);
  printTable(
    `Against the timings of ${date}`,
    ['Timing', 'Recorded ms', 'Scaled ms', 'Now ms', 'Change', 'Result'],
    gauges.map((gauge) => rowOf(gauge, timings[gauge.id])),
  );
  if (comparable.length === 0) fail('no timing was recorded on these inputs; run --record first');
  for (const { id } of slower) fail(`${id} is more than ${TOLERANCE * 100}% slower than it was`);
  if (!process.exitCode) print('No regression.');
}
