// Makes `pending`: the HTML of the source that has not settled. Most appends only put their text in at a caret.
// The others compile a short window of that source, from which the parts that are already drafted have been folded.
import { escapeHtml } from '../../core/escape.ts';
import type { CommonOptions } from '../../core/options.ts';
import type { DialectDefinition } from '../../core/scanner.ts';
import { findFold, lineRanges, wordRanges } from './fold.ts';
import { MarkdownSketcher } from './markdown-sketcher.ts';
import { OpenElements } from './open-elements.ts';
import { CARET, type Continuation, Sketcher } from './sketcher.ts';
import { draftOptions, type Withholder, withholderFor } from './withheld.ts';

/** A window is folded when it has grown by this much, or more if it is long. */
const LEAST_GROWTH = 384;
const ESCAPED = /["&<>]/;
const ALL_ESCAPED = /["&<>]/g;
/** Half of a surrogate pair or of a CRLF waits for the other. */
const HALF = /[\r\ud800-\udbff]$/;

export class Draft<Options extends CommonOptions> {
  private readonly sketcher: Sketcher<Options>;
  private readonly lineEnds: RegExp;
  private readonly withhold: Withholder | undefined;
  private readonly needsOutput: boolean;
  /** All that is unsettled, and the number of its first line. */
  private source = '';
  private line = 1;
  private half = '';
  private hasBegun = false;
  /** The source, less what has been folded away. */
  private window = '';
  private foldAt = LEAST_GROWTH;
  /** The draft is `folded`, and then the window's HTML after `stub`, which only sets the scene. */
  private folded = '';
  private stub = '';
  private openInFolded: string[] = [];
  private foldedIsUneven = false;
  /** The last draft, before and after its caret. */
  private head = '';
  private tail = '';
  private continuation: Continuation | undefined = undefined;
  private unseen: RegExp | undefined = undefined;

  constructor(dialect: DialectDefinition<Options>, options: Options) {
    const own = draftOptions(options);
    this.sketcher = dialect.markdown ? new MarkdownSketcher(dialect, own) : new Sketcher(dialect, own);
    this.lineEnds = dialect.returnEndsLine ? /\r\n?/g : /\r\n/g;
    this.withhold = dialect.page === undefined ? undefined : withholderFor(options);
    this.needsOutput = !dialect.markdown;
  }

  /** The draft with `text` at its end, if that needs no compiling. The text must still be added later. */
  extend(text: string): string | undefined {
    if (this.continuation?.test(text)) this.head += ESCAPED.test(text) ? text.replace(ALL_ESCAPED, escapeHtml) : text;
    else if (!this.unseen?.test(text)) return undefined;
    return this.head + this.tail;
  }

  add(raw: string): void {
    let text = this.half + raw;
    if (!this.hasBegun && text !== '') {
      this.hasBegun = true;
      if (text[0] === '\ufeff') text = text.slice(1);
    }
    this.half = HALF.test(text.slice(-1)) ? text.slice(-1) : '';
    if (this.half !== '') text = text.slice(0, -1);
    if (text.includes('\r')) text = text.replace(this.lineEnds, '\n');
    if (text.includes(CARET)) text = text.replaceAll(CARET, '');
    this.source += text;
    this.window += text;
  }

  /** Drops the source before `line`, which has settled as `html`. Returns false if the draft cannot start there. */
  startAt(line: number, html: string): boolean {
    // Some languages keep what they have read elsewhere, so only output shows that it has settled.
    if (line <= this.line || (html === '' && this.needsOutput)) return false;
    const { source } = this;
    let at = 0;
    for (; this.line < line; this.line++) at = source.indexOf('\n', at) + 1 || at;
    this.sketcher.remember(source.slice(0, at), true);
    this.source = source.slice(at);
    this.unfold();
    return true;
  }

  render(): string {
    const { sketcher, half } = this;
    if (this.window.length > this.foldAt) this.fold();
    let html = sketcher.sketch(this.window, this.line === 1 && this.folded === '');
    if (html !== undefined && !html.startsWith(this.stub)) {
      // Later text has changed the scene, as when a list turns loose.
      this.unfold();
      html = sketcher.sketch(this.window, this.line === 1);
    }
    this.continuation = this.unseen = undefined;
    if (html === undefined) return this.head + this.tail;
    html = html.slice(this.stub.length);
    if (this.withhold !== undefined) html = this.withhold(html);
    if (this.foldedIsUneven || this.withhold !== undefined || sketcher.mayPassHtml(this.window)) {
      const open = new OpenElements([...this.openInFolded]);
      html = open.read(html) + open.closingTags;
    }
    const caret = html.indexOf(CARET);
    this.head = this.folded + (caret < 0 ? html : html.slice(0, caret));
    this.tail = (caret < 0 ? '' : html.slice(caret + 1).replaceAll(CARET, '')) + sketcher.trailer;
    if (half === '') {
      this.unseen = sketcher.unseen;
      if (caret >= 0) this.continuation = sketcher.continuation;
    }
    return this.head + this.tail;
  }

  private unfold(): void {
    this.window = this.source;
    this.foldAt = LEAST_GROWTH;
    this.folded = this.stub = this.head = this.tail = '';
    this.openInFolded = [];
    this.foldedIsUneven = false;
  }

  private fold(): void {
    const { window, sketcher, stub } = this;
    const compile = (source: string): string | undefined => sketcher.compile(source);
    const lines = window.slice(0, window.lastIndexOf('\n') + 1);
    this.foldAt = window.length * 2;
    const fold =
      window.length - lines.length > LEAST_GROWTH * 2
        ? findFold(window, wordRanges(window), stub.length, compile)
        : findFold(lines, lineRanges(lines, sketcher.findCode(lines)), stub.length, compile);
    if (fold === undefined || !fold.html.startsWith(stub)) return;
    const open = new OpenElements([...this.openInFolded]);
    const stretch = fold.html.slice(stub.length, fold.htmlTo);
    const html = open.read(this.withhold?.(stretch) ?? stretch);
    if (open.unfinished !== '') return;
    sketcher.remember(window.slice(fold.from, fold.to), false);
    this.folded += html;
    this.stub = fold.html.slice(0, fold.htmlFrom);
    this.openInFolded = open.names;
    const openInStub = new OpenElements();
    openInStub.read(this.stub);
    this.foldedIsUneven = openInStub.closingTags !== open.closingTags;
    this.window = window.slice(0, fold.from) + window.slice(fold.to);
    this.foldAt = this.window.length + Math.max(LEAST_GROWTH, this.window.length >> 1);
  }
}
