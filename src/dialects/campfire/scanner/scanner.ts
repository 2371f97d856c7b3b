// Reads a story, with the files that it includes, and writes each card as it ends. Across chunks it holds only the
// card that has not ended. The story itself, its names and links, is the host's, as a project shares it between files.
import { Byte } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { ask, passInt } from '../../../engine/host.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { writeAnswer } from '../../../engine/requests.ts';
import { Scanner } from '../../../engine/scanner.ts';
import { Markup } from './markup.ts';
import { Request } from './protocol.ts';
import { Reader } from './reader.ts';

export class CampfireScanner extends Scanner {
  private readonly markup: Markup;
  /** One for each depth of inclusion. */
  private readonly readers: Reader[];

  constructor(doc: Doc) {
    super(doc);
    const markup = new Markup(doc);
    this.markup = markup;
    this.readers = [new Reader(doc, markup)];
  }

  start(): void {
    this.markup.tag.length = 0;
    this.readers[0].start();
  }

  scan(src: Bytes, end: i32, last: boolean): i32 {
    const { readers, doc } = this;
    this.markup.linkCount = ask(Request.BeginScan);
    readers[0].attach(src, end, last);
    for (let depth = 0; depth >= 0; ) {
      // A line of an included file is no line of the document.
      doc.lines.isMuted = depth > 0;
      if (!readers[depth].readToInclude()) {
        if (depth-- > 0) ask(Request.LeaveFile);
      } else if (this.enterFile(depth + 1)) {
        depth++;
      }
    }
    passInt(last ? 1 : 0);
    ask(Request.EndScan);
    return readers[0].at;
  }

  private enterFile(depth: i32): boolean {
    if (depth === this.readers.length) this.readers.push(new Reader(this.doc, this.markup));
    const reader = this.readers[depth];
    const { file } = reader;
    file.length = 0;
    passInt(depth);
    if (!writeAnswer(file, Request.EnterFile)) return false;
    file.byte(Byte.Nul);
    reader.start();
    reader.attach(file.bytes, file.length - 1, true);
    return true;
  }
}
