// What the parts of Markdown's scanner share.
import type { Doc } from '../../../engine/doc.ts';
import type { Output } from '../../../engine/output.ts';
import { Definitions } from './definitions.ts';
import { uses } from './extensions.ts';
import { Footnotes } from './footnotes.ts';
import type { CardLinkHooks } from './inline/card-link.ts';
import { KeptHtml } from './kept-html/kept-html.ts';
import { LeafText } from './leaf-text.ts';
import { Extension, Setting } from './protocol.ts';

/** What a kind of Markdown has beyond CommonMark. */
export class Flavor {
  /** Tables, strikethrough, bare links and task lists. */
  hasExtensions: boolean = false;
  hasFootnotes: boolean = false;
  hasFrontMatter: boolean = false;
}

export const COMMONMARK: Flavor = { hasExtensions: false, hasFootnotes: false, hasFrontMatter: false };
export const GFM: Flavor = { hasExtensions: true, hasFootnotes: true, hasFrontMatter: true };

/** What the block parser, the block writer and the inline code share about one document. */
export class Context {
  readonly doc: Doc;
  readonly out: Output;
  readonly flavor: Flavor;
  readonly cardLinks: CardLinkHooks | null;
  readonly leaf: LeafText;
  readonly definitions: Definitions;
  readonly footnotes: Footnotes;
  /** Whether every definition has been read, so that a label without one is plain text. */
  isComplete: boolean = false;
  private kept: KeptHtml | null = null;

  constructor(doc: Doc, flavor: Flavor, cardLinks: CardLinkHooks | null) {
    this.doc = doc;
    this.out = doc.out;
    this.flavor = flavor;
    this.cardLinks = cardLinks;
    const leaf = new LeafText();
    this.leaf = leaf;
    this.definitions = new Definitions(doc, leaf);
    this.footnotes = new Footnotes(doc.out);
  }

  /** Whether one of GFM's five extensions is on, by the flavor or by name. */
  /* @inline */
  hasGfm(extension: Extension): boolean {
    const { flavor } = this;
    return (extension === Extension.Footnotes ? flavor.hasFootnotes : flavor.hasExtensions) || this.doc.has(extension);
  }

  /** Reach it only where the document `uses` Setting.AllowHtml. */
  keptHtml(): KeptHtml {
    if (this.kept === null) this.kept = new KeptHtml(this.doc);
    return this.kept as KeptHtml;
  }

  /** Call these inside the tags of anything that can hold raw HTML, so that `allowHtml` can keep that within it. */
  /* @inline */
  enterContainer(): void {
    if (uses(this.doc, Setting.AllowHtml)) this.keptHtml().open.enter();
  }

  /* @inline */
  leaveContainer(): void {
    if (uses(this.doc, Setting.AllowHtml)) this.keptHtml().open.leave();
  }

  start(): void {
    if (uses(this.doc, Setting.AllowHtml)) this.keptHtml().start();
    this.definitions.clear();
    this.footnotes.clear();
  }
}
