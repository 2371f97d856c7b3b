import type { Doc } from '../../core/doc.ts';
import { PassedHtml } from '../../core/passed-html.ts';
import { Commands } from './commands.ts';
import { Holes } from './holes.ts';
import { Links } from './links.ts';
import type { MerryToolOptions } from './options.ts';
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

  /** Whether a `rewrite` could replace the verbatim or fence whose qualifier was read last. */
  isRewritable(): boolean {
    return this.commands.areAllowed && this.qualifier.tags.length > 0 && !this.qualifier.isCode;
  }
}
