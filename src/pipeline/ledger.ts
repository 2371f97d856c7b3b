// An incremental build's dealings with the manifest: what may be skipped, what must go, and what to record.
import type { Diagnostic } from '../core/diagnostic.ts';
import { isManifestName } from '../sites/own-files.ts';
import type { Job, Plan } from '../sites/site.ts';
import { statOfName } from '../system/files.ts';
import { path } from '../system/node.ts';
import { foldCase } from '../system/paths.ts';
import { digestFile, digestOf } from './digest.ts';
import type { Result } from './job-runner.ts';
import { type Entry, type History, readHistory, remember, removeShardManifests, writeManifest } from './manifest.ts';
import { prune } from './prune.ts';
import { isInShard, type Shard } from './shard.ts';
import type { Workspace } from './workspace.ts';

export class Ledger {
  readonly removed: string[] = [];
  private readonly plan: Plan;
  private readonly workspace: Workspace;
  private readonly shard: Shard;
  private readonly diagnostics: Diagnostic[];
  private readonly fingerprint: string;
  private readonly history: History;
  /** Entries for no job of this build, whose outputs stay all the same. */
  private readonly carried: Entry[] = [];
  /** Entries for no planned job, which a page needed last time and may need again. */
  private onceNeeded: Entry[] = [];

  constructor(plan: Plan, workspace: Workspace, shard: Shard, diagnostics: Diagnostic[]) {
    this.plan = plan;
    this.workspace = workspace;
    this.shard = shard;
    this.diagnostics = diagnostics;
    this.fingerprint = digestOf(`${MILLRACE_VERSION} ${MILLRACE_BUILD} ${plan.fingerprint}`);
    this.history = readHistory(plan.outDir, workspace.names, shard, this.fingerprint, diagnostics);
    for (const entry of workspace.abandonedEntries()) {
      remember(this.history, { ...entry, sourceDigest: undefined });
      this.history.isCurrent = false;
    }
  }

  get trustedBefore(): number {
    return this.history.trustedBefore;
  }

  get hasManifest(): boolean {
    return this.workspace.names.some(isManifestName);
  }

  get isDamaged(): boolean {
    return this.history.isDamaged;
  }

  lists(output: string): boolean {
    return this.history.entries.has(output);
  }

  /** Whether a listed output is there, with bytes that no build gave it. */
  isEdited(output: string): boolean {
    const { entries, superseded, trustedBefore } = this.history;
    const entry = entries.get(output);
    const file = path.join(this.plan.outDir, output);
    const stats = statOfName(file);
    if (stats === undefined || stats.isDirectory()) return false;
    // An entry with no source digest may have been carried along unseen.
    if (entry?.sourceDigest !== undefined && stats.size === entry.size && stats.ctimeMs < trustedBefore) return false;
    try {
      const digest = stats.isFile() ? digestFile(file) : undefined;
      return digest !== entry?.digest && !superseded.some((old) => old.output === output && old.digest === digest);
    } catch {
      return true;
    }
  }

  /** Whether a planned output differs only in case from an output that is no longer planned, and may be that file. */
  hasStaleTwin(planned: ReadonlySet<string>): boolean {
    const stale = new Set([...this.history.entries.keys()].filter((output) => !planned.has(output)).map(foldCase));
    return [...planned].some((output) => stale.has(foldCase(output)));
  }

  priorOf(job: Job): Entry | undefined {
    const entry = this.history.entries.get(job.output);
    return entry?.sourceDigest !== undefined && entry.source === job.source ? entry : undefined;
  }

  /** What a page that was skipped, or that failed and keeps its output, needs beside it. */
  earlierNeedsOf(job: Job): Job[] | undefined {
    return this.history.entries
      .get(job.output)
      ?.needs?.flatMap((output) => this.plan.jobForNeed?.(output, job.source) ?? []);
  }

  /** What earlier builds recorded of an output, whether or not it still holds. */
  entryOf(output: string): Entry | undefined {
    return this.history.entries.get(output);
  }

  entries(): Iterable<Entry> {
    return this.history.entries.values();
  }

  /** Comes before the writing, since a stale file may stand where a folder must now be. */
  removeUnplanned(planned: ReadonlySet<string>): void {
    const { entries, superseded } = this.history;
    const unplanned = [...entries.values(), ...superseded].filter(({ output }) => !planned.has(output));
    if (unplanned.length === 0) return;
    const needed = new Set([...entries.values()].flatMap(({ needs }) => needs ?? []));
    const stale: Entry[] = [];
    for (const entry of unplanned) {
      if (this.plan.keepsStale || this.plan.unreadable?.some((folder) => entry.source.startsWith(`${folder}/`)))
        this.carried.push(entry);
      else (needed.has(entry.output) ? this.onceNeeded : stale).push(entry);
    }
    this.remove(stale);
  }

  /** Removes what no page needs any more, and records the build. `results` are those of `jobs`, as far as it got. */
  close(jobs: Job[], results: (Result | undefined)[], planned: ReadonlySet<string>): void {
    const { history, shard, workspace } = this;
    const entries = jobs.flatMap(({ output }, i) => results[i]?.entry ?? history.entries.get(output) ?? []);
    if (this.onceNeeded.length > 0) {
      const elsewhere = [...history.entries.values()].filter(
        ({ output }) => planned.has(output) && !isInShard(output, shard),
      );
      const needed = new Set([...entries, ...elsewhere, ...this.carried].flatMap(({ needs }) => needs ?? []));
      const made = new Set(jobs.map(({ output }) => output));
      // What another shard's page needs may need more, as a stylesheet its fonts. The loop also meets what it adds.
      for (const output of needed)
        for (const next of (made.has(output) ? undefined : history.entries.get(output)?.needs) ?? []) needed.add(next);
      this.onceNeeded = this.onceNeeded.filter(({ output }) => !made.has(output));
      this.remove(this.onceNeeded.filter(({ output }) => !needed.has(output)));
      for (const entry of this.onceNeeded) if (needed.has(entry.output)) this.carried.push(entry);
    }
    const isSame = history.isCurrent && entries.length === history.entries.size;
    if (isSame && results.every((result) => result?.status === 'skipped' && !result.verified)) return;
    // The manifest's time will vouch for every output in it, so one that this build did not see must be made again.
    const unseen = new Set(
      jobs.filter((_, i) => (results[i]?.status ?? 'failed') === 'failed').map(({ output }) => output),
    );
    for (const { output } of this.carried) unseen.add(output);
    const all = [...entries, ...this.carried].map((entry) =>
      unseen.has(entry.output) ? { ...entry, sourceDigest: undefined } : entry,
    );
    writeManifest(this.plan.outDir, path.join(workspace.folder, 'manifest.tmp'), shard, this.fingerprint, all);
    removeShardManifests(this.plan.outDir, workspace.names, shard);
  }

  remove(stale: Entry[]): void {
    const { removed, stuck } = prune(this.plan, stale, this.diagnostics);
    for (const output of removed) this.removed.push(output);
    for (const entry of stuck) this.carried.push(entry);
  }
}
