// What a benchmark says. Results go to standard output as Markdown, and progress and failures to standard error.
import { CompileError, createDiagnostic, type Diagnostic } from '../../core/diagnostic.ts';
import { Descriptor, isTerminal } from '../../system/descriptors.ts';
import { printDiagnostics } from '../print-diagnostics.ts';
import { printable, printableLines, writeError, writeOut } from '../terminal.ts';

export type Cell = string | number | undefined;

/** A measurement that could not be made. */
export class BenchError extends CompileError {
  constructor(message: string) {
    super([createDiagnostic('error', 'bench-failed', message, undefined)]);
  }
}

const CLEAR_LINE = '\r\x1b[K';
const PROGRESS_WIDTH = 70;

/** All that has gone wrong in this run. */
export const failures: Diagnostic[] = [];

export function progress(text: string): void {
  if (isTerminal(Descriptor.Error)) writeError(CLEAR_LINE + printable(text).slice(0, PROGRESS_WIDTH));
}

export function print(text: string): void {
  progress('');
  writeOut(`${printableLines(text)}\n\n`);
}

function report(diagnostics: Diagnostic[]): void {
  progress('');
  printDiagnostics(diagnostics);
  failures.push(...diagnostics);
  // Set here, so that it stands if the reader goes away.
  process.exitCode = 1;
}

/** Reports a failure without ending the run. */
export function fail(code: string, message: string, hint?: string): void {
  report([createDiagnostic('error', code, message, undefined, undefined, hint)]);
}

/** Resolves to what `work` does. If that fails it is reported and gives undefined, so that other rows go on. */
export async function attempt<Result>(name: string, work: () => Result | Promise<Result>): Promise<Result | undefined> {
  progress(name);
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    report(error.diagnostics.map((diagnostic) => ({ ...diagnostic, message: `${name}: ${diagnostic.message}` })));
    return undefined;
  }
}

/** A Markdown table that is also aligned as plain text. Columns of figures are set to the right. */
export function formatTable(headings: string[], rows: Cell[][]): string {
  const lines = [headings, ...rows].map((row) => headings.map((_, i) => String(row[i] ?? '-').replaceAll('|', '\\|')));
  const columns = headings.map((_, i) => ({
    width: Math.max(3, ...lines.map((cells) => cells[i].length)),
    isFigures: i > 0 && lines.slice(1).every((cells) => /^[-+\d]/.test(cells[i])),
  }));
  const rule = columns.map(({ width, isFigures }) => (isFigures ? ':' : '-').padStart(width, '-'));
  const align = (cell: string, i: number) => cell[columns[i].isFigures ? 'padStart' : 'padEnd'](columns[i].width);
  return lines
    .toSpliced(1, 0, rule)
    .map((cells) => `| ${cells.map(align).join(' | ')} |`)
    .join('\n');
}

/** Each row maps headings to cells. A column with no cell is left out, and so is a table with no row. */
export function printTable(title: string, rows: Record<string, Cell>[]): void {
  if (rows.length === 0) return;
  const isFilled = (heading: string) => rows.some((row) => row[heading] !== undefined);
  const headings = [...new Set(rows.flatMap(Object.keys))].filter(isFilled);
  const cells = rows.map((row) => headings.map((heading) => row[heading]));
  print(`### ${title}\n\n${formatTable(headings, cells)}`);
}
