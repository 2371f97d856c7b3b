// Shows errors and warnings to people, each with its source line and hint.
import { type Diagnostic, describePlace } from '../core/diagnostic.ts';
import { Descriptor } from '../system/descriptors.ts';
import { type Paint, paintFor, printable, printableLines, printablePath, writeError } from './terminal.ts';

/** These quote what another program printed, which is read best in its own lines. */
const QUOTES_A_PROGRAM = /-(tidy|sign|git|publish|command-failed|command-stderr)$/;

/** Blank space as wide as `character`. A tab stays a tab, so that it lines up at any tab width. */
function blankFor(character: string): string {
  if (character === '\t') return character;
  if (character <= '~') return ' ';
  if (/\p{M}/u.test(character)) return '';
  const { eastAsianWidth }: typeof import('get-east-asian-width') = require('get-east-asian-width');
  return ' '.repeat(eastAsianWidth(character.codePointAt(0) as number));
}

function formatExcerpt({ line, column, excerpt, excerptColumn = 1 }: Diagnostic, paint: Paint): string {
  if (excerpt === undefined) return '';
  const cut = excerptColumn > 1 ? '…' : '';
  const before = [...cut, ...[...excerpt].slice(0, column - excerptColumn)].map(blankFor).join('');
  const gutter = ' '.repeat(String(line).length);
  return `${paint('dim', ` ${line} |`)} ${cut}${printable(excerpt)}\n${paint('dim', ` ${gutter} |`)} ${before}${paint('bold', '^')}\n`;
}

export function formatDiagnostic(
  diagnostic: Diagnostic,
  paint: Paint,
  place: string = describePlace(diagnostic),
): string {
  const { severity, code, message, hint } = diagnostic;
  const show = (text: string): string =>
    QUOTES_A_PROGRAM.test(code) ? printableLines(text, '\n   | ') : printable(text);
  const heading = `${paint(severity === 'error' ? 'red' : 'yellow', `${severity}:`)} ${show(message)} ${paint('dim', `[${code}]`)}`;
  return (
    `${place && `${paint('bold', `${printablePath(place)}:`)} `}${heading}\n${formatExcerpt(diagnostic, paint)}` +
    (hint === undefined ? '' : `  ${paint('cyan', 'hint:')} ${show(hint)}\n`)
  );
}

/** Writes to standard error. `placeOf` is for a tool whose description fixes the form of a place. */
export function printDiagnostics(
  diagnostics: Diagnostic[],
  placeOf: (diagnostic: Diagnostic) => string = describePlace,
): void {
  if (diagnostics.length === 0) return;
  const paint = paintFor(Descriptor.Error);
  for (const diagnostic of diagnostics) writeError(formatDiagnostic(diagnostic, paint, placeOf(diagnostic)));
}
