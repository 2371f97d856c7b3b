// Finds the definition of the dialect that a document's options choose.
import type { CommonOptions } from '../core/options.ts';
import type { DialectDefinition } from '../core/scanner.ts';
import { type Dialect, describeUnknownDialect, dialectOf, isDialect } from './names.ts';

/** How to compile a document. A dialect ignores the options of the others. */
export interface Options extends CommonOptions {
  /** The source's language. The default is the one that `filename` stands for, or else `gfm`. */
  dialect?: Dialect;
}

/** Each module exports its definition by the dialect's name. The bundler makes `require` evaluate it on first need. */
const MODULES: Record<Dialect, () => Record<string, DialectDefinition<Options>>> = {
  gfm: () => require('./markdown/index.ts'),
  commonmark: () => require('./markdown/index.ts'),
  cmf: () => require('./cmf/index.ts'),
  rhino: () => require('./rhino/index.ts'),
  merry: () => require('./merry/index.ts'),
  annascript: () => require('./annascript/index.ts'),
  jirai: () => require('./jirai/index.ts'),
  ejirai: () => require('./jirai/index.ts'),
  jmu: () => require('./jmu/index.ts'),
  mmu: () => require('./mmu/index.ts'),
  campfire: () => require('./campfire/index.ts'),
};

const loaded: Partial<Record<Dialect, DialectDefinition<Options>>> = {};

/** Throws a TypeError for a dialect that does not exist. */
export function definitionFor(options: Options): DialectDefinition<Options> {
  const name = options.dialect ?? dialectOf(options.filename ?? '') ?? 'gfm';
  if (!isDialect(name)) throw new TypeError(describeUnknownDialect(String(name)));
  loaded[name] ??= MODULES[name]()[name];
  return loaded[name];
}
