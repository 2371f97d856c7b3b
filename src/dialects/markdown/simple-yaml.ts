// Most front matter is a few lines of `key: value`, and loading a YAML library for those would take longer than
// building a small site. This reads that subset, and gives up on anything whose meaning is not plain.
import type { Meta } from '../../core/options.ts';

const ENTRY = /^([A-Za-z][\w-]{0,99}):(?: +|$)/;
const ITEM = /^ *- +/;
/** Control characters, tabs, and the characters that some versions of YAML take for line ends or marks. */
const UNUSUAL = /[^\n -~\xa0-\u2027\u202a-\ufefe\uff00-\ufffd]/;
const QUOTED = /^(?:"[^"\\]*"|'[^']*')$/;
const KEYWORD = /^(?:true|false|null)$/i;
const DECIMAL = /^(?:0|[1-9]\d{0,14})(?:\.\d{1,9})?$/;
/** Starts with a letter or a slash, or with a digit and then something that no number has, as dates do. */
const PLAIN = /^(?:[A-Za-z/\xa1-\uffff]|\d+[- :/]|\d+\.\d+\.)/;
const NOT_IN_PLAIN = /: | #|:$/;
const NOT_IN_LIST = /[[\]{}:#]/;

function withoutSpaces(text: string): string {
  let from = 0;
  let to = text.length;
  while (text[from] === ' ') from++;
  while (to > from && text[to - 1] === ' ') to--;
  return text.slice(from, to);
}

function parseScalar(text: string): unknown {
  if (QUOTED.test(text)) return text.slice(1, -1);
  if (text === 'true' || text === 'false') return text === 'true';
  if (DECIMAL.test(text)) return Number(text);
  return PLAIN.test(text) && !NOT_IN_PLAIN.test(text) && !KEYWORD.test(text) ? text : undefined;
}

function parseValue(text: string): unknown {
  if (text === '') return null;
  if (text[0] !== '[' || text.at(-1) !== ']') return parseScalar(text);
  const inside = text.slice(1, -1);
  if (inside === '') return [];
  if (NOT_IN_LIST.test(inside)) return undefined;
  const items = inside.split(',').map((item) => parseScalar(withoutSpaces(item)));
  return items.includes(undefined) ? undefined : items;
}

/** The values of keys with plain or simply quoted scalars, or flat lists of them. Undefined for any other YAML. */
export function parseSimpleYaml(text: string): Meta | undefined {
  if (UNUSUAL.test(text)) return undefined;
  const meta: Meta = {};
  /** The last key, if it had no value on its own line, and how the items below it start. */
  let listKey: string | undefined;
  let itemStart: string | undefined;
  for (const line of text.split('\n')) {
    if (line === '') continue;
    const entry = ENTRY.exec(line);
    if (entry !== null) {
      const key = entry[1];
      if (Object.hasOwn(meta, key) || KEYWORD.test(key)) return undefined;
      const value = parseValue(withoutSpaces(line.slice(entry[0].length)));
      if (value === undefined) return undefined;
      meta[key] = value;
      listKey = value === null ? key : undefined;
      itemStart = undefined;
      continue;
    }
    const start = ITEM.exec(line)?.[0];
    itemStart ??= start;
    if (listKey === undefined || start === undefined || start !== itemStart) return undefined;
    const item = parseScalar(withoutSpaces(line.slice(start.length)));
    if (item === undefined) return undefined;
    meta[listKey] ??= [];
    (meta[listKey] as unknown[]).push(item);
  }
  return meta;
}
