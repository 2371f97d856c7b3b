import { Byte, isWhitespace, skipBlanks, startsWith } from '../../core/bytes.ts';
import type { Doc } from '../../core/doc.ts';
import type { Meta } from '../../core/options.ts';
import { UNSETTLED } from '../../core/scanner.ts';
import { findByte, findLineEnd, findPair } from '../../core/search.ts';
import { decodeUtf8, encodeUtf8 } from '../../core/utf8.ts';
import { parseSimpleYaml } from './simple-yaml.ts';
import { NO_MATCH } from './syntax.ts';

const FENCE = '---';

/** What a line of Markdown may start with, and a key of YAML does not. */
const NOT_KEY_STARTS = ' \t\n#->*+`|[!<:';

/** The start of the next line, if the one at `at` is `---`. */
function scanFence(src: Uint8Array, at: number, end: number): number {
  if (!startsWith(src, at, end, FENCE)) return NO_MATCH;
  const lineEnd = skipBlanks(src, at + FENCE.length, end);
  if (lineEnd === end) return end;
  return src[lineEnd] === Byte.Newline ? lineEnd + 1 : NO_MATCH;
}

function looksLikeKey(src: Uint8Array, from: number, end: number): boolean {
  if (NOT_KEY_STARTS.includes(String.fromCharCode(src[from]))) return false;
  const to = findLineEnd(src, from, end);
  let colon = findByte(src, from, to, Byte.Colon);
  while (colon < to && !isWhitespace(src[colon + 1])) colon = findByte(src, colon + 1, to, Byte.Colon);
  return colon < to;
}

/** Reads the front matter, if the document starts with any, and returns where the Markdown begins, or UNSETTLED. */
export function readFrontMatter(doc: Doc, src: Uint8Array, end: number, last: boolean): number {
  const from = scanFence(src, 0, end);
  if (from === NO_MATCH || (from < end && !looksLikeKey(src, from, end))) return 0;
  for (let at = from; at < end; ) {
    at = findPair(src, at, end, Byte.Newline, Byte.Dash) + 1;
    const bodyFrom = scanFence(src, at, end);
    if (bodyFrom === NO_MATCH) continue;
    const text = decodeUtf8(src, from, at);
    doc.frontMatter = text;
    if (doc.wantsMeta) doc.meta = parseSimpleYaml(text) ?? parseYaml(doc, text, from);
    return bodyFrom;
  }
  return last ? 0 : UNSETTLED;
}

/** A fault is only a warning, so that the HTML is the same whether or not anybody asked for the values. */
function parseYaml(doc: Doc, text: string, from: number): Meta {
  const yaml: typeof import('yaml') = require('yaml');
  let index = 0;
  let problem: string;
  try {
    // The library's own check for repeated keys is quadratic.
    const parsed = yaml.parseDocument(text, { prettyErrors: false, logLevel: 'error', uniqueKeys: false });
    const fault = parsed.errors[0] ?? findUnusable(yaml, parsed);
    if (fault === undefined && yaml.isMap(parsed.contents)) return parsed.toJS();
    index = Math.min(fault?.pos[0] ?? 0, text.length - 1);
    problem = fault?.message ?? 'It is not a set of keys and values';
  } catch (error) {
    // Aliases that multiply, or nesting that is too deep for the library.
    problem = (error as Error).message;
  }
  const at = from + encodeUtf8(text.slice(0, index)).length;
  const hint = 'put quotes round a value that holds ": " or starts with punctuation';
  doc.warn('markdown-front-matter', at, `the front matter was ignored, as its YAML cannot be read. ${problem}`, hint);
  return {};
}

interface Fault {
  pos: number[];
  message: string;
}

/** Resolving an alias searches the whole document, so many of them would take quadratic time. */
const MOST_ALIASES = 100;

/** The first repeated key, or alias that is one too many or inside its own anchor, which would make `meta` circular. */
function findUnusable(yaml: typeof import('yaml'), parsed: import('yaml').Document): Fault | undefined {
  let fault: Fault | undefined;
  let aliases = 0;
  const report = (node: import('yaml').Node, message: string): symbol => {
    fault = { pos: node.range ?? [0], message };
    return yaml.visit.BREAK;
  };
  yaml.visit(parsed, {
    Alias(_, alias, ancestors) {
      if (++aliases > MOST_ALIASES) return report(alias, `It has more than ${MOST_ALIASES} aliases`);
      const target = alias.resolve(parsed);
      if (target === undefined) return report(alias, `The alias *${alias.source} has no anchor before it`);
      return ancestors.includes(target) ? report(alias, 'An alias is inside its own anchor') : undefined;
    },
    Map(_, map) {
      const seen = new Set<unknown>();
      for (const { key } of map.items) {
        if (!yaml.isScalar(key)) continue;
        if (seen.has(key.value)) return report(key, `The key ${key.source} is repeated`);
        seen.add(key.value);
      }
      return undefined;
    },
  });
  return fault;
}
