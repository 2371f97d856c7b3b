// Takes the tags of a document's header into `meta`, and checks the style that it names.
import type { Place } from '../../core/diagnostic.ts';
import type { Doc } from '../../core/doc.ts';
import { getsDialectFrame } from '../../core/page.ts';
import { warnRestricted } from '../../core/safe.ts';
import { DEFAULT_STYLE, isFolderName, styleOf } from './style.ts';

/** In the order of the scanner's `Key`. */
const KEYS = ['title', 'author', 'style', 'darkmode', 'keywords', 'category'];

export class Header {
  private readonly doc: Doc;
  /** Where the style is, if the page would link it and it is no folder's name. */
  private badStyle: Place | undefined = undefined;

  constructor(doc: Doc) {
    this.doc = doc;
  }

  set(index: number, value: string, at: number): void {
    const { doc } = this;
    doc.meta[KEYS[index]] = value;
    if (KEYS[index] !== 'style') return;
    const isLinked = getsDialectFrame(doc.options) && doc.options.css === undefined;
    this.badStyle = isLinked && !isFolderName(styleOf(doc.meta)) ? doc.placeAt(at) : undefined;
  }

  /** Call this when a header that has a style ends, as only its last one counts. */
  checkStyle(): void {
    const { doc, badStyle } = this;
    if (badStyle === undefined) return;
    if (doc.safe) {
      warnRestricted(doc, badStyle, 'a style that is not a folder in themes/');
      doc.meta.style = DEFAULT_STYLE;
    } else {
      const message = 'this style is not the name of a folder in themes/, so millrace supplies no stylesheet for it';
      doc.warn('annascript-style-name', badStyle, message, 'use a name with none of / \\ : ? # %');
    }
  }
}
