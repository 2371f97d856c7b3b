// What follows the writing of the pages: the cache, signatures, validation and `-d`.
import { CompileError, type Diagnostic, isError } from '../../core/diagnostic.ts';
import { path } from '../../system/node.ts';
import type { Finishing } from '../site.ts';
import type { Config } from './config.ts';
import type { Included, JobData } from './model.ts';
import { SIGNATURE_EXTENSION, signPage, validatePage } from './page-checks.ts';
import { deleteStaleFiles } from './stale-files.ts';
import type { Thumbnails } from './thumbnails.ts';

/** What only the `mmu2html` command asks for. */
export interface FinishingFlags {
  deleteStale?: boolean;
  validate?: boolean;
  onFile?(action: 'written' | 'unchanged' | 'deleted', file: string): void;
}

interface Leftovers {
  config: Config;
  flags: FinishingFlags;
  thumbnails: Thumbnails;
  /** Paths that `-d` must leave alone. */
  sources: string[];
}

/** A step ends at its first fault, which would only come again for every page. */
function attempt(diagnostics: Diagnostic[], step: () => void): void {
  try {
    step();
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    diagnostics.push(...error.diagnostics);
  }
}

export function finish(leftovers: Leftovers, { outcomes, diagnostics }: Finishing<JobData, Included>): void {
  const { config, flags, thumbnails, sources } = leftovers;
  const fileOf = (output: string): string => path.join(config.output, output);
  const pages: string[] = [];
  for (const { job, status } of outcomes) {
    if (status === 'failed') continue;
    flags.onFile?.(status, fileOf(job.output));
    if (job.data?.kind === 'page') pages.push(job.output);
  }
  const signed = config.sign ? pages : [];
  attempt(diagnostics, () => thumbnails.saveCache());
  attempt(diagnostics, () => {
    for (const page of signed) {
      signPage(fileOf(page), config.signKey);
      flags.onFile?.('written', fileOf(page + SIGNATURE_EXTENSION));
    }
  });
  attempt(diagnostics, () => {
    if (flags.validate) for (const page of pages) diagnostics.push(...validatePage(fileOf(page)));
  });
  if (!flags.deleteStale || diagnostics.some(isError)) return;
  const keep = {
    outputs: [...outcomes.map(({ job }) => job.output), ...signed.map((page) => page + SIGNATURE_EXTENSION)],
    paths: [...sources, ...outcomes.flatMap(({ note }) => note ?? [])],
  };
  attempt(diagnostics, () => deleteStaleFiles(config.output, keep, (name) => flags.onFile?.('deleted', fileOf(name))));
}
