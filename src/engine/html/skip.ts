// Passes over text and the commonest tags, for plain JavaScript. skip.wasm.ts is its twin for WebAssembly.
import { Byte } from '../bytes.ts';
import type { Bytes } from '../memory.ts';

/** How many bytes from a `<` decide what it starts. */
export const TAG_REACH = 8;

/** The first `<` that starts neither a closing tag, nor `<code>`, nor a short bare tag such as `<p>` or `<li>`. */
export function findTellingTag(src: Bytes, from: i32, to: i32): i32 {
  for (let at = from; at < to; at++) {
    if (src[at] !== Byte.Less) continue;
    const second = src[at + 1];
    const isHeadingOrTerm = second === Byte.LowerH || second === Byte.LowerD;
    const isShort = src[at + 2] === Byte.Greater || (src[at + 3] === Byte.Greater && !isHeadingOrTerm);
    const isBare = isShort || (src[at + 5] === Byte.Greater && second === Byte.LowerC);
    if (second !== Byte.Slash && !(isBare && second >= Byte.LowerA && second < Byte.FirstNonAscii)) return at;
  }
  return to;
}
