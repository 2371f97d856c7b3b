// A site's first pass. It runs the scanner of documents, so that a tag counts exactly where it will be honoured later,
// throws its output away, and writes a list of each page's findings. One page may come in chunks, and then what the
// scanner of documents holds is held. A batch of pages waits for its end.
import { Byte } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import type { Bytes } from '../../../engine/memory.ts';
import type { Output } from '../../../engine/output.ts';
import { Scanner } from '../../../engine/scanner.ts';
import { findByte } from '../../../engine/search.ts';
import { codePointAt } from '../../../engine/utf8.ts';
import { Fault, Setting } from './protocol.ts';
import { MmuScanner } from './scanner.ts';

const BYTE_ORDER_MARK = 0xfeff;
const BYTE_ORDER_MARK_SIZE = 3;

/** How many bytes the host looks at to tell UTF-16 that has no byte order mark. */
const SNIFFED_SIZE = 64;

export class SurveyScanner extends Scanner {
  private readonly pages: MmuScanner;
  private readonly json: Output;

  constructor(doc: Doc) {
    super(doc);
    const pages = new MmuScanner(doc);
    this.pages = pages;
    this.json = pages.context.findings.json;
  }

  start(): void {
    this.pages.start();
    this.json.length = 0;
    this.json.string('[[[');
  }

  scan(src: Bytes, end: i32, last: boolean): i32 {
    const { json } = this;
    const { out } = this.doc;
    let consumed = end;
    if (!this.doc.has(Setting.Batch)) consumed = this.pages.scan(src, end, last);
    else if (last) this.scanBatch(src, end);
    else consumed = 0;
    if (last) json.string(']]]');
    out.length = 0;
    out.copy(json.bytes, 0, json.length);
    json.length = 0;
    return consumed;
  }

  private scanBatch(src: Bytes, end: i32): void {
    for (let from = 1; from <= end; ) {
      const to = findByte(src, from, end, Byte.Nul);
      for (let at = from; at < Math.min(to, from + SNIFFED_SIZE); at++) {
        if (src[at] < Byte.Tab) this.doc.fail(Fault.UnfitForBatch, at);
      }
      if (from > 1) this.json.string(']],[[');
      this.doc.out.length = 0;
      this.pages.start();
      this.pages.scanRange(
        src,
        codePointAt(src, from) === BYTE_ORDER_MARK ? from + BYTE_ORDER_MARK_SIZE : from,
        to,
        true,
      );
      from = to + 1;
    }
  }
}
