// Rhino's scanner. Each scan judges every sign in its input (signs.ts), and then writes what is whole (writer.ts).
// Its states are the header, the body, and between the parts of a list or table in the body. Text leaves at once.
// An unfinished header, element, item or row is held as input, and judged again with the next chunk.
import { Byte } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { passInt } from '../../../engine/host.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { Scanner, UNSETTLED } from '../../../engine/scanner.ts';
import { codePointAt } from '../../../engine/utf8.ts';
import { scanHeader } from './header.ts';
import { Expected, Fault } from './protocol.ts';
import { isListLetter, Signs } from './signs.ts';
import { In, Writer } from './writer.ts';

export class RhinoScanner extends Scanner {
  private readonly signs: Signs;
  private readonly writer: Writer;
  private inBody: boolean = false;
  private owesNewline: boolean = false;

  constructor(doc: Doc) {
    super(doc);
    const signs = new Signs();
    this.signs = signs;
    this.writer = new Writer(doc, signs);
  }

  start(): void {
    this.inBody = this.owesNewline = false;
    this.writer.start();
  }

  scan(src: Bytes, end: i32, last: boolean): i32 {
    const { doc, writer } = this;
    const { out } = doc;
    const from = this.inBody ? 0 : scanHeader(doc, src, end, last);
    if (from === UNSETTLED) return 0;
    this.inBody = true;
    this.signs.judge(src, from, end, last);
    writer.at = from;
    writer.sign = 0;
    this.writeSettled(src, end, last);
    if (out.length > 0) this.owesNewline = out.bytes[out.length - 1] !== Byte.Newline;
    if (last) writer.text.end();
    if (last && this.owesNewline) out.byte(Byte.Newline);
    return writer.at;
  }

  private writeSettled(src: Bytes, end: i32, last: boolean): void {
    const { writer } = this;
    for (;;) {
      if (writer.place === In.Body) writer.writeText(src);
      if (writer.at === end && (!last || writer.place === In.Body)) return;
      const verdict = this.judgePart(src);
      if (verdict === UNSETTLED) return;
      if (verdict < 0) this.failAt(src, end, verdict);
      writer.writePart(src);
    }
  }

  private failAt(src: Bytes, end: i32, verdict: i32): void {
    const at = this.signs.faultPosition(verdict);
    const expected = this.signs.faultExpected(verdict);
    if (expected === Expected.Element) {
      passInt(src[at]);
      this.doc.fail(Fault.NoElement, at + 1);
    } else if (at < end) {
      passInt(codePointAt(src, at));
      passInt(expected);
      this.doc.fail(Fault.Unexpected, at);
    } else {
      passInt(expected);
      passInt(this.writer.at);
      passInt(end);
      this.doc.fail(Fault.EndedEarly, at);
    }
  }

  /** Any fault in a list or table of the body is fatal, so each of their parts can be judged by itself. */
  private judgePart(src: Bytes): i32 {
    const { signs, writer } = this;
    const { at, sign } = writer;
    switch (writer.place) {
      case In.Body: {
        const hasParts = src[at] === Byte.Percent && (isListLetter(src[at + 1]) || src[at + 1] === Byte.UpperT);
        return hasParts ? sign : signs.requireElement(sign);
      }
      case In.TableStart:
        return signs.judgeRow(at, sign, Byte.UpperH);
      case In.TableAfterHead:
        return signs.judgeRow(at, sign, Byte.UpperR);
      case In.TableAfterRow:
        return src[at] === Byte.UpperR ? signs.judgeRow(at, sign, Byte.UpperR) : signs.require(at, Byte.Percent, sign);
      default:
        return writer.isAtItem(src) ? signs.judgeRun(sign + 1, Byte.Percent) : sign;
    }
  }
}
