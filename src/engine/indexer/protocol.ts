// What the indexer, its host and the browser's search agree on.
//
// A page's text is lines of `KIND FIRST \t SECOND \t THIRD \n`, escaped for a template literal. The first line has the
// page's URL, trail and title. Each other line is a passage, with its heading's id, that heading, and its text.
// A term's entry is `SHARED REST ' ' POSTINGS \n`. SHARED is a last digit, and counts the bytes that it has in common
// with the term before. A posting is one number: the passages skipped since the last, and a weight.

/** Between these are the digits 1 to 6, for the first passage under a heading of that level. */
export const enum Kind {
  Page = 0x30,
  /** The text before the first heading. */
  Opening = 0x37,
  /** More of the section in the line before. */
  Continued = 0x38,
}

export const enum Request {
  /** Takes an entity, and gives its code point, or 0. */
  DecodeEntity,
  /** Takes a code point, and gives its `Fold`. */
  FoldCharacter,
}

/** What a character is in a term: one of these, or the code point that stands for it. */
export const enum Fold {
  Separator = 1,
  /** Part of a word, but not of its term, as an accent is. */
  Silent = 2,
  /** Added to a code point of a script that has no spaces between words. */
  Unspaced = 1 << 24,
}

export const enum Term {
  /** In bytes. A longer one is cut. */
  Longest = 40,
  WeightBits = 4,
  HeaviestWeight = 15,
  /** A number is leading digits, the lowest first, and then one last digit. */
  LastDigits = 64,
  LeadingDigits = 26,
}

export const DIGITS: string =
  "?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[!]^_#abcdefghijklmnopqrstuvwxyz{|}~%&'()*+,-./0123456789:;<=>";
