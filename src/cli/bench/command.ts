// `millrace bench`: times a user's folder, and checks, compares or records the timings.
import { defineCommand } from '../command.ts';
import { printableJson, writeOut } from '../terminal.ts';
import { Folder } from './folder.ts';
import { measureFolder, printFolderTimings } from './measure-folder.ts';
import { exitOnSignals } from './process.ts';
import { failures, print, progress } from './report.ts';
import { type Finding, Review } from './review.ts';
import { describeMachine, locateSubject, type Machine, summarise } from './subject.ts';
import { RUNS, WARM_EFFORT } from './timing.ts';
import { recordOf } from './timings-file.ts';

export interface BenchRequest {
  dir: string;
  check: boolean;
  record: string | undefined;
  compare: string | undefined;
  asJson: boolean;
}

function formatJson(machine: Machine, findings: Finding[]): string {
  const entries = findings.map(({ timing, budget, comparison }) => [
    timing.id,
    { ...recordOf(timing), runs: timing.samples.length, budget, comparison },
  ]);
  const head = { format: 'millrace-bench', version: 1, ok: failures.length === 0, machine };
  return `${JSON.stringify({ ...head, timings: Object.fromEntries(entries), diagnostics: failures }, null, 2)}\n`;
}

async function bench({ dir, check, record, compare, asJson }: BenchRequest): Promise<number> {
  exitOnSignals();
  const subject = locateSubject();
  const machine = describeMachine(subject);
  const folder = new Folder(dir, [record, compare]);
  const review = new Review({ corpus: 'user', machine, check, record, compare });
  if (!asJson) print(summarise(machine));
  const dialects = [...folder.documents.keys()];
  const timings = await measureFolder(folder, { subject, runs: RUNS, effort: WARM_EFFORT, dialects, withSite: true });
  const findings = review.judge(timings);
  progress('');
  if (asJson) {
    writeOut(printableJson(formatJson(machine, findings)));
  } else {
    printFolderTimings(folder, timings);
    review.print(findings);
  }
  return failures.length === 0 ? 0 : 1;
}

/** It reports its own errors, since the classes of this bundle are not those of the command that loads it. */
export async function runBench(request: BenchRequest): Promise<number> {
  const usage = 'See "millrace bench --help".\n';
  await defineCommand({ name: 'millrace', usage, usageExitCode: 2, main: () => bench(request) })([]);
  return Number(process.exitCode);
}
