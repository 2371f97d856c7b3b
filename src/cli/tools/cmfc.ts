// The `cmfc` command: one CMF file becomes a page.
import { cmf } from '../../dialects/cmf/index.ts';
import type { CmfToolOptions } from '../../dialects/cmf/options.ts';
import { refuseToOverwrite } from '../../sites/protect-inputs.ts';
import { compileOrThrow } from '../../stream/whole.ts';
import { readBytes, readInserted } from '../../system/files.ts';
import { writeFileSafely } from '../../system/safe-write.ts';
import { defineCommand } from '../command.ts';
import { printDiagnostics } from '../print-diagnostics.ts';
import { printable, writeError, writeOut } from '../terminal.ts';
import { addedFlagsUsage, parseToolArgs, printHelpOrVersion, RepeatedFlag, type ToolArgs } from '../tool-args.ts';

const USAGE = `Usage: cmfc [options] FILE

Compiles one CMF file to a whole page.

  -d FILE  read docdata: directives that the page starts from
  -s FILE  put this stylesheet into the page
  -o FILE  write to FILE and not to standard output
  -A       write the tree dump in place of the page
  -h       print this help (--version prints millrace's version)

${addedFlagsUsage()}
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
  const { html, diagnostics } = compileOrThrow(cmf, readBytes(filename), { ...options, filename });
  printDiagnostics(diagnostics);
  return html;
}

/** The original shows its usage only for an unknown option or a missing value. */
function failWithoutUsage(message: string): number {
  writeError(`cmfc: ${printable(message)}; see cmfc -h\n`);
  return 1;
}

function main(args: string[]): number {
  try {
    return compilePage(parseToolArgs(args, FLAGS));
  } catch (error) {
    if (error instanceof RepeatedFlag) return failWithoutUsage(error.message);
    throw error;
  }
}

function compilePage({ flags, positionals, options }: ToolArgs<typeof FLAGS>): number {
  if (flags.help || flags.version) return printHelpOrVersion(flags, USAGE);
  if (positionals.length !== 1) return failWithoutUsage('expected exactly one FILE');
  const cmfStyle = flags.style === undefined ? undefined : readInserted(flags.style, options.encoding);
  const docdata = { values: {}, raw: false };
  if (flags.docdata !== undefined) compileFile(flags.docdata, { ...options, docdata });
  const page = compileFile(positionals[0], {
    ...options,
    docdata,
    cmfStyle,
    standalone: !flags.dump,
    dump: flags.dump,
  });
  if (flags.output === undefined) {
    writeOut(page);
  } else {
    refuseToOverwrite(flags.output, positionals[0], flags.docdata, flags.style);
    writeFileSafely(flags.output, page);
  }
  return 0;
}

export const run = defineCommand({ name: 'cmfc', usage: USAGE, usageExitCode: 1, usageOnStdout: true, main });
