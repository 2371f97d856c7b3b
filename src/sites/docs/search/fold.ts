// What each character is in a search term. The indexer and the browser both ask here, so they agree.
import { Fold } from '../../../engine/indexer/protocol.ts';

/** Their words are not set apart by spaces, or run on into their endings. */
function isUnspaced(codePoint: number): boolean {
  const isIn = (first: number, last: number): boolean => codePoint >= first && codePoint <= last;
  const isThaiLaoMyanmarOrKhmer = isIn(0xe00, 0xeff) || isIn(0x1000, 0x109f) || isIn(0x1780, 0x17ff);
  const isHanOrKana = isIn(0x3005, 0x9fff) || isIn(0xf900, 0xfaff) || isIn(0x20000, 0x3ffff);
  return isThaiLaoMyanmarOrKhmer || isHanOrKana || isIn(0xac00, 0xd7ff);
}

function isOneCharacter(text: string): boolean {
  return [...text].length === 1;
}

/** Case, accents and width do not count. */
export function foldCharacter(codePoint: number): number {
  // The commonest punctuation, arrows and boxes spare most builds the time that Unicode's tables take to load.
  const isSymbol = (codePoint >= 0x2010 && codePoint <= 0x205e) || (codePoint >= 0x2190 && codePoint <= 0x245f);
  if (isSymbol || (codePoint >= 0x2500 && codePoint <= 0x2775) || codePoint > 0x10ffff) return Fold.Separator;
  const character = String.fromCodePoint(codePoint);
  if (/[\u0300-\u036f]|[\u0591-\u05bd]|[\u064b-\u065f]|\u00ad|\u200c|\u200d|\ufe0f/.test(character)) return Fold.Silent;
  if (!/[\p{L}\p{N}\p{M}]/u.test(character)) return Fold.Separator;
  const bare = character.normalize('NFKD').replace(/[\u0300-\u036f]/g, '');
  const base = isOneCharacter(bare) && bare > '/' ? bare : character;
  const small = base.toUpperCase().toLowerCase();
  const folded = (isOneCharacter(small) ? small : base).codePointAt(0) as number;
  return isUnspaced(folded) ? folded + Fold.Unspaced : folded;
}
