// Makes outputs. The main thread and each worker have one runner, and read and write files themselves.
import type { Stats } from 'node:fs';
import { CompileError, createDiagnostic, type Diagnostic, WHOLE_FILE } from '../core/diagnostic.ts';
import type { CommonOptions } from '../core/options.ts';
import { remember } from '../core/remember.ts';
import { LinkTracer, type Trace } from '../sites/link-tracer.ts';
import type { Job, Plan, Rendered, Renderer, Site } from '../sites/site.ts';
import { BatchBuffer } from '../system/batch-buffer.ts';
import { FileReader } from '../system/file-reader.ts';
import { ioDiagnostics, isSystemError, statOf, withFile } from '../system/files.ts';
import { fs } from '../system/node.ts';
import { locatorIn } from '../system/paths.ts';
import { digestFile, digestOf } from './digest.ts';
import type { Entry } from './manifest.ts';
import { OutputFolder } from './output-folder.ts';
import type { Plugin } from './plugins.ts';

/** Larger files are copied by the system, and never held in memory. */
const LARGEST_COPY_IN_MEMORY = 4 << 20;

/** So many pages are read, then compiled, then written. */
const PAGES_AT_ONCE = 64;

/** How many characters of traces one thread keeps. Beyond that, a page with a broken link is compiled again. */
const MOST_TRACED = 32 << 20;

/** All that a thread needs to know of a build. */
export interface RunnerSetup extends Pick<Plan, 'root' | 'outDir' | 'shared' | 'commit'> {
  site: string;
  workFolder: string;
  keepsManifest: boolean;
  /** The output folder was empty, so there is nothing to compare with. */
  isFresh: boolean;
  trustedBefore: number;
  /** Links will be checked, so pages note where theirs stand. */
  tracesLinks: boolean;
  /** For a site whose `shared` has the `options` of its pages. */
  plugins: Plugin[];
}

export interface Task {
  job: Job;
  /** The manifest's entry, if it could let the job be skipped. */
  prior?: Entry;
  /** Its output stays staged, for the main thread to put in place. The tasks of a batch agree on this. */
  isHeld?: boolean;
}

export interface Result extends Partial<Pick<Rendered, 'diagnostics' | 'needs' | 'note' | 'share'>> {
  status: 'written' | 'unchanged' | 'skipped' | 'failed';
  size: number;
  /** For the manifest. A skipped job keeps its prior one. */
  entry?: Entry;
  /** The output's time had changed, so its bytes were checked. */
  verified?: boolean;
  trace?: Trace;
  /** The temporary file, until the output is put in place. */
  staged?: string;
}

/** An output that waits for the end of its batch to be staged. */
interface Unstaged {
  job: Job;
  content: Uint8Array;
  mode: number | undefined;
  existing: Stats | undefined;
  result: Result;
}

export function fail(result: Result, diagnostics: Diagnostic[]): void {
  Object.assign(result, {
    status: 'failed',
    entry: undefined,
    diagnostics: [...(result.diagnostics ?? []), ...diagnostics],
  });
}

function stamped({ stamp }: Job, digest: string | undefined): string | undefined {
  return stamp === undefined || digest === undefined ? digest : `${digest}-${stamp}`;
}

/** Pages of one dialect in a row keep its code in the processor's caches: a mixed site compiles 10% faster. */
function orderByExtension(tasks: Task[]): number[] {
  const groups = new Map<string, number[]>();
  tasks.forEach(({ job }, index) => {
    remember(groups, job.source.slice(job.source.lastIndexOf('.')), () => []).push(index);
  });
  return [...groups.values()].flat();
}

export class JobRunner {
  readonly folder: OutputFolder;
  readonly render: Renderer;
  readonly sourceOf: (source: string) => string;
  private readonly setup: RunnerSetup;
  private readonly sources = new FileReader();
  private readonly outputs = new FileReader();
  private readonly batchSources = new BatchBuffer();
  private readonly batchOutputs = new BatchBuffer();
  private readonly unstaged: Unstaged[] = [];
  /** Some kinds of site make their pages from the plan alone, and reading ahead would be wasted on them. */
  private hasReadSource = false;
  private traced = 0;
  /** Whether what is being staged waits for the end of the build. */
  private isHolding = true;

  static async start(site: Site, setup: RunnerSetup): Promise<JobRunner> {
    if (setup.plugins.length === 0) return new JobRunner(site, setup);
    const { withPlugins } = await import('./plugins.ts');
    const shared = setup.shared as { options: CommonOptions };
    return new JobRunner(site, {
      ...setup,
      shared: { ...shared, options: await withPlugins(shared.options, setup.plugins) },
    });
  }

  private constructor(site: Site, setup: RunnerSetup) {
    this.setup = setup;
    this.render = site.createRenderer(setup.shared);
    this.sourceOf = locatorIn(setup.root);
    this.folder = new OutputFolder(setup.outDir, setup.root, setup.workFolder);
  }

