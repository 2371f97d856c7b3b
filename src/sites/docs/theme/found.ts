// Reads the records that a page's code and math give.

import { startsWith } from '../../../engine/bytes.ts';
import { Field } from '../../../engine/html/kinds.ts';

/** No language has a longer name. */
const LONGEST_LANGUAGE = 32;

/** The language of the `Found.Code` at `at`. Names that matter are ASCII, so it needs no decoder. */
export function languageAt(html: Uint8Array, records: Int32Array, at: number): string {
  const from = records[at + Field.From];
  const to = Math.min(records[at + Field.To], from + LONGEST_LANGUAGE);
  let name = '';
  for (let i = from; i < to; i++) name += String.fromCharCode(html[i]);
  return name;
}

/** The `Found.Math` at `at` is a formula, and not something else whose class begins alike. */
export function isFormula(html: Uint8Array, records: Int32Array, at: number): boolean {
  return startsWith(html, records[at + Field.From], records[at + Field.To], 'math math-');
}
