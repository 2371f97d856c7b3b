// Shares jobs between the main thread, which starts at once, and workers, which start only when they will pay.

import { createDiagnostic, type Diagnostic } from '../core/diagnostic.ts';
import { environmentVariable } from '../core/platform.ts';
import { countCores } from '../system/machine.ts';
import { folderOf } from '../system/paths.ts';
import type { JobRunner, Result, RunnerSetup, Task } from './job-runner.ts';
import { BATCHES_IN_FLIGHT, Worker } from './pool.ts';
import { now } from './stopwatch.ts';

/** A worker takes about 100 ms to start and as long again to warm up, and loading the pool stalls the main thread. */
const LONG_RUN_MS = 500;
/** So many jobs make a long run however small they are. */
const LONG_RUN_JOBS = 4000;
/** With only two cores, two threads and their optimisers crowd each other, which pays only in a run this much longer. */
const CROWDED_FACTOR = 4;
/** The first batches are slow, while the code is still being optimised, and would overstate the work left. */
const WARM_UP_MS = 250;
/** A batch takes about this long, within these sizes. Larger ones move more folders whole, and Ctrl-C waits for them. */
const BATCH_MS = 100;
const FIRST_BATCH = 64;
const LARGEST_BATCH = 512;
/** A worker's shares are copied, and wait in memory for a batch of the main thread's. */
const LARGEST_WITH_SHARES = 128;
/** More threads than this wait on the file system, and each costs memory. */
const MOST_THREADS_BY_DEFAULT = 8;

interface Schedule {
  runner: JobRunner;
  setup: RunnerSetup;
  /** The most threads to use, the main one included. */
  threads: number | undefined;
  /** Results carry their pages' shares of a gathering. */
  hasShares: boolean;
  signal: AbortSignal | undefined;
  diagnostics: Diagnostic[];
  /** `results` are those of the tasks that start at `from`. */
  onBatch(from: number, results: Result[]): void;
  /** There is one only while V8's optimiser is off. */
  onLongRun: (() => void) | undefined;
}

function isDiskFull({ diagnostics }: Result): boolean {
  return diagnostics?.some(({ code, message }) => code === 'io-write' && /\((ENOSPC|EDQUOT)\)$/.test(message)) ?? false;
}

function countPages(tasks: Task[]): number {
  return tasks.reduce((count, { job }) => (job.copy ? count : count + 1), 0);
}

export class Scheduler {
  workersStarted = 0;
  private readonly schedule: Schedule;
  private readonly workers: Worker[] = [];
  private readonly inFlight = new Set<Promise<void>>();
  /** Ranges of tasks that a dead worker left. */
  private readonly orphans: [from: number, to: number][] = [];
  private isLong = false;
  private triedWorkers = false;
  private lostWorker = false;
  private isOver = false;
  /** Set when going on could only repeat one error for every job. */
  private diskIsFull = false;
  private next = 0;
  private pagesLeft: number;
  private batchSize = FIRST_BATCH;
  private readonly tasks: Task[];
  private readonly results: (Result | undefined)[];

  constructor(schedule: Schedule, tasks: Task[]) {
    this.schedule = schedule;
    this.tasks = tasks;
    this.pagesLeft = countPages(tasks);
    this.results = new Array(tasks.length).fill(undefined);
  }

  /** The results, in the tasks' order. A task that was not run, as the build was stopped, has none. */
  async run(): Promise<(Result | undefined)[]> {
    try {
      await this.runOnMainThread();
    } finally {
      this.isOver = true;
      await Promise.all(this.inFlight);
      await Promise.all(this.workers.map((worker) => worker.stop()));
    }
    return this.results;
  }

  private async runOnMainThread(): Promise<void> {
    const { tasks } = this;
    const start = now();
    // Those that were made before will mostly be skipped. If they are not, the clock shows it.
    const unmade = tasks.reduce((count, { prior }) => count + Number(prior === undefined), 0);
    await this.prepareFor(environmentVariable('MILLRACE_EAGER_POOL') ? Infinity : unmade / LONG_RUN_JOBS);
    while (!this.mustStop) {
      const range = this.orphans.pop() ?? this.takeBatch();
      if (range === undefined) {
        if (this.inFlight.size === 0) return;
        await Promise.race(this.inFlight);
        continue;
      }
      const batchStart = now();
      const results = this.schedule.runner.runBatch(tasks.slice(...range));
      // What accepting them costs, such as a search index, no worker could share.
      const taskMs = (now() - batchStart) / results.length;
      this.accept(range[0], results);
      const largest = this.workers.length > 0 && this.schedule.hasShares ? LARGEST_WITH_SHARES : LARGEST_BATCH;
      this.batchSize = Math.min(Math.max(Math.round(BATCH_MS / taskMs), FIRST_BATCH), largest);
      if (now() - start > WARM_UP_MS) await this.prepareFor((taskMs * this.countLike(tasks[range[0]])) / LONG_RUN_MS);
      // Lets in signals, timers and the workers' results.
      await new Promise(setImmediate);
    }
  }

