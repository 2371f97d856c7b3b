// The lines such as `@title: Tides` at the top of a document.
import { Byte, skipBlanks, trimBlanksEnd } from '../../../core/bytes.ts';
import type { Place } from '../../../core/diagnostic.ts';
import type { Doc } from '../../../core/doc.ts';
import { getsDialectFrame } from '../../../core/page.ts';
import { warnRestricted } from '../../../core/safe.ts';
import { findByte } from '../../../core/search.ts';
import { decodeUtf8 } from '../../../core/utf8.ts';
import { headerKeyAt } from './lines.ts';
import { DEFAULT_STYLE, isFolderName, styleOf } from '../style.ts';

/** Reads a document's header into `meta`. */
export class Header {
  private readonly doc: Doc;
  private stylePlace: Place | undefined = undefined;

  constructor(doc: Doc) {
    this.doc = doc;
  }

  /** Reads the header's line src[from, to). */
  readTag(src: Uint8Array, from: number, to: number): void {
    const key = this.doc.wantsMeta ? headerKeyAt(src, from, to) : undefined;
    if (key === undefined) return;
    const value = skipBlanks(src, findByte(src, from, to, Byte.Colon) + 1, to);
    this.doc.meta[key] = decodeUtf8(src, value, trimBlanksEnd(src, value, to));
    if (key === 'style') this.stylePlace = this.doc.placeAt(value);
  }

  /** Checks the style, if the page is going to link it. */
  finish(): void {
    const { doc, stylePlace = 0 } = this;
    if (!getsDialectFrame(doc.options) || doc.options.css !== undefined || isFolderName(styleOf(doc.meta))) return;
    if (doc.safe) {
      warnRestricted(doc, stylePlace, 'a style that is not a folder in themes/');
      doc.meta.style = DEFAULT_STYLE;
    } else {
      const message = 'this style is not the name of a folder in themes/, so millrace supplies no stylesheet for it';
      doc.warn('annascript-style-name', stylePlace, message, 'use a name with none of / \\ : ? # %');
    }
  }
}
