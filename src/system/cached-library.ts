// Starts the library and its parts from their code caches, which takes a quarter off an import and its first document.
import type { Script } from 'node:vm';
import { remember } from '../core/remember.ts';
import { readBundle, readCache, runBundle } from './code-cache.ts';
import { ownFile } from './own-file.ts';

/** The files that were run in this way, by path. */
export const started: Map<string, [exports: unknown, script: Script]> = new Map();

/** What the file `name` beside `from` exports, or undefined if it has no cache. */
function fromCache(from: string, name: string): unknown {
  const file = process.getBuiltinModule('node:path').join(from, '..', name);
  const known = started.get(file);
  if (known !== undefined) return known[0];
  const cache = readCache(file);
  if (cache === undefined) return undefined;
  const loaded = new Map<string, unknown>();
  const find = (other: string): unknown =>
    fromCache(file, other) ?? process.getBuiltinModule('node:module').createRequire(file)(other);
  const load = (other: string): unknown => remember(loaded, other, () => find(other));
  const result = runBundle(file, `(function (module, require, __filename) {${readBundle(file)}\n})`, load, cache);
  started.set(file, result);
  return result[0];
}

/** Undefined on any other Node than the one that built the package, and in a program that a bundler made. */
export function libraryFromCache(): unknown {
  const file = ownFile('cached.cjs');
  return file && fromCache(file, 'library.cjs');
}
