import type { CommonOptions } from '../../core/options.ts';
import type { SiteHooks } from './hooks.ts';
import type { Replacements } from './replacements.ts';

export interface MmuOptions extends CommonOptions {
  /**
   * mmu: returns what `[rawinclude:PATH]` inserts, as text or UTF-8, or throws to refuse it. The path is the author's,
   * so confine it. Without this option an include gives nothing and a warning. Safe mode never calls it.
   */
  readInclude?: (path: string) => string | Uint8Array;
}

/** What only an mmu2html site asks for. */
export interface MmuToolOptions extends MmuOptions {
  mmuSite?: SiteHooks;
  mmuReplacements?: Replacements;
}
