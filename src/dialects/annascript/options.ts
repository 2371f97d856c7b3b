// The options of annaScript.
import type { CommonOptions } from '../../core/options.ts';

export type { Macro, MacroCall } from '../../core/options/values.ts';

export type AnnascriptOptions = CommonOptions;
