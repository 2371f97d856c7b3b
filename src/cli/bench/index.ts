// The bundle dist/bench.js: `millrace bench`, and the parts of it that the project's own benchmark is built on.
export { defineCommand, UsageError } from '../command.ts';
export {
  checkBudget,
  coldBudget,
  DOCUMENT_MS,
  FULL_SIZES,
  SITE_MS,
  siteBudget,
  slownessOf,
  warmBudget,
} from './budgets.ts';
export { runBench } from './command.ts';
export { compareTiming, toleranceBetween } from './compare.ts';
export { countPages, Folder } from './folder.ts';
export { measureFolder, printFolderTimings } from './measure-folder.ts';
export { exitOnSignals, runProbe, runProcess, timeEmptyNode } from './process.ts';
export { attempt, BenchError, fail, failures, formatTable, print, printTable, progress } from './report.ts';
export { Review } from './review.ts';
export { inTurns, medians, quantile } from './samples.ts';
export { freshFile, freshPath, listFiles, sizeOf } from './scratch.ts';
export { describeMachine, locateSubject, summarise } from './subject.ts';
export { RUNS, sampleBuild, sampleCold, sampleWarm, timeCopy, WARM_EFFORT } from './timing.ts';
export { readTimings } from './timings-file.ts';
export { figure, GB, KB, MB, megabytesPerSecond, size, times, whole } from './units.ts';
