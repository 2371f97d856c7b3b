// `campfire`, the drop-in command for Campfire stories.
import { CompileError } from '../../core/diagnostic.ts';
import { type CampfireRequest, campfireSite, planCampfireProject } from '../../sites/campfire/index.ts';
import { formatLinkIndex, MAP_FORMATS, type Outline, readOutline } from '../../sites/campfire/outline.ts';
import { buildProject } from '../build-project.ts';
import { defineCommand, UsageError, unknownCommand } from '../command.ts';
import { printableJson, printableLines, writeOut } from '../terminal.ts';
import { addedFlagsUsage, parseToolArgs, type ToolArgs } from '../tool-args.ts';
import { publish } from './campfire/publish.ts';
import { report } from './campfire/report.ts';

const USAGE = `Usage: campfire COMMAND [OPTIONS]

Builds the story in start.campfire, and the other .campfire files of the working folder.

campfire build
  --output_dir [DIR]  write into DIR and not project; without a value, into docs
  --single_file       write only index.html, with the script in it
  --html_pages        write a page for each card, with no script
  --link_index        write no files, and print the links as JSON
  --map mermaid|dot   write no files, and print a map of the cards and links

campfire publish      commit the built story to a branch of a git remote, and push it
  --remote NAME       the remote (origin)
  --branch NAME       the branch (gh-pages)
  --dry_run           only list the files
  --single_file, --html_pages

  -h, --help          print this help
  -V, --version       print the version

${addedFlagsUsage()}
Example:
  campfire build --output_dir site
`;

const FLAGS = {
  output_dir: { type: 'string' },
  single_file: { type: 'boolean' },
  html_pages: { type: 'boolean' },
  link_index: { type: 'boolean' },
  map: { type: 'string' },
  remote: { type: 'string' },
  branch: { type: 'string' },
  dry_run: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'V' },
} as const;

type Flags = ToolArgs<typeof FLAGS>['flags'];

/** Each command, and the flags that only it takes. */
const COMMANDS = new Map<string, (keyof Flags)[]>([
  ['build', ['output_dir', 'link_index', 'map']],
  ['publish', ['remote', 'branch', 'dry_run']],
]);

/** `--output_dir` alone has a value of its own. */
function withDefaultValue(arg: string, index: number, args: string[]): string {
  const isBare = arg === '--output_dir=' || (arg === '--output_dir' && /^(-|$)/.test(args[index + 1] ?? ''));
  return isBare ? '--output_dir=docs' : arg;
}

function checkUsage([command, spare]: string[], flags: Flags): void {
  if (command === undefined) throw new UsageError('a command is missing');
  if (!COMMANDS.has(command)) throw unknownCommand(command, COMMANDS.keys());
  if (spare !== undefined) throw new UsageError(`unexpected argument "${spare}"`);
  for (const [owner, names] of COMMANDS) {
    const foreign = owner === command ? undefined : names.find((name) => name in flags);
    if (foreign !== undefined) throw new UsageError(`--${foreign} is an option of ${owner}, not of ${command}`);
  }
  if (flags.single_file && flags.html_pages) throw new UsageError('choose one of --single_file and --html_pages');
  if (flags.link_index && flags.map !== undefined) throw new UsageError('choose one of --link_index and --map');
  if (flags.map !== undefined && !MAP_FORMATS.has(flags.map)) throw new UsageError('--map must be mermaid or dot');
}

function printOutline(request: CampfireRequest, format: (outline: Outline) => string): number {
  const outline = readOutline(request);
  report(outline.warnings);
  const text = format(outline);
  writeOut(format === formatLinkIndex ? printableJson(text) : printableLines(text));
  return 0;
}

async function main(args: string[]): Promise<number> {
  const { flags, positionals, options } = parseToolArgs(args.map(withDefaultValue), FLAGS);
  if (args.length === 0 || flags.help || flags.version || positionals[0] === 'help') {
    writeOut(`campfire (millrace) ${MILLRACE_VERSION}\n${flags.version ? '' : `\n${USAGE}`}`);
    return 0;
  }
  checkUsage(positionals, flags);
  const form = flags.single_file ? 'single-file' : flags.html_pages ? 'html-pages' : 'page-and-script';
  const request: CampfireRequest = { dir: '.', outDir: flags.output_dir, options, form };
  const format = flags.link_index ? formatLinkIndex : MAP_FORMATS.get(flags.map ?? '');
  try {
    if (format !== undefined) return printOutline(request, format);
    if (positionals[0] === 'build') return await buildProject(campfireSite, planCampfireProject(request), report);
    const { remote = 'origin', branch = 'gh-pages', dry_run: isDryRun = false } = flags;
    return await publish(request, { remote, branch }, isDryRun);
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    report(error.diagnostics);
    return 1;
  }
}

export const run = defineCommand({ name: 'campfire', usage: USAGE, usageExitCode: 1, buildsSite: true, main });
