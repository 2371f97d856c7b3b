import { cleanMandyProject } from '../../sites/mandy/clean.ts';
import { mandySite, planMandyProject } from '../../sites/mandy/index.ts';
import { buildProject } from '../build-project.ts';
import { defineCommand, UsageError, unknownCommand } from '../command.ts';
import { ADDED_FLAGS_USAGE, parseToolArgs, printHelpOrVersion } from '../tool-args.ts';

const USAGE = `Usage: mandy COMMAND [DIR]

Builds a site from .ejirai pages, JMU data and layouts.

  build DIR  build the project in DIR into its dist_dir
  test DIR   do all the work of a build, but write nothing
  clean DIR  remove the project's dist_dir
  help       print this help
  version    print the version

${ADDED_FLAGS_USAGE}
Example:
  mandy build my-site
`;

const FLAGS = { help: { type: 'boolean', short: 'h' }, version: { type: 'boolean' } } as const;
const COMMANDS = ['build', 'test', 'clean', 'help', 'version'];

function main(args: string[]): number | Promise<number> {
  const { flags, positionals, options } = parseToolArgs(args, FLAGS);
  const [command, dir, spare] = flags.help ? ['help'] : flags.version ? ['version'] : positionals;
  if (command === undefined) throw new UsageError('a command is missing');
  if (!COMMANDS.includes(command)) throw unknownCommand(command, COMMANDS);
  if (command === 'help' || command === 'version') {
    if (dir !== undefined) throw new UsageError(`unexpected argument ${dir}`);
    return printHelpOrVersion({ help: command === 'help' }, USAGE);
  }
  if (!dir) throw new UsageError(`${command} needs the project's folder, such as .`);
  if (spare !== undefined) throw new UsageError(`unexpected argument ${spare}`);
  if (command === 'clean') {
    cleanMandyProject(dir, options);
    return 0;
  }
  const plan = planMandyProject({ dir, options });
  return buildProject(mandySite, command === 'test' ? { ...plan, commit: 'never' } : plan);
}

export const run = defineCommand({ name: 'mandy', usage: USAGE, usageExitCode: 1, buildsSite: true, main });
