import type { Doc } from '../../../core/doc.ts';
import { howToRaise } from '../../../core/limits.ts';
import { PassedHtml } from '../../../core/passed-html.ts';
import { Commands } from '../commands.ts';
import type { MerryToolOptions } from '../options.ts';
import { Holes } from './holes.ts';
import { Links } from './links.ts';
import { Qualifier } from './qualifier.ts';

/** What the constructs of one document share. */
export class Context {
  readonly doc: Doc<MerryToolOptions>;
  readonly text: PassedHtml;
  readonly qualifier: Qualifier;
  readonly holes: Holes;
  readonly links: Links;
  readonly commands: Commands;

  constructor(doc: Doc<MerryToolOptions>) {
    this.doc = doc;
    this.text = new PassedHtml(doc);
    this.qualifier = new Qualifier(doc);
    this.holes = new Holes(doc.out);
    this.links = new Links(doc, this.holes);
    this.commands = new Commands(doc, this.holes);
  }

  start(): void {
    this.text.start();
    this.holes.start();
    this.links.start();
    this.commands.start();
  }

  /** Lets go of the output that is settled, after a scan that has reached `at`. */
  release(at: number, last: boolean): void {
    const { doc, holes, links } = this;
    holes.release(last);
    links.forgetReleased();
    // The driver counts only input and output, and a tagged span need not write anything.
    if (holes.heldBytes + links.heldBytes <= doc.limits.heldBytes) return;
    const message = `tags that wait for a directive take more than the heldBytes limit of ${doc.limits.heldBytes} bytes`;
    throw doc.error('limit-held-bytes', at, message, howToRaise('heldBytes'));
  }

  /** Whether a `rewrite` could replace the verbatim or fence whose qualifier was read last. */
  isRewritable(): boolean {
    return this.commands.areAllowed && this.qualifier.tags.length > 0 && !this.qualifier.isCode;
  }
}
