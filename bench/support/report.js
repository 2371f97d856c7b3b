// Results go to stdout as Markdown. Progress and failures go to stderr.
import { BenchError } from './errors.js';

const CLEAR_LINE = '\r\x1b[K';
export const NONE = '-';

export function progress(text) {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE + text.slice(0, process.stderr.columns - 1));
}

export function clearProgress() {
  progress('');
}

export function print(text) {
  clearProgress();
  console.log(`${text}\n`);
}

/** Reports a failure and sets the exit code, without ending the run. */
export function fail(message) {
  clearProgress();
  console.error(`bench: ${message}`);
  process.exitCode = 1;
}

/** Resolves to what `work` does. If that fails it is reported and gives undefined, so that other rows go on. */
export async function attempt(name, work) {
  progress(name);
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof BenchError)) throw error;
    fail(`${name}: ${error.message}`);
    return undefined;
  }
}

/** A Markdown table that is also aligned as plain text. Columns of figures are set to the right. */
export function formatTable(headings, rows) {
  const lines = [headings, ...rows].map((row) => headings.map((_, i) => String(row[i] ?? NONE).replaceAll('|', '\\|')));
  const columns = headings.map((_, i) => ({
    width: Math.max(3, ...lines.map((cells) => cells[i].length)),
    isFigures: i > 0 && lines.slice(1).every((cells) => /^[-+\d]/.test(cells[i])),
  }));
  const rule = columns.map(({ width, isFigures }) => (isFigures ? ':' : '-').padStart(width, '-'));
  const align = (cell, i) => (columns[i].isFigures ? cell.padStart(columns[i].width) : cell.padEnd(columns[i].width));
  return lines
    .toSpliced(1, 0, rule)
    .map((cells) => `| ${cells.map(align).join(' | ')} |`)
    .join('\n');
}

export function printTable(title, headings, rows) {
  if (rows.length > 0) print(`### ${title}\n\n${formatTable(headings, rows)}`);
}
