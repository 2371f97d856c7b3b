import { describeUnknownDialect, isDialect } from '../dialects/names.ts';
import type { Options } from '../dialects/registry.ts';
import { UsageError } from './command.ts';
import { inputOptionsFrom, positiveNumber } from './input-flags.ts';
import type { Flags } from './specs.ts';

const SWITCHES = {
  'allow-exec': 'allowExec',
  'heading-ids': 'headingIds',
  alerts: 'alerts',
  'rewrite-links': 'rewriteLinks',
} as const;

/** The library's options for the flags that compiling, checking and building share. */
export function documentOptionsFrom(flags: Flags): Options {
  const options: Options = inputOptionsFrom(flags);
  for (const [flag, option] of Object.entries(SWITCHES)) {
    if (flags[flag] !== undefined) Object.assign(options, { [option]: flags[flag] });
  }
  if (flags['exec-timeout'] !== undefined) options.execTimeout = positiveNumber(flags, 'exec-timeout');
  if (flags.from === undefined) return options;
  if (!isDialect(flags.from)) throw new UsageError(describeUnknownDialect(String(flags.from)));
  return { ...options, dialect: flags.from };
}
