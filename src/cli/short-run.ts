// Most builds are over before V8's optimiser has caught up, or its heap has settled, so they ask it for less.

/** Node 20's V8. Later ones have other flags, and a quick optimiser of their own. */
const APPLIES = process.versions.v8.startsWith('11.3.');

/** Each flag's value for a short run, and its usual one. The gains are for a 1,000-page build. */
const FLAGS: Record<string, [short: number, usual: number]> = {
  // The optimiser finishes each function far sooner if it inlines only tiny ones: 15%.
  'max-inlined-bytecode-size': [30, 460],
  // A nursery that stays small is reused, while each page of a larger one costs a fault: 3 to 8%.
  'semi-space-growth-factor': [1, 2],
};

function setFlags(choice: 0 | 1): void {
  if (!APPLIES) return;
  const flags = Object.entries(FLAGS).map(([name, values]) => `--${name}=${values[choice]}`);
  process.getBuiltinModule('node:v8').setFlagsFromString(flags.join(' '));
}

/** For commands only, as it changes the whole process. */
export function expectShortRun(): void {
  setFlags(0);
}

export function expectLongRun(): void {
  setFlags(1);
}
