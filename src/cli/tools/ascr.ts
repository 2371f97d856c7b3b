// The `ascr` command: one annaScript file becomes a page, with its stylesheet beside it.
import { annascript } from '../../dialects/annascript/index.ts';
import { placeStylesheet } from '../../pipeline/place-stylesheet.ts';
import { now } from '../../pipeline/stopwatch.ts';
import { refuseToOverwrite } from '../../sites/protect-inputs.ts';
import { compileOrThrow } from '../../stream/whole.ts';
import { readBytes } from '../../system/files.ts';
import { writeFileSafely } from '../../system/safe-write.ts';
import { defineCommand, UsageError } from '../command.ts';
import { printDiagnostics } from '../print-diagnostics.ts';
import { printable, writeError, writeOut } from '../terminal.ts';
import { addedFlagsUsage, parseToolArgs, printHelpOrVersion } from '../tool-args.ts';

const USAGE = `Usage: ascr [options] INPUT OUTPUT

Compiles one annaScript file to a whole page, and puts the stylesheet that it links in themes/ beside it.

  -h, --help  print this help
  --version   print millrace's version

${addedFlagsUsage()}
Example:
  ascr notes.ascr notes.html
`;

const FLAGS = { help: { type: 'boolean', short: 'h' }, version: { type: 'boolean' } } as const;

function main(args: string[]): number {
  const started = now();
  const { flags, positionals, options } = parseToolArgs(args, FLAGS);
  if (flags.help || flags.version) return printHelpOrVersion(flags, USAGE);
  if (positionals.length > 2) throw new UsageError(`unexpected argument ${positionals[2]}`);
  if (positionals.length < 2) {
    // Unlike its other usage errors, the original gives 1 for this.
    writeError(`ascr: expected INPUT and OUTPUT\n${USAGE}`);
    return 1;
  }
  const [input, output] = positionals;
  const settings = { ...options, filename: input, standalone: true };
  const { html, meta, diagnostics } = compileOrThrow(annascript, readBytes(input), settings);
  printDiagnostics(diagnostics);
  refuseToOverwrite(output, input);
  writeFileSafely(output, html);
  printDiagnostics(placeStylesheet(meta, input, output));
  writeOut(`Wrote ${printable(output)} in ${(now() - started).toFixed(2)}ms\n`);
  return 0;
}

export const run = defineCommand({ name: 'ascr', usage: USAGE, usageExitCode: 2, main });
