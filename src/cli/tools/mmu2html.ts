// `mmu2html`, the drop-in command that builds the site of an INI file.
import { mmu2htmlSite } from '../../sites/mmu2html/index.ts';
import { planMmu2html } from '../../sites/mmu2html/plan.ts';
import { buildProject } from '../build-project.ts';
import { defineCommand, UsageError } from '../command.ts';
import { printable, ReaderGone, writeOut } from '../terminal.ts';
import { addedFlagsUsage, parseToolArgs, printHelpOrVersion } from '../tool-args.ts';

const USAGE = `Usage: mmu2html -c INI [-d] [-v] [--validate]

Builds a web site from a folder of mmu pages.

  -c INI      the configuration; its paths start from its own folder
  -d          then delete every file in the output folder that was not made or copied
  -v          print a line for each file
  --validate  check each page with tidy
  -V          print the version
  -h          print this help

${addedFlagsUsage()}
Example:
  mmu2html -c site/mmu2html.ini -d
`;

const FLAGS = {
  config: { type: 'string', short: 'c' },
  delete: { type: 'boolean', short: 'd' },
  verbose: { type: 'boolean', short: 'v' },
  validate: { type: 'boolean' },
  version: { type: 'boolean', short: 'V' },
  help: { type: 'boolean', short: 'h' },
} as const;

/** The build must go on, and give its own exit code, when a reader such as `head` has seen enough. */
function printFile(action: string, file: string): void {
  try {
    writeOut(`${action} ${printable(file)}\n`);
  } catch (error) {
    if (!(error instanceof ReaderGone)) throw error;
  }
}

async function main(args: string[]): Promise<number> {
  const { flags, positionals, options } = parseToolArgs(args, FLAGS);
  if (flags.help || flags.version) return printHelpOrVersion(flags, USAGE, `mmu2html (millrace) ${MILLRACE_VERSION}`);
  if (positionals.length > 0) throw new UsageError(`unexpected argument ${positionals[0]}`);
  if (!flags.config) throw new UsageError('name the configuration with -c INI');
  const plan = await planMmu2html({
    configFile: flags.config,
    options,
    deleteStale: flags.delete,
    validate: flags.validate,
    onFile: flags.verbose ? printFile : undefined,
  });
  return buildProject(mmu2htmlSite, plan);
}

export const run = defineCommand({ name: 'mmu2html', usage: USAGE, usageExitCode: 1, buildsSite: true, main });
