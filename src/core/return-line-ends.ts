import { Byte } from './bytes.ts';
import type { Doc } from './doc.ts';
import { countByte, findByte, findLineEnd } from './search.ts';

/**
 * In most languages a lone carriage return is text. A file that has several and no line feed was saved with
 * classic Mac line ends, and a comment at its top would swallow all of it in silence.
 */
export function warnOfReturnLineEnds(doc: Doc, src: Uint8Array, end: number): void {
  if (findLineEnd(src, 0, end) < end || doc.lineAt(0) > 1) return;
  if (countByte(src, 0, end, Byte.Return) < (src[end - 1] === Byte.Return ? 2 : 3)) return;
  const message = 'the file is read as one line, because a carriage return alone does not end one';
  doc.warn('return-line-ends', findByte(src, 0, end, Byte.Return), message, 'save it with LF or CRLF line ends');
}
