// Recognising the HTML that authors mix into their text.

import { ABSENT } from '../../../engine/byte-map.ts';
import { Byte, isLetterOrDigit, isWhitespace, toLowerCase } from '../../../engine/bytes.ts';
import { type Bytes, newBytes } from '../../../engine/memory.ts';
import { findAny, findPair } from '../../../engine/search.ts';
import { TextRules } from '../../../engine/text-rules.ts';
import { WordTable } from './word-table.ts';

export const enum Element {
  Unknown = 0,
  Raw = 1,
  Block = 2,
  Inline = 3,
}

export const COMMENT_OPEN = '<!--';
export const NOT_FOUND = -1;

const TAG_STOPS = new TextRules('<>"');
const ELEMENTS = new WordTable();
/** The length of `blockquote`. */
const LONGEST_NAME = 10;
const lowerCaseName = newBytes(LONGEST_NAME);

function addElements(): void {
  ELEMENTS.addWords(Element.Raw, 'math pre script style svg textarea');
  ELEMENTS.addWords(Element.Block, 'address article aside blockquote caption center col colgroup dd details dialog');
  ELEMENTS.addWords(Element.Block, 'div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hr');
  ELEMENTS.addWords(Element.Block, 'legend li link main menu meta nav noscript ol p section summary');
  ELEMENTS.addWords(Element.Block, 'table tbody td tfoot th thead tr ul');
  ELEMENTS.addWords(Element.Inline, 'a abbr area audio b bdi bdo big br button canvas cite code data del dfn em embed');
  ELEMENTS.addWords(Element.Inline, 'font i iframe img input ins kbd label map mark meter object optgroup option');
  ELEMENTS.addWords(Element.Inline, 'output picture progress q rp rt ruby s samp select small source span strike');
  ELEMENTS.addWords(Element.Inline, 'strong sub sup time track tt u var video wbr');
}

/** The kind of element that the `<` or `</` at `at` names. */
export function elementAt(src: Bytes, at: i32, to: i32): Element {
  let end = src[at + 1] === Byte.Slash ? at + 2 : at + 1;
  let length = 0;
  while (end < to && length < LONGEST_NAME && isLetterOrDigit(src[end])) {
    lowerCaseName[length++] = toLowerCase(src[end++]);
  }
  if (end < to && !isWhitespace(src[end]) && src[end] !== Byte.Slash && src[end] !== Byte.Greater) {
    return Element.Unknown;
  }
  if (ELEMENTS.size === 0) addElements();
  const element = ELEMENTS.get(lowerCaseName, 0, length);
  return element === ABSENT ? Element.Unknown : element;
}

/** The position after the first `>` outside double quotes, or NOT_FOUND if another `<` comes first. */
export function findTagEnd(src: Bytes, opener: i32, to: i32): i32 {
  let isQuoted = false;
  for (let at = findAny(src, opener + 1, to, TAG_STOPS); at < to; at = findAny(src, at + 1, to, TAG_STOPS)) {
    if (src[at] === Byte.Less) break;
    if (src[at] === Byte.Quote) isQuoted = !isQuoted;
    else if (!isQuoted) return at + 1;
  }
  return NOT_FOUND;
}

/** The position after the first `-->` in the range, or NOT_FOUND. */
export function findCommentEnd(src: Bytes, from: i32, to: i32): i32 {
  for (let at = from + 1; at < to; at++) {
    at = findPair(src, at, to, Byte.Dash, Byte.Greater);
    if (at < to && src[at - 1] === Byte.Dash) return at + 2;
  }
  return NOT_FOUND;
}
