// The five lines that may open a document, such as `#+TITLE: Beans`. With one missing, all of them are text.
import { Byte, startsWith } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { ask, passInt, passText } from '../../../engine/host.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { UNSETTLED } from '../../../engine/scanner.ts';
import { findLineEnd } from '../../../engine/search.ts';
import { Fault, HEADER_FIELDS, Request, Setting } from './protocol.ts';

function startsField(src: Bytes, at: i32, end: i32, name: string): boolean {
  return (
    startsWith(src, at, end, '#+') && startsWith(src, at + 2, end, name) && src[at + 2 + name.length] === Byte.Colon
  );
}

/** Reads the header, if the document has one, and returns where the body starts. */
export function scanHeader(doc: Doc, src: Bytes, end: i32, last: boolean): i32 {
  let at = 0;
  for (let field = 0; field < HEADER_FIELDS.length; field++) {
    if (at === end && !last) return UNSETTLED;
    if (!startsField(src, at, end, HEADER_FIELDS[field])) {
      if (!doc.has(Setting.NeedsHeader)) return 0;
      passInt(field);
      doc.fail(Fault.NoHeader, at);
    }
    at = Math.min(findLineEnd(src, at, end) + 1, end);
  }
  if (doc.wantsMeta) {
    passText(src, 0, at);
    ask(Request.KeepHeader);
  }
  return at;
}
