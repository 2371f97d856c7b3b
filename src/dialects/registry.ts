// Finds the definition of the dialect that a document's options choose.
import { LOADERS } from 'millrace:dialects';
import type { CommonOptions } from '../core/options.ts';
import type { DialectDefinition } from '../core/scanner.ts';
import { DEFAULT_DIALECT, type Dialect, describeUnknownDialect, dialectOf, isDialect } from './names.ts';

/** How to compile a document. A dialect ignores the options of the others. */
export interface Options extends CommonOptions {
  /** The source's language. The default is the one that `filename` stands for, or else `gfm`. */
  dialect?: Dialect;
}

const loaded: Partial<Record<Dialect, DialectDefinition<Options>>> = {};

/** Throws a TypeError for a dialect that does not exist. */
export function definitionFor(options: Options): DialectDefinition<Options> {
  const name = options.dialect ?? dialectOf(options.filename ?? '') ?? DEFAULT_DIALECT;
  if (!isDialect(name)) throw new TypeError(describeUnknownDialect(String(name)));
  loaded[name] ??= LOADERS[name]();
  return loaded[name];
}
