import { fileError } from '../core/diagnostic.ts';
import { realPathOf } from './files.ts';
import { relativePath } from './paths.ts';
import type { Job } from './site.ts';

/** Throws if a page would replace the template. The pipeline protects only the jobs' own sources. */
export function protectTemplate(file: string, outDir: string, jobs: Job[]): void {
  const place = relativePath(realPathOf(outDir), realPathOf(file));
  const job = jobs.find(({ output }) => output === place);
  if (job === undefined) return;
  const message = `the page made from ${job.source} would overwrite this file`;
  throw fileError('output-is-source', message, file, undefined, 'choose another output folder');
}
