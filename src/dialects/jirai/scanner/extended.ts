// Extended Jirai: JMU data between two fences, (^-^), and then Jirai text up to a third or the end. Its state is the
// section that it is in. It holds the data as JSON if `meta` is wanted, and a line of text that ends in a fence until
// it knows whether more follows.
import {
  Byte,
  endsLine,
  findLineStart,
  skipBlanks,
  startsWith,
  trimBlanksEnd,
  trimWhitespaceEnd,
} from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { ask, passInt, passText } from '../../../engine/host.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { Output } from '../../../engine/output.ts';
import { Scanner } from '../../../engine/scanner.ts';
import { findLineEnd } from '../../../engine/search.ts';
import { Setting } from '../../jmu/scanner/protocol.ts';
import { JmuReader } from '../../jmu/scanner/reader.ts';
import { JiraiFault, JiraiRequest, Section } from './protocol.ts';
import { JiraiScanner } from './scanner.ts';

const FENCE = '(^-^)';
const NOWHERE = -1;

/* @inline */
function isFence(src: Bytes, at: i32, end: i32): boolean {
  return (
    src[at] === Byte.OpenParen &&
    startsWith(src, at, end, FENCE) &&
    endsLine(src, skipBlanks(src, at + FENCE.length, end), end)
  );
}

export class EjiraiScanner extends Scanner {
  private readonly text: JiraiScanner;
  private readonly json: Output;
  private readonly data: JmuReader;
  private section: Section = Section.Before;

  constructor(doc: Doc) {
    super(doc);
    const json = new Output();
    this.text = new JiraiScanner(doc);
    this.json = json;
    this.data = new JmuReader(doc, json);
  }

  start(): void {
    this.text.start();
    this.json.length = 0;
    this.section = Section.Before;
  }

  scan(src: Bytes, end: i32, last: boolean): i32 {
    const lastFence = trimWhitespaceEnd(src, 0, end) - FENCE.length;
    const lastLine =
      lastFence > 0 && startsWith(src, lastFence, end, FENCE) ? findLineStart(src, 0, lastFence) : NOWHERE;
    for (let at = 0; at < end; ) {
      const from = skipBlanks(src, at, end);
      if (at === lastLine && this.section === Section.Text && from < lastFence) {
        if (!last) return at;
        this.text.writeLine(src, from, trimBlanksEnd(src, from, lastFence));
        break;
      }
      at = this.scanLine(src, at, from, end) + 1;
    }
    if (last && this.section < Section.Text) this.refuse(JiraiFault.MissingFence, end);
    if (last) this.text.closeList();
    return end;
  }

  /** Reads the line whose indentation ends at `at`, and returns the position of its end. */
  /* @inline */
  private scanLine(src: Bytes, lineStart: i32, at: i32, end: i32): i32 {
    const { section } = this;
    if (section !== Section.After && isFence(src, at, end)) {
      this.passFence(at);
      return findLineEnd(src, at, end);
    }
    if (section === Section.Text) return this.text.writeLine(src, at, end);
    if (section === Section.Data) return this.readDataLine(src, lineStart, at, end);
    if (!endsLine(src, at, end)) this.refuse(JiraiFault.OutsideFences, at);
    return at;
  }

  private readDataLine(src: Bytes, lineStart: i32, at: i32, end: i32): i32 {
    const { doc, json, data } = this;
    const lineEnd = findLineEnd(src, at, end);
    data.read(src, lineStart, Math.min(lineEnd + 1, end));
    if (!doc.wantsMeta) json.length = 0;
    // Only Mandy has its text tagged, and it holds the whole page anyway.
    if (json.length > data.heldLimit && !doc.has(Setting.TagsText)) doc.fail(JiraiFault.TooMuchData, at);
    return lineEnd;
  }

  private passFence(at: i32): void {
    const { json, data, section } = this;
    if (section === Section.Before) {
      data.begin(at);
      this.section = Section.Data;
    } else if (section === Section.Data) {
      data.finish(at);
      if (this.doc.wantsMeta) {
        passText(json.bytes, 0, json.length);
        ask(JiraiRequest.Meta);
      }
      this.section = Section.Text;
    } else {
      this.text.closeList();
      this.section = Section.After;
    }
  }

  private refuse(fault: JiraiFault, at: i32): void {
    passInt(this.section);
    this.doc.fail(fault, at);
  }
}
