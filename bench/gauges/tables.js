import { bestOfRounds } from '../support/best.js';
import { sizeOf } from '../support/paths.js';
import { EMPTY_NODE, runProcess } from '../support/process.js';
import { printTable } from '../support/report.js';
import { figure, MB, megabytesPerSecond, size, times, whole } from '../support/units.js';

const EMPTY_NODE_RUNS = 5;

function documentRow(warm, cold) {
  const { ms, calibrationMs, samplesMs, keptMs, allocatedPerByte, collections } = warm.best;
  return {
    Dialect: warm.name,
    'MB/s': whole(megabytesPerSecond(warm.bytes, ms)),
    'Loop MB/s': whole(megabytesPerSecond(warm.bytes, calibrationMs)),
    'To loop': times(calibrationMs / ms),
    'Corpus MB/s': samplesMs && whole(megabytesPerSecond(sizeOf(warm.workload.samples), samplesMs)),
    'Import ms': figure(cold?.best.importMs),
    'First call ms': cold && `${figure(cold.best.ms)} (${size(cold.bytes)})`,
    'Warm ms': `${figure(ms)} (${size(warm.bytes)})`,
    'Results kept, ms': figure(keptMs),
    'Allocated per MB': size(allocatedPerByte * MB),
    GCs: collections,
  };
}

export function printDocumentTable(gauges) {
  const coldOf = (warm) => gauges.find(({ name, kind }) => name === warm.name && kind === 'first-call');
  const rows = gauges.filter(({ kind }) => kind === 'warm').map((warm) => documentRow(warm, coldOf(warm)));
  const headings = Object.keys(rows[0] ?? {}).filter((heading) => rows.some((row) => row[heading] !== undefined));
  printTable(
    'Documents',
    headings,
    rows.map((row) => headings.map((heading) => row[heading])),
  );
}

export async function printSiteTable(gauges) {
  const sites = gauges.filter(({ kind }) => kind === 'build');
  if (sites.length === 0) return;
  const { empty } = await bestOfRounds(EMPTY_NODE_RUNS, { empty: () => runProcess(EMPTY_NODE) });
  const rows = sites.map(({ name, workload, bytes, best: { ms, calibrationMs } }) => [
    name,
    whole(workload.pages),
    size(bytes),
    whole(ms),
    whole(calibrationMs),
    times(ms / calibrationMs),
    whole(empty.ms),
  ]);
  const headings = ['Site', 'Pages', 'Source', 'Build ms', 'Copy only ms', 'To copy', 'Empty Node ms'];
  printTable('Sites, whole process', headings, rows);
}
