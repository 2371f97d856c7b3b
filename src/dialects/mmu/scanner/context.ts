import type { Doc } from '../../../core/doc.ts';
import { ESCAPE_TEXT } from '../../../core/escape.ts';
import type { Output } from '../../../core/output.ts';
import { BracketTag } from './bracket-tag.ts';
import type { SiteHooks, TagFault } from '../hooks.ts';
import { JoinedLines } from './joined-lines.ts';
import type { MmuToolOptions } from '../options.ts';
import { TextWriter } from './text.ts';

/** What the writers of one document share. */
export class Context {
  readonly doc: Doc<MmuToolOptions>;
  readonly out: Output;
  readonly text: TextWriter;
  readonly tag: BracketTag = new BracketTag();
  readonly joined: JoinedLines = new JoinedLines();
  site: SiteHooks | undefined = undefined;
  /** Whether the document is shown inside another page, where its ids could clash. */
  isQuoted = false;

  constructor(doc: Doc<MmuToolOptions>) {
    this.doc = doc;
    this.out = doc.out;
    this.text = new TextWriter(doc.out);
  }

  start(): void {
    const { mmuSite, mmuReplacements } = this.doc.options;
    this.site = mmuSite;
    this.isQuoted = mmuSite?.quotedFrom !== undefined;
    this.text.replacements = mmuReplacements;
  }

  /** The offset of the current tag in the document. */
  locateTag(src: Uint8Array): number {
    return this.joined.locate(src, this.tag.from);
  }

  /** What follows the prefix in the current tag's first field. */
  target(src: Uint8Array): string {
    return this.text.decode(src, this.tag.targetFrom, this.tag.fieldTo(0));
  }

  attribute(src: Uint8Array, key: string): string | undefined {
    const { tag } = this;
    return tag.findAttribute(src, key) ? this.text.decode(src, tag.valueFrom, tag.valueTo) : undefined;
  }

  /** Tells the site of a fault in the current tag, and shows the tag as text. */
  writeFailedTag(src: Uint8Array, fault: TagFault): void {
    this.site?.report(fault, this.doc.placeAt(this.locateTag(src)));
    this.text.writeShown(src, this.tag.from, this.tag.to, ESCAPE_TEXT);
  }
}
