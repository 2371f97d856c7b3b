// Node's modules without `import`, which evaluates every lazy export and so loads far more than is used.
// Loading `fs` in this way, and not by import, starts a process about 3 ms sooner.
export const fs: typeof import('node:fs') = process.getBuiltinModule('node:fs');
export const path: typeof import('node:path') = process.getBuiltinModule('node:path');

/** Loads a dependency, or another bundle of this package, on first need and out of a bundler's sight. */
export function requireLazily<Module>(name: string): Module {
  return lazyRequire()(name) as Module;
}

export function lazyRequire(): NodeJS.Require {
  return process.getBuiltinModule('node:module').createRequire(import.meta.url);
}
