// Most builds are over before V8's optimiser has paid for itself, and its threads crowd out the one that builds.
import { countCores } from '../system/machine.ts';

/** Node 20's V8. A flag that a later one lacks would print an error. */
const APPLIES = process.versions.v8.startsWith('11.3.');

const USUAL_COMPILE_THREADS = 128;

function setFlags(flags: string): void {
  if (APPLIES) process.getBuiltinModule('node:v8').setFlagsFromString(flags);
}

/** For commands only, as it changes the whole process. On two cores the pair gains 16% on a 1,000-page build. */
export function expectShortRun(): void {
  setFlags(`--no-turbofan --wasm-num-compilation-tasks=${Math.max(1, countCores() - 1)}`);
}

export function expectLongRun(): void {
  setFlags(`--turbofan --wasm-num-compilation-tasks=${USUAL_COMPILE_THREADS}`);
}
