// Turns the parser's reason for stopping, which is often a late symptom, into the slip that was most likely made.
import { DataFault, overLimit } from './data.ts';

const QUOTE_IT = 'put quotes round the whole value';

/** What a reason means, whatever is on its line. */
const BY_REASON: readonly [reason: RegExp, problem: string, hint: string][] = [
  [/^tab/, 'A tab is used to indent', 'indent with spaces'],
  [
    /escape|hexadecimal|code point/,
    'A backslash in double quotes starts no known escape',
    'write the backslash twice, or use single quotes',
  ],
  [/quoted scalar/, 'A quote is not closed', 'add the closing quote'],
  [/within a flow/, 'A bracket is not closed', 'add the closing bracket'],
  [/^deficient/, 'A quote or bracket is still open at this line', 'close it, or indent the lines that continue it'],
  [/comma|found ','/, 'The items in brackets are not well separated', 'put one comma between items, or quote them'],
];

/** What the text of the line shows. The patterns are matched against its value: what follows `key: ` or `- `. */
const BY_VALUE: readonly [value: RegExp, problem: string, hint: string][] = [
  [/^'/, 'Text follows the closing quote', "write a quote inside single quotes twice (''), or use double quotes"],
  [/^"/, 'Text follows the closing quote', 'put single quotes round the whole value, or write \\" inside it'],
  [/^[|>]./, 'Text follows the mark of a block of text', `start the text on the next line, indented, or ${QUOTE_IT}`],
  [/^(?:[@`%*&![\]{},]|[-?] )/, 'A value starts with punctuation that has a meaning in YAML', QUOTE_IT],
  [/:(?: |$)/, 'A value holds ": "', QUOTE_IT],
];

const NO_SPACE = /^\s*[\w-]+(?::[^\s/]|\uff1a)/;
const SPECIAL_SPACE = /^\s*[\w-]+:[^\S \t\n]/;
const EQUALS = /^\s*[\w-]+ *=/;

export function explainYamlFault(text: string, index: number, reason: string): DataFault {
  if (reason.startsWith('nesting')) return overLimit('depth', index);
  const known = BY_REASON.find(([pattern]) => pattern.test(reason));
  if (known !== undefined) return new DataFault(known[1], index, known[2]);
  const lineStart = startOfLine(text, index);
  const lineEnd = text.indexOf('\n', index);
  const line = text.slice(lineStart, lineEnd < 0 ? text.length : lineEnd);
  // A line that is no entry runs on into the next, and is only noticed there.
  for (const from of [startOfLine(text, lineStart - 1), lineStart]) {
    const start = text.slice(from, from + 200);
    if (NO_SPACE.test(start))
      return new DataFault('A key is not followed by ": "', from, 'put a space after the colon');
    if (SPECIAL_SPACE.test(start)) {
      return new DataFault('A no-break or other special space follows the colon', from, 'type a plain space');
    }
    if (EQUALS.test(start)) return new DataFault('A key is followed by "="', from, 'write it as "key: value"');
  }
  const lead = /^\s*(?:- +)?[^:]*: +|^\s*- +/.exec(line.slice(0, 500))?.[0].length;
  if (lead !== undefined && index >= lineStart + lead) {
    const slip = BY_VALUE.find(([pattern]) => pattern.test(line.slice(lead)));
    if (slip !== undefined) return new DataFault(slip[1], lineStart + lead, slip[2]);
  }
  if (/indentation|end of the stream/.test(reason)) {
    const hint = 'line it up with the other entries of its level; a key with entries below it can have no value';
    return new DataFault('This line is not indented like its neighbours', index, hint);
  }
  return new DataFault(reason[0].toUpperCase() + reason.slice(1, 200), index, 'write each entry as "key: value"');
}

function startOfLine(text: string, index: number): number {
  return index <= 0 ? 0 : text.lastIndexOf('\n', index - 1) + 1;
}
