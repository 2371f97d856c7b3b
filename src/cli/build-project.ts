// Runs a drop-in command's plan through the pipeline.
import type { Diagnostic } from '../core/diagnostic.ts';
import { runBuild } from '../pipeline/run.ts';
import type { Plan, Site } from '../sites/site.ts';
import { withInterrupts } from './interrupts.ts';
import { printDiagnostics } from './print-diagnostics.ts';
import { longRunHook } from './short-run.ts';
import { writeError } from './terminal.ts';

/** Builds for a drop-in command: silent but for the diagnostics, which go to `print`. Returns the exit code. */
export function buildProject(
  site: Site,
  plan: Plan,
  print: (diagnostics: Diagnostic[]) => void = printDiagnostics,
): Promise<number> {
  return withInterrupts(async (signal) => {
    const report = await runBuild(site, plan, { signal, onLongRun: longRunHook() });
    print(report.diagnostics);
    if (report.interrupted) writeError('Interrupted. No page was left half written.\n');
    return report.ok ? 0 : 1;
  });
}
