// What stands round a fence whose info string is read in full: the tab of a code group, or a figure with its title.

import { Byte } from '../../../../engine/bytes.ts';
import type { Doc } from '../../../../engine/doc.ts';
import { Literal, Wrapper } from '../../../../engine/literal.ts';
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
  private readonly figure: Wrapper = new Wrapper('<figure class="markdown-code">\n<figcaption>', '</figure>\n');
  private readonly captionEnd: Literal = new Literal('</figcaption>\n');
  private readonly preStart: Literal = new Literal('<pre');
  private readonly languageStart: Literal = new Literal('><code class="language-');
  private isTab: boolean = false;

  constructor(doc: Doc) {
    this.doc = doc;
  }

  /** Reads the info string src[from, to), and writes what comes before the block itself. */
  open(src: Bytes, from: i32, to: i32, isTab: boolean): void {
    const { doc, info } = this;
    const { out } = doc;
    info.scan(src, from, to);
    const label = info.title.length === 0 && isTab ? info.language : info.title;
    this.isTab = isTab;
    if (isTab) {
      writeTabStart(doc, from, 0);
      if (label.length === 0) out.string('text');
    } else if (label.length > 0) {
      doc.mark(MarkKind.Block, from);
      out.literal(this.figure.open);
    } else {
      return;
    }
    out.text(label.bytes, 0, label.length, PLAIN_TEXT);
    if (isTab) out.string('</p>\n');
    else out.literal(this.captionEnd);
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
    out.literal(this.preStart);
    if (markedLines.length > 0) writeAttribute(out, ' data-marked-lines', markedLines.bytes, 0, markedLines.length);
    attributes.write(out, doc.safe);
    if (language.length > 0) {
      out.literal(this.languageStart);
      out.text(language.bytes, 0, language.length, PLAIN_TEXT);
      out.byte(Byte.Quote);
    } else {
      out.string('><code');
    }
    out.byte(Byte.Greater);
  }

  close(): void {
    if (this.isTab) this.doc.out.string('</div>\n');
    else if (this.info.title.length > 0) this.doc.out.literal(this.figure.close);
  }
}
