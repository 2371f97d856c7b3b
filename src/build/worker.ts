// The entry of a worker thread.
import { siteNamed } from '../sites/registry.ts';
import { JobRunner, type Result, type RunnerSetup, type Task } from './job-runner.ts';

let runner: JobRunner | undefined;

/** The first message is the build's setup, and the others are batches. */
export default function work(message: RunnerSetup | Task[]): Result[] | undefined {
  if (Array.isArray(message)) return runner?.runBatch(message);
  runner = new JobRunner(siteNamed(message.site), message);
  return undefined;
}
