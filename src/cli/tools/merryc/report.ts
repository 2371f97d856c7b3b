// The report on one file, in the original's layout.
import type { Diagnostic } from '../../../core/diagnostic.ts';
import type { PageReport } from '../../../sites/merry/page.ts';
import { path } from '../../../system/node.ts';
import { type Paint, printable, printableLines } from '../../terminal.ts';
import { type Quote, quoteFor, SERIOUS_LINTS } from './quotes.ts';

/** Longer lines are cut, or many lints on one huge line would square the size of the report. */
const LONGEST_LINE = 2000;

/** The part of a line that is shown, and the column of its first character. */
interface Shown {
  characters: string[];
  firstColumn: number;
}

function show(lines: string[], line: number, about: Diagnostic): Shown {
  const text = lines[line - 1];
  if (text.length <= LONGEST_LINE) return { characters: [...printable(text)], firstColumn: 1 };
  const { excerpt = '', excerptColumn = 1 } = line === about.line ? about : { excerpt: text.slice(0, LONGEST_LINE) };
  const cut = excerptColumn > 1 ? '…' : '';
  return { characters: [...printable(`${cut}${excerpt}…`)], firstColumn: excerptColumn - cut.length };
}

function formatMark({ ruler, note }: Quote, { characters, firstColumn }: Shown): string {
  if (ruler === undefined) return `** ${note} **`;
  const before = characters.slice(0, Math.max(0, ruler.column - firstColumn));
  const blanks = before.map((character) => (character === '\t' ? character : ' ')).join('');
  return `${blanks}${'-'.repeat(Math.min(ruler.width, LONGEST_LINE))} ${note}`;
}

function formatQuote(quote: Quote, about: Diagnostic, lines: string[], paint: Paint): string[] {
  const to = Math.min(quote.to, lines.length);
  const { blockEnd = to, underlined = [] } = quote;
  const numberWidth = String(Math.max(to, blockEnd)).length;
  const rows: string[] = [];
  for (let line = Math.max(quote.from, 1); line <= to; line++) {
    const shown = show(lines, line, about);
    if (line === about.line && quote.note !== undefined) {
      rows.push(`${' '.repeat(numberWidth)}  ${paint('cyan', printable(formatMark(quote, shown)))}`);
    }
    const painted = shown.characters.map((character, i) => {
      const column = shown.firstColumn + i;
      const isMarked = underlined.some(
        (at) => at.line === line && column >= at.column && column < at.column + at.width,
      );
      return isMarked ? paint('underline', character) : character;
    });
    rows.push(`${paint('dim', `${String(line).padEnd(numberWidth)}|`)} ${painted.join('')}`);
  }
  if (blockEnd > to) rows.push(`and ${blockEnd - to} more line(s)...`);
  return rows;
}

function sentence(text: string): string {
  return printable(`${text[0].toUpperCase()}${text.slice(1)}.`);
}

/** The report, in pieces to write one after another. */
export function* formatReport({ file, issues, text }: PageReport, paint: Paint): Generator<string> {
  const heading = `# merryc v${MILLRACE_VERSION} is compiling "${printable(file)}"...`;
  yield `${paint('bold', heading)}\n## compilation finished with ${issues.length} issues.\n\n`;
  const lines = text.replace(/\n$/, '').split('\n');
  for (const [i, { diagnostic, detail }] of issues.entries()) {
    const label = SERIOUS_LINTS.includes(diagnostic.code) ? paint('red', '(Error)') : paint('yellow', '(Warning)');
    const title = detail?.standardError === undefined ? diagnostic.message : 'the command wrote to standard error';
    const rows = [
      `${i + 1}. ${label} ${paint('bold', sentence(title))}`,
      sentence(diagnostic.hint ?? 'safe mode changed this part of the page'),
      '',
      `at ${printable(path.resolve(file))}:${diagnostic.line}`,
      formatQuote(quoteFor(diagnostic, detail, lines), diagnostic, lines, paint),
    ];
    if (detail?.directiveLine !== undefined) {
      const quote = { from: detail.directiveLine, to: detail.directiveLine };
      rows.push('', 'This directive ran it:', '', formatQuote(quote, diagnostic, lines, paint));
    }
    if (detail?.standardError !== undefined)
      rows.push('', 'It wrote:', '', printableLines(detail.standardError.trimEnd()));
    yield `${rows.flat().join('\n')}\n\n`;
  }
}
