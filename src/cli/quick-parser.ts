// Reads the usual command lines without yargs.
import { statOf } from '../system/files.ts';
import { COMMANDS, COMPILE, type Invocation } from './specs.ts';

/**
 * Reads a command line that can mean only one thing, since loading yargs takes as long as starting Node. Anything
 * else, and so every mistake and all help, returns undefined and is left to yargs.
 */
export function parseQuickly(args: string[]): Invocation | undefined {
  const spec = COMMANDS.find(({ name }) => name === args[0]) ?? COMPILE;
  const operands: string[] = [];
  const flags: Record<string, string | boolean | string[]> = {};
  const known = Object.entries(spec.flags());
  for (let i = spec === COMPILE ? 0 : 1; i < args.length; i++) {
    const arg = args[i];
    if (arg === '-' || !arg.startsWith('-')) {
      if (isReservedWord(arg) || (spec === COMPILE && mayBeMistypedCommand(arg))) return undefined;
      operands.push(arg);
      continue;
    }
    const [name, flag] = known.find(([long, { alias = [] }]) => [long, ...alias].some((n) => spell(n) === arg)) ?? [];
    if (name === undefined || flag === undefined || (name in flags && !flag.array)) return undefined;
    const value = flag.type === 'boolean' || args[++i];
    if (value !== true && (!/^[^-'"]/.test(value ?? '') || flag.choices?.includes(value) === false)) return undefined;
    flags[name] = flag.array ? [...((flags[name] as string[] | undefined) ?? []), String(value)] : value;
  }
  const [, least, most] = spec.operands;
  return operands.length >= least && operands.length <= most ? { spec, operands, flags } : undefined;
}

function spell(name: string): string {
  return name.length === 1 ? `-${name}` : `--${name}`;
}

/** Words that yargs reads as a command, or as the value of a switch. */
function isReservedWord(arg: string): boolean {
  return ['', 'help', 'completion', 'true', 'false'].includes(arg) || COMMANDS.some(({ name }) => name === arg);
}

function mayBeMistypedCommand(arg: string): boolean {
  return arg !== '-' && !arg.includes('.') && statOf(arg) === undefined;
}
