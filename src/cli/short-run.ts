// Most builds are over before V8's optimiser has caught up, and on two cores its threads crowd out the main one.
// Without inlining it finishes each function far sooner, which makes a 1,000-page build about 12% faster.

/** Later releases of V8 have a quick optimiser of their own. */
const APPLIES = Number.parseInt(process.versions.v8, 10) < 12;

function setFlag(flag: string): void {
  if (APPLIES) process.getBuiltinModule('node:v8').setFlagsFromString(flag);
}

/** For commands only, as it changes the whole process. */
export function expectShortRun(): void {
  setFlag('--no-turbo-inlining');
}

export function expectLongRun(): void {
  setFlag('--turbo-inlining');
}
