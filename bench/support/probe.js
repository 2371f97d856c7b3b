import path from 'node:path';
import { BenchError } from './errors.js';
import { ROOT } from './paths.js';
import { runProcess } from './process.js';
import { freshFile } from './scratch.js';

/** Runs bench/probes/NAME.js on `job` in a new process, whose JIT state is its own. Resolves to its answer. */
export async function runProbe(name, job, { nodeFlags = [], timeoutMs } = {}) {
  const script = path.join(ROOT, 'bench', 'probes', `${name}.js`);
  const command = [process.execPath, ...nodeFlags, script, freshFile('job.json', JSON.stringify(job))];
  const chunks = [];
  await runProcess(command, { timeoutMs, onOutput: (chunk) => chunks.push(chunk) });
  const { failure, answer } = JSON.parse(Buffer.concat(chunks).toString());
  if (failure !== undefined) throw new BenchError(failure);
  return answer;
}
