// cmark-gfm finds e-mail addresses last, in each run of finished text, so escapes and entities can be part of one.
// This does the same to the output. An address holds no byte that is escaped there.

import { Byte, isLetter, isLetterOrDigit, startsWith } from '../../../../engine/bytes.ts';
import type { Doc } from '../../../../engine/doc.ts';
import { MarkKind } from '../../../../engine/marks.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import { Output } from '../../../../engine/output.ts';
import { NO_MATCH } from '../syntax.ts';
import { LINK_END, LINK_START, MAILTO, URL_END } from './tags.ts';

const enum Scheme {
  None,
  Mailto,
  Xmpp,
}

function isInHost(byte: i32): boolean {
  return isLetterOrDigit(byte) || byte === Byte.Dash || byte === Byte.Underscore;
}

/** Whether `scheme` ends at `end`, and is not the end of a longer word. */
function endsInScheme(text: Bytes, from: i32, end: i32, scheme: string): boolean {
  const start = end - scheme.length;
  return start >= from && startsWith(text, start, end, scheme) && (start === from || !isLetterOrDigit(text[start - 1]));
}

export class BareEmails {
  private readonly run: Output = new Output();
  private scheme: Scheme = Scheme.None;

  /** Makes links of the addresses in the text that is the output from `from` on. Its block starts at `blockAt`. */
  link(doc: Doc, from: i32, blockAt: i32): void {
    const { out } = doc;
    let firstAt = from;
    while (firstAt < out.length && out.bytes[firstAt] !== Byte.At) firstAt++;
    if (firstAt === out.length) return;
    const { run } = this;
    run.length = 0;
    run.copy(out.bytes, from, out.length);
    out.length = from;
    const { bytes, length } = run;
    let written = 0;
    for (let at = firstAt - from; at < length; at++) {
      if (bytes[at] !== Byte.At) continue;
      const start = this.findStart(bytes, written, at);
      const end = start === at ? NO_MATCH : this.findEnd(bytes, at, length);
      if (end === NO_MATCH || (this.scheme === Scheme.Xmpp && doc.safe)) continue;
      out.copy(bytes, written, start);
      out.literal(LINK_START);
      if (this.scheme === Scheme.None) out.literal(MAILTO);
      out.copy(bytes, start, end);
      doc.mark(MarkKind.Link, blockAt);
      out.literal(URL_END);
      out.copy(bytes, start, end);
      out.literal(LINK_END);
      written = end;
    }
    out.copy(bytes, written, length);
  }

  private findStart(text: Bytes, from: i32, atSign: i32): i32 {
    this.scheme = Scheme.None;
    let start = atSign;
    for (; start > from; start--) {
      const byte = text[start - 1];
      if (isInHost(byte) || byte === Byte.Dot || byte === Byte.Plus) continue;
      if (endsInScheme(text, from, start, 'xmpp:')) this.scheme = Scheme.Xmpp;
      else if (!endsInScheme(text, from, start, 'mailto:')) break;
      else if (this.scheme === Scheme.None) this.scheme = Scheme.Mailto;
    }
    return start;
  }

  private findEnd(text: Bytes, atSign: i32, to: i32): i32 {
    let hasDot = false;
    let end = atSign + 1;
    for (; end < to; end++) {
      const byte = text[end];
      if (byte === Byte.At) return NO_MATCH;
      if (byte === Byte.Dot && end + 1 < to && isLetterOrDigit(text[end + 1])) hasDot = true;
      else if (!isInHost(byte) && !(byte === Byte.Slash && this.scheme === Scheme.Xmpp)) break;
    }
    return hasDot && isLetter(text[end - 1]) ? end : NO_MATCH;
  }
}
