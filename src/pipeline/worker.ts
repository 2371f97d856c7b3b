// The entry of a worker thread. It is bundled once for each kind of site, so that a thread loads only what it needs.
import { site } from 'millrace:site';
import { compiledModules } from '../core/engine/load.ts';
import { JobRunner, type Result, type Task } from './job-runner.ts';
import type { Start } from './pool.ts';

let runner: JobRunner | undefined;

/** The first message is the build's setup, and the others are batches. */
export default function work(message: Start | Task[]): Result[] | Promise<void> | undefined {
  return Array.isArray(message) ? runner?.runBatch(message) : start(message);
}

async function start({ setup, modules }: Start): Promise<void> {
  for (const [name, module] of modules) compiledModules.set(name, module);
  runner = await JobRunner.start(site, setup);
}
