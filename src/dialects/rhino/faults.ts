import { Byte, isContinuation } from '../../core/bytes.ts';
import type { CompileError } from '../../core/diagnostic.ts';
import type { Doc } from '../../core/doc.ts';
import { decodeUtf8 } from '../../core/utf8.ts';

/** What a failed element needed. Besides these, any byte stands for itself. */
export const enum Expected {
  Element = -1,
  /** A raw part was empty. */
  Content = -2,
  Digit = -3,
  MathEnd = -4,
  CodeEnd = -5,
}

/** Joins the two halves of a message, which the `rhino` command prints on a line each. */
export const BEFORE_EXPECTED = '; expecting ';

const NAMES: Readonly<Record<number, string>> = {
  [Expected.Digit]: 'digit',
  [Expected.MathEnd]: '"M%"',
  [Expected.CodeEnd]: '"B%"',
  [Byte.Space]: 'space',
  [Byte.Tab]: 'tab',
  [Byte.Newline]: 'newline',
};

const ESCAPES: Readonly<Record<string, string>> = { '%': '%p%', $: '%$%', '[': '&#91;', ']': '&#93;' };

function describeFound(src: Uint8Array, at: number, end: number): string {
  if (at >= end) return 'end of input';
  let to = at + 1;
  while (isContinuation(src[to])) to++;
  return NAMES[src[at]] ?? `'${decodeUtf8(src, at, to)}'`;
}

function howToEscape(byte: number): string | undefined {
  const character = String.fromCharCode(byte);
  return ESCAPES[character] && `to write ${character} as text, type ${ESCAPES[character]}`;
}

/** The error for a fault at `at`, in the top-level element, item or row that starts at `start`. */
export function syntaxError(
  doc: Doc,
  src: Uint8Array,
  end: number,
  start: number,
  at: number,
  expected: number,
): CompileError {
  if (expected === Expected.Element) {
    const message = `this ${String.fromCharCode(src[at])} does not start an element`;
    return doc.error('rhino-unexpected-token', at + 1, message, howToEscape(src[at]));
  }
  const unexpected = `unexpected ${describeFound(src, at, end)}`;
  if (expected === Expected.Content) {
    return doc.error('rhino-empty-part', at, unexpected, 'code, math, a URL and alternative text cannot be empty');
  }
  const message = unexpected + BEFORE_EXPECTED + (NAMES[expected] ?? `'${String.fromCharCode(expected)}'`);
  if (at < end) return doc.error('rhino-syntax', at, message, howToEscape(src[at]));
  const { line, column } = doc.placeAt(start);
  const hint = start < end ? `what starts at line ${line}, column ${column} is still open` : undefined;
  return doc.error('rhino-unclosed', at, message, hint);
}
