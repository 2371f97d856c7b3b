// Writes the containers that extensions make. It is made when a document first has one.

import { Byte, skipBlanks, trimBlanksEnd } from '../../../../engine/bytes.ts';
import { MarkKind } from '../../../../engine/marks.ts';
import type { Bytes } from '../../../../engine/memory.ts';
import { findLineEnd } from '../../../../engine/search.ts';
import type { Context } from '../context.ts';
import { uses } from '../extensions.ts';
import { Attributes } from '../inline/attributes.ts';
import type { Inline } from '../inline/inline.ts';
import { Extension } from '../protocol.ts';
import { takeHeadingAttributes } from './block-attributes.ts';
import { CalloutWriter } from './callouts.ts';
import { Frame } from './frames.ts';
import { Block, TextFlag } from './records.ts';
import { writeTabStart } from './tabs.ts';

export class ExtensionWriter {
  /** Those of the block that is being written. */
  readonly attributes: Attributes = new Attributes();
  private readonly context: Context;
  private readonly inline: Inline;
  private readonly callouts: CalloutWriter;

  constructor(context: Context, inline: Inline) {
    this.context = context;
    this.inline = inline;
    this.callouts = new CalloutWriter(context, inline);
  }

  /** Writes a record whose text is the context's leaf. Returns false if it must wait for a definition. */
  writeText(kind: Block, flags: i32): boolean {
    const { leaf, doc, out } = this.context;
    const { bytes, from, to } = leaf;
    if (kind === Block.Callout) return this.callouts.open(bytes, from, to);
    if (kind === Block.Terms) return this.writeTerms(bytes, from, to, (flags & TextFlag.StartsList) !== 0);
    writeTabStart(doc, from, flags);
    if (!this.inline.write(bytes, from, to)) return false;
    out.string('</p>\n');
    return true;
  }

  /** Tabs and definitions come in sets, which end with their last. */
  close(frame: Frame, isLast: boolean): void {
    const { out } = this.context;
    if (frame === Frame.Callout || frame === Frame.FoldedCallout) this.callouts.close(frame === Frame.FoldedCallout);
    else if (frame === Frame.Definition) out.string(isLast ? '</dd>\n</dl>\n' : '</dd>\n');
    else out.string(frame === Frame.Tab && isLast ? '</div>\n</div>\n' : '</div>\n');
  }

  private writeTerms(text: Bytes, from: i32, to: i32, startsList: boolean): boolean {
    const { attributes } = this;
    const { doc, out, leaf } = this.context;
    if (startsList) {
      doc.mark(MarkKind.Block, leaf.sourceOf(from));
      out.string('<dl>\n');
    }
    for (let at = from; at < to; ) {
      const lineEnd = findLineEnd(text, at, to);
      let termTo = trimBlanksEnd(text, at, lineEnd);
      doc.mark(MarkKind.Block, leaf.sourceOf(at));
      out.string('<dt');
      if (uses(doc, Extension.Attributes)) {
        termTo = takeHeadingAttributes(attributes, text, at, termTo);
        attributes.write(out, doc.safe);
      }
      out.byte(Byte.Greater);
      if (!this.inline.write(text, at, termTo)) return false;
      out.string('</dt>\n');
      at = skipBlanks(text, lineEnd + 1, to);
    }
    return true;
  }
}