  /** How many tasks are left that would cost what this one did. Copies cost far less than pages. */
  private countLike({ job }: Task): number {
    return job.copy ? this.tasks.length - this.next : this.pagesLeft;
  }

  private get mustStop(): boolean {
    return this.isOver || this.diskIsFull || this.schedule.signal?.aborted === true;
  }

  /** No worker shares the jobs, and they are quick enough that the batches have grown. */
  private get isQuickAlone(): boolean {
    return this.workers.length === 0 && this.batchSize > FIRST_BATCH;
  }

  /** Batches shrink towards the end, so that all threads finish together. */
  private takeBatch(): [from: number, to: number] | undefined {
    const from = this.next;
    const left = this.tasks.length - from;
    if (left === 0) return undefined;
    this.next += Math.min(this.batchSize, this.isQuickAlone ? left : Math.ceil(left / (4 * (this.workers.length + 1))));
    this.next = this.endOfFolder(this.next);
    this.pagesLeft -= countPages(this.tasks.slice(from, this.next));
    return [from, this.next];
  }

  /** A batch that is quick goes on to the end of its last folder, if that is near, so that the folder moves whole. */
  private endOfFolder(end: number): number {
    const { tasks } = this;
    if (!this.isQuickAlone) return end;
    const folder = folderOf(tasks[end - 1].job.output);
    const near = tasks.slice(end, end + this.batchSize).findIndex(({ job }) => folderOf(job.output) !== folder);
    return end + Math.max(near, 0);
  }

  private accept(from: number, results: Result[]): void {
    for (const [i, result] of results.entries()) {
      if (result.status === 'failed' && isDiskFull(result)) {
        if (this.diskIsFull) continue;
        this.diskIsFull = true;
      }
      this.results[from + i] = result;
    }
    this.schedule.onBatch(from, results);
  }

  /** `work` is what is left to do, where 1 is the least that makes a long run. */
  private async prepareFor(work: number): Promise<void> {
    if (work < 1 || this.isLong) return;
    const { onLongRun, threads } = this.schedule;
    this.isLong = work >= CROWDED_FACTOR || countCores() > 2 || threads === 1;
    if (this.isLong) onLongRun?.();
    // With the optimiser off, a worker gains about 15% at 4,000 pages on two cores.
    if (!this.triedWorkers && (this.isLong || onLongRun !== undefined)) await this.startWorkers();
  }

  private async startWorkers(): Promise<void> {
    this.triedWorkers = true;
    const threads = this.schedule.threads ?? Math.min(countCores(), MOST_THREADS_BY_DEFAULT);
    try {
      while (this.workers.length < Math.min(threads - 1, this.tasks.length - this.next))
        this.workers.push(new Worker(this.schedule.setup.site));
    } catch {
      // The worker's file or piscina is not there, as in somebody's bundle. The main thread does it all.
    }
    this.workersStarted = this.workers.length;
    const starting = this.workers.map((worker) => this.employ(worker));
    if (environmentVariable('MILLRACE_EAGER_POOL')) await Promise.all(starting);
  }

  private async employ(worker: Worker): Promise<void> {
    try {
      await worker.start(this.schedule.setup);
    } catch (error) {
      if (!this.isOver) this.reportLoss(error);
      return;
    }
    for (let i = 0; i < BATCHES_IN_FLIGHT; i++) this.feed(worker);
  }

  private feed(worker: Worker): void {
    const range = this.mustStop ? undefined : this.takeBatch();
    if (range === undefined) return;
    const flight: Promise<void> = worker
      .run(this.tasks.slice(...range))
      .then(
        (results) => {
          this.accept(range[0], results);
          this.feed(worker);
        },
        (error) => {
          this.orphans.push(range);
          this.reportLoss(error);
        },
      )
      .finally(() => this.inFlight.delete(flight));
    this.inFlight.add(flight);
  }

  private reportLoss(error: unknown): void {
    if (this.lostWorker) return;
    this.lostWorker = true;
    const message = `a worker thread died (${(error as Error).message}), so the main thread did its work`;
    this.schedule.diagnostics.push(createDiagnostic('warning', 'worker-died', message, undefined));
  }
}
