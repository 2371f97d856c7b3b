// The words of Merry's lints, and the details that `merryc` quotes them with.
import type { Doc, Where } from '../../core/doc.ts';
import type { LintDetail, MerryToolOptions } from './options.ts';
import type { Lint as LintNumber } from './scanner/protocol.ts';

/** The message and the hint of each lint, in the order of the scanner's numbers for them. */
const LINTS = {
  'merry-indent': ['this block is not indented by three spaces', 'indent a block three spaces more than its parent'],
  'merry-missing-blank-line': ['this indented block has no blank line before it', 'add a blank line above it'],
  'merry-extra-blank-line': ['there are too many blank lines here', 'one blank line is enough'],
  'merry-fence-indent': [
    'a line of this fence is indented less than its opener',
    'indent every line of a fence, empty ones too, as far as its opener',
  ],
  'merry-long-closer': ['the closer has more backticks than this opener', 'use as many to close as to open'],
  'merry-loose-heading': [
    'this heading cannot open a section',
    'in a list or an indented block, a heading needs more # than the section that the block is directly in',
  ],
  'merry-unclosed-span': [
    'this span is never closed',
    'close it, or put the character in backticks to write it as text',
  ],
  'merry-unclosed-fence': ['this fence is never closed', 'end it with a line of as many backticks'],
  'merry-unclosed-qualifier': ['this { has no }', 'close the list of tags with }'],
  'merry-bad-tag': ['this tag holds a space or a line break, and is ignored', 'separate tags with commas'],
  'merry-text-after-fence': [
    'text after the end of a fence is dropped',
    'put tags directly after the backticks, and other text on a line of its own',
  ],
  'merry-command-stderr': ['the command wrote to standard error', 'it succeeded, so its output was used'],
} as const;

export type Lint = keyof typeof LINTS;

const CODES = Object.keys(LINTS) as Lint[];

/** Reports a lint. Returns its detail, for the caller to fill in, if that is wanted. */
export function lint(doc: Doc<MerryToolOptions>, code: Lint, where: Where, message?: string): LintDetail | undefined {
  const count = doc.warnings.length;
  doc.warn(code, where, message ?? LINTS[code][0], LINTS[code][1]);
  const warning = doc.warnings[count];
  const details = doc.options.lintDetails;
  if (details === undefined || warning?.code !== code) return undefined;
  const detail: LintDetail = { lastLine: warning.line, lastColumn: warning.column, width: 1 };
  details.set(warning, detail);
  return detail;
}

/** Reports a lint about something that starts at `from` and goes on to the `width` bytes at `lastAt`. */
export function reportLint(
  doc: Doc<MerryToolOptions>,
  number: LintNumber,
  from: number,
  lastAt: number,
  width: number,
): LintDetail | undefined {
  const detail = lint(doc, CODES[number], from);
  return (
    detail && Object.assign(detail, { width, lastLine: doc.lineAt(lastAt), lastColumn: doc.source.columnAt(lastAt) })
  );
}
