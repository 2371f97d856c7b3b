// The one pipeline for every kind of project: check the plan, lock, make the outputs, record them, check links.

import { CompileError, describePlace, isError } from '../core/diagnostic.ts';
import { remember } from '../core/remember.ts';
import type { Job, Outcome, Plan, Site } from '../sites/site.ts';
import { compareBytes } from '../system/files.ts';
import { staysInside } from '../system/paths.ts';
import { checkPlan, outsideError, overwriteError, sourceDetector } from './check-plan.ts';
import { Compactor } from './compactor.ts';
import { ForeignFiles } from './foreign-files.ts';
import { Gatherer } from './gatherer.ts';
import { JobRunner, type Result, type RunnerSetup } from './job-runner.ts';
import { Ledger } from './ledger.ts';
import { checkLinks, type LinkSettings } from './links/check.ts';
import type { Plugin } from './plugins.ts';
import { type BuildReport, emptyReport } from './report.ts';
import { Scheduler } from './scheduler.ts';
import { isInShard, type Shard, WHOLE_BUILD } from './shard.ts';
import { millisecondsSince, now } from './stopwatch.ts';
import { Workspace } from './workspace.ts';

export interface RunSettings {
  /** The most threads to use, the main one included. */
  jobs?: number;
  shard?: Shard;
  force?: boolean;
  strict?: boolean;
  /** Replace files that no manifest lists, with no refusal, copy or warning. */
  overwrite?: boolean;
  /** Links are not checked without it. */
  links?: LinkSettings;
  plugins?: Plugin[];
  signal?: AbortSignal;
  onProgress?: (done: number, total: number) => void;
  /** Called when the build turns out to be long enough to pay for V8's optimiser. */
  onLongRun?: () => void;
  /** Told of the files that pages were made from besides their sources, for a watcher. */
  onReads?: (files: string[]) => void;
}

class Run {
  private readonly site: Site;
  private readonly plan: Plan;
  private readonly settings: RunSettings;
  private readonly report: BuildReport;
  private readonly shard: Shard;
  private readonly workspace: Workspace;
  /** Every output of every shard, and then those that pages needed. */
  private readonly outputs: Set<string>;
  private ledger: Ledger | undefined;
  private gatherer: Gatherer | undefined;
  private foreign: ForeignFiles | undefined;
  /** The outputs that may replace somebody's file. While there are any, nothing takes its place. */
  private readonly suspects = new Set<string>();
  private readonly compactor = new Compactor();
  private hasPruned = false;
  private jobs: Job[] = [];
  private results: (Result | undefined)[] = [];
  private done = 0;

  constructor(site: Site, plan: Plan, settings: RunSettings, report: BuildReport) {
    this.site = site;
    this.plan = plan;
    this.settings = settings;
    this.report = report;
    this.shard = settings.shard ?? WHOLE_BUILD;
    this.workspace = new Workspace(plan.outDir, this.shard);
    this.outputs = new Set(plan.jobs.map(({ output }) => output));
  }

  async execute(): Promise<void> {
    const { plan, workspace, report } = this;
    checkPlan(plan);
    if (plan.commit === 'never') {
      await this.makeOutputs();
      return;
    }
    await workspace.lock();
    let isRecorded = false;
    try {
      if (plan.fingerprint !== undefined) this.ledger = new Ledger(plan, workspace, this.shard, report.diagnostics);
      if (this.ledger !== undefined && plan.gatherings !== undefined)
        this.gatherer = new Gatherer(plan, this.ledger, this.shard, this.settings.force === true, this.outputs);
      if (!this.settings.overwrite) this.foreign = new ForeignFiles(plan, workspace.names, this.outputs, this.ledger);
      const runner = await this.makeOutputs();
      report.removed = this.ledger?.removed ?? [];
      this.ledger?.close(this.jobs, this.results, this.outputs);
      report.removed.sort(compareBytes);
      isRecorded = true;
      if (runner !== undefined) await this.finish(runner);
    } finally {
      workspace.release(!isRecorded);
      if (report.diagnostics.some(isError) || report.interrupted) workspace.undoCreation();
    }
  }

