// Runs the library's bundles as scripts, from their code caches where they have them. Node's loader for CommonJS would
// take longer to start than they do: without it, an import and its first document take a quarter less time.
import { remember } from '../core/remember.ts';
import { readBundle, readCache, runBundle } from './code-cache.ts';
import { isPlainNode } from './own-file.ts';

/** No program that has bundled an entry has a file of this name beside it. */
const LIBRARY = 'millrace-library.cjs';

const exportsByFile = new Map<string, unknown>();

function requireFrom(file: string, name: string): unknown {
  return process.getBuiltinModule('node:module').createRequire(file)(name);
}

function besides(file: string, name: string): string {
  return process.getBuiltinModule('node:path').join(file, '..', name);
}

/** A script would run outside a test runner's sandbox, and its errors and arrays would not be instances of the sandbox's. */
function runInSandbox(file: string, load: (name: string) => unknown): unknown {
  const module = { exports: {} };
  new Function('module', 'require', '__filename', readBundle(file))(module, load, file);
  return module.exports;
}

function run(file: string): unknown {
  return remember(exportsByFile, file, () => {
    const loaded = new Map<string, unknown>();
    const find = (name: string): unknown => (name.startsWith('.') ? run(besides(file, name)) : requireFrom(file, name));
    const load = (name: string): unknown => remember(loaded, name, () => find(name));
    if (!isPlainNode()) return runInSandbox(file, load);
    return runBundle(
      file,
      `(function (module, require, __filename) {${readBundle(file)}\n})`,
      load,
      readCache(file),
    )[0];
  });
}

/** What the library beside the file `entry` exports. Undefined if a bundler has taken that entry into a program. */
export function libraryBeside(entry: string | undefined): unknown {
  if (entry === undefined || globalThis.process?.getBuiltinModule === undefined) return undefined;
  // Deno would ask for leave to look.
  if (process.versions.deno !== undefined) return undefined;
  const file = besides(entry, LIBRARY);
  if (!process.getBuiltinModule('node:fs').existsSync(file)) return undefined;
  // Coverage needs Node's own loader.
  return isPlainNode() && process.env.NODE_V8_COVERAGE ? requireFrom(entry, file) : run(file);
}
