// A build keeps every result to its end. Most pages need the same few files, and a worker's results are copies, so
// what is equal is made the same object.
import { remember } from '../core/remember.ts';
import type { Job } from '../sites/site.ts';
import type { Result } from './job-runner.ts';

export class Compactor {
  private readonly names = new Map<string, string[]>();
  private readonly jobs = new Map<string, Job[]>();

  compact(job: Job, result: Result): void {
    const { entry, needs } = result;
    if (needs !== undefined) result.needs = remember(this.jobs, JSON.stringify(needs), () => needs);
    if (entry === undefined) return;
    entry.output = job.output;
    entry.source = job.source;
    const names = entry.needs;
    if (names !== undefined) entry.needs = remember(this.names, names.join('\0'), () => names);
  }
}
