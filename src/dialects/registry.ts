import type { DialectDefinition } from '../core/scanner.ts';
import { annascript } from './annascript/index.ts';
import type { AnnascriptOptions } from './annascript/options.ts';
import { campfire } from './campfire/index.ts';
import type { CampfireOptions } from './campfire/options.ts';
import { cmf } from './cmf/index.ts';
import type { CmfOptions } from './cmf/options.ts';
import { ejirai, jirai } from './jirai/index.ts';
import { jmu } from './jmu/index.ts';
import { commonmark, gfm } from './markdown/index.ts';
import type { MarkdownOptions } from './markdown/options.ts';
import { merry } from './merry/index.ts';
import type { MerryOptions } from './merry/options.ts';
import { mmu } from './mmu/index.ts';
import type { MmuOptions } from './mmu/options.ts';
import { type Dialect, describeUnknownDialect, dialectOf, isDialect } from './names.ts';
import { rhino } from './rhino/index.ts';
import type { RhinoOptions } from './rhino/options.ts';

/** How to compile a document. A dialect ignores the options of the others. */
export interface Options
  extends AnnascriptOptions,
    CampfireOptions,
    CmfOptions,
    MarkdownOptions,
    MerryOptions,
    MmuOptions,
    RhinoOptions {
  /** The source's language. The default is the one that `filename` stands for, or else `gfm`. */
  dialect?: Dialect;
}

const DEFINITIONS: Record<Dialect, DialectDefinition<never>> = {
  gfm,
  commonmark,
  cmf,
  rhino,
  merry,
  annascript,
  jirai,
  ejirai,
  jmu,
  mmu,
  campfire,
};

/** Throws a TypeError for a dialect that does not exist. */
export function definitionFor(options: Options): DialectDefinition<Options> {
  const name = options.dialect ?? dialectOf(options.filename ?? '') ?? 'gfm';
  if (!isDialect(name)) throw new TypeError(describeUnknownDialect(String(name)));
  return DEFINITIONS[name] as DialectDefinition<Options>;
}
