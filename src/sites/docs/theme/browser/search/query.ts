// What a query looks for, and how well a term of the index answers it.
import { type Piece, wordsOf } from './words.ts';

/** Each part of a query is a bit. */
const MOST_PARTS = 24;

const FILLERS = new Set(
  'a an and are as at be by can do does for from how i in into is it my of on or the to vs what when where why with'.split(
    ' ',
  ),
);

const enum Fit {
  Same = 1,
  SameStem = 0.85,
  /** For the word that is being typed. */
  Begun = 0.6,
  Longer = 0.4,
}

export interface Sought {
  term: string;
  /** What every term that fits starts with. */
  start: string;
  stem: string;
  /** The parts of the query that finding it answers. */
  covers: number;
  weight: number;
  /** How well a longer term fits. */
  longer: number;
  /** It only improves the order, so a large site does without it. */
  isExtra: boolean;
}

export interface Query {
  sought: Sought[];
  /** The parts of each word that a result must have. */
  needed: number[];
  /** The stem of every part, in order. */
  stems: string[];
}

/** Takes off the commonest English endings. */
export function stemOf(term: string): string {
  if (!/^[a-z]{4,}$/.test(term)) return term;
  const single = term.replace(/(?<=..)ies$/, 'y').replace(/(?<![su])s$/, '');
  const bare = single.replace(/(?<=[aeiouy].*)(?<=...)(ing|ed)$|(?<=.{5})ation$|(?<=.{3}[st])ion$/, '');
  const undoubled = bare === single ? bare : bare.replace(/(?<=..)([bgmnprt])\1$/, '$1');
  return undoubled.replace(/(?<=...)[eiy]$/, '').replace(/(?<=.{5})at$/, '');
}

/** From 0, for not at all, to 1. */
export function fitOf(sought: Sought, term: string): number {
  if (!term.startsWith(sought.start)) return 0;
  if (term === sought.term) return Fit.Same;
  if (stemOf(term) === sought.stem) return Fit.SameStem;
  return term.startsWith(sought.term) ? sought.longer : 0;
}

export function parseQuery(text: string): Query {
  const words = wordsOf(text);
  const query: Query = { sought: [], needed: [], stems: [] };
  const isFiller = words.map(({ parts, exact }) => !exact && parts.length === 1 && FILLERS.has(parts[0].term));
  const seek = ({ term, to }: Piece, covers: number, weight: number, isExtra: boolean): void => {
    const stem = stemOf(term);
    const isBegun = to === text.length && term.length > 1;
    const longer = isExtra && !isBegun ? 0 : isBegun ? Fit.Begun : term.length > 2 ? Fit.Longer : 0;
    const known = query.sought.find((other) => other.term === term);
    const start = term.startsWith(stem) ? stem : term;
    if (known === undefined) query.sought.push({ term, start, stem, covers, weight, longer, isExtra });
    else Object.assign(known, { covers: known.covers | covers, isExtra: known.isExtra && isExtra });
  };
  let before = 0;
  for (const [i, { parts: all, whole, exact, isUnspaced }] of words.entries()) {
    // The last character of an unspaced run is in its last pair too.
    const parts = (isUnspaced && all.length > 1 ? all.slice(0, -1) : all).slice(0, MOST_PARTS - query.stems.length);
    const isExtra = isFiller[i] && isFiller.includes(false);
    let bits = 0;
    for (const part of parts) {
      const bit = 1 << (query.stems.push(stemOf(part.term)) - 1);
      seek(part, bit, isExtra ? 0.5 : whole ? 0.5 / parts.length : 1, isExtra);
      bits |= bit;
    }
    if (bits === 0) break;
    if (whole) seek(whole, bits, 1, false);
    if (exact) seek(exact, exact.term[0] === '-' ? bits : bits | before, 1, false);
    if (!isExtra) query.needed.push(bits);
    before = bits;
  }
  return query;
}
