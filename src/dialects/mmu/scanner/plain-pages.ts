// The site's pages whose names need nothing done to them in a URL. Most links lead to one, and so need no host call.
import { ABSENT, ByteMap } from '../../../engine/byte-map.ts';
import { Byte } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { ask } from '../../../engine/host.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { Output } from '../../../engine/output.ts';
import { NO_ANSWER } from '../../../engine/protocol.ts';
import { Answers, reply, writeAnswer } from '../../../engine/requests.ts';
import { findByte, findLineEnd } from '../../../engine/search.ts';
import { Request, Setting } from './protocol.ts';

export class PlainPages {
  private readonly names: ByteMap = new ByteMap();
  /** The answer to `Request.Whereabouts`. It is empty until the document's first link. */
  private readonly whereabouts: Output = new Output();
  private tagPages: Answers = new Answers(Request.TagPage);
  private rootEnd: i32 = 0;

  start(doc: Doc): void {
    this.whereabouts.length = 0;
    if (!doc.has(Setting.NewPlainPages)) return;
    this.names.clear();
    if (ask(Request.PlainPages) === NO_ANSWER) return;
    this.tagPages = new Answers(Request.TagPage);
    const { bytes, length } = reply;
    for (let from = 0; from < length; ) {
      const to = findLineEnd(bytes, from, length);
      this.names.set(bytes, from, to, 0);
      from = to + 1;
    }
  }

  /** Writes the URL of the page that src[from, to) names, without its extension, if it is one of these. */
  write(out: Output, src: Bytes, from: i32, to: i32): boolean {
    const { whereabouts } = this;
    if (this.names.size === 0) return false;
    const start = out.length;
    this.writeRoot(out);
    const nameStart = out.length;
    const isFromTop = src[from] === Byte.Slash;
    if (!isFromTop) out.copy(whereabouts.bytes, this.rootEnd + 1, whereabouts.length);
    out.copy(src, isFromTop ? from + 1 : from, to);
    if (src[to - 1] === Byte.Slash) out.string('index');
    if (this.names.get(out.bytes, nameStart, out.length) !== ABSENT) return true;
    out.length = start;
    return false;
  }

  /** Returns false if the tag has no page. The caller then takes back what was written. */
  writeTagPage(out: Output, name: Output): boolean {
    this.writeRoot(out);
    return this.tagPages.write(out, name.bytes, 0, name.length);
  }

  private writeRoot(out: Output): void {
    const { whereabouts } = this;
    if (whereabouts.length === 0) {
      writeAnswer(whereabouts, Request.Whereabouts);
      this.rootEnd = findByte(whereabouts.bytes, 0, whereabouts.length, Byte.Space);
    }
    out.copy(whereabouts.bytes, 0, this.rootEnd);
  }
}
