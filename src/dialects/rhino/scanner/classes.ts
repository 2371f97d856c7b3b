// The markup that holds a class name, which the option `rhinoClasses` can change for each document.
import type { Doc } from '../../../engine/doc.ts';
import { passText } from '../../../engine/host.ts';
import { type Ints, newInts } from '../../../engine/memory.ts';
import { Output } from '../../../engine/output.ts';
import { writeAnswer } from '../../../engine/requests.ts';
import { Request, Setting } from './protocol.ts';

export const enum Classed {
  ImageOpen,
  CodeOpen,
  BlockOpen,
  AfterHeadingId,
  PermalinkOpen,
  HeadingClose,
  QuoteOpen,
  Count,
}

export class ClassMarkup {
  private readonly doc: Doc;
  private readonly pieces: Output = new Output();
  /** Where each piece starts in `pieces`, and where the last one ends. */
  private readonly edges: Ints = newInts(Classed.Count + 1);
  private isUsual: boolean = false;

  constructor(doc: Doc) {
    this.doc = doc;
  }

  start(): void {
    const isUsual = !this.doc.has(Setting.RenamesClasses);
    if (isUsual && this.isUsual) return;
    this.isUsual = isUsual;
    this.pieces.length = 0;
    this.add(Classed.ImageOpen, '<img class="', 'post-img', '" alt="');
    this.add(Classed.CodeOpen, '<code class="', 'inline-code', '">');
    this.add(Classed.BlockOpen, '<pre>\n<code class="', 'language-', '');
    this.add(Classed.AfterHeadingId, '" class="', 'post-subtitle', '">');
    this.add(Classed.PermalinkOpen, ' <a class="', 'head-tag', '" href="#');
    this.add(Classed.HeadingClose, '">§</a></h2>\n<div class="', 'sp', '"></div>');
    this.add(Classed.QuoteOpen, '<blockquote>\n<div class="', 'cursor', '">></div>\n');
  }

  write(piece: Classed): void {
    this.doc.out.copy(this.pieces.bytes, this.edges[piece], this.edges[piece + 1]);
  }

  private add(piece: Classed, before: string, name: string, after: string): void {
    const { pieces } = this;
    pieces.string(before);
    const nameFrom = pieces.length;
    pieces.string(name);
    if (!this.isUsual) {
      passText(pieces.bytes, nameFrom, pieces.length);
      pieces.length = nameFrom;
      writeAnswer(pieces, Request.RenameClass);
    }
    pieces.string(after);
    this.edges[piece + 1] = pieces.length;
  }
}
