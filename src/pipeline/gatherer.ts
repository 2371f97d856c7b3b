// Makes the outputs of a plan's gatherings. Each is made as soon as its last page is done, so that only a few pages'
// shares are in memory at once. Shares are never stored: a page that was skipped, or is another shard's, is rendered.
import { CompileError } from '../core/diagnostic.ts';
import type { Gathering, Job, Plan } from '../sites/site.ts';
import { digestOf } from './digest.ts';
import type { JobRunner, Result } from './job-runner.ts';
import type { Ledger } from './ledger.ts';
import type { Entry } from './manifest.ts';
import { isInShard, type Shard } from './shard.ts';

interface Open {
  gathering: Gathering;
  /** The outputs that it had in the last build. */
  earlier: Entry[];
  /** How many of its pages this shard builds. */
  expected: number;
  results: Map<Job, Result>;
}

interface Made {
  jobs: Job[];
  results: (Result | undefined)[];
}

function shareOf(job: Job, result: Result | undefined, runner: JobRunner): Uint8Array | undefined {
  if (result !== undefined && result.status !== 'skipped') return result.share;
  try {
    return runner.render(job, () => runner.read(job)).share;
  } catch (error) {
    // The shard that builds the page reports this.
    if (error instanceof CompileError) return undefined;
    throw error;
  }
}

export class Gatherer {
  private readonly plan: Plan;
  private readonly ledger: Ledger;
  private readonly isForced: boolean;
  private readonly open = new Set<Open>();
  private readonly byJob = new Map<Job, Open>();
  private readonly made: Made = { jobs: [], results: [] };

  /** Adds the gatherings' earlier outputs to `planned`, so that they stay until it is known which are stale. */
  constructor(plan: Plan, ledger: Ledger, shard: Shard, isForced: boolean, planned: Set<string>) {
    this.plan = plan;
    this.ledger = ledger;
    this.isForced = isForced;
    const earlier = new Map(plan.gatherings?.map(({ name }): [string, Entry[]] => [name, []]));
    for (const entry of ledger.entries()) {
      if (earlier.get(entry.source)?.push(entry)) planned.add(entry.output);
    }
    for (const gathering of plan.gatherings ?? []) {
      if (!isInShard(gathering.name, shard)) continue;
      const own = plan.jobs.slice(gathering.from, gathering.to).filter(({ output }) => isInShard(output, shard));
      const open = { gathering, earlier: earlier.get(gathering.name) ?? [], expected: own.length, results: new Map() };
      this.open.add(open);
      for (const job of own) this.byJob.set(job, open);
    }
  }

  take(jobs: Job[], results: Result[], runner: JobRunner): void {
    results.forEach((result, i) => {
      const open = this.byJob.get(jobs[i]);
      this.byJob.delete(jobs[i]);
      if (open === undefined) result.share = undefined;
      else if (open.results.set(jobs[i], result).size === open.expected) this.settle(open, runner);
    });
  }

  /** All that was made, still staged. Without a runner, as in a build that was stopped, what is left keeps its earlier outputs. */
  close(runner: JobRunner | undefined): Made {
    for (const open of this.open) {
      if (runner !== undefined) this.settle(open, runner);
      else for (const { source, output } of open.earlier) this.add({ source, output }, undefined);
    }
    // Threads finish in any order, which must not show in the manifest.
    const { jobs, results } = this.made;
    const order = jobs.map((_, i) => i).sort((a, b) => (jobs[a].output < jobs[b].output ? -1 : 1));
    return { jobs: order.map((i) => jobs[i]), results: order.map((i) => results[i]) };
  }

  private add(job: Job, result: Result | undefined): void {
    this.made.jobs.push(job);
    this.made.results.push(result);
  }

  private settle(open: Open, runner: JobRunner): void {
    const { gathering, results } = open;
    const pages = this.plan.jobs.slice(gathering.from, gathering.to);
    const digest = results.size === pages.length ? this.digestOfPages(pages, results) : undefined;
    if (digest === undefined || !this.keep(open, digest, runner)) this.make(open, pages, digest, runner);
    for (const result of results.values()) result.share = undefined;
    results.clear();
    this.open.delete(open);
  }

  private digestOfPages(pages: Job[], results: Map<Job, Result>): string {
    const digests = pages.map((job) => {
      const result = results.get(job);
      const entry = result?.status === 'skipped' ? this.ledger.entryOf(job.output) : result?.entry;
      return entry?.digest;
    });
    return digestOf(digests.join());
  }

  /** An output's digest also counts the outputs, since one that could not be written has no entry. */
  private keep({ earlier }: Open, digest: string, runner: JobRunner): boolean {
    if (this.isForced || earlier.length === 0) return false;
    const kept = earlier.map((entry) => runner.keep(entry, `${digest}-${earlier.length}`));
    if (kept.includes(undefined)) return false;
    for (const [i, { source, output }] of earlier.entries()) this.add({ source, output }, kept[i]);
    return true;
  }

  private make(open: Open, pages: Job[], digest: string | undefined, runner: JobRunner): void {
    const { gathering, earlier } = open;
    const jobs: Job[] = [];
    const results: Result[] = [];
    for (const [output, content] of gathering.make(pages.map((job) => shareOf(job, open.results.get(job), runner)))) {
      const job = { source: gathering.name, output };
      jobs.push(job);
      results.push(runner.write(job, content));
    }
    const sourceDigest = digest && `${digest}-${jobs.length}`;
    for (const { entry } of results) if (entry && sourceDigest) entry.sourceDigest = sourceDigest;
    for (const [i, job] of jobs.entries()) this.add(job, results[i]);
    const outputs = new Set(jobs.map(({ output }) => output));
    this.ledger.remove(earlier.filter(({ output }) => !outputs.has(output)));
  }
}
