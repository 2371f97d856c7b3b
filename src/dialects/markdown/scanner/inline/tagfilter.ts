// GFM's filter of the tags that change how a browser reads what follows them:   <script>   becomes   &lt;script>

import { Byte, isLetter, isWhitespace, startsWithAnyCase } from '../../../../engine/bytes.ts';
import type { Bytes } from '../../../../engine/memory.ts';

const NAMES: string[] = ['title', 'textarea', 'style', 'xmp', 'iframe', 'noembed', 'noframes', 'script', 'plaintext'];

/** Whether the `<` at `at` starts one of those tags. */
export function isFilteredTag(text: Bytes, at: i32, to: i32): boolean {
  const from = text[at + 1] === Byte.Slash ? at + 2 : at + 1;
  let end = from;
  while (end < to && isLetter(text[end])) end++;
  const next = end < to ? text[end] : Byte.Newline;
  const endsName = isWhitespace(next) || next === Byte.FormFeed || next === Byte.Greater;
  if (!endsName && !(next === Byte.Slash && text[end + 1] === Byte.Greater)) return false;
  for (let i = 0; i < NAMES.length; i++) {
    if (NAMES[i].length === end - from && startsWithAnyCase(text, from, end, NAMES[i])) return true;
  }
  return false;
}
