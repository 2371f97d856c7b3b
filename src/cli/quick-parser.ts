import { COMMANDS, COMPILE, type Invocation } from './specs.ts';

/**
 * Reads a command line that can mean only one thing, since loading yargs takes as long as starting Node. Anything
 * else, and so every mistake and all help, returns undefined and is left to yargs.
 */
export function parseQuickly(args: string[]): Invocation | undefined {
  const spec = COMMANDS.find(({ name }) => name === args[0]) ?? COMPILE;
  const operands: string[] = [];
  const flags: Record<string, string | boolean> = {};
  for (let i = spec === COMPILE ? 0 : 1; i < args.length; i++) {
    const arg = args[i];
    if (arg === '-' || !arg.startsWith('-')) {
      if (isReservedWord(arg)) return undefined;
      operands.push(arg);
      continue;
    }
    const [name, flag] =
      Object.entries(spec.flags).find(([long, { alias }]) => [long, ...(alias ?? [])].some((n) => spell(n) === arg)) ??
      [];
    if (name === undefined || flag === undefined || flag.array || name in flags) return undefined;
    const value = flag.type === 'boolean' || args[++i];
    if (value !== true && (!/^[^-'"]/.test(value ?? '') || flag.choices?.includes(value) === false)) return undefined;
    flags[name] = value;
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
