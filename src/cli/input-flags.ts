// The flags that every command has, for how input is read and how far it is trusted.
import { resolveEncoding } from '../core/input/transcoder.ts';
import { LIMIT_FLAGS, type Limits } from '../core/limits.ts';
import type { CommonOptions } from '../core/options.ts';
import { UsageError } from './command.ts';

export function positiveNumber(flags: Readonly<Record<string, unknown>>, flag: string): number | undefined {
  if (flags[flag] === undefined) return undefined;
  if (Number(flags[flag]) > 0) return Number(flags[flag]);
  throw new UsageError(`--${flag} takes a number above 0`);
}

/** Turns the values of those flags, by their long names, into options. Flags that were not given leave no key. */
export function inputOptionsFrom(flags: Readonly<Record<string, unknown>>): CommonOptions {
  const options: CommonOptions = {};
  if (typeof flags.safe === 'boolean') options.safe = flags.safe;
  if (flags.encoding !== undefined) {
    try {
      options.encoding = resolveEncoding(String(flags.encoding));
    } catch (error) {
      throw new UsageError((error as Error).message);
    }
  }
  for (const [limit, flag] of Object.entries(LIMIT_FLAGS)) {
    const value = positiveNumber(flags, flag);
    if (value !== undefined) options.limits = { ...options.limits, [limit as keyof Limits]: value };
  }
  return options;
}