  /** Returns the main thread's runner if the build ran to its end and its outputs are in place. */
  private async makeOutputs(): Promise<JobRunner | undefined> {
    const { plan, report } = this;
    const start = now();
    const setup = this.createSetup();
    const runner = await JobRunner.start(this.site, setup);
    let isComplete = true;
    let round = plan.jobs.filter(({ output }) => isInShard(output, this.shard));
    while (isComplete && round.length > 0) {
      this.lookBeforeWriting(round);
      const results = await this.runRound(round, runner, setup);
      isComplete = !results.includes(undefined);
      round = isComplete ? this.findNeeds(round, results) : [];
    }
    if (this.gatherer !== undefined) {
      const { jobs, results } = this.gatherer.close(isComplete ? runner : undefined);
      this.lookBeforeWriting(jobs);
      this.jobs = this.jobs.concat(jobs);
      this.results = this.results.concat(results);
    }
    report.interrupted = this.settings.signal?.aborted === true;
    const isSound =
      isComplete &&
      !report.diagnostics.some(isError) &&
      !this.results.some((result) => result?.diagnostics?.some(isError));
    const isWithheld = plan.commit === 'never' || (plan.commit === 'all' && !isSound);
    if (!isWithheld) this.commitHeld(runner);
    this.tally(isWithheld);
    this.settings.onReads?.(this.findReads().map(runner.sourceOf));
    report.timings.compile = millisecondsSince(start);
    return isComplete && !isWithheld ? runner : undefined;
  }

  private findReads(): string[] {
    const entries = this.jobs.map(({ output }, i) => this.results[i]?.entry ?? this.ledger?.entryOf(output));
    return [...new Set(entries.flatMap((entry) => Object.keys(entry?.reads ?? {})))];
  }

  private lookBeforeWriting(jobs: Job[]): void {
    for (const output of this.foreign?.findAmong(jobs) ?? []) this.suspects.add(output);
    // A build that is refused should have removed nothing.
    if (this.suspects.size === 0 || this.ledger?.hasStaleTwin(this.outputs)) this.prune();
  }

  private prune(): void {
    if (!this.hasPruned) this.ledger?.removeUnplanned(this.outputs);
    this.hasPruned = true;
  }

  /** Puts in place the outputs that waited for the end of the build. Throws if that would lose a file. */
  private commitHeld(runner: JobRunner): void {
    const { jobs, results, suspects, foreign } = this;
    const outputsWhere = (test: (result: Result) => boolean): string[] =>
      jobs.filter((_, i) => results[i] !== undefined && test(results[i])).map(({ output }) => output);
    if (suspects.size > 0)
      foreign?.protect(outputsWhere(({ staged }) => staged !== undefined).filter((output) => suspects.has(output)));
    this.prune();
    runner.commit(jobs, results);
    foreign?.close(() => outputsWhere(({ status }) => status !== 'failed'), this.report.diagnostics);
  }

  private createSetup(): RunnerSetup {
    const { root, outDir, shared, commit } = this.plan;
    const { ledger, workspace } = this;
    const state = {
      workFolder: workspace.folder,
      isFresh: workspace.names.length === 0,
      trustedBefore: ledger?.trustedBefore ?? 0,
      plugins: this.settings.plugins ?? [],
      tracesLinks: this.settings.links !== undefined,
    };
    return { site: this.site.name, root, outDir, shared, commit, keepsManifest: ledger !== undefined, ...state };
  }

  private async runRound(jobs: Job[], runner: JobRunner, setup: RunnerSetup): Promise<(Result | undefined)[]> {
    const { settings, report } = this;
    this.jobs = this.jobs.concat(jobs);
    const onBatch = (from: number, results: Result[]): void => {
      this.done += results.length;
      for (const [i, result] of results.entries()) this.compactor.compact(jobs[from + i], result);
      this.gatherer?.take(jobs.slice(from, from + results.length), results, runner);
      if (setup.commit !== 'never') this.workspace.beat();
      settings.onProgress?.(this.done, this.jobs.length);
    };
    const scheduler = new Scheduler(
      {
        runner,
        setup,
        threads: settings.jobs,
        hasShares: this.gatherer !== undefined,
        signal: settings.signal,
        diagnostics: report.diagnostics,
        onBatch,
        onLongRun: settings.onLongRun,
      },
      jobs.map((job) => ({
        job,
        prior: settings.force ? undefined : this.ledger?.priorOf(job),
        isHeld: this.suspects.size > 0,
      })),
    );
    const results = await scheduler.run();
    this.results = this.results.concat(results);
    report.workers = Math.max(report.workers, scheduler.workersStarted);
    return results;
  }

