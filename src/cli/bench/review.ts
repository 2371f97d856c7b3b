// --check, --compare and --record, which all work on one set of timings.
import { statOf } from '../../system/files.ts';
import { path } from '../../system/node.ts';
import { UsageError } from '../command.ts';
import { checkBudget, type Verdict } from './budgets.ts';
import { type Comparison, compareTiming, toleranceBetween } from './compare.ts';
import { fail, failures, print, printTable } from './report.ts';
import { medians } from './samples.ts';
import type { Machine } from './subject.ts';
import { firstCallOf, type Timing } from './timing.ts';
import { type Corpus, readTimings, recordOf, type TimingsFile, writeTimings } from './timings-file.ts';
import { figure, size, times, whole } from './units.ts';

export interface ReviewRequest {
  corpus: Corpus;
  machine: Machine;
  check?: boolean;
  compare?: string;
  record?: string;
  /** Only some rows are measured, so a record keeps its others. */
  isPartial?: boolean;
}

export interface Finding {
  timing: Timing;
  budget?: Verdict;
  comparison?: Comparison;
}

const RESULTS = {
  ok: 'ok',
  slower: 'SLOWER',
  'input-changed': 'the input has changed',
  'not-recorded': 'not recorded',
};
const CHANGE: Intl.NumberFormatOptions = { style: 'percent', signDisplay: 'always' };

export class Review {
  private readonly request: ReviewRequest;
  private readonly baseline: TimingsFile | undefined;
  private readonly earlier: TimingsFile | undefined;
  private readonly tolerance: number;

  /** Reads the files, so that a wrong one is refused before minutes are spent, and is never replaced. */
  constructor(request: ReviewRequest) {
    const { corpus, machine, compare, record } = request;
    if (record !== undefined && !statOf(path.dirname(record))?.isDirectory()) {
      throw new UsageError(`cannot write ${record}: its folder does not exist`);
    }
    this.request = request;
    this.baseline = compare === undefined ? undefined : readTimings(compare, corpus);
    this.earlier = record !== undefined && statOf(record)?.size ? readTimings(record, corpus) : undefined;
    this.tolerance = toleranceBetween(machine, this.baseline?.machine);
  }

  /** Reports each failure, and records the timings if the run has had none. */
  judge(timings: Timing[]): Finding[] {
    const { baseline, request } = this;
    const firstCalls = timings.filter(({ kind }) => kind === 'cold').map(firstCallOf);
    const findings = [...timings, ...firstCalls.filter(({ id }) => baseline?.timings[id])].map((timing) => ({
      timing,
      budget: request.check ? checkBudget(timing) : undefined,
      comparison: baseline && compareTiming(timing, baseline.timings[timing.id], this.tolerance),
    }));
    for (const finding of findings) this.reportFaults(finding);
    if (baseline && findings.every(({ comparison }) => comparison?.scaledMs === undefined)) {
      fail('bench-timings', `no timing in ${request.compare} was recorded on these inputs`, 'run --record first');
    }
    if (request.record !== undefined) this.record(request.record, timings);
    return findings;
  }

  print(findings: Finding[]): void {
    const { check, record } = this.request;
    printBudgets(findings);
    if (this.baseline) printComparisons(findings, this.baseline.date, this.tolerance);
    if (failures.length > 0) return;
    if (check) print('Every budget holds.');
    if (this.baseline) print('No regression.');
    if (record !== undefined) print(`Recorded the timings in ${record}.`);
  }

  private reportFaults({ timing: { id, samples }, budget, comparison }: Finding): void {
    if (budget?.ok === false) {
      const median = figure(medians(samples).ms);
      fail('bench-budget', `${id} broke its budget of ${whole(budget.budgetMs)} ms: its median was ${median} ms`);
    }
    if (comparison?.result === 'slower') {
      const message = `${id} is more than ${this.tolerance * 100}% slower than it was`;
      fail('bench-regression', message, 'if that is meant, run --record again');
    }
  }

  private record(file: string, measured: Timing[]): void {
    const { corpus, machine, isPartial } = this.request;
    if (failures.length > 0) {
      fail('bench-timings', `nothing was recorded in ${file}, as the run failed`);
      return;
    }
    const timings = isPartial ? { ...this.earlier?.timings } : {};
    for (const timing of measured) {
      if (timing.kind === 'cold') delete timings[firstCallOf(timing).id];
      timings[timing.id] = recordOf(timing);
    }
    writeTimings(file, { corpus, machine, timings });
  }
}

function printBudgets(findings: Finding[]): void {
  const rows = findings.flatMap(({ timing: { id, bytes, samples }, budget }) => {
    if (budget === undefined) return [];
    return {
      Timing: id,
      Input: size(bytes),
      Runs: samples.length,
      'Median ms': figure(medians(samples).ms),
      'Budget ms': whole(budget.budgetMs),
      'Slow host': budget.growth > 1 ? `budget grown ${times(budget.growth)}, as the copy was slow` : undefined,
      Result: budget.ok ? 'ok' : 'BROKEN',
    };
  });
  printTable('Budgets', rows);
}

function printComparisons(findings: Finding[], date: string, tolerance: number): void {
  const rows = findings.map(({ timing, comparison }) => {
    const { result, recordedMs, scaledMs, ms = medians(timing.samples).ms } = comparison as Comparison;
    return {
      Timing: timing.id,
      'Recorded ms': figure(recordedMs),
      'Scaled ms': figure(scaledMs),
      'Now ms': figure(ms),
      Change: scaledMs && (ms / scaledMs - 1).toLocaleString('en-US', CHANGE),
      Result: RESULTS[result],
    };
  });
  printTable(`Against the timings of ${date}, with ${tolerance * 100}% allowed`, rows);
}
