// The wording of JMU's errors.
import { Byte } from '../../core/bytes.ts';
import type { CompileError } from '../../core/diagnostic.ts';
import type { Doc, Where } from '../../core/doc.ts';
import { howToRaise } from '../../core/limits.ts';
import { decodeUtf8 } from '../../core/utf8.ts';

/** What the grammar allows next. */
export const enum Expect {
  /** A key, or the end of the block or document. */
  Key,
  Sign,
  Value,
  /** A value, or the end of the list. */
  Item,
  /** A comma, or the end of the list. */
  Comma,
}

const EXPECTED = ['a key in double quotes', '>~<', 'a value', 'a value or ]', 'a comma or ]'];
const MOST_BYTES_SHOWN = 60;

function shown(bytes: Uint8Array, from: number, to: number): string {
  if (to - from <= MOST_BYTES_SHOWN) return decodeUtf8(bytes, from, to);
  return `${decodeUtf8(bytes, from, from + MOST_BYTES_SHOWN).replace(/\ufffd$/, '')}…`;
}

function hintForWord(word: string, expect: Expect): string {
  if (/^['\u2018-\u201e]/.test(word)) return 'keys and strings stand between straight double quotes';
  if (/^\s/.test(word)) return 'only spaces, tabs and line feeds count as white space';
  if (expect === Expect.Sign) return 'write an assignment as "key" >~< value';
  if (expect === Expect.Key) return 'put the key between double quotes';
  if (word === 'null') return 'JMU has no null: leave the key out';
  if (/^(true|false)$/i.test(word)) return `write ${word.toLowerCase()} in lower case`;
  if (/^[-+.\d]/.test(word)) return 'write a number as 12, -3 or 0.5, and other text between double quotes';
  return word.startsWith('{') ? 'a block stands between two pipes' : 'put text between double quotes';
}

export function badWord(doc: Doc, src: Uint8Array, from: number, to: number, expect: Expect): CompileError {
  const word = shown(src, from, to);
  const message = `expected ${EXPECTED[expect]}, but found the word ${JSON.stringify(word)}`;
  return doc.error('jmu-bad-word', from, message, hintForWord(word, expect));
}

export function badSign(doc: Doc, at: Where): CompileError {
  return doc.error('jmu-bad-sign', at, 'this > does not begin >~<', 'write an assignment as "key" >~< value');
}

export function unexpectedToken(doc: Doc, src: Uint8Array, at: Where, expect: Expect, found: string): CompileError {
  const hint =
    expect === Expect.Key && typeof at === 'number' && src[at] === Byte.Comma
      ? 'no comma stands between assignments'
      : undefined;
  return doc.error('jmu-unexpected-token', at, `expected ${EXPECTED[expect]}, but found ${found}`, hint);
}

export function unclosedString(doc: Doc, at: Where): CompileError {
  const hint = 'a backslash at the end of a string is written \\\\, except in the program edition';
  return doc.error('jmu-unclosed-string', at, 'this string has no closing "', hint);
}

export function repeatedKey(doc: Doc, bytes: Uint8Array, from: number, to: number, at: Where): CompileError {
  return doc.error('jmu-repeated-key', at, `the key "${shown(bytes, from, to)}" is given twice`);
}

export function unexpectedEnd(doc: Doc, at: Where, expect: Expect): CompileError {
  const expected = expect === Expect.Key ? 'the | that closes a block' : EXPECTED[expect];
  return doc.error('jmu-unexpected-end', at, `expected ${expected}, but the data ends here`);
}

export function holdsTooMuch(doc: Doc, at: Where, what: string): CompileError {
  const message = `holding ${what} takes more than the heldBytes limit of ${doc.limits.heldBytes} bytes`;
  return doc.error('limit-held-bytes', at, message, howToRaise('heldBytes'));
}
