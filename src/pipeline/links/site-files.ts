// What links can lead to: this build's outputs, other shards' outputs, and any other file in the output folder.
import { CompileError } from '../../core/diagnostic.ts';
import { remember } from '../../core/remember.ts';
import type { Job, Outcome } from '../../sites/site.ts';
import type { FileReader } from '../../system/file-reader.ts';
import { statOf, withFile } from '../../system/files.ts';
import { folderOf, parentOf } from '../../system/paths.ts';
import type { JobRunner } from '../job-runner.ts';

function looseKey(output: string): string {
  return output.normalize().toLowerCase();
}

export class SiteFiles {
  readonly runner: JobRunner;
  private readonly here: Map<string, Outcome['status']>;
  private readonly elsewhere: Map<string, Job>;
  private readonly onDisk = new Map<string, boolean>();
  /** Every output, and every folder with its final `/`, by a key that ignores case and Unicode form. Made on first need. */
  private spellings: Map<string, string> | undefined;

  constructor(runner: JobRunner, outcomes: Outcome[], elsewhere: Job[]) {
    this.runner = runner;
    this.here = new Map(outcomes.map(({ job, status }) => [job.output, status]));
    this.elsewhere = new Map(elsewhere.map((job) => [job.output, job]));
  }

  has(output: string): boolean {
    if (this.here.has(output) || this.elsewhere.has(output)) return true;
    // A disk that ignores case would find a file under a name that a server will not.
    const isThere = (): boolean =>
      statOf(this.runner.folder.fileOf(output))?.isFile() === true && !this.spelling(output);
    return remember(this.onDisk, output, isThere);
  }

  /** The output, or the folder if it ends in `/`, whose name is this one but for case and Unicode form. */
  spelling(name: string): string | undefined {
    if (this.spellings === undefined) {
      const names = new Set([...this.here.keys(), ...this.elsewhere.keys()]);
      for (const known of names) if (known !== '') names.add(known.endsWith('/') ? parentOf(known) : folderOf(known));
      this.spellings = new Map(Array.from(names, (known) => [looseKey(known), known]));
    }
    return this.spellings.get(looseKey(name));
  }

  /**
   * The bytes are good until `reader` is used again. A page that failed has none, and has been reported already.
   * Another shard's page is compiled in memory, so that each shard can check all of its own links.
   */
  read(output: string, reader: FileReader): Uint8Array | undefined {
    const { runner } = this;
    if (this.here.get(output) === 'failed') return undefined;
    const job = this.elsewhere.get(output);
    const file = job?.copy ? runner.sourceOf(job.source) : runner.folder.fileOf(output);
    if (job === undefined) return withFile('read', file, () => reader.read(file));
    try {
      if (job.copy) return withFile('read', file, () => reader.read(file));
      return runner.render(job, () => runner.read(job)).content;
    } catch (error) {
      if (error instanceof CompileError) return undefined;
      throw error;
    }
  }
}
