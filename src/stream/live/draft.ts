// Makes `pending`: the HTML of the source that has not settled. In Markdown a typist takes most appends.
// The others compile a short window of that source, from which the parts that are already drafted have been folded.
import type { CommonOptions } from '../../core/options.ts';
import type { DialectDefinition } from '../../core/scanner.ts';
import { findFold, lineRanges, wordRanges } from './fold.ts';
import { MarkdownSketcher } from './markdown-sketcher.ts';
import { OpenElements } from './open-elements.ts';
import { CARET, Sketcher } from './sketcher.ts';
import type { Typist } from './typist.ts';
import { type Withholder, withholderFor } from './withheld.ts';

/** A window is folded when it has grown by this much, or more if it is long. */
const LEAST_GROWTH = 384;
/** Half of a surrogate pair or of a CRLF waits for the other. */
const HALF = /[\r\ud800-\udbff]$/;

/** A draft is `html`, and then the window's HTML after `stub`, which only sets the scene. */
interface Folded {
  html: string;
  stub: string;
  open: string[];
  /** Whether raw HTML has left other elements open than the stub does. */
  isUneven: boolean;
}

const UNFOLDED: Folded = { html: '', stub: '', open: [], isUneven: false };

export class Draft<Options extends CommonOptions> {
  /** It has had all the text, or has given up. */
  readonly typist: Typist | undefined;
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
  private folded = UNFOLDED;
  /** The last fold that left no stub, and all the source after it. */
  private outermost = UNFOLDED;
  private sinceOutermost = '';
  private last = '';

  constructor(dialect: DialectDefinition<Options>, options: Options) {
    this.sketcher = dialect.markdown ? new MarkdownSketcher(dialect, options) : new Sketcher(dialect, options);
    this.lineEnds = dialect.returnEndsLine ? /\r\n?/g : /\r\n/g;
    this.withhold = dialect.page === undefined ? undefined : withholderFor(options);
    this.needsOutput = !dialect.markdown;
    this.typist = this.sketcher.typist;
    this.typist?.begin();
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
    this.sinceOutermost += text;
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
    this.source = this.sinceOutermost = source.slice(at);
    this.outermost = UNFOLDED;
    this.last = '';
    this.unfold();
    return true;
  }

  /** The draft, while the typist has not given up. */
  get typed(): string {
    return (this.typist as Typist).draft + this.sketcher.trailer;
  }

  /** Call this after `startAt`. Returns false if the typist gives up. */
  retype(): boolean {
    const { typist, source } = this;
    typist?.begin();
    return this.half === '' && source.length < LEAST_GROWTH && typist?.type(source) === true;
  }

  render(): string {
    const { sketcher, typist } = this;
    typist?.stop();
    if (this.window.length > this.foldAt) this.fold();
    let html = this.sketch();
    if (html !== undefined && !html.startsWith(this.folded.stub)) {
      // Later text has changed the scene, as when a list turns loose.
      this.unfold();
      html = this.sketch();
    }
    if (html === undefined) return this.last;
    const { folded } = this;
    html = html.slice(folded.stub.length);
    if (this.withhold !== undefined) html = this.withhold(html);
    if (folded.isUneven || sketcher.mayPassHtml(this.window)) {
      const open = new OpenElements([...folded.open]);
      html = open.read(html) + open.closingTags;
    }
    const at = html.indexOf(CARET);
    if (at >= 0) {
      const [before, after] = [html.slice(0, at), html.slice(at + 1)];
      if (sketcher.caret !== undefined && this.half === '') typist?.resume(sketcher.caret, folded.html, before, after);
      html = before + after.replaceAll(CARET, '');
    }
    this.last = folded.html + html + sketcher.trailer;
    return this.last;
  }

  private sketch(): string | undefined {
    return this.sketcher.sketch(this.window, this.line === 1 && this.folded === UNFOLDED);
  }

  private unfold(): void {
    this.window = this.sinceOutermost;
    this.folded = this.outermost;
    this.foldAt = LEAST_GROWTH;
  }

  private fold(): void {
    const { window, sketcher, folded } = this;
    const compile = (source: string): string | undefined => sketcher.compile(source);
    const lines = window.slice(0, window.lastIndexOf('\n') + 1);
    this.foldAt = window.length * 2;
    const fold =
      window.length - lines.length > LEAST_GROWTH * 2
        ? findFold(window, wordRanges(window), folded.stub.length, compile)
        : findFold(lines, lineRanges(lines, sketcher.findCode(lines)), folded.stub.length, compile);
    if (fold === undefined || !fold.html.startsWith(folded.stub)) return;
    const stretch = fold.html.slice(folded.stub.length, fold.htmlTo);
    const stub = fold.html.slice(0, fold.htmlFrom);
    const [open, openInStub] = [new OpenElements([...folded.open]), new OpenElements()];
    const html = folded.html + open.read(this.withhold?.(stretch) ?? stretch);
    if (open.unfinished !== '') return;
    openInStub.read(stub);
    sketcher.remember(window.slice(fold.from, fold.to), false);
    this.folded = { html, stub, open: open.names, isUneven: openInStub.closingTags !== open.closingTags };
    this.window = window.slice(0, fold.from) + window.slice(fold.to);
    this.foldAt = this.window.length + Math.max(LEAST_GROWTH, this.window.length >> 1);
    if (fold.from > 0) return;
    this.outermost = this.folded;
    this.sinceOutermost = this.window;
  }
}
