// Starts a command's bundle from V8's code cache, which spares it being parsed and compiled.
import type { Script } from 'node:vm';
import { fs, lazyRequire, path } from '../sites/node.ts';
import { TOOLS } from './tool-names.ts';

export interface Bundle {
  run(args: string[]): Promise<void>;
}

function bundleFile(name: string): string {
  // In a CommonJS bundle, this is a path.
  return path.join(path.dirname(import.meta.url), `${name}.cjs`);
}

/** It holds a copy of the bundle and then the cache, since V8 notices a changed source only by its length. */
export function cacheFile(name: string): string {
  return `${bundleFile(name)}.v8-${process.versions.v8.split('-')[0]}`;
}

export function evaluate(name: string, source: Buffer, cachedData?: Buffer): [Bundle, Script] {
  const filename = bundleFile(name);
  const { Script } = process.getBuiltinModule('node:vm');
  const script = new Script(`(function(module,require,__filename){${source}\n})`, {
    filename,
    cachedData,
  });
  const module = { exports: {} };
  script.runInThisContext()(module, lazyRequire(), filename);
  return [module.exports as Bundle, script];
}

function load(name: string): Bundle {
  // Coverage needs the code to be compiled afresh, and by Node's own loader.
  if (!process.env.NODE_V8_COVERAGE && fs.existsSync(cacheFile(name))) {
    const source = fs.readFileSync(bundleFile(name));
    const cache = fs.readFileSync(cacheFile(name));
    if (source.equals(cache.subarray(0, source.length)))
      return evaluate(name, source, cache.subarray(source.length))[0];
  }
  // The package's caches are for another release of V8. From 22.8 on, Node can keep its own.
  (process.getBuiltinModule('node:module') as { enableCompileCache?: () => void }).enableCompileCache?.();
  return lazyRequire()(bundleFile(name));
}

export function launch(command: string): Promise<void> {
  const args = process.argv.slice(2);
  const isTool = command === 'millrace' && Object.hasOwn(TOOLS, args[0]);
  return isTool ? load(args[0]).run(args.slice(1)) : load(command).run(args);
}
