// TOML through smol-toml. It keeps no spellings, so a copy with every bare value in quotes is parsed to get them.
import { parse, TomlError } from 'smol-toml';
import type { Meta } from '../options.ts';
import { DATA_LIMITS, type Data, DataFault, overLimit } from './data.ts';

/** A comment, a string of any of the four kinds, a mark, or a bare key or value. None can fail once it has begun. */
const TOKEN =
  /#[^\n]*|"""(?:[^"\\]|\\[\s\S]|"(?!""))*"{0,5}|'''(?:[^']|'(?!''))*'{0,5}|"(?:[^"\\\n]|\\.)*"?|'[^'\n]*'?|[[\]{},=\n]|(?:\d{4}-\d\d-\d\d (?=\d))?[\w.:+-]+/g;
const BARE = /^[\w.:+-]/;

/** Also counts the nodes, before the parser spends anything on them. */
function quoteBareValues(text: string): string {
  const open: string[] = [];
  let isInValue = false;
  let nodes = 0;
  return text.replace(TOKEN, (token: string, index: number) => {
    const isBare = BARE.test(token);
    if (token === '=') isInValue = true;
    else if (token === ',') isInValue = open.at(-1) === '[';
    else if (token === '\n') isInValue &&= open.length > 0;
    else if (token === ']' || token === '}') open.pop();
    else if (token === '[' || token === '{') {
      nodes++;
      if (isInValue) open.push(token);
      if (token === '{') isInValue = false;
    } else if (token[0] !== '#') nodes += isBare && !isInValue ? token.split('.').length : 1;
    if (nodes > DATA_LIMITS.nodes) throw overLimit('nodes', index);
    if (open.length > DATA_LIMITS.depth) throw overLimit('depth', index);
    return isBare && isInValue ? `"${token}"` : token;
  });
}

/** Plain objects and numbers, and dates as the text that was typed, which is what YAML gives too. */
function plain(value: unknown, typed: unknown, depth: number): unknown {
  if (value instanceof Date) return typed;
  if (typeof value !== 'object') return typeof value === 'bigint' ? Number(value) : value;
  if (depth > DATA_LIMITS.depth) throw overLimit('depth', 0);
  const below = (item: unknown, key: string | number): unknown => plain(item, (typed as Meta)[key], depth + 1);
  if (Array.isArray(value)) return value.map(below);
  return Object.fromEntries(Object.entries(value as Meta).map(([key, item]) => [key, below(item, key)]));
}

function hintFor(problem: string, line: string): string {
  if (/^\s*[\w-]+:/.test(line)) return 'write it as key = "value"; "key: value" is YAML';
  if (/redefine/.test(problem)) return 'remove one of the two definitions';
  if (/escape/.test(problem)) return 'write the backslash twice, or use single quotes';
  if (/string/.test(problem)) return 'close the quote on its line, or use """ for text of several lines';
  if (/date/.test(problem)) return 'write a date as 2024-05-01 or 2024-05-01T09:30:00Z, or put it in quotes';
  if (/array|comma|inline|structure/.test(problem)) return 'put a comma between items, and close each bracket';
  return /key/.test(problem) ? 'write one key = "value" on each line' : 'put quotes round a value that is text';
}

function explain(text: string, { message, line, column }: TomlError): DataFault {
  const lines = text.split('\n', line);
  const own = lines.pop() ?? '';
  const index = lines.reduce((sum, { length }) => sum + length + 1, column - 1);
  const problem = message.split('\n', 1)[0].replace('Invalid TOML document: ', '');
  return new DataFault(problem[0].toUpperCase() + problem.slice(1), index, hintFor(problem, own));
}

export function parseToml(text: string): Data {
  const quoted = quoteBareValues(text);
  try {
    const values = parse(text, { integersAsBigInt: 'asNeeded' });
    const typed = quoted === text ? values : parse(quoted);
    const made = plain(values, typed, 1) as Meta;
    return { values: made, typed: typed === values ? made : (plain(typed, typed, 1) as Meta) };
  } catch (error) {
    throw error instanceof TomlError ? explain(text, error) : error;
  }
}
