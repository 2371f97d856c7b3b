// Starting, feeding and stopping a worker thread.
import type { Piscina } from 'piscina';
import { compiledModules } from '../core/engine/load.ts';
import { lazyRequire } from '../system/node.ts';
import type { Result, RunnerSetup, Task } from './job-runner.ts';

/** A worker's first message. The modules share their code with the main thread's, which V8 has optimised by then. */
export interface Start {
  setup: RunnerSetup;
  modules: Map<string, WebAssembly.Module>;
}

/** One batch runs while the next waits, so a worker never idles while the main thread is busy with its own. */
export const BATCHES_IN_FLIGHT = 2;

/** Workers allocate little, and a smaller nursery saves each of them memory. */
const YOUNG_GENERATION_MB = 8;

/**
 * One worker thread. Each has a piscina pool of its own, so that it is given work only once it has started, and so
 * that its death fails only its own batches.
 */
export class Worker {
  private readonly piscina: Piscina;

  constructor(site: string) {
    const require = lazyRequire();
    const Pool = require('piscina') as typeof Piscina;
    this.piscina = new Pool({
      filename: require.resolve(`./workers/${site}.cjs`),
      minThreads: 1,
      maxThreads: 1,
      concurrentTasksPerWorker: BATCHES_IN_FLIGHT,
      recordTiming: false,
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
    });
    // A thread that dies between batches. The next batch then fails, and is reported.
    this.piscina.on('error', () => {});
  }

  async start(setup: RunnerSetup): Promise<void> {
    await this.piscina.run({ setup, modules: compiledModules } satisfies Start);
  }

  async run(batch: Task[]): Promise<Result[]> {
    const results: Result[] | undefined = await this.piscina.run(batch);
    if (results === undefined) throw new Error('the thread was restarted');
    return results;
  }

  stop(): Promise<void> {
    return this.piscina.destroy();
  }
}
