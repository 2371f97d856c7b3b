// Recognising the HTML that authors mix into their text.
import { ABSENT, ByteMap } from '../../../core/byte-map.ts';
import { Byte, isLetterOrDigit, isWhitespace, toLowerCase } from '../../../core/bytes.ts';
import { findAny, findPair } from '../../../core/search.ts';
import { TextRules } from '../../../core/text-rules.ts';
import { encodeUtf8 } from '../../../core/utf8.ts';

export const enum Element {
  Unknown = 0,
  Raw = 1,
  Block = 2,
  Inline = 3,
}

export const COMMENT_OPEN = '<!--';
export const NOT_FOUND = -1;

const NAMES: [Element, string][] = [
  [Element.Raw, 'math pre script style svg textarea'],
  [
    Element.Block,
    `address article aside blockquote caption center col colgroup dd details dialog div dl dt fieldset figcaption
    figure footer form h1 h2 h3 h4 h5 h6 header hr legend li link main menu meta nav noscript ol p section summary
    table tbody td tfoot th thead tr ul`,
  ],
  [
    Element.Inline,
    `a abbr area audio b bdi bdo big br button canvas cite code data del dfn em embed font i iframe img input ins kbd
    label map mark meter object optgroup option output picture progress q rp rt ruby s samp select small source span
    strike strong sub sup time track tt u var video wbr`,
  ],
];

const TAG_STOPS = new TextRules('<>"');
const lowerCaseName = new Uint8Array('blockquote'.length);
let elements: ByteMap | undefined;

function createElements(): ByteMap {
  const map = new ByteMap();
  for (const [element, names] of NAMES) {
    for (const name of names.split(/\s+/)) map.set(encodeUtf8(name), 0, name.length, element);
  }
  return map;
}

/** The kind of element that the `<` or `</` at `at` names. */
export function elementAt(src: Uint8Array, at: number, to: number): Element {
  let end = src[at + 1] === Byte.Slash ? at + 2 : at + 1;
  let length = 0;
  while (end < to && length < lowerCaseName.length && isLetterOrDigit(src[end])) {
    lowerCaseName[length++] = toLowerCase(src[end++]);
  }
  if (end < to && !isWhitespace(src[end]) && src[end] !== Byte.Slash && src[end] !== Byte.Greater) {
    return Element.Unknown;
  }
  elements ??= createElements();
  const element = elements.get(lowerCaseName, 0, length);
  return element === ABSENT ? Element.Unknown : element;
}

/** The position after the first `>` outside double quotes, or NOT_FOUND if another `<` comes first. */
export function findTagEnd(src: Uint8Array, opener: number, to: number): number {
  let isQuoted = false;
  for (let at = findAny(src, opener + 1, to, TAG_STOPS); at < to; at = findAny(src, at + 1, to, TAG_STOPS)) {
    if (src[at] === Byte.Less) break;
    if (src[at] === Byte.Quote) isQuoted = !isQuoted;
    else if (!isQuoted) return at + 1;
  }
  return NOT_FOUND;
}

/** The position after the first `-->` in the range, or NOT_FOUND. */
export function findCommentEnd(src: Uint8Array, from: number, to: number): number {
  for (let at = from + 1; at < to; at++) {
    at = findPair(src, at, to, Byte.Dash, Byte.Greater);
    if (at < to && src[at - 1] === Byte.Dash) return at + 2;
  }
  return NOT_FOUND;
}
