// The words of Rhino's diagnostics.
import type { Doc } from '../../core/doc.ts';
import type { Faults, Wording } from '../../core/scanner.ts';
import { Byte } from '../../engine/bytes.ts';
import { Expected, Fault, HEADER_FIELDS, MAX_HEADING_DEPTH } from './scanner/protocol.ts';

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

function nameOf(codePoint: number): string {
  return NAMES[codePoint] ?? `'${String.fromCodePoint(codePoint)}'`;
}

function howToEscape(codePoint: number): string | undefined {
  const character = String.fromCodePoint(codePoint);
  return ESCAPES[character] && `to write ${character} as text, type ${ESCAPES[character]}`;
}

function endedEarly(doc: Doc, expected: number, start: number, end: number): Wording {
  const { line, column } = doc.placeAt(start);
  const hint = start < end ? `what starts at line ${line}, column ${column} is still open` : undefined;
  return ['rhino-unclosed', `unexpected end of input${BEFORE_EXPECTED}${nameOf(expected)}`, hint];
}

function unexpected(found: number, expected: number): Wording {
  const message = `unexpected ${nameOf(found)}`;
  if (expected !== Expected.Content) {
    return ['rhino-syntax', message + BEFORE_EXPECTED + nameOf(expected), howToEscape(found)];
  }
  return ['rhino-empty-part', message, 'code, math, a URL and alternative text cannot be empty'];
}

function noHeader(field: number): Wording {
  const prefixes = HEADER_FIELDS.map((name) => `#+${name}:`);
  const hint = `a page starts with five lines: ${prefixes.join(' ')}`;
  return ['rhino-no-header', `line ${field + 1} of the header must start with ${prefixes[field]}`, hint];
}

export function rhinoFaults(doc: Doc): Faults {
  return {
    [Fault.NoHeader]: noHeader,
    [Fault.HeadingDepth]: () => [
      'rhino-heading-depth',
      `headings nest more than ${MAX_HEADING_DEPTH} deep`,
      'close the heading before this one with %',
    ],
    [Fault.StyleLeftOut]: () => ['safe-restricted', 'a style attribute was left out in safe mode'],
    [Fault.NoElement]: (sign: number) => [
      'rhino-unexpected-token',
      `this ${String.fromCharCode(sign)} does not start an element`,
      howToEscape(sign),
    ],
    [Fault.Unexpected]: unexpected,
    [Fault.EndedEarly]: (expected: number, start: number, end: number) => endedEarly(doc, expected, start, end),
  };
}