  runBatch(tasks: Task[]): Result[] {
    const results: Result[] = [];
    this.isHolding = this.setup.commit !== 'each' || tasks[0].isHeld === true;
    for (let at = 0; at < tasks.length; at += PAGES_AT_ONCE)
      results.push(...this.runTogether(tasks.slice(at, at + PAGES_AT_ONCE)));
    const jobs = tasks.map(({ job }) => job);
    if (!this.isHolding) this.commit(jobs, results);
    this.isHolding = true;
    return results;
  }

  /** Puts the staged outputs in place. */
  commit(jobs: Job[], results: (Result | undefined)[]): void {
    let unjournaled = results.flatMap((result) => (result?.staged && result.entry) || []);
    const temporaries = results.flatMap((result) => result?.staged ?? []);
    const tree = this.folder.closeTree(this.isHolding, temporaries);
    results.forEach((result, i) => {
      if (result?.staged === undefined) return;
      try {
        this.folder.journal(unjournaled);
        unjournaled = [];
        this.folder.put(result.staged, jobs[i].output, tree);
      } catch (error) {
        fail(result, this.explain(error, jobs[i]));
      }
      result.staged = undefined;
    });
    tree?.clear();
  }

  /** Stages an output that no renderer made. */
  write(job: Job, content: Uint8Array): Result {
    const result: Result = { status: 'failed', size: 0 };
    const { output, source } = job;
    try {
      this.offer(job, content, undefined, result);
      result.entry = { output, size: content.length, digest: digestOf(content), source };
      this.stageBatch();
    } catch (error) {
      fail(result, ioDiagnostics(error, 'write', this.folder.fileOf(output)));
    }
    return result;
  }

  /** The result of leaving such an output as it is, if it is up to date. */
  keep(prior: Entry, sourceDigest: string): Result | undefined {
    const result: Result = { status: 'failed', size: 0 };
    return this.skip(prior, sourceDigest, result) ? result : undefined;
  }

  read(job: Job): Uint8Array {
    if (!job.copy) this.hasReadSource = true;
    const file = this.sourceOf(job.source);
    return withFile('read', file, () => this.sources.read(file));
  }

  /** Reads all, compiles all, then writes all, so that the kernel and the scanners share the caches less: 5 to 10%. */
  private runTogether(tasks: Task[]): Result[] {
    const sources = this.hasReadSource ? this.readAhead(tasks) : [];
    const results = new Array<Result>(tasks.length);
    for (const index of orderByExtension(tasks)) results[index] = this.runTask(tasks[index], sources[index]);
    this.stageBatch();
    return results;
  }

  /** The pages' sources, for as many as there is room. */
  private readAhead(tasks: Task[]): (Uint8Array | undefined)[] {
    const sources = new Array<Uint8Array | undefined>(tasks.length);
    this.batchSources.clear();
    for (let i = 0; i < tasks.length; i++) {
      const { job, prior } = tasks[i];
      if (job.copy || (job.digest !== undefined && stamped(job, job.digest) === prior?.sourceDigest)) continue;
      try {
        sources[i] = this.batchSources.load(this.sourceOf(job.source));
        if (sources[i] === undefined) break;
      } catch {
        // A job that needs the file reads it again, and reports the error.
      }
    }
    return sources;
  }

  private stageBatch(): void {
    for (const { job, content, mode, existing, result } of this.unstaged.splice(0)) {
      try {
        result.staged = this.stage(job, content, mode, existing);
      } catch (error) {
        fail(result, this.explain(error, job));
      }
    }
    this.batchOutputs.clear();
  }

  private stage(job: Job, content: Uint8Array, mode: number | undefined, existing: Stats | undefined): string {
    const place = this.setup.isFresh ? this.folder.placeInTree(job.output, this.isHolding) : undefined;
    return this.folder.stage(content, mode, existing, place);
  }

  private runTask(task: Task, readAhead: Uint8Array | undefined): Result {
    const result: Result = { status: 'failed', size: 0 };
    try {
      if (task.job.copy) this.copy(task, result);
      else this.compile(task, readAhead, result);
    } catch (error) {
      fail(result, this.explain(error, task.job));
    }
    return result;
  }

  /** Whatever is thrown for one page, even by a bug of ours, is that page's fault alone. */
  private explain(error: unknown, job: Job): Diagnostic[] {
    if (error instanceof CompileError || isSystemError(error))
      return ioDiagnostics(error, 'write', this.folder.fileOf(job.output));
    const message = `this page could not be made: ${error instanceof Error ? `${error.name}: ${error.message}` : String(error)}`;
    const cause = this.setup.plugins.length > 0 ? "if no plugin's hook threw this" : 'if the file is not huge';
    const hint = `${cause}, this is a bug in millrace: please report it, with the file`;
    return [createDiagnostic('error', 'page-failed', message, this.sourceOf(job.source), WHOLE_FILE, hint)];
  }

