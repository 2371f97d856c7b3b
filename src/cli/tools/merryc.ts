// The `merryc` command: a Merry file, or a tree of them, becomes pages.
import type { MerryOptions } from '../../dialects/merry/options.ts';
import { runBuild } from '../../pipeline/run.ts';
import { merrySite, planMerryTree } from '../../sites/merry/index.ts';
import { compilePage, type PageReport } from '../../sites/merry/page.ts';
import { protectInputs, refuseToOverwrite } from '../../sites/protect-inputs.ts';
import { Descriptor } from '../../system/descriptors.ts';
import { readBytes, readText, statOf } from '../../system/files.ts';
import { path } from '../../system/node.ts';
import { makeFolder, writeFileSafely } from '../../system/safe-write.ts';
import { defineCommand, UsageError } from '../command.ts';
import { withInterrupts } from '../interrupts.ts';
import { printDiagnostics } from '../print-diagnostics.ts';
import { paintFor, writeOut } from '../terminal.ts';
import { addedFlagsUsage, parseToolArgs, printHelpOrVersion } from '../tool-args.ts';
import { formatReport } from './merryc/report.ts';

const USAGE = `Usage: merryc [-h FILE] IN OUT

Compiles the Merry file IN to the page OUT, or each NAME.md2 below the folder IN
to NAME.html below the folder OUT. It runs the commands that documents name.

  -h, --head FILE  put this HTML at the top of every page
      --help       print this help
      --version    print the version

${addedFlagsUsage('merryc')}
Example:
  merryc --head head.html notes public
`;

const FLAGS = {
  head: { type: 'string', short: 'h' },
  help: { type: 'boolean' },
  version: { type: 'boolean' },
} as const;

function printReports(reports: PageReport[]): void {
  const paint = paintFor(Descriptor.Output);
  for (const report of reports) for (const piece of formatReport(report, paint)) writeOut(piece);
}

function compileFile(source: string, output: string, headFile: string | undefined, options: MerryOptions): number {
  refuseToOverwrite(output, source, headFile);
  const { content, report } = compilePage(source, readBytes(source), options);
  makeFolder(path.dirname(output));
  writeFileSafely(output, content);
  printReports([report]);
  return 0;
}

function compileTree(
  root: string,
  outDir: string,
  headFile: string | undefined,
  options: MerryOptions,
): Promise<number> {
  const reports: PageReport[] = [];
  const plan = planMerryTree({ root, outDir, options, onPage: (report) => reports.push(report) });
  if (headFile !== undefined) protectInputs([headFile], outDir, plan.jobs);
  return withInterrupts(async (signal) => {
    const { ok, diagnostics } = await runBuild(merrySite, plan, { jobs: 1, signal });
    try {
      printReports(reports);
    } finally {
      printDiagnostics(diagnostics);
    }
    return ok ? 0 : 1;
  });
}

function main(args: string[]): number | Promise<number> {
  const { flags, positionals, options: inputOptions } = parseToolArgs(args, FLAGS, 'merryc');
  if (flags.help || flags.version) return printHelpOrVersion(flags, USAGE);
  if (positionals.length !== 2 || positionals.includes('')) throw new UsageError('expected two paths, IN and OUT');
  const options: MerryOptions = { ...inputOptions, allowExec: true };
  if (flags.head !== undefined) options.merryHead = readText(flags.head, options.encoding);
  const [source, output] = positionals;
  return (statOf(source)?.isDirectory() ? compileTree : compileFile)(source, output, flags.head, options);
}

export const run = defineCommand({ name: 'merryc', usage: USAGE, usageExitCode: 2, main });
