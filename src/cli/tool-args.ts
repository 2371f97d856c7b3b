// The drop-in commands copy their originals' command lines, quirks included, and must start quickly. So they use
// Node's own parser, where millrace itself uses yargs.
import type { CommandName } from '../core/options/flag.ts';
import type { CommonOptions } from '../core/options.ts';
import { UsageError, unknownOption } from './command.ts';
import { documentOptionsFrom, flagsFor } from './flags.ts';
import { writeOut } from './terminal.ts';

type FlagTable = Record<string, { type: 'string' | 'boolean'; short?: string }>;

export interface ToolArgs<Table extends FlagTable> {
  flags: { [Name in keyof Table]?: Table[Name]['type'] extends 'string' ? string : boolean };
  positionals: string[];
  /** From the flags that millrace adds to every tool. */
  options: CommonOptions;
}

export class RepeatedFlag extends UsageError {}

/** The part of a tool's usage that the table of options gives it. */
export function addedFlagsUsage(tool: CommandName = 'tools'): string {
  const lines = Object.entries(flagsFor('tools', tool)).map(([name, { type, describe, choices, placeholder }]) => {
    const value = type === 'boolean' ? '' : ` ${choices?.join('|') ?? placeholder ?? 'N'}`;
    return `  --${name}${value}\n      ${describe}\n`;
  });
  return `Added by millrace:\n${lines.join('')}`;
}

/**
 * Parses as getopt does: flags anywhere, clusters, attached values, and `--` to end them. An unknown or repeated flag
 * and a missing value throw a UsageError. Parsing stops at a flag named `help`, as nothing after it matters.
 * With `tool`, the flags that the table of options gives that tool alone are read too.
 */
export function parseToolArgs<const Table extends FlagTable>(
  args: string[],
  table: Table,
  tool: CommandName = 'tools',
): ToolArgs<Table> {
  const added = flagsFor('tools', tool);
  const known: FlagTable = { ...added, ...table };
  const { parseArgs } = process.getBuiltinModule('node:util');
  const flags: Record<string, string | boolean> = {};
  const positionals: string[] = [];
  for (const token of parseArgs({ args, options: known, strict: false, tokens: true }).tokens) {
    if (token.kind === 'positional') positionals.push(token.value);
    if (token.kind !== 'option') continue;
    const { name, rawName, value } = token;
    if (!Object.hasOwn(known, name)) throw unknownOption(rawName, Object.keys(known));
    const takesValue = known[name].type === 'string';
    if (takesValue !== (value !== undefined))
      throw new UsageError(`${rawName} ${takesValue ? 'needs a' : 'takes no'} value`);
    if (takesValue && name in flags) throw new RepeatedFlag(`${rawName} is given twice`);
    flags[name] = value ?? true;
    if (name === 'help') break;
  }
  const options = documentOptionsFrom(Object.fromEntries(Object.keys(added).map((name) => [name, flags[name]])));
  return { flags: flags as ToolArgs<Table>['flags'], positionals, options };
}

/** Answers `--help`, or else `--version`. Returns the exit code. */
export function printHelpOrVersion(
  flags: { help?: boolean },
  usage: string,
  version: string = MILLRACE_VERSION,
): number {
  writeOut(flags.help ? usage : `${version}\n`);
  return 0;
}
