// The options of Merry, and what `merryc` learns of a lint.
import type { Diagnostic } from '../../core/diagnostic.ts';
import type { CommonOptions } from '../../core/options.ts';

export type MerryOptions = CommonOptions;

/** What `merryc` needs, besides a lint's place, to quote its source. */
export interface LintDetail {
  /** The last line of the block, fence, verbatim or tag. */
  lastLine: number;
  /** The column of a verbatim's closer, on that line. */
  lastColumn: number;
  /** How many columns an indent should have, or a tag or closer has. */
  width: number;
  /** The line of the `rewrite` that ran a command. */
  directiveLine?: number;
  standardError?: string;
}

/** What only the `merryc` command asks for. */
export interface MerryToolOptions extends MerryOptions {
  /** The scanner adds an entry for each lint. */
  lintDetails?: Map<Diagnostic, LintDetail>;
}
