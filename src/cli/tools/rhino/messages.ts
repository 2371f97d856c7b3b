// The original's layout for a page that failed.
import type { Diagnostic } from '../../../core/diagnostic.ts';
import { BEFORE_EXPECTED } from '../../../dialects/rhino/faults.ts';
import { printable } from '../../terminal.ts';

const TAB_WIDTH = 8;
const SYNTAX_CODES = ['rhino-unexpected-token', 'rhino-syntax', 'rhino-unclosed', 'rhino-empty-part'];

function expandTabs(characters: string[]): string[] {
  const cells: string[] = [];
  for (const character of characters) {
    if (character === '\t') cells.push(...' '.repeat(TAB_WIDTH - (cells.length % TAB_WIDTH)));
    else cells.push(character);
  }
  return cells;
}

function formatSyntaxError({ file, line, column, code, message }: Diagnostic, source: string): string {
  const characters = [...(source.split('\n', line)[line - 1] ?? '')];
  const offset = expandTabs(characters.slice(0, column - 1)).length;
  const gutter = ' '.repeat(String(line).length + 1);
  return [
    `Error processing file '${printable(file ?? '')}' @ ${line}:${offset + 1}:`,
    `${gutter}|`,
    `${line} | ${printable(expandTabs(characters).join('')) || '<empty line>'}`,
    `${gutter}| ${' '.repeat(offset)}^`,
    code === 'rhino-unexpected-token'
      ? 'Unexpected token'
      : printable(message).replace(BEFORE_EXPECTED, '\nexpecting '),
    '\n',
  ].join('\n');
}

/** The original's message, or undefined for a diagnostic that it does not have. */
export function originalMessage(diagnostic: Diagnostic, readSource: () => string): string | undefined {
  if (diagnostic.code === 'rhino-no-header')
    return `Please, specify the header of '${printable(diagnostic.file ?? '')}'\n`;
  return SYNTAX_CODES.includes(diagnostic.code) ? formatSyntaxError(diagnostic, readSource()) : undefined;
}
