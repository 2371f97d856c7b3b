// How `campfire` prints errors and warnings.
import type { Diagnostic } from '../../../core/diagnostic.ts';
import { printDiagnostics } from '../../print-diagnostics.ts';

/** Prints diagnostics with Campfire's form of a place, which has no column. */
export function report(diagnostics: Diagnostic[]): void {
  printDiagnostics(diagnostics, ({ file = 'campfire', line }) => (line === 0 ? file : `${file}:${line}`));
}
