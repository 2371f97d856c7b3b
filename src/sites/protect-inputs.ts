import { fileError } from '../core/diagnostic.ts';
import { realPathOf } from '../system/files.ts';
import { relativePath } from '../system/paths.ts';
import type { Job } from './site.ts';

/** Throws if an output would replace a template or the like. The pipeline protects only the jobs' own sources. */
export function protectInputs(inputs: string[], outDir: string, jobs: Job[]): void {
  for (const input of inputs) {
    const place = relativePath(realPathOf(outDir), realPathOf(input));
    const job = jobs.find(({ output }) => output === place);
    if (job === undefined) continue;
    const message = `the output made from ${job.source} would overwrite this file`;
    throw fileError('output-is-source', message, input, undefined, 'choose another output folder');
  }
}
