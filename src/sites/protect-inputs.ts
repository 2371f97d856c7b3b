// Refusals to write over what a command reads, or over a document that it could have been meant to read.
import { fileError } from '../core/diagnostic.ts';
import { dialectOf } from '../dialects/names.ts';
import { identityOf, realPathOf, realPathOfName, statOf } from '../system/files.ts';
import { keyOf, relativePath } from '../system/paths.ts';
import { descriptorNamedBy } from '../system/safe-write.ts';
import type { Job } from './site.ts';

/** Throws if an output would replace a template or the like. The pipeline protects only the jobs' own sources. */
export function protectInputs(inputs: string[], outDir: string, jobs: Job[]): void {
  for (const input of inputs) {
    // An input that is a symbolic link is lost with the link as much as with its target.
    const places = [realPathOf(input), realPathOfName(input)].map((file) =>
      keyOf(relativePath(realPathOf(outDir), file)),
    );
    const job = jobs.find(({ output }) => places.includes(keyOf(output)));
    if (job === undefined) continue;
    const message = `the output made from ${job.source} would overwrite this file`;
    throw fileError('output-is-source', message, input, undefined, 'choose another output folder');
  }
}

/** Throws if `output` is one of `sources`, under any name. */
export function refuseToOverwriteSources(output: string, ...sources: (string | undefined)[]): void {
  const identity = identityOf(output);
  const source = identity && sources.find((file) => file !== undefined && identityOf(file) === identity);
  if (source) throw fileError('output-is-source', `the output would overwrite the source ${source}`, output);
}

/** As `refuseToOverwriteSources`, and throws for any other document too, as swapped or globbed arguments name one. */
export function refuseToOverwrite(output: string, ...sources: (string | undefined)[]): void {
  refuseToOverwriteSources(output, ...sources);
  const stats = statOf(output);
  if (!stats?.isFile() || stats.size === 0 || descriptorNamedBy(output) !== undefined) return;
  if ((dialectOf(output) ?? dialectOf(realPathOf(output))) === undefined) return;
  const hint = 'check the order of the arguments, or delete the file first';
  throw fileError('output-is-source', 'the output would overwrite this document', output, undefined, hint);
}
