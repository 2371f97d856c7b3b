// What the writers of one document share.
import type { Doc } from '../../../engine/doc.ts';
import { ESCAPE_TEXT } from '../../../engine/escape.ts';
import { passInt } from '../../../engine/host.ts';
import type { Bytes } from '../../../engine/memory.ts';
import type { Output } from '../../../engine/output.ts';
import { BracketTag } from './bracket-tag.ts';
import { JoinedLines } from './joined-lines.ts';
import { Setting } from './protocol.ts';
import { TextWriter } from './text.ts';

export class Context {
  readonly doc: Doc;
  readonly out: Output;
  readonly text: TextWriter;
  readonly tag: BracketTag = new BracketTag();
  readonly joined: JoinedLines = new JoinedLines();

  constructor(doc: Doc) {
    this.doc = doc;
    this.out = doc.out;
    this.text = new TextWriter(doc.out);
  }

  get isQuoted(): boolean {
    return this.doc.has(Setting.Quoted);
  }

  get isInSite(): boolean {
    return this.doc.has(Setting.InSite);
  }

  start(): void {
    if (this.doc.has(Setting.NewReplacements)) this.text.replacements.load();
  }

  /** The offset of the current tag in the document. */
  locateTag(src: Bytes): i32 {
    return this.joined.locate(src, this.tag.from);
  }

  /** Passes the host what follows the prefix in the current tag's first field. */
  passTarget(src: Bytes): void {
    this.text.pass(src, this.tag.targetFrom, this.tag.fieldTo(0));
  }

  passPlace(src: Bytes): void {
    passInt(this.locateTag(src));
  }

  /** Shows the current tag as text, when the site cannot honour it. */
  writeFailedTag(src: Bytes): void {
    this.text.writeShown(src, this.tag.from, this.tag.to, ESCAPE_TEXT);
  }
}
