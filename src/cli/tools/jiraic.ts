// The `jiraic` command: builds or lints one Jirai file.
import { fileError, isError } from '../../core/diagnostic.ts';
import { jirai } from '../../dialects/jirai/index.ts';
import { refuseToOverwrite } from '../../sites/protect-inputs.ts';
import { compileBorrowed } from '../../stream/whole.ts';
import { readBytes } from '../../system/files.ts';
import { writeFileSafely } from '../../system/safe-write.ts';
import { defineCommand, UsageError } from '../command.ts';
import { printDiagnostics } from '../print-diagnostics.ts';
import { addedFlagsUsage, parseToolArgs, printHelpOrVersion } from '../tool-args.ts';

const USAGE = `Usage: jiraic --build FILE [--out PATH]
       jiraic --lint FILE

Compiles one .jirai file to an HTML fragment.

  -b, --build FILE  write the fragment beside FILE, with the extension .html
      --out PATH    write it to PATH instead
  -l, --lint FILE   only check FILE; a warning fails too
  -h, --help        print this help
  -v, --version     print the version

${addedFlagsUsage('jiraic')}
Example:
  jiraic --build notes.jirai --out public/notes.html
`;

const FLAGS = {
  build: { type: 'string', short: 'b' },
  out: { type: 'string' },
  lint: { type: 'string', short: 'l' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const EXTENSION = /\.jirai$/i;

function checkExtension(filename: string): void {
  if (EXTENSION.test(filename)) return;
  const hint = /\.ejirai$/i.test(filename) ? 'compile Extended Jirai with millrace or mandy' : undefined;
  throw fileError('jiraic-extension', 'the name must end in .jirai', filename, undefined, hint);
}

function main(args: string[]): number {
  const { flags, positionals, options } = parseToolArgs(args, FLAGS, 'jiraic');
  if (flags.help || flags.version) {
    if (args.length > 1) throw new UsageError(`${flags.help ? '--help' : '--version'} takes no other argument`);
    return printHelpOrVersion(flags, USAGE);
  }
  for (const name of ['build', 'out', 'lint'] as const) {
    if (flags[name] === '' || flags[name]?.startsWith('--')) throw new UsageError(`--${name} needs a value`);
  }
  const { build, out, lint } = flags;
  const filename = build ?? lint;
  if (positionals.length > 0) throw new UsageError(`unexpected argument ${positionals[0]}`);
  if (filename === undefined || (build && lint)) throw new UsageError('give either --build FILE or --lint FILE');
  if (lint && out) throw new UsageError('--out needs --build');
  checkExtension(filename);
  const { html, diagnostics } = compileBorrowed(jirai, readBytes(filename), { ...options, filename });
  printDiagnostics(diagnostics);
  if (lint) return diagnostics.length > 0 ? 1 : 0;
  if (diagnostics.some(isError)) return 1;
  const output = out ?? filename.replace(EXTENSION, '.html');
  refuseToOverwrite(output, filename);
  writeFileSafely(output, html);
  return 0;
}

export const run = defineCommand({ name: 'jiraic', usage: USAGE, usageExitCode: 1, main });
