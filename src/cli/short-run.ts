// Most builds are over before V8's optimiser has paid for itself, and its threads crowd out the one that builds.
import { countCores } from '../system/machine.ts';

/** Node 20's V8. On Node 22, 24 and 26 the same flags gain 4% or less. */
const APPLIES = process.versions.v8.startsWith('11.3.');

const USUAL_COMPILE_THREADS = 128;

let isShortRun = false;

function setFlags(flags: string): void {
  process.getBuiltinModule('node:v8').setFlagsFromString(flags);
}

/** For commands only, as it changes the whole process. On two cores the pair gains 12 to 16% on 1,000 pages. */
export function expectShortRun(): void {
  isShortRun = APPLIES;
  if (isShortRun) setFlags(`--no-turbofan --wasm-num-compilation-tasks=${Math.max(1, countCores() - 1)}`);
}

export function restoreFlags(): void {
  isShortRun = false;
  if (APPLIES) setFlags(`--turbofan --wasm-num-compilation-tasks=${USUAL_COMPILE_THREADS}`);
}

/** Left alone, the heap of 100,000 pages with `--docs` grows far past what it holds: the peak is 15% higher. */
function expectLongRun(): void {
  restoreFlags();
  setFlags('--heap-growing-percent=15 --semi-space-growth-factor=1');
}

/** What a build calls if it turns out to be long. There is none unless the optimiser is off. */
export function longRunHook(): (() => void) | undefined {
  return isShortRun ? expectLongRun : undefined;
}
