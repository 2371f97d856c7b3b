import { Byte } from '../../core/bytes.ts';
import type { Doc } from '../../core/doc.ts';
import type { Scanner } from '../../core/scanner.ts';
import { JsonWriter } from './json-writer.ts';
import type { JmuToolOptions } from './options.ts';
import { JmuReader } from './reader.ts';

export class JmuScanner implements Scanner {
  private readonly doc: Doc<JmuToolOptions>;
  private readonly json: JsonWriter;
  private readonly reader: JmuReader;
  private hasBegun = false;

  constructor(doc: Doc<JmuToolOptions>) {
    this.doc = doc;
    this.json = new JsonWriter(doc.out);
    this.reader = new JmuReader(doc, this.json);
  }

  start(): void {
    this.json.reset();
    this.hasBegun = false;
  }

  scan(src: Uint8Array, end: number, last: boolean): number {
    const { doc, reader } = this;
    if (!this.hasBegun) reader.begin(doc.options.createJmuSink?.(doc.locator) ?? this.json, 0);
    this.hasBegun = true;
    reader.read(src, 0, end);
    if (last) {
      reader.finish(end);
      doc.out.byte(Byte.Newline);
    }
    return end;
  }
}
