// V8's code caches, which spare a bundle being parsed and compiled. The release build makes them.
// Node's modules are looked up late, as a bundler may bring this file into a browser.
import type { Script } from 'node:vm';

/** An installer writes a package's files in any order, but at about one time. */
const INSTALL_MS = 1000;

/** V8 accepts a cache from another build of the same V8 release, and then crashes, so the name holds all that differs. */
export function cacheFileOf(bundle: string, use: string = ''): string {
  const { versions, platform, arch } = process;
  return `${bundle}${use}.v8-${versions.v8}-${versions.node}-${platform}-${arch}`;
}

/** Undefined if the package has no cache for this Node, or the bundle is newer. */
export function readCache(bundle: string, cache: string = cacheFileOf(bundle)): Buffer | undefined {
  // Coverage needs Node's own loader.
  if (process.env.NODE_V8_COVERAGE) return undefined;
  const { readFileSync, statSync } = process.getBuiltinModule('node:fs');
  try {
    const cachedAt = statSync(cache, { throwIfNoEntry: false })?.mtimeMs;
    // V8 notices a changed source only by its length, so the times are compared too.
    const isCurrent = cachedAt !== undefined && statSync(bundle).mtimeMs <= cachedAt + INSTALL_MS;
    return isCurrent ? readFileSync(cache) : undefined;
  } catch {
    // One that may not be read is as good as none.
    return undefined;
  }
}

/** A bundle is ASCII, which is quickest read as Latin-1. */
export function readBundle(bundle: string): string {
  return process.getBuiltinModule('node:fs').readFileSync(bundle, 'latin1');
}

/** `source` gives a function of `module`, `require` and `__filename`. Returns what that exports. */
export function runBundle<Exports>(
  filename: string,
  source: string,
  load: (name: string) => unknown,
  cachedData?: Buffer,
): [Exports, Script] {
  const script = new (process.getBuiltinModule('node:vm').Script)(source, { filename, cachedData });
  const module = { exports: {} };
  script.runInThisContext()(module, load, filename);
  return [module.exports as Exports, script];
}
