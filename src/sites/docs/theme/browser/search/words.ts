// Splits text into the terms that the indexer gives it (engine/indexer/words.ts), with their places.
import { Fold, Term } from '../../../../../engine/indexer/protocol.ts';
import { foldCharacter } from '../../../search/fold.ts';

export interface Piece {
  term: string;
  from: number;
  to: number;
}

/** An identifier, or a run of an unspaced script. */
export interface Word {
  /** A passage has the word if it has all of these, or `whole`. */
  parts: Piece[];
  whole?: Piece;
  /** The word as a flag, or with the one before its `::`. */
  exact?: Piece;
  isUnspaced?: boolean;
}

const folds = new Map<string, number>();

function foldOf(character: string): number {
  if (!folds.has(character)) folds.set(character, foldCharacter(character.codePointAt(0) as number));
  return folds.get(character) as number;
}

/** Terms are ordered, cut and counted by their bytes, so they are held with a character for each byte. */
export function toBytes(text: string): string {
  return /^[ -~]*$/.test(text)
    ? text
    : Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join('');
}

function termOf(text: string): string {
  let term = '';
  for (const character of text) {
    const fold = foldOf(character);
    if (fold > Fold.Silent) term += String.fromCodePoint(fold % Fold.Unspaced);
  }
  return toBytes(term);
}

function cut(term: string): string {
  let length: number = Term.Longest;
  while ((term.charCodeAt(length) & 0xc0) === 0x80) length--;
  return term.slice(0, length);
}

/** The text with each character that is not ASCII replaced by its class: `\1` a letter, `\2` silent, `\3` unspaced. */
function shapeOf(text: string): string {
  return text.replace(/[^ -~]/gu, (character) => {
    const fold = foldOf(character);
    const shape =
      fold === Fold.Separator ? ' ' : fold === Fold.Silent ? '\x02' : fold < Fold.Unspaced ? '\x01' : '\x03';
    return shape + (shape === '\x03' ? '\x02' : shape).repeat(character.length - 1);
  });
}

// biome-ignore-start lint/suspicious/noControlCharactersInRegex: they are the classes of `shapeOf`
const WORD = /\x03[\x02\x03]*|[a-z\d\x01\x02]+(?:[_-]+[a-z\d\x01\x02]+)*/gi;
const UNSPACED = /\x03\x02*/g;
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: as above
const PART = /[^_-]+?(?=[_-]|$|(?<=[a-z\d])[A-Z]|(?<=[A-Z])[A-Z][a-z]{2})/g;

export function wordsOf(text: string): Word[] {
  const shape = shapeOf(text);
  const piece = (from: number, to: number, sign = ''): Piece => ({
    term: cut(sign + termOf(text.slice(from, to))),
    from,
    to,
  });
  const words: Word[] = [];
  let before = { from: 0, to: -Infinity };
  for (const { 0: found, index: from } of shape.matchAll(WORD)) {
    const to = from + found.length;
    if (found[0] === '\x03') {
      const starts = [...found.matchAll(UNSPACED)].map(({ index }) => from + index);
      words.push({ parts: starts.map((start, i) => piece(start, starts[i + 2] ?? to)), isUnspaced: true });
      continue;
    }
    const parts = [...found.matchAll(PART)].map(({ 0: part, index }) =>
      piece(from + index, from + index + part.length),
    );
    const word: Word = { parts: parts.filter(({ term }) => term !== '') };
    const lead = shape.slice(Math.max(0, from - 2), from);
    if (parts.length > 1) word.whole = piece(from, to);
    if (lead === '--') word.exact = piece(from - 2, to, '-');
    else if (lead === '::' && before.to === from - 2) word.exact = piece(before.from, to);
    before = { from, to };
    if (word.parts.length > 0) words.push(word);
  }
  return words;
}

export function piecesOf({ parts, whole, exact }: Word): Piece[] {
  return [...parts, whole, exact].filter((piece) => piece !== undefined);
}
