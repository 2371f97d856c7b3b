// Rhino's body. Text leaves at once, an element when it is known to be whole, and a list or table part by part.
import { Byte } from '../../../core/bytes.ts';
import type { Doc } from '../../../core/doc.ts';
import { type Scanner, UNSETTLED } from '../../../core/scanner.ts';
import { syntaxError } from '../faults.ts';
import { scanHeader } from '../header.ts';
import type { RhinoToolOptions } from '../options.ts';
import { isListLetter, Marks } from './signs.ts';
import { In, Writer } from './writer.ts';

export class RhinoScanner implements Scanner {
  private readonly doc: Doc<RhinoToolOptions>;
  private readonly marks = new Marks();
  private readonly writer: Writer;
  private inBody = false;
  private owesNewline = false;

  constructor(doc: Doc<RhinoToolOptions>) {
    this.doc = doc;
    this.writer = new Writer(doc, this.marks);
  }

  start(): void {
    this.inBody = this.owesNewline = false;
    this.writer.start();
  }

  scan(src: Uint8Array, end: number, last: boolean): number {
    const { doc, writer } = this;
    const { out } = doc;
    const from = this.inBody ? 0 : scanHeader(doc, src, end, last);
    if (from === UNSETTLED) return 0;
    this.inBody = true;
    this.marks.judge(src, from, end, last);
    writer.at = from;
    writer.mark = 0;
    this.writeSettled(src, end, last);
    if (out.length > 0) this.owesNewline = out.bytes[out.length - 1] !== Byte.Newline;
    if (last && this.owesNewline) out.byte(Byte.Newline);
    return writer.at;
  }

  private writeSettled(src: Uint8Array, end: number, last: boolean): void {
    const { marks, writer } = this;
    for (;;) {
      if (writer.place === In.Body) writer.writeText(src);
      if (writer.at === end && (!last || writer.place === In.Body)) return;
      const verdict = this.judgePart(src);
      if (verdict === UNSETTLED) return;
      if (verdict < 0) {
        throw syntaxError(this.doc, src, end, writer.at, marks.faultPosition(verdict), marks.faultExpected(verdict));
      }
      writer.writePart(src);
    }
  }

  /** Any fault in a list or table of the body is fatal, so each of their parts can be judged by itself. */
  private judgePart(src: Uint8Array): number {
    const { marks, writer } = this;
    const { at, mark } = writer;
    switch (writer.place) {
      case In.Body: {
        const hasParts = src[at] === Byte.Percent && (isListLetter(src[at + 1]) || src[at + 1] === Byte.UpperT);
        return hasParts ? mark : marks.requireElement(mark);
      }
      case In.TableStart:
        return marks.judgeRow(at, mark, Byte.UpperH);
      case In.TableAfterHead:
        return marks.judgeRow(at, mark, Byte.UpperR);
      case In.TableAfterRow:
        return src[at] === Byte.UpperR ? marks.judgeRow(at, mark, Byte.UpperR) : marks.require(at, Byte.Percent, mark);
      default:
        return writer.isAtItem(src) ? marks.judgeRun(mark + 1, Byte.Percent) : mark;
    }
  }
}
