// Starts a command's bundle from V8's code cache, which spares it being parsed and compiled. It is always CommonJS.
import type { Script } from 'node:vm';
import { cacheFileOf, readBundle, readCache, runBundle } from '../system/code-cache.ts';
import { path } from '../system/node.ts';
import { TOOLS } from './tool-names.ts';

export { restoreFlags } from './short-run.ts';

interface Bundle {
  run(args: string[]): Promise<void>;
}

function bundleFile(name: string): string {
  return path.join(__dirname, `${name}.cjs`);
}

/** Loading a cache costs by its size, so a build, which runs far more code than one document does, has its own. */
export function cacheFile(name: string, args: string[]): string {
  return cacheFileOf(bundleFile(name), name === 'millrace' && args[0] === 'build' ? '.build' : '');
}

export function evaluate(name: string, cachedData?: Buffer): [Bundle, Script] {
  const filename = bundleFile(name);
  // Outside a module, a command's bundle is a function: see scripts/bundles.js.
  return runBundle(filename, readBundle(filename), require, cachedData);
}

function load(name: string, args: string[]): Bundle {
  const cache = readCache(bundleFile(name), cacheFile(name, args));
  if (cache !== undefined) return evaluate(name, cache)[0];
  // The package's caches are for another Node. From 22.8 on, Node can keep its own.
  (process.getBuiltinModule('node:module') as { enableCompileCache?: () => void }).enableCompileCache?.();
  return require(bundleFile(name));
}

export async function launch(command: string): Promise<void> {
  const given = process.argv.slice(2);
  const [name, ...args] = command === 'millrace' && Object.hasOwn(TOOLS, given[0]) ? given : [command, ...given];
  await load(name, args).run(args);
  // Commands write without queueing, except to a Windows console. Ending now saves waiting for V8's background work.
  if (process.platform !== 'win32') process.exit();
}
