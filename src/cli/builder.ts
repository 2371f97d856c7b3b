// What `build` and `serve` share: one build or a watch, with its progress and summary.
import { type Diagnostic, isError } from '../core/diagnostic.ts';
import { type BuildHooks, buildWithConfig } from '../pipeline/index.ts';
import type { BuildOptions } from '../pipeline/options.ts';
import type { BuildReport } from '../pipeline/report.ts';
import { Descriptor } from '../system/descriptors.ts';
import { UsageError } from './command.ts';
import type { Flags } from './flags.ts';
import { buildOptionsFrom, documentOptionsFrom } from './flags.ts';
import { printDiagnostics } from './print-diagnostics.ts';
import { Progress } from './progress.ts';
import { formatDuration, plural } from './quantities.ts';
import { expectLongRun, longRunHook } from './short-run.ts';
import { paintFor, printable, writeError } from './terminal.ts';

function summarize(report: BuildReport): string {
  const paint = paintFor(Descriptor.Error);
  const errors = report.diagnostics.filter(isError).length;
  const warnings = report.diagnostics.length - errors;
  const made = plural(report.pages, 'page') + (report.copied > 0 ? ` and ${plural(report.copied, 'other file')}` : '');
  const details = [
    `${report.changed.length} written`,
    report.removed.length > 0 && `${report.removed.length} removed`,
    errors > 0 && plural(errors, 'error'),
    warnings > 0 && plural(warnings, 'warning'),
  ];
  const verdict = report.ok
    ? paint('green', 'Built')
    : `${paint('red', report.interrupted ? 'Interrupted:' : 'Failed:')} built`;
  return `${verdict} ${made} into ${printable(report.outDir)} in ${formatDuration(report.timings.total)} (${details.filter(Boolean).join(', ')})\n`;
}

/** Runs builds for `build` and `serve`, and tells the user how each went. */
export class Builder {
  /** Those of the latest build, with its configuration file's. */
  options: BuildOptions;
  private readonly given: BuildOptions;

  constructor(dir: string | undefined, flags: Flags) {
    if (dir === '') throw new UsageError('DIR must be a string that is not empty');
    this.given = { dir, ...documentOptionsFrom(flags), ...buildOptionsFrom(flags) };
    this.options = this.given;
  }

  async build(signal: AbortSignal, hooks: BuildHooks = {}): Promise<BuildReport> {
    const progress = new Progress();
    const onProgress = (done: number, total: number): void => {
      if (!this.options.quiet) progress.update(done, total);
    };
    const onConfigured = (options: BuildOptions): void => {
      hooks.onConfigured?.(options);
      this.options = options;
    };
    const report = await buildWithConfig(
      { ...this.given, signal, onProgress },
      { ...hooks, onConfigured, onLongRun: longRunHook(), onHugeSite: expectLongRun },
    );
    progress.end();
    printDiagnostics(report.diagnostics);
    if (!this.options.quiet || report.interrupted) writeError(summarize(report));
    return report;
  }

  async watch(signal: AbortSignal, onBuilt?: (report: BuildReport) => void): Promise<void> {
    const { watch } = await import('../pipeline/watch.ts');
    const build = async (hooks: BuildHooks): Promise<BuildReport> => {
      const report = await this.build(signal, hooks);
      onBuilt?.(report);
      return report;
    };
    const onTrouble = (diagnostic: Diagnostic): void => printDiagnostics([diagnostic]);
    await watch({ given: this.given, build, onTrouble, signal });
  }
}
