// `rhino`, the drop-in command that puts a folder of Rhino documents into a template.
import type { Diagnostic } from '../../core/diagnostic.ts';
import { checkClasses, RHINO_CLASSES } from '../../core/options/values.ts';
import { listPages, planRhinoSite, rhinoSite, sourcePath } from '../../sites/rhino/index.ts';
import { readText, statOf } from '../../system/files.ts';
import { buildProject } from '../build-project.ts';
import { defineCommand, UsageError } from '../command.ts';
import { printDiagnostics } from '../print-diagnostics.ts';
import { printable, writeError, writeOut } from '../terminal.ts';
import { addedFlagsUsage, parseToolArgs, printHelpOrVersion } from '../tool-args.ts';
import { originalMessage } from './rhino/messages.ts';

const USAGE = `Usage: rhino -s SRC_DIR -o OUT_DIR -t TEMPLATE [-v]

Makes a page of each file in SRC_DIR. NAME.rhino becomes OUT_DIR/NAME/index.html,
and a file named index becomes OUT_DIR/index.html.

  -s, --src SRC_DIR        the folder of Rhino files
  -o, --output OUT_DIR     the folder for the pages
  -t, --template TEMPLATE  the HTML around each page, with %%CONTENT%% in it
  -v, --verbose            name each file
  -h, --help               print this help
      --version            print the version

${addedFlagsUsage()}  --classes OLD=NEW,...
      Rename CSS classes, which are:
      ${RHINO_CLASSES.join(' ')}

Example:
  rhino -s src -o html -t template.html --classes inline-code=mono
`;

const FLAGS = {
  src: { type: 'string', short: 's' },
  output: { type: 'string', short: 'o' },
  template: { type: 'string', short: 't' },
  verbose: { type: 'boolean', short: 'v' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
  classes: { type: 'string' },
} as const;

function parseClasses(list: string): Record<string, string> {
  const pairs = list.split(',').map((pair) => /^ *([^=]*)=(.*)$/s.exec(pair)?.slice(1));
  if (pairs.includes(undefined)) throw new UsageError('--classes takes pairs such as inline-code=mono');
  const classes = Object.fromEntries(pairs as string[][]);
  const fault = checkClasses(classes);
  if (fault !== undefined) throw new UsageError(fault);
  return classes;
}

/** Prints what happened to each file, in order, and then whatever is about none of them. */
function report(files: string[], diagnostics: Diagnostic[], isVerbose: boolean, encoding: string | undefined): void {
  const byFile = new Map(files.map((file): [string | undefined, Diagnostic[]] => [file, []]));
  const others: Diagnostic[] = [];
  for (const diagnostic of diagnostics) (byFile.get(diagnostic.file) ?? others).push(diagnostic);
  for (const file of files) {
    if (isVerbose) writeOut(`Publishing ${printable(file)}...\n`);
    for (const diagnostic of byFile.get(file) ?? []) {
      const message = originalMessage(diagnostic, () => readText(file, encoding));
      if (message === undefined) printDiagnostics([diagnostic]);
      else writeError(message);
    }
  }
  printDiagnostics(others);
}

async function main(args: string[]): Promise<number> {
  const { flags, positionals, options } = parseToolArgs(args, FLAGS);
  if (flags.help || flags.version) return printHelpOrVersion(flags, USAGE);
  if (positionals.length > 0) throw new UsageError(`unexpected argument ${positionals[0]}`);
  const { src: sourceDir, output: outDir, template: templateFile } = flags;
  if (!sourceDir || !outDir || !templateFile) {
    const missing = (['src', 'output', 'template'] as const).filter((name) => !flags[name]);
    throw new UsageError(`missing ${missing.map((name) => `--${name}`).join(', ')}`);
  }
  const rhinoClasses = flags.classes === undefined ? undefined : parseClasses(flags.classes);
  const absent = [sourceDir, templateFile].find((file) => statOf(file) === undefined);
  if (absent !== undefined) {
    writeError(`ERROR: '${printable(absent)}' does not exist.\n`);
    return 1;
  }
  const pages = listPages(sourceDir);
  const plan = planRhinoSite({ sourceDir, outDir, templateFile, options: { ...options, rhinoClasses } }, pages);
  const files = pages.map((name) => sourcePath(sourceDir, name));
  return buildProject(rhinoSite, plan, (found) => report(files, found, flags.verbose === true, options.encoding));
}

export const run = defineCommand({ name: 'rhino', usage: USAGE, usageExitCode: 1, buildsSite: true, main });
