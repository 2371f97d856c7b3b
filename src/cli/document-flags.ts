// The options of a command that compiles single documents: those of the table, and the dialect that `--from` names.
import { describeUnknownDialect, isDialect } from '../dialects/names.ts';
import type { Options } from '../dialects/registry.ts';
import { UsageError } from './command.ts';
import { type Flags, documentOptionsFrom as fromTable } from './flags.ts';

export function documentOptionsFrom(flags: Flags): Options {
  if (flags.from === undefined) return fromTable(flags);
  if (!isDialect(flags.from)) throw new UsageError(describeUnknownDialect(String(flags.from)));
  return { ...fromTable(flags), dialect: flags.from };
}
