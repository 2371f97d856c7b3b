// What safe mode means for every dialect: which URLs may stand, and how it says what it changed.
import { Byte, startsWith } from './bytes.ts';
import type { Doc } from './doc.ts';
import { ask, passInt, passText } from './host.ts';
import { MarkKind } from './marks.ts';
import type { Bytes } from './memory.ts';
import { SharedFault, SharedRequest } from './protocol.ts';
import { findByte } from './search.ts';

/** Whether html[from, to), an attribute's value, is a relative URL or one with a harmless scheme. */
export function isSafeUrl(html: Bytes, from: i32, to: i32, isImage: boolean): boolean {
  if (startsWith(html, from, to, 'https://') || startsWith(html, from, to, 'http://')) return true;
  if (findByte(html, from, to, Byte.Colon) === to && findByte(html, from, to, Byte.Ampersand) === to) return true;
  passText(html, from, to);
  passInt(isImage ? 1 : 0);
  return ask(SharedRequest.IsSafeUrl) === 1;
}

/**
 * In safe mode, the value that is the output from `valueStart` on becomes `#` if it could run script. It judges the
 * bytes that the browser will get, whatever the source said. Returns whether the value was replaced.
 */
export function removeUnsafeUrl(doc: Doc, valueStart: i32, where: i32, isImage: boolean): boolean {
  const { out } = doc;
  if (!doc.safe || isSafeUrl(out.bytes, valueStart, out.length, isImage)) return false;
  out.length = valueStart;
  out.byte(Byte.Hash);
  doc.warn(SharedFault.UnsafeUrl, where);
  return true;
}

/** Call this straight after writing the value of an `href` or `src` from `valueStart` in `doc.out`. It marks it too. */
export function guardUrl(doc: Doc, valueStart: i32, where: i32, isImage: boolean): void {
  if (doc.safe) removeUnsafeUrl(doc, valueStart, where, isImage);
  doc.mark(isImage ? MarkKind.Image : MarkKind.Link, where);
}

/** Reports that safe mode wrote raw HTML as text. */
export function warnEscapedHtml(doc: Doc, where: i32): void {
  doc.warn(SharedFault.EscapedHtml, where);
}
