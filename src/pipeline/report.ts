// The build report: a stored format, described in docs/formats.md.
import type { Diagnostic } from '../core/diagnostic.ts';

/** What a build did. `--report FILE` writes the same as JSON. */
export interface BuildReport {
  /** The version of this format. */
  version: 1;
  /** False after any error, after any warning under `strict`, and when the build was interrupted. */
  ok: boolean;
  interrupted: boolean;
  outDir: string;
  /** Pages whose output is now up to date. */
  pages: number;
  /** Copied and supporting files whose output is now up to date. */
  copied: number;
  /** How many of those two needed no work, as the manifest showed. */
  skipped: number;
  /** Pages and files that could not be made. Each keeps its earlier output. */
  failed: number;
  /** The size of all the outputs that are up to date. */
  bytes: number;
  /** The outputs that were written, relative to `outDir` and sorted. */
  changed: string[];
  /** The outputs that were removed because their sources are gone, likewise. */
  removed: string[];
  diagnostics: Diagnostic[];
  /** How many worker threads were started, besides the main one. */
  workers: number;
  /** In milliseconds. */
  timings: { plan: number; compile: number; links: number; total: number };
}

export function emptyReport(outDir: string, diagnostics: Diagnostic[]): BuildReport {
  const counts = { pages: 0, copied: 0, skipped: 0, failed: 0, bytes: 0 };
  const timings = { plan: 0, compile: 0, links: 0, total: 0 };
  return {
    version: 1,
    ok: false,
    interrupted: false,
    outDir,
    ...counts,
    changed: [],
    removed: [],
    diagnostics,
    workers: 0,
    timings,
  };
}
