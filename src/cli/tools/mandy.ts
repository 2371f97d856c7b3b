// `mandy`, the drop-in command that builds, tests and cleans Mandy sites.
import { cleanMandyProject } from '../../sites/mandy/clean.ts';
import { mandySite, planMandyProject } from '../../sites/mandy/index.ts';
import { buildProject } from '../build-project.ts';
import { defineCommand, UsageError, unknownCommand } from '../command.ts';
import { addedFlagsUsage, parseToolArgs, printHelpOrVersion } from '../tool-args.ts';

const USAGE = `Usage: mandy COMMAND [DIR]

Builds a site from .ejirai pages, JMU data and layouts.

  build, --build, -b DIR  build the project in DIR into its dist_dir
  test, --test, -t DIR    do all the work of a build, but write nothing
  clean, --clean, -c DIR  remove the project's dist_dir
  help, --help, -h        print this help
  version, --version, -v  print the version

A command with a dash chooses the program edition.

${addedFlagsUsage('mandy')}
Example:
  mandy build my-site
`;

const FLAGS = {
  build: { type: 'boolean', short: 'b' },
  test: { type: 'boolean', short: 't' },
  clean: { type: 'boolean', short: 'c' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;
const PROJECT_COMMANDS = ['build', 'test', 'clean'] as const;
const COMMANDS = [...PROJECT_COMMANDS, 'help', 'version'];

function main(args: string[]): number | Promise<number> {
  const { flags, positionals, options } = parseToolArgs(args, FLAGS, 'mandy');
  const dashed = PROJECT_COMMANDS.filter((name) => flags[name]);
  if (dashed.length > 1) throw new UsageError(`give either --${dashed[0]} or --${dashed[1]}`);
  // The manual has only the bare commands.
  const likelyEdition = dashed.length > 0 ? 'program' : undefined;
  const [command, dir, spare] = flags.help ? ['help'] : flags.version ? ['version'] : [...dashed, ...positionals];
  if (command === undefined) throw new UsageError('a command is missing');
  if (!COMMANDS.includes(command)) throw unknownCommand(command, COMMANDS);
  if (command === 'help' || command === 'version') {
    if (dir !== undefined) throw new UsageError(`unexpected argument ${dir}`);
    return printHelpOrVersion({ help: command === 'help' }, USAGE);
  }
  if (!dir) throw new UsageError(`${command} needs the project's folder, such as .`);
  if (spare !== undefined) throw new UsageError(`unexpected argument ${spare}`);
  if (command === 'clean') {
    cleanMandyProject(dir, options, likelyEdition);
    return 0;
  }
  const plan = planMandyProject({ dir, options }, likelyEdition);
  return buildProject(mandySite, command === 'test' ? { ...plan, commit: 'never' } : plan);
}

export const run = defineCommand({ name: 'mandy', usage: USAGE, usageExitCode: 1, buildsSite: true, main });
