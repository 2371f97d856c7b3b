// The tags that more than one inline construct writes.
import { Literal, literals } from '../../../../engine/literal.ts';

export const CODE_START: Literal = new Literal('<code>');
export const CODE_END: Literal = new Literal('</code>');
export const LINK_START: Literal = new Literal('<a href="');
export const MAILTO: Literal = new Literal('mailto:');
export const URL_END: Literal = new Literal('">');
export const LINK_END: Literal = new Literal('</a>');

/** What a delimiter became, as an index into EMPHASIS_TAGS. Each end follows its start. */
export const enum Tag {
  Emphasis = 0,
  Strong = 2,
  Strike = 4,
  /** It stayed text. */
  None = 6,
  /** It is the second byte of `**` or `~~`, or a `'` that opens a quotation. */
  Used = 7,
}

export const EMPHASIS_TAGS: Literal[] = literals(['<em>', '</em>', '<strong>', '</strong>', '<del>', '</del>']);
