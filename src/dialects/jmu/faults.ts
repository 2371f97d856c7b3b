// The wording of JMU's errors.
import type { Doc } from '../../core/doc.ts';
import { howToRaise } from '../../core/limits.ts';
import type { Faults, Wording } from '../../core/scanner.ts';
import { decodeUtf8, encodeUtf8 } from '../../core/utf8.ts';
import { Expect, JmuFault, Token } from './scanner/protocol.ts';

const EXPECTED = ['a key in double quotes', '>~<', 'a value', 'a value or ]', 'a comma or ]'];
const TOKENS = ['>~<', '|', '[', ']', 'a comma', 'a string', 'a number', 'true', 'false'];
const MOST_BYTES_SHOWN = 60;

function shown(bytes: Uint8Array): string {
  if (bytes.length <= MOST_BYTES_SHOWN) return decodeUtf8(bytes);
  return `${decodeUtf8(bytes, 0, MOST_BYTES_SHOWN).replace(/\ufffd$/, '')}…`;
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

export function holdsTooMuch(doc: Doc, what: string): Wording {
  const message = `holding ${what} takes more than the heldBytes limit of ${doc.limits.heldBytes} bytes`;
  return ['limit-held-bytes', message, howToRaise('heldBytes')];
}

export function jmuFaults(doc: Doc): Faults {
  return {
    [JmuFault.BadWord]: (bytes: Uint8Array, expect: Expect) => {
      const word = shown(bytes);
      return [
        'jmu-bad-word',
        `expected ${EXPECTED[expect]}, but found the word ${JSON.stringify(word)}`,
        hintForWord(word, expect),
      ];
    },
    [JmuFault.BadSign]: () => ['jmu-bad-sign', 'this > does not begin >~<', 'write an assignment as "key" >~< value'],
    [JmuFault.UnexpectedToken]: (token: Token, expect: Expect) => [
      'jmu-unexpected-token',
      `expected ${EXPECTED[expect]}, but found ${TOKENS[token]}`,
      expect === Expect.Key && token === Token.Comma ? 'no comma stands between assignments' : undefined,
    ],
    [JmuFault.UnclosedString]: () => [
      'jmu-unclosed-string',
      'this string has no closing "',
      'a backslash at the end of a string is written \\\\, except in the program edition',
    ],
    [JmuFault.RepeatedKey]: (json: string) => [
      'jmu-repeated-key',
      `the key "${shown(encodeUtf8(JSON.parse(`"${json}"`)))}" is given twice`,
    ],
    [JmuFault.UnexpectedEnd]: (expect: Expect) => {
      const expected = expect === Expect.Key ? 'the | that closes a block' : EXPECTED[expect];
      return ['jmu-unexpected-end', `expected ${expected}, but the data ends here`];
    },
    [JmuFault.TooManyKeys]: () => holdsTooMuch(doc, 'the keys of the open blocks'),
  };
}