  private compile({ job, prior }: Task, readAhead: Uint8Array | undefined, result: Result): void {
    const { keepsManifest } = this.setup;
    let source = prior && job.digest === undefined ? (readAhead ?? this.read(job)) : undefined;
    let sourceDigest = source && digestOf(source);
    if (prior !== undefined && this.skip(prior, stamped(job, sourceDigest ?? job.digest), result)) return;
    const read = (): Uint8Array => {
      source ??= readAhead ?? this.read(job);
      return source;
    };
    const tracer = this.setup.tracesLinks ? new LinkTracer() : undefined;
    const { content, diagnostics, needs, note, reads, share, volatile } = this.render(job, read, tracer);
    if (tracer !== undefined) result.trace = this.traceToKeep(tracer, volatile === true);
    if (diagnostics.length > 0) result.diagnostics = diagnostics;
    if (needs !== undefined) result.needs = needs;
    if (note !== undefined) result.note = note;
    if (content === undefined) return;
    this.offer(job, content, undefined, result);
    if (share !== undefined) result.share = share;
    if (!keepsManifest) return;
    // A page with warnings is compiled every time, so that they are reported every time.
    sourceDigest ??= source === undefined ? job.digest : digestOf(source);
    if (volatile || diagnostics.length > 0) sourceDigest = undefined;
    result.entry = {
      output: job.output,
      size: content.length,
      digest: digestOf(content),
      source: job.source,
      sourceDigest: stamped(job, sourceDigest),
    };
    if (note !== undefined) result.entry.note = note;
    if (reads !== undefined)
      result.entry.reads = Object.fromEntries([...reads].map(([file, bytes]) => [file, digestOf(bytes)]));
    if (needs !== undefined) result.entry.needs = needs.map(({ output }) => output);
  }

  /** A volatile page may run commands, and so must never be made twice: its trace is kept, and is all that there is. */
  private traceToKeep(tracer: LinkTracer, isVolatile: boolean): Trace | undefined {
    if (isVolatile) return { ...tracer.finish(), isPartial: false };
    if (this.traced > MOST_TRACED) return undefined;
    const trace = tracer.finish();
    this.traced += trace.json.length;
    return trace;
  }

  private copy({ job, prior }: Task, result: Result): void {
    const file = this.sourceOf(job.source);
    const stats = withFile('read', file, () => fs.statSync(file));
    const mode = stats.mode & 0o100 ? 0o777 : 0o666;
    const content = stats.size <= LARGEST_COPY_IN_MEMORY ? this.read(job) : undefined;
    const { keepsManifest } = this.setup;
    const digest = content ? (keepsManifest ? digestOf(content) : '') : withFile('read', file, () => digestFile(file));
    if (prior !== undefined && this.skip(prior, digest, result)) return;
    if (content !== undefined) {
      this.offer(job, content, mode, result);
    } else {
      const output = this.folder.fileOf(job.output);
      const existing = this.existingFile(output);
      const isSame = existing?.size === stats.size && orFalse(() => digestFile(output) === digest);
      if (!isSame && this.setup.commit !== 'never') result.staged = this.folder.stageCopy(file, mode, existing);
      Object.assign(result, { status: isSame ? 'unchanged' : 'written', size: stats.size });
    }
    if (keepsManifest)
      result.entry = { output: job.output, size: result.size, digest, source: job.source, sourceDigest: digest };
  }

  /** Stages `content` unless the output already holds it. */
  private offer(job: Job, content: Uint8Array, mode: number | undefined, result: Result): void {
    const output = this.folder.fileOf(job.output);
    const existing = this.existingFile(output);
    const isSame =
      existing?.size === content.length && orFalse(() => Buffer.compare(this.outputs.read(output), content) === 0);
    if (!isSame && this.setup.commit !== 'never') {
      const kept = this.batchOutputs.keep(content);
      if (kept === undefined) result.staged = this.stage(job, content, mode, existing);
      else this.unstaged.push({ job, content: kept, mode, existing, result });
    }
    result.status = isSame ? 'unchanged' : 'written';
    result.size = content.length;
  }

  private existingFile(output: string): Stats | undefined {
    const stats = this.setup.isFresh ? undefined : statOf(output);
    return stats?.isFile() ? stats : undefined;
  }

  /** Whether the source is as it was, and the output is still the one that was made from it. */
  private skip(prior: Entry, sourceDigest: string | undefined, result: Result): boolean {
    if (sourceDigest !== prior.sourceDigest || (prior.reads && !this.areAsRead(prior.reads))) return false;
    const output = this.folder.fileOf(prior.output);
    const stats = statOf(output);
    if (stats?.size !== prior.size || !stats.isFile()) return false;
    // Unlike the modification time, the change time cannot be set back.
    if (Math.max(stats.ctimeMs, this.folder.lastMoveAbove(prior.output)) >= this.setup.trustedBefore) {
      if (!orFalse(() => digestFile(output) === prior.digest)) return false;
      result.verified = true;
    }
    result.status = 'skipped';
    result.size = prior.size;
    if (prior.note !== undefined) result.note = prior.note;
    return true;
  }

  private areAsRead(reads: Record<string, string>): boolean {
    return Object.entries(reads).every(([name, digest]) => {
      const file = this.sourceOf(name);
      return statOf(file)?.isFile() && orFalse(() => digestFile(file) === digest);
    });
  }
}

/** An output that cannot be read is simply written again. */
function orFalse(test: () => boolean): boolean {
  try {
    return test();
  } catch {
    return false;
  }
}
