// The entry of a worker thread. It is bundled once for each kind of site, so that a thread loads only what it needs.
import { site } from 'millrace:site';
import { JobRunner, type Result, type RunnerSetup, type Task } from './job-runner.ts';

let runner: JobRunner | undefined;

/** The first message is the build's setup, and the others are batches. */
export default function work(message: RunnerSetup | Task[]): Result[] | undefined {
  if (Array.isArray(message)) return runner?.runBatch(message);
  runner = new JobRunner(site, message);
  return undefined;
}
