// A frame made of fixed text with named slots, which is what every kind of template comes to.
import type { Output } from '../core/output.ts';
import { type Frame, type Page, Wait } from '../core/page.ts';
import { encodeUtf8 } from '../core/utf8.ts';

/** The head is all before the first slot for the content, and the tail all after it. */
export abstract class SlottedFrame implements Frame {
  waitsFor: Wait;
  readonly omitsContent: boolean;
  /** Fixed bytes, or the name of a slot. */
  protected readonly parts: (Uint8Array | string)[];
  private readonly contentSlot: string;
  private readonly contentAt: number;

  /** `pieces` are text and names in turn, as splitting a template at its placeholders gives them. */
  constructor(pieces: string[], contentSlot: string) {
    this.parts = pieces.map((piece, i) => (i % 2 === 0 ? encodeUtf8(piece) : piece));
    this.contentSlot = contentSlot;
    this.contentAt = this.parts.indexOf(contentSlot);
    this.omitsContent = this.contentAt < 0;
    this.waitsFor = this.parts.lastIndexOf(contentSlot) === this.contentAt ? Wait.Metadata : Wait.End;
  }

  writeHead(out: Output, page: Page): void {
    this.writeParts(out, page, 0, this.contentAt);
  }

  writeTail(out: Output, page: Page): void {
    this.writeParts(out, page, this.contentAt + 1, this.parts.length);
  }

  /** `index` is the slot's among the pieces. */
  protected abstract writeSlot(out: Output, page: Page, name: string, index: number): void;

  private writeParts(out: Output, page: Page, from: number, to: number): void {
    for (let i = from; i < to; i++) {
      const part = this.parts[i];
      if (typeof part !== 'string') out.append(part);
      else if (part === this.contentSlot) out.append(page.content);
      else this.writeSlot(out, page, part, i);
    }
  }
}
