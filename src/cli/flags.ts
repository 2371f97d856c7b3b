// The flags that the table of options gives a command, and the way back from their values to options.
import { DEFAULT_LIMITS, LIMIT_FLAGS } from '../core/limits.ts';
import type { CommandName, FlagDeclaration } from '../core/options/flag.ts';
import { POSITIVE_NUMBER } from '../core/options/kinds.ts';
import { BUILD_OPTIONS, DOCUMENT_OPTIONS, type Entry } from '../core/options/table.ts';
import type { OptionsOf } from '../core/options.ts';
import { describeUnknownDialect, isDialect } from '../dialects/names.ts';
import type { Options } from '../dialects/registry.ts';
import { UsageError } from './command.ts';

export interface Flag {
  type: 'string' | 'boolean';
  describe: string;
  alias?: string[];
  /** It may be given more than once. */
  array?: boolean;
  choices?: readonly string[];
  placeholder?: string;
}

/** The values of the flags that were given, by their long names. */
export type Flags = Readonly<Record<string, string | boolean | string[] | undefined>>;

type Table = Record<string, Entry>;

function nameOf(option: string, { name, limit }: FlagDeclaration): string {
  if (limit !== undefined) return LIMIT_FLAGS[limit];
  if (name !== undefined) return name;
  // A loop, as a regular expression would be compiled at each start.
  let spelling = '';
  for (const letter of option) spelling += letter < 'a' ? `-${letter.toLowerCase()}` : letter;
  return spelling;
}

/** The flags of the options that any of `commands` takes. */
export function flagsFor(...commands: CommandName[]): Record<string, Flag> {
  const flags: Record<string, Flag> = {};
  const isBuild = commands.includes('build') || commands.includes('serve');
  for (const table of [BUILD_OPTIONS, DOCUMENT_OPTIONS] as Table[]) {
    for (const option in table) {
      const { takes, buildDefault, flags: declarations = [] } = table[option];
      for (const declaration of declarations) {
        if (!declaration.on.some((command) => commands.includes(command))) continue;
        const { help, limit } = declaration;
        const usual = limit === undefined ? isBuild && buildDefault === true && 'on' : DEFAULT_LIMITS[limit];
        flags[nameOf(option, declaration)] = {
          type: takes.form === 'switch' ? 'boolean' : 'string',
          describe: usual ? `${help} (${usual})` : help,
          alias: declaration.aliases,
          array: takes.form === 'repeated',
          choices: takes.choices,
          placeholder: declaration.placeholder,
        };
      }
    }
  }
  return flags;
}

function readValue(takes: Entry['takes'], given: unknown, flag: string): unknown {
  let value = given;
  try {
    if (takes.fromFlag !== undefined) value = takes.fromFlag(String(given), flag);
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
  const problem = takes.check(value);
  if (problem !== undefined) throw new UsageError(`--${flag} ${problem}`);
  return value;
}

/** Flags that were not given leave no key. */
function optionsFrom(table: Table, flags: Readonly<Record<string, unknown>>): Record<string, unknown> {
  const options: Record<string, unknown> = {};
  for (const option in table) {
    for (const declaration of table[option].flags ?? []) {
      const [name, { limit }] = [nameOf(option, declaration), declaration];
      if (flags[name] === undefined) continue;
      const value = readValue(limit === undefined ? table[option].takes : POSITIVE_NUMBER, flags[name], name);
      options[option] = limit === undefined ? value : { ...(options[option] as object), [limit]: value };
    }
  }
  return options;
}

/** With the dialect that `--from` names. */
export function documentOptionsFrom(flags: Readonly<Record<string, unknown>>): Options {
  const options: Options = optionsFrom(DOCUMENT_OPTIONS, flags);
  if (flags.from === undefined) return options;
  if (!isDialect(flags.from)) throw new UsageError(describeUnknownDialect(String(flags.from)));
  return { ...options, dialect: flags.from };
}

export function buildOptionsFrom(flags: Flags): OptionsOf<typeof BUILD_OPTIONS> {
  return optionsFrom(BUILD_OPTIONS, flags);
}
