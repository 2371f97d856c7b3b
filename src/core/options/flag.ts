// How an entry of the table declares its flag. The library's bundles replace `flag` with an empty function, which
// drops every call of it, and so all help: see scripts/bundles.js.
import type { Limits } from '../limits.ts';

/** Where a flag can be given. `tools` is every drop-in command. */
export type CommandName = 'compile' | 'check' | 'build' | 'serve' | 'tools' | 'jiraic' | 'mandy' | 'merryc';

export interface FlagDeclaration {
  on: readonly CommandName[];
  help: string;
  /** The default follows from the option's name: `allowExec` is `--allow-exec`. */
  name?: string;
  aliases?: string[];
  /** What a drop-in command's usage calls the value. The default is N. */
  placeholder?: string;
  /** For `limits`, which has a flag for each limit. */
  limit?: keyof Limits;
}

export function flag(...declarations: FlagDeclaration[]): FlagDeclaration[] {
  return declarations;
}
