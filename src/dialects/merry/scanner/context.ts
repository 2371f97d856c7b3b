// What the constructs of one document share.
import { Byte } from '../../../engine/bytes.ts';
import type { Doc } from '../../../engine/doc.ts';
import { ask, passInt } from '../../../engine/host.ts';
import { MarkKind } from '../../../engine/marks.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { PassedHtml } from '../../../engine/passed-html.ts';
import { WHOLE_DOCUMENT } from '../../../engine/protocol.ts';
import { findByte } from '../../../engine/search.ts';
import { Commands } from './commands.ts';
import { Holes } from './holes.ts';
import { Links } from './links.ts';
import { Lints } from './lints.ts';
import { Fault, Request, Setting } from './protocol.ts';
import { Qualifier } from './qualifier.ts';

/** Holes and uses of tags are numbered through a whole stream. No one scan has the memory to go from here to overflow. */
const HIGHEST_NUMBER = 2_000_000_000;

export class Context {
  readonly doc: Doc;
  readonly text: PassedHtml;
  readonly lints: Lints;
  readonly qualifier: Qualifier;
  readonly holes: Holes;
  readonly links: Links;
  readonly commands: Commands;

  constructor(doc: Doc) {
    const lints = new Lints();
    const holes = new Holes(doc);
    this.doc = doc;
    this.text = new PassedHtml(doc);
    this.lints = lints;
    this.qualifier = new Qualifier(lints);
    this.holes = holes;
    this.links = new Links(doc, holes);
    this.commands = new Commands(doc, holes);
  }

  start(): void {
    this.text.start();
    this.lints.start();
    this.holes.start();
    this.links.start();
  }

  /** Lets go of the output that is settled, after a scan that has reached `at`. */
  release(at: i32, last: boolean): void {
    const { holes, links } = this;
    holes.release(last);
    links.forgetReleased();
    if (Math.max(holes.next, links.nextUse) > HIGHEST_NUMBER) this.doc.fail(Fault.TooManyTags, at);
    const held = holes.heldBytes + links.heldBytes;
    if (held === 0) return;
    passInt(held);
    passInt(at);
    ask(Request.CheckHeld);
  }

  /**
   * Whether a `rewrite` could replace the verbatim or fence whose qualifier was read last. Where commands may not run,
   * any `rewrite` is an error, so nothing has to wait for one.
   */
  isRewritable(): boolean {
    return this.doc.has(Setting.RunsCommands) && this.qualifier.tags.length > 0 && !this.qualifier.isCode;
  }

  /** Marks src[from, to), which is written next, if it holds raw HTML. Give the result to `endHtml` after it. */
  startHtml(kind: MarkKind, src: Bytes, from: i32, to: i32): boolean {
    const { doc } = this;
    if (!doc.wants(kind) || doc.safe || findByte(src, from, to, Byte.Less) === to) return false;
    doc.mark(kind, from);
    return true;
  }

  endHtml(isMarked: boolean): void {
    if (isMarked) this.doc.mark(MarkKind.HtmlEnd, WHOLE_DOCUMENT);
  }
}
