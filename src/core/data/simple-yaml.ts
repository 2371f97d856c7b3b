// Most front matter is a few lines of `key: value`, and loading a YAML library for those would take longer than
// building a small site. This reads that subset, and gives up on anything whose meaning is not plain.
import type { Meta } from '../options.ts';
import { DATA_LIMITS, type Data } from './data.ts';

const ENTRY = /^( *)([A-Za-z][\w-]{0,99}):(?: +|$)/;
const ITEM = /^ *- +/;
/** Control characters, tabs, and the characters that some versions of YAML take for line ends or marks. */
const UNUSUAL = /[^\n -~\xa0-\u2027\u202a-\ufefe\uff00-\ufffd]/;
/** The commonest entry, such as `title: Weirs and mills`, which needs none of the other tests. */
const WORDS_ENTRY = /^(?!(?:true|false|null):)([a-z][\w-]{0,99}): (?!(?:true|false|null)$)([a-z](?:[^:#]*[^:# ])?)$/i;
const QUOTED = /^(?:"[^"\\]*"|'[^']*')$/;
const KEYWORD = /^(?:true|false|null)$/i;
const DECIMAL = /^(?:0|[1-9]\d{0,14})(?:\.\d{1,9})?$/;
/** Starts with a letter or a slash, or with a digit and then something that no number has, as dates do. */
const PLAIN = /^(?:[A-Za-z/\xa1-\uffff]|\d+[- :/]|\d+\.\d+\.)/;
const NOT_IN_PLAIN = /: | #|:$/;
const NOT_IN_LIST = /[[\]{}:#]/;
/** What a DECIMAL has if it would not print as it was typed: a last zero, many digits, or a size that gets an exponent. */
const MAY_PRINT_OTHERWISE = /\d\.(?:\d{0,8}0(?!\d)|0{6})|\d{7}\.\d/;

/** Deeper maps are left to the library, which knows the limit. */
const MOST_LEVELS = 8;

type ReadNumber = (text: string) => unknown;

interface Level {
  map: Meta;
  indent: number;
}

function withoutSpaces(text: string): string {
  let from = 0;
  let to = text.length;
  while (text[from] === ' ') from++;
  while (to > from && text[to - 1] === ' ') to--;
  return text.slice(from, to);
}

function parseScalar(text: string, readNumber: ReadNumber): unknown {
  if (QUOTED.test(text)) return text.slice(1, -1);
  if (text === 'true' || text === 'false') return text === 'true';
  if (DECIMAL.test(text)) return readNumber(text);
  return PLAIN.test(text) && !NOT_IN_PLAIN.test(text) && !KEYWORD.test(text) ? text : undefined;
}

function parseValue(text: string, readNumber: ReadNumber): unknown {
  if (text === '') return null;
  if (text[0] !== '[' || text.at(-1) !== ']') return parseScalar(text, readNumber);
  const inside = text.slice(1, -1);
  if (inside === '') return [];
  const items = inside
    .split(',')
    .map(withoutSpaces)
    .map((item) => (NOT_IN_LIST.test(item) && !QUOTED.test(item) ? undefined : parseScalar(item, readNumber)));
  return items.includes(undefined) ? undefined : items;
}

function parseEntries(text: string, readNumber: ReadNumber): Meta | undefined {
  const top: Meta = {};
  /** The innermost open map, and those around it. */
  let level: Level = { map: top, indent: 0 };
  const outer: Level[] = [];
  /** The last key, if it had no value on its own line, and how the items below it start. */
  let openKey: string | undefined;
  let itemStart: string | undefined;
  for (const line of text.split('\n')) {
    if (line === '') continue;
    const words = level.indent === 0 ? WORDS_ENTRY.exec(line) : null;
    if (words !== null && !Object.hasOwn(top, words[1])) {
      top[words[1]] = words[2];
      openKey = undefined;
      continue;
    }
    const entry = ENTRY.exec(line);
    if (entry !== null) {
      const { 1: spaces, 2: key } = entry;
      if (spaces.length > level.indent && openKey !== undefined && itemStart === undefined) {
        const map: Meta = {};
        level.map[openKey] = map;
        if (outer.push(level) > MOST_LEVELS) return undefined;
        level = { map, indent: spaces.length };
      }
      while (spaces.length < level.indent) level = outer.pop() as Level;
      if (spaces.length !== level.indent || Object.hasOwn(level.map, key) || KEYWORD.test(key)) return undefined;
      const value = parseValue(withoutSpaces(line.slice(entry[0].length)), readNumber);
      if (value === undefined) return undefined;
      level.map[key] = value;
      openKey = value === null ? key : undefined;
      itemStart = undefined;
      continue;
    }
    const start = ITEM.exec(line)?.[0];
    itemStart ??= start;
    if (openKey === undefined || start === undefined || start !== itemStart) return undefined;
    const item = parseScalar(withoutSpaces(line.slice(start.length)), readNumber);
    if (item === undefined || start.indexOf('-') < level.indent) return undefined;
    level.map[openKey] ??= [];
    (level.map[openKey] as unknown[]).push(item);
  }
  return top;
}

/** The values of keys with plain or simply quoted scalars, flat lists of them, or such maps. Undefined for any other YAML. */
export function parseSimpleYaml(text: string): Data | undefined {
  // A node takes a character at least, so a text this short is within every limit.
  if (text.length >= DATA_LIMITS.nodes || UNUSUAL.test(text)) return undefined;
  const values = parseEntries(text, Number);
  if (values === undefined) return undefined;
  return { values, typed: MAY_PRINT_OTHERWISE.test(text) ? (parseEntries(text, String) as Meta) : values };
}
