// The entry of a worker thread. It is bundled once for each kind of site, so that a thread loads only what it needs.
import { site } from 'millrace:site';
import { compiledModules } from '../core/engine/load.ts';
import { JobRunner, type Result, type Task } from './job-runner.ts';
import type { Start } from './pool.ts';

let runner: JobRunner | undefined;

/** The first message is the build's setup, and the others are batches. */
export default function work(message: Start | Task[]): Result[] | undefined {
  if (Array.isArray(message)) return runner?.runBatch(message);
  for (const [name, module] of message.modules) compiledModules.set(name, module);
  runner = new JobRunner(site, message.setup);
  return undefined;
}
