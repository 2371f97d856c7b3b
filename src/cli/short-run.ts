// Most builds are over before V8's optimiser has paid for itself, and its threads crowd out the one that builds.
import { countCores } from '../system/machine.ts';

/** Node 20's V8. On Node 22, 24 and 26 the same flags gain 4% or less. */
const APPLIES = process.versions.v8.startsWith('11.3.');

/** Node 20 to 24. A V8 that lacks a flag says so on standard error. */
const HAS_HEAP_FLAGS = Number.parseInt(process.versions.v8, 10) <= 13;

const USUAL_COMPILE_THREADS = 128;

/** How much a WebAssembly function runs before it is optimised. Waiting longer gains 10% on a site of mixed dialects. */
const TIERING_BUDGET = { usual: 1_800_000, short: 14_000_000 };

let isShortRun = false;

function setFlags(flags: string): void {
  process.getBuiltinModule('node:v8').setFlagsFromString(flags);
}

function setCompilers(optimiser: string, threads: number, budget: number): void {
  setFlags(`${optimiser} --wasm-num-compilation-tasks=${threads} --wasm-tiering-budget=${budget}`);
}

/** For commands only, as it changes the whole process. On two cores the first two flags gain 12 to 16% on 1,000 pages. */
export function expectShortRun(): void {
  isShortRun = APPLIES;
  if (isShortRun) setCompilers('--no-turbofan', Math.max(1, countCores() - 1), TIERING_BUDGET.short);
}

export function restoreFlags(): void {
  isShortRun = false;
  if (APPLIES) setCompilers('--turbofan', USUAL_COMPILE_THREADS, TIERING_BUDGET.usual);
}

/** Left alone, the heap of 100,000 pages with `--docs` grows far past what it holds: the peak is 15% higher or more. */
export function expectLongRun(): void {
  restoreFlags();
  if (HAS_HEAP_FLAGS) setFlags('--heap-growing-percent=15 --semi-space-growth-factor=1');
}

/** What a build calls if it turns out to be long. There is none unless the optimiser is off. */
export function longRunHook(): (() => void) | undefined {
  return isShortRun ? expectLongRun : undefined;
}
