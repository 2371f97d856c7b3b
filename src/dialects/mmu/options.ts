// The options of mmu.
import type { CommonOptions } from '../../core/options.ts';
import type { SiteHooks } from './hooks.ts';
import type { Replacements } from './plain.ts';

export type MmuOptions = CommonOptions;

/** What only an mmu2html site asks for. */
export interface MmuToolOptions extends MmuOptions {
  mmuSite?: SiteHooks;
  mmuReplacements?: Replacements;
}
