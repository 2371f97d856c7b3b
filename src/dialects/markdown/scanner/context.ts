import type { Doc } from '../../../core/doc.ts';
import type { Output } from '../../../core/output.ts';
import { Definitions } from './definitions.ts';
import { Footnotes } from './footnotes.ts';
import type { CardLinkHooks } from './inline/card-link.ts';
import { LeafText } from './leaf-text.ts';
import type { MarkdownOptions } from '../options.ts';

/** What a kind of Markdown has beyond CommonMark. */
export interface Flavor {
  /** Tables, strikethrough, bare links and task lists. */
  hasExtensions: boolean;
  hasFootnotes: boolean;
  hasFrontMatter: boolean;
}

export const COMMONMARK: Flavor = { hasExtensions: false, hasFootnotes: false, hasFrontMatter: false };
export const GFM: Flavor = { hasExtensions: true, hasFootnotes: true, hasFrontMatter: true };

/** What the block parser, the block writer and the inline code share about one document. */
export class Context {
  readonly doc: Doc<MarkdownOptions>;
  readonly out: Output;
  readonly flavor: Flavor;
  readonly cardLinks: CardLinkHooks | undefined;
  readonly leaf: LeafText = new LeafText();
  readonly definitions: Definitions = new Definitions();
  readonly footnotes: Footnotes;
  /** Whether every definition has been read, so that a label without one is plain text. */
  isComplete = false;

  constructor(doc: Doc<MarkdownOptions>, flavor: Flavor, cardLinks?: CardLinkHooks) {
    this.doc = doc;
    this.out = doc.out;
    this.flavor = flavor;
    this.cardLinks = cardLinks;
    this.footnotes = new Footnotes(doc.out);
  }

  start(): void {
    this.definitions.clear();
    this.footnotes.clear();
  }
}
