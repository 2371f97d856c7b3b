import { Byte } from '../../../../core/bytes.ts';
import type { Output } from '../../../../core/output.ts';
import { pagePathOf } from '../../../names.ts';

/** If the URL that is the output from `from` on is the path of a source, points it at that source's page. */
export function rewriteLink(out: Output, from: number): void {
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
  const extension = dot < pathEnd ? pagePathOf(out.decode(dot, pathEnd)) : undefined;
  if (extension === undefined) return;
  const rest = pathEnd < length ? out.decode(pathEnd) : '';
  out.length = dot;
  out.string(extension + rest);
}
