// What stands round a fence whose info string is read in full: the tab of a code group, or a figure with its title.

import { Byte } from '../../../../engine/bytes.ts';
import type { Doc } from '../../../../engine/doc.ts';
import { MarkKind } from '../../../../engine/marks.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import { Output } from '../../../../engine/output.ts';
import { writeAttribute } from '../inline/attributes.ts';
import { unescapeInto } from '../inline/link-values.ts';
import { PLAIN_TEXT } from '../syntax.ts';
import { FenceInfo } from './fence-info.ts';
import { writeTabStart } from './tabs.ts';

export class RichFence {
  readonly info: FenceInfo = new FenceInfo();
  private readonly doc: Doc;
  private readonly note: Output = new Output();
  private endTag: string = '';

  constructor(doc: Doc) {
    this.doc = doc;
  }

  /** Reads the info string src[from, to), and writes what comes before the block itself. */
  open(src: Bytes, from: i32, to: i32, isTab: boolean): void {
    const { doc, info } = this;
    const { out } = doc;
    info.scan(src, from, to);
    const label = info.title.length === 0 && isTab ? info.language : info.title;
    this.endTag = isTab ? '</div>\n' : label.length > 0 ? '</figure>\n' : '';
    if (isTab) {
      writeTabStart(doc, from, 0);
      if (label.length === 0) out.string('text');
    } else if (label.length > 0) {
      doc.mark(MarkKind.Block, from);
      out.string('<figure class="markdown-code">\n<figcaption>');
    } else {
      return;
    }
    out.text(label.bytes, 0, label.length, PLAIN_TEXT);
    out.string(isTab ? '</p>\n' : '</figcaption>\n');
  }

  /** The note of the mark is the clean language, which may be empty, and after a space the rest of the info string. */
  writeCodeStart(src: Bytes, from: i32, to: i32): void {
    const { doc, note } = this;
    const { out } = doc;
    const { language, markedLines, attributes, restFrom } = this.info;
    if (doc.wants(MarkKind.Code)) {
      note.length = 0;
      note.copy(language.bytes, 0, language.length);
      if (restFrom < to) note.byte(Byte.Space);
      unescapeInto(note, src, restFrom, to, true);
      doc.markWithNote(MarkKind.Code, from, note.bytes, 0, note.length);
    }
    doc.mark(MarkKind.Block, from);
    out.string('<pre');
    if (markedLines.length > 0) writeAttribute(out, ' data-marked-lines', markedLines.bytes, 0, markedLines.length);
    attributes.write(out, doc.safe);
    out.string('><code');
    if (language.length > 0) {
      out.string(' class="language-');
      out.text(language.bytes, 0, language.length, PLAIN_TEXT);
      out.byte(Byte.Quote);
    }
    out.byte(Byte.Greater);
  }

  close(): void {
    this.doc.out.string(this.endTag);
  }
}
