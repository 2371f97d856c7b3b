// A JMU document as one line of JSON. All input is settled at once, and reader.ts has the state.
import { Byte } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { Scanner } from '../../../engine/scanner.ts';
import { JmuReader } from './reader.ts';

export class JmuScanner extends Scanner {
  private readonly reader: JmuReader;
  private hasBegun: boolean = false;

  constructor(doc: Doc) {
    super(doc);
    this.reader = new JmuReader(doc, doc.out);
  }

  start(): void {
    this.hasBegun = false;
  }

  scan(src: Bytes, end: i32, last: boolean): i32 {
    const { reader } = this;
    if (!this.hasBegun) reader.begin(0);
    this.hasBegun = true;
    reader.read(src, 0, end);
    if (last) {
      reader.finish(end);
      this.doc.out.byte(Byte.Newline);
    }
    return end;
  }
}
