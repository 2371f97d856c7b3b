// Points a link to a source, such as `guide.md#setup`, at the page that a build makes of it.
import { Byte } from '../../../../engine/bytes.ts';
import type { Output } from '../../../../engine/output.ts';
import { Answers } from '../../../../engine/requests.ts';
import { Request } from '../protocol.ts';

/** No source's extension is longer. */
const LONGEST_EXTENSION = 16;

const pageExtensions = new Answers(Request.PageExtension);

/** The URL is the output from `from` on. */
export function rewriteLink(out: Output, from: i32): void {
  const { bytes, length } = out;
  if (bytes[from] === Byte.Slash && bytes[from + 1] === Byte.Slash) return;
  let hasSlash = false;
  let dot = length;
  let pathEnd = from;
  for (; pathEnd < length; pathEnd++) {
    const byte = bytes[pathEnd];
    // An apostrophe is written `&#x27;`, and any other ampersand `&amp;`.
    if (byte === Byte.Question || (byte === Byte.Hash && bytes[pathEnd - 1] !== Byte.Ampersand)) break;
    if (byte === Byte.Colon && !hasSlash) return;
    if (byte === Byte.Slash) hasSlash = true;
    else if (byte === Byte.Dot) dot = pathEnd;
  }
  if (dot >= pathEnd || pathEnd - dot > LONGEST_EXTENSION || !pageExtensions.write(out, bytes, dot, pathEnd)) return;
  out.copy(out.bytes, pathEnd, length);
  out.remove(dot, length);
}
