// Extended Jirai: three fences, with JMU data between the first two and Jirai text between the last two.
import {
  Byte,
  endsLine,
  findLineStart,
  isWhitespace,
  skipBlanks,
  startsWith,
  trimBlanksEnd,
} from '../../core/bytes.ts';
import type { Doc } from '../../core/doc.ts';
import { Output } from '../../core/output.ts';
import { type Scanner, UNSETTLED } from '../../core/scanner.ts';
import { findLineEnd } from '../../core/search.ts';
import { holdsTooMuch } from '../jmu/faults.ts';
import { JsonWriter } from '../jmu/json-writer.ts';
import { JmuReader } from '../jmu/reader.ts';
import type { EjiraiToolOptions } from './options.ts';
import { JiraiScanner } from './scanner.ts';

const FENCE = '(^-^)';
const SHAPE = `the file is ${FENCE}, data, ${FENCE}, text and ${FENCE}, with each fence on a line of its own`;

/** Counts the fences seen. */
const enum Section {
  Before,
  Data,
  Text,
  After,
}

function isFence(src: Uint8Array, at: number, end: number): boolean {
  return (
    src[at] === Byte.OpenParen &&
    startsWith(src, at, end, FENCE) &&
    endsLine(src, skipBlanks(src, at + FENCE.length, end), end)
  );
}

export class EjiraiScanner implements Scanner {
  private readonly doc: Doc<EjiraiToolOptions>;
  private readonly text: JiraiScanner;
  private readonly json = new Output();
  private readonly jsonWriter = new JsonWriter(this.json);
  private readonly data: JmuReader;
  private section = Section.Before;
  private makesMeta = false;

  constructor(doc: Doc<EjiraiToolOptions>) {
    this.doc = doc;
    this.text = new JiraiScanner(doc);
    this.data = new JmuReader(doc, this.jsonWriter);
  }

  start(): void {
    this.text.start();
    this.jsonWriter.reset();
    this.json.length = 0;
    this.section = Section.Before;
    this.makesMeta = this.doc.wantsMeta && this.doc.options.createJmuSink === undefined;
  }

  scan(src: Uint8Array, end: number, last: boolean): number {
    let contentEnd = end;
    while (contentEnd > 0 && isWhitespace(src[contentEnd - 1])) contentEnd--;
    const lastFence = contentEnd - FENCE.length;
    const endsInFence = lastFence > 0 && startsWith(src, lastFence, end, FENCE);
    const lastLine = endsInFence ? findLineStart(src, 0, lastFence) : UNSETTLED;
    for (let at = 0; at < end; ) {
      const from = skipBlanks(src, at, end);
      if (at === lastLine && this.section === Section.Text && from < lastFence) {
        // The fence ends the text only if nothing follows it.
        if (!last) return at;
        this.text.writeLine(src, from, trimBlanksEnd(src, from, lastFence));
        break;
      }
      at = this.scanLine(src, at, from, end) + 1;
    }
    if (last) this.finish(end);
    return end;
  }

  /** Reads the line whose indentation ends at `at`, and returns the position of its end. */
  private scanLine(src: Uint8Array, lineStart: number, at: number, end: number): number {
    const { section } = this;
    if (section !== Section.After && isFence(src, at, end)) {
      this.passFence(at);
      return findLineEnd(src, at, end);
    }
    if (section === Section.Text) return this.text.writeLine(src, at, end);
    if (section === Section.Data) return this.readDataLine(src, lineStart, at, end);
    if (endsLine(src, at, end)) return at;
    const side = section === Section.Before ? 'before the first' : 'after the last';
    throw this.doc.error('ejirai-outside-fences', at, `only empty lines may stand ${side} ${FENCE}`, SHAPE);
  }

  private readDataLine(src: Uint8Array, lineStart: number, at: number, end: number): number {
    const { doc, json } = this;
    const lineEnd = findLineEnd(src, at, end);
    this.data.read(src, lineStart, Math.min(lineEnd + 1, end));
    if (!this.makesMeta) json.length = 0;
    if (json.length > doc.limits.heldBytes) throw holdsTooMuch(doc, at, 'the data section');
    return lineEnd;
  }

  private passFence(at: number): void {
    const { doc, data, section } = this;
    if (section === Section.Before) {
      data.begin(doc.options.createJmuSink?.(doc.locator) ?? this.jsonWriter, at);
    } else if (section === Section.Data) {
      data.finish(at);
      if (this.makesMeta) doc.meta = JSON.parse(this.json.decode());
    } else {
      this.text.closeList();
    }
    this.section++;
  }

  private finish(end: number): void {
    const { section } = this;
    this.text.closeList();
    if (section >= Section.Text) return;
    const role = ['opens the data', 'ends the data'][section];
    throw this.doc.error('ejirai-missing-fence', end, `the ${FENCE} that ${role} is missing`, SHAPE);
  }
}