  private findNeeds(jobs: Job[], results: (Result | undefined)[]): Job[] {
    const needs: Job[] = [];
    results.forEach((result, i) => {
      const keepsOutput = result?.status === 'skipped' || result?.status === 'failed';
      for (const need of result?.needs ?? (keepsOutput ? this.ledger?.earlierNeedsOf(jobs[i]) : undefined) ?? []) {
        if (!this.outputs.has(need.output)) needs.push(need);
        this.outputs.add(need.output);
      }
    });
    if (needs.length === 0) return needs;
    const isSource = sourceDetector(this.plan, [...this.plan.jobs, ...needs]);
    return needs.filter(({ output, source }) => {
      const fault = !staysInside(output) ? outsideError(output, source) : isSource(output) && overwriteError(output);
      if (fault) this.report.diagnostics.push(fault);
      return !fault;
    });
  }

  private tally(isWithheld: boolean): void {
    const { report } = this;
    const firstJobs = new Map<string, number>();
    const planned = this.plan.jobs.reduce((count, { output }) => count + Number(isInShard(output, this.shard)), 0);
    this.results.forEach((result, i) => {
      if (result === undefined) return;
      for (const diagnostic of result.diagnostics ?? []) {
        // A fault in something shared, such as a layout or a folder, is met by many pages and on every thread.
        const key = `${describePlace(diagnostic)} ${diagnostic.message}`;
        if (remember(firstJobs, key, () => i) === i) report.diagnostics.push(diagnostic);
      }
      if (result.status === 'failed') report.failed++;
      if (result.status === 'failed' || isWithheld) return;
      if (this.jobs[i].copy || this.jobs[i].isAsset || i >= planned) report.copied++;
      else report.pages++;
      if (result.status === 'skipped') report.skipped++;
      if (result.status === 'written') report.changed.push(this.jobs[i].output);
      report.bytes += result.size;
    });
    report.changed.sort(compareBytes);
  }

  private async finish(runner: JobRunner): Promise<void> {
    const { plan, report, settings } = this;
    if (plan.finish === undefined && settings.links === undefined) return;
    const outcomes = this.jobs.map((job, i): Outcome => {
      const { status, note } = this.results[i] as Result;
      return { job, status: status === 'skipped' ? 'unchanged' : status, note };
    });
    plan.finish?.({ outcomes, diagnostics: report.diagnostics });
    if (settings.links === undefined) return;
    const start = now();
    const elsewhere = plan.jobs.filter(({ output }) => !isInShard(output, this.shard));
    const pause = async (): Promise<boolean> => {
      this.workspace.beat();
      await new Promise(setImmediate);
      report.interrupted = settings.signal?.aborted === true;
      return !report.interrupted;
    };
    await checkLinks({
      runner,
      outcomes,
      traces: this.results.map((result) => result?.trace),
      elsewhere,
      ...settings.links,
      rules: plan.links ?? {},
      diagnostics: report.diagnostics,
      pause,
    });
    report.timings.links = millisecondsSince(start);
  }
}

/** Carries out a plan. A fault in the project or in writing is in the report, and is not thrown. */
export async function runBuild(site: Site, plan: Plan, settings: RunSettings = {}): Promise<BuildReport> {
  const start = now();
  const report = emptyReport(plan.outDir, [...plan.diagnostics]);
  try {
    await new Run(site, plan, settings, report).execute();
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    report.diagnostics = report.diagnostics.concat(error.diagnostics);
  }
  report.ok = !report.interrupted && !report.diagnostics.some((diagnostic) => settings.strict || isError(diagnostic));
  report.timings.total = millisecondsSince(start);
  return report;
}
