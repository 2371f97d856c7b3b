// Which lines the report quotes for each lint, and how it marks them.
import type { Diagnostic } from '../../../core/diagnostic.ts';
import type { Lint } from '../../../dialects/merry/lints.ts';
import type { LintDetail } from '../../../dialects/merry/options.ts';

/** Columns of a line, counted from 1. */
interface Stretch {
  line: number;
  column: number;
  width: number;
}

export interface Quote {
  from: number;
  to: number;
  /** The last line of the block or fence, which may lie beyond the quote. */
  blockEnd?: number;
  /** Stands above the lint's line: after the ruler if there is one, and otherwise between asterisks. */
  note?: string;
  ruler?: Omit<Stretch, 'line'>;
  underlined?: Stretch[];
}

/** The lints that the report labels as errors. They do not stop the compilation either. */
export const SERIOUS_LINTS: readonly string[] = [
  'merry-unclosed-span',
  'merry-unclosed-fence',
  'merry-unclosed-qualifier',
  'merry-bad-tag',
] satisfies Lint[];

const BLANK = /^ *$/;

/** The length of the run of one character that the diagnostic points at, as far as its excerpt goes. */
function runAt({ excerpt = '', column, excerptColumn = 1 }: Diagnostic): number {
  const rest = [...excerpt].slice(column - excerptColumn);
  const other = rest.findIndex((character) => character !== rest[0]);
  return other < 0 ? rest.length : other;
}

export function quoteFor(diagnostic: Diagnostic, detail: LintDetail | undefined, lines: string[]): Quote {
  const { line, column } = diagnostic;
  const { lastLine = line, lastColumn = column, width = 1 } = detail ?? {};
  const underline = (count: number): Stretch[] => [{ line, column, width: count }];
  switch (diagnostic.code as Lint) {
    case 'merry-indent': {
      const note = `expected ${width} spaces`;
      return { from: line - 3, to: line + 3, blockEnd: lastLine, ruler: { column: 1, width }, note };
    }
    case 'merry-missing-blank-line':
      return { from: line - 1, to: line, blockEnd: lastLine, note: 'a blank line belongs here' };
    case 'merry-extra-blank-line': {
      let from = line;
      let to = line;
      while (from > 1 && BLANK.test(lines[from - 1])) from--;
      while (to < lines.length && BLANK.test(lines[to - 1])) to++;
      return { from, to, note: 'remove the blank lines from here on' };
    }
    case 'merry-fence-indent':
      return {
        from: line,
        to: lastLine,
        ruler: { column: 1, width: column - 1 },
        note: 'every line needs this indent',
      };
    case 'merry-long-closer': {
      const closer = { line: lastLine, column: lastColumn, width };
      return { from: line, to: lastLine, underlined: [...underline(runAt(diagnostic)), closer] };
    }
    case 'merry-loose-heading':
      return { from: line, to: line, underlined: underline(runAt(diagnostic)) };
    case 'merry-unclosed-fence':
      return { from: line, to: line + 1, blockEnd: lastLine, underlined: underline(runAt(diagnostic)) };
    case 'merry-unclosed-qualifier':
      return { from: line - 1, to: line + 1, underlined: underline(1) };
    case 'merry-bad-tag':
      return { from: line, to: lastLine, ruler: { column, width: 1 }, note: 'the tag starts here' };
    case 'merry-text-after-fence':
      return { from: line, to: line };
    default:
      return { from: line, to: line, underlined: underline(width) };
  }
}
