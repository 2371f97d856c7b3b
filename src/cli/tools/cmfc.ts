import { refuseToOverwrite, writeFileSafely } from '../../build/safe-write.ts';
import { CompileError, isError } from '../../core/diagnostic.ts';
import { cmf } from '../../dialects/cmf/index.ts';
import type { CmfToolOptions } from '../../dialects/cmf/options.ts';
import { readBytes } from '../../sites/files.ts';
import { compileBorrowed } from '../../stream/whole.ts';
import { defineCommand } from '../command.ts';
import { printDiagnostics } from '../print-diagnostics.ts';
import { writeError, writeOut } from '../terminal.ts';
import { ADDED_FLAGS_USAGE, parseToolArgs } from '../tool-args.ts';

const USAGE = `Usage: cmfc [options] FILE

Compiles one CMF file to a whole page.

  -d FILE  read docdata: directives that the page starts from
  -s FILE  put this stylesheet into the page
  -o FILE  write to FILE and not to standard output
  -A       write the tree dump in place of the page
  -h       print this help

${ADDED_FLAGS_USAGE}
Example:
  cmfc -o html/a.html -s style.css -d docdata.cmf cmf/a.cmf
`;

const FLAGS = {
  docdata: { type: 'string', short: 'd' },
  style: { type: 'string', short: 's' },
  output: { type: 'string', short: 'o' },
  dump: { type: 'boolean', short: 'A' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const;

function compileFile(filename: string, options: CmfToolOptions): Uint8Array {
  const { html, diagnostics } = compileBorrowed(cmf, readBytes(filename), { ...options, filename });
  if (diagnostics.some(isError)) throw new CompileError(diagnostics);
  printDiagnostics(diagnostics);
  return html;
}

function main(args: string[]): number {
  const { flags, positionals, options } = parseToolArgs(args, FLAGS);
  if (flags.help || flags.version) {
    writeOut(flags.help ? USAGE : `${MILLRACE_VERSION}\n`);
    return 0;
  }
  if (positionals.length !== 1) {
    // The original shows its usage for a bad option, but not here.
    writeError('cmfc: expected exactly one FILE; see cmfc -h\n');
    return 1;
  }
  const cmfStyle = flags.style === undefined ? undefined : readBytes(flags.style);
  const docdata = { values: {}, raw: false };
  if (flags.docdata !== undefined) compileFile(flags.docdata, { ...options, docdata });
  const page = compileFile(positionals[0], { ...options, docdata, cmfStyle, standalone: true, dump: flags.dump });
  if (flags.output === undefined) {
    writeOut(page);
  } else {
    refuseToOverwrite(flags.output, positionals[0], flags.docdata, flags.style);
    writeFileSafely(flags.output, page);
  }
  return 0;
}

export const run = defineCommand({ name: 'cmfc', usage: USAGE, usageExitCode: 1, usageOnStdout: true, main });
