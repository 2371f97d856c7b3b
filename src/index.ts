// The main entry: all that browsers get, and what needs Node.
import type { Transform } from 'node:stream';
import { definitionFor, type Options } from './dialects/registry.ts';
import type { BuildOptions } from './pipeline/options.ts';
import type { BuildReport } from './pipeline/report.ts';
import { createTransformWith } from './stream/transform.ts';

export * from './browser.ts';
export type { BuildOptions, BuildReport };

/**
 * A Node stream that takes one document as bytes and gives its HTML as bytes. It fails with a CompileError.
 * Before it ends it emits `meta` (with the values and the raw front matter), and `warning` for each warning.
 */
export function createCompileStream(options: Options = {}): Transform {
  return createTransformWith(definitionFor(options), options);
}

/**
 * Builds a folder, as `millrace build` does. Faults in the project are in the report, whose `ok` is then false.
 * It rejects, with a TypeError, only for wrong options.
 */
export async function build(options: BuildOptions = {}): Promise<BuildReport> {
  return (await import('./pipeline/index.ts')).build(options);
}
