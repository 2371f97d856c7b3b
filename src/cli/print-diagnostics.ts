import { type Diagnostic, describePlace } from '../core/diagnostic.ts';
import { Descriptor, type Paint, paintFor, printable, writeError } from './terminal.ts';

/** Near enough to the characters that a terminal draws two cells wide. */
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{1f300}-\u{1faff}\u{20000}-\u{3fffd}]/u;

/** Blank space as wide as `character`. A tab stays a tab, so that it lines up at any tab width. */
function blankFor(character: string): string {
  if (character === '\t') return character;
  if (/\p{M}/u.test(character)) return '';
  return WIDE.test(character) ? '  ' : ' ';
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
  const heading = `${paint(severity === 'error' ? 'red' : 'yellow', `${severity}:`)} ${printable(message)} ${paint('dim', `[${code}]`)}`;
  return (
    `${place && `${paint('bold', `${printable(place)}:`)} `}${heading}\n${formatExcerpt(diagnostic, paint)}` +
    (hint === undefined ? '' : `  ${paint('cyan', 'hint:')} ${printable(hint)}\n`)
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
