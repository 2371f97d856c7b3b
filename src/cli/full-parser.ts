// Reads any command line with yargs, which also writes the help and the completions.
import type { Argv } from 'yargs';
import { nearest } from '../core/nearest.ts';
import { statOf } from '../system/files.ts';
import { requireLazily } from '../system/node.ts';
import { UsageError, unknownOption } from './command.ts';
import type { Flags } from './flags.ts';
import { COMMANDS, COMPILE, type Invocation, type Spec } from './specs.ts';
import { writeOut } from './terminal.ts';
import { TOOLS } from './tool-names.ts';

const WIDEST_HELP = 110;

type Parsed = Record<string, unknown> & { _: (string | number)[] };

function describe(yargs: Argv, spec: Spec): Argv {
  if (spec !== COMPILE) yargs.usage(`Usage: $0 ${spec.name} ${spec.operands[0]} [options]\n\n${spec.describe}`);
  for (const [name, flag] of Object.entries(spec.flags())) {
    yargs.option(name, { ...flag, global: false, ...(flag.type === 'string' && { requiresArg: true, nargs: 1 }) });
  }
  return yargs.example(spec.examples);
}

function flagsOf(spec: Spec, parsed: Parsed): Flags {
  const flags = spec.flags();
  const known = Object.entries(flags).flatMap(([name, { alias = [] }]) => [name, ...alias]);
  const unknown = Object.keys(parsed).find((key) => !['_', '$0', 'help', 'h', 'version', 'v', ...known].includes(key));
  if (unknown !== undefined) {
    const written = `${unknown.length === 1 ? '-' : '--'}${unknown}`;
    throw unknownOption(written, Object.keys(flags));
  }
  const given = Object.keys(flags).filter((name) => parsed[name] !== undefined);
  for (const name of given) {
    const value = parsed[name];
    if (Array.isArray(value) && !flags[name].array) throw new UsageError(`--${name} is given twice`);
    if (flags[name].type === 'string' && !value) throw new UsageError(`--${name} needs a value`);
  }
  return Object.fromEntries(given.map((name) => [name, parsed[name] as Flags[string]]));
}

/** Throws if `word` is no file, and is close to the name of a command. */
function refuseMistypedCommand(word: string | undefined): void {
  if (word === undefined || !/^\w+$/.test(word) || statOf(word)) return;
  const meant = nearest(word, [...COMMANDS.map(({ name }) => name), ...Object.keys(TOOLS), 'completion', 'help'], 2);
  if (meant !== undefined) throw new UsageError(`there is no command or file "${word}"; did you mean "${meant}"?`);
}

function invocationOf(spec: Spec, parsed: Parsed): Invocation {
  const operands = parsed._.slice(spec === COMPILE ? 0 : 1).map(String);
  const [synopsis, least, most] = spec.operands;
  if (spec === COMPILE) refuseMistypedCommand(operands[0]);
  const flags = flagsOf(spec, parsed);
  if (operands.length < least) throw new UsageError(`${spec.name} needs ${synopsis.replace(/[^A-Z]/g, '')}`);
  if (operands.length > most) {
    throw new UsageError(
      `unexpected argument "${operands[most]}"${spec === COMPILE ? '; for many files, use "millrace build DIR"' : ''}`,
    );
  }
  return { spec, operands, flags };
}

/** Returns undefined when yargs has answered by itself, with help, the version or completions. */
export async function parseFully(args: string[]): Promise<Invocation | undefined> {
  // A script from the code cache cannot use `import()`.
  const createYargs = requireLazily<() => Argv>('yargs');
  let chosen: [Spec, Parsed] | undefined;
  const yargs = createYargs()
    .scriptName('millrace')
    .locale('en')
    .usage(`Usage: $0 [FILE|-] [options]\n   or: $0 COMMAND [options]\n\n${COMPILE.describe}.`)
    .parserConfiguration({
      'camel-case-expansion': false,
      'dot-notation': false,
      'greedy-arrays': false,
      'parse-numbers': false,
      'parse-positional-numbers': false,
    })
    .version(MILLRACE_VERSION)
    .alias({ help: 'h', version: 'v' })
    .wrap(Math.min(WIDEST_HELP, process.stdout.columns || WIDEST_HELP));
  // Operands are taken from `_`, since yargs would turn a declared one that is `-` into `true`.
  for (const spec of COMMANDS) {
    yargs.command(
      spec.name,
      spec.describe,
      (command) => describe(command, spec),
      (parsed) => {
        chosen = [spec, parsed];
      },
    );
  }
  for (const [tool, what] of Object.entries(TOOLS)) yargs.command(tool, `The drop-in command for ${what}`);
  describe(yargs, COMPILE)
    .completion('completion', 'Print a completion script for bash or zsh')
    .epilogue('Exit codes: 0 success, 1 a fault in the input or in reading or writing, 2 wrong usage.');
  if (args[0] === '--get-yargs-completions') {
    await yargs.exitProcess(false).parseAsync(args);
    return undefined;
  }
  const { error, parsed, output } = await new Promise<{ error: Error | undefined; parsed: Parsed; output: string }>(
    (resolve) => {
      yargs.parse(args, {}, (error, parsed, output) => resolve({ error, parsed, output }));
    },
  );
  if (error) throw new UsageError(error.message.replace(/\s+/g, ' '));
  if (!output) return invocationOf(...(chosen ?? [COMPILE, parsed]));
  writeOut(`${output}\n`);
  return undefined;
}
