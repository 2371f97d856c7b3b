// Stands between a scanner and the page stage, and gives constructs to the `render` hooks as their output settles.
// The scanner's marks show links, code, math, callouts and raw HTML; headings and runs of text are found by their tags.
// It holds the output from the start of the outermost construct that is still open, and from a run that may go on.
import type { Doc } from '../../core/doc.ts';
import type { AsyncHooks } from '../../core/hooks.ts';
import { decodeText } from '../../core/html/text.ts';
import { Output } from '../../core/output.ts';
import type { Mark, MarkReader } from '../../core/scanner.ts';
import { decodeUtf8 } from '../../core/utf8.ts';
import { Byte, isLetter, isLetterOrDigit } from '../../engine/bytes.ts';
import { MarkKind } from '../../engine/marks.ts';
import { callForHeading, callForMarked } from './elements.ts';
import { findTagEnd, OpeningTag } from './tags.ts';

/** Takes a hook's promise and the HTML that stands if it gives nothing, and returns what holds their place. */
export type Deferrer = (promise: PromiseLike<unknown>, otherwise: string) => string;

/** An element whose end has not come. `from` is where it starts in the output, and `mark` is missing for a heading. */
interface Open {
  from: number;
  mark?: Mark;
  /** Whether a hook wants it. Otherwise it only keeps its content from the other hooks, and holds nothing. */
  isWanted: boolean;
  line: number;
}

const NO_RUN = -1;
const NO_PROSE_INSIDE = /^\/?(a|code|pre|kbd|samp|script|style|svg|math|textarea)$/;

const bits = (...kinds: MarkKind[]): number => kinds.reduce((sum, kind) => sum | (1 << kind), 0);

function kindsFor(hooks: AsyncHooks, sourceLines: boolean): number {
  const readsTags = hooks.text || hooks.heading;
  return (
    (hooks.link ? bits(MarkKind.Link) : 0) |
    (hooks.image ? bits(MarkKind.Image) : 0) |
    (hooks.code || readsTags ? bits(MarkKind.Code, MarkKind.CodeEnd) : 0) |
    (hooks.math || readsTags ? bits(MarkKind.Math, MarkKind.MathEnd) : 0) |
    (hooks.html || readsTags ? bits(MarkKind.Html, MarkKind.HtmlBlock, MarkKind.HtmlEnd) : 0) |
    (hooks.callout ? bits(MarkKind.Callout, MarkKind.CalloutBody, MarkKind.CalloutBodyEnd, MarkKind.CalloutEnd) : 0) |
    (sourceLines ? bits(MarkKind.Block) : 0) |
    bits(MarkKind.PartEnd)
  );
}

function withLine(html: string, line: number): string {
  return line === 0 || /^<[^<>]* data-line=/.test(html)
    ? html
    : html.replace(/^<[a-z][\w-]*/i, `$& data-line="${line}"`);
}

/** One serves one document. */
export class HookWriter implements MarkReader {
  readonly kinds: number;
  /** The sizes of the parts that ended in the last read. */
  partSizes: number[] = [];
  private partFrom = 0;
  private readonly doc: Doc;
  private readonly hooks: AsyncHooks;
  private readonly defer: Deferrer | undefined;
  private readonly out = new Output();
  private readonly open: Open[] = [];
  /** For each callout that is open, the hook's closing markup, if it gave any. */
  private readonly calloutEnds: (string | undefined)[] = [];
  /** How much of `out` was returned last. */
  private released = 0;
  /** Set while the scanner's markup for a callout is being dropped. */
  private isDropping = false;
  /** The source line that the next tag is to show, or 0. */
  private line = 0;
  private runFrom = NO_RUN;
  /** How many elements are open whose text is not prose. */
  private silence = 0;

  constructor(doc: Doc, hooks: AsyncHooks, defer: Deferrer | undefined) {
    this.doc = doc;
    this.hooks = hooks;
    this.defer = defer;
    this.kinds = kindsFor(this.hooks, Boolean(doc.options.sourceLines));
  }

  get heldBytes(): number {
    return this.out.length - this.released;
  }

  read(borrowed: Uint8Array, marks: Mark[], last: boolean): Uint8Array {
    // A hook may compile, and so write over the engine's output.
    const html = borrowed.slice();
    this.dropReleased();
    this.out.reserve(html.length);
    this.partSizes = [];
    this.partFrom = 0;
    let at = 0;
    for (const mark of marks) {
      if ((this.kinds & (1 << mark.kind)) === 0 || mark.offset < at) continue;
      if (mark.kind === MarkKind.Link || mark.kind === MarkKind.Image) {
        at = this.takeLink(html, at, mark);
      } else {
        this.write(html, at, mark.offset);
        at = mark.offset;
        this.take(mark);
      }
    }
    this.write(html, at, html.length);
    if (last) this.endRun();
    const heldFrom = this.open.find(({ isWanted }) => isWanted)?.from ?? this.runFrom;
    this.released = last || heldFrom === NO_RUN ? this.out.length : heldFrom;
    return this.out.bytes.subarray(0, this.released);
  }

  private dropReleased(): void {
    this.out.remove(0, this.released);
    for (const element of this.open) element.from -= this.released;
    if (this.runFrom !== NO_RUN) this.runFrom -= this.released;
    this.released = 0;
  }

  private take(mark: Mark): void {
    const { hooks, out } = this;
    this.endRun();
    if (mark.kind === MarkKind.CalloutBody || mark.kind === MarkKind.CalloutEnd) this.isDropping = false;
    else if (this.isDropping) return;
    switch (mark.kind) {
      case MarkKind.Block:
        this.line = mark.line;
        break;
      case MarkKind.Code:
      case MarkKind.Math:
      case MarkKind.Html:
      case MarkKind.HtmlBlock: {
        const hook = mark.kind === MarkKind.Code ? hooks.code : mark.kind === MarkKind.Math ? hooks.math : hooks.html;
        const isWanted = hook !== undefined || (mark.kind === MarkKind.Html && hooks.text !== undefined);
        this.open.push({ from: out.length, mark, isWanted, line: this.line });
        break;
      }
      case MarkKind.CodeEnd:
      case MarkKind.MathEnd:
      case MarkKind.HtmlEnd:
        if (this.open.at(-1)?.mark !== undefined) this.close();
        break;
      case MarkKind.PartEnd:
        this.open.length = 0;
        this.partSizes.push(out.length - this.partFrom);
        this.partFrom = out.length;
        break;
      case MarkKind.Callout:
        this.openCallout(mark);
        break;
      case MarkKind.CalloutBodyEnd: {
        const end = this.calloutEnds.pop();
        this.isDropping = end !== undefined;
        out.string(end ?? '');
      }
    }
  }

  private openCallout({ note, line }: Mark): void {
    const [name, title] = note.split('\n');
    const markup: unknown = this.hooks.callout?.({ name, title }) ?? undefined;
    if (markup === undefined) {
      this.calloutEnds.push(undefined);
      return;
    }
    if (!Array.isArray(markup) || typeof markup[0] !== 'string' || typeof markup[1] !== 'string')
      throw new TypeError('the callout hook must return two strings, [open, close], or nothing');
    this.out.string(withLine(markup[0], this.doc.options.sourceLines ? line : 0));
    this.calloutEnds.push(markup[1]);
    this.isDropping = true;
  }

  /** Writes up to the end of the tag that the mark is in, and returns that position. */
  private takeLink(html: Uint8Array, at: number, mark: Mark): number {
    const from = html.lastIndexOf(Byte.Less, mark.offset);
    const to = findTagEnd(html, mark.offset);
    if (from < at || to < 0 || this.isDropping) return at;
    this.write(html, at, from);
    this.endRun();
    const written = decodeUtf8(html, from, to);
    const tag = new OpeningTag(written);
    const urlName = mark.kind === MarkKind.Link ? 'href' : 'src';
    const [url, title] = [tag.value(urlName) ?? '', tag.value('title')];
    const { link, image } = this.hooks;
    const changes =
      mark.kind === MarkKind.Link ? link?.({ url, title }) : image?.({ url, title, alt: tag.value('alt') ?? '' });
    if (changes === undefined || changes === null) return from;
    const place = { line: mark.line, column: mark.column };
    this.out.string(withLine(tag.changed(changes, urlName, this.doc, place), this.line));
    this.line = 0;
    if (written.startsWith('<a ')) this.silence++;
    return to;
  }

  private write(html: Uint8Array, from: number, to: number): void {
    if (from === to || this.isDropping) return;
    const { text, heading } = this.hooks;
    if ((text === undefined && heading === undefined) || this.open.at(-1)?.mark !== undefined)
      this.copy(html, from, to);
    else for (let at = from; at < to; ) at = this.writeTextOrTag(html, at, to);
  }

  private copy(html: Uint8Array, from: number, to: number): void {
    const { out, line } = this;
    let at = from;
    if (line > 0 && html[at] === Byte.Less) {
      for (at++; at < to && isLetterOrDigit(html[at]); ) at++;
      const element = this.open.at(-1);
      if (element?.from === out.length) element.line = line;
      out.copy(html, from, at);
      out.string(` data-line="${line}"`);
    }
    this.line = 0;
    out.copy(html, at, to);
  }

  private writeTextOrTag(html: Uint8Array, at: number, to: number): number {
    const isTag = html[at] === Byte.Less && (isLetter(html[at + 1]) || html[at + 1] === Byte.Slash);
    let end = at + 1;
    while (end < to && html[end] !== Byte.Less && !(isTag && html[end - 1] === Byte.Greater)) end++;
    if (!isTag || html[end - 1] !== Byte.Greater) {
      if (this.runFrom === NO_RUN && this.silence === 0 && this.hooks.text !== undefined)
        this.runFrom = this.out.length;
      this.copy(html, at, end);
      return end;
    }
    this.endRun();
    const name = this.noteTag(decodeUtf8(html, at, Math.min(end, at + 16)));
    if (this.hooks.heading !== undefined && /^h[1-6]$/.test(name))
      this.open.push({ from: this.out.length, isWanted: true, line: this.line });
    this.copy(html, at, end);
    if (/^\/h[1-6]$/.test(name) && this.open.length > 0) this.close();
    return end;
  }

  /** Counts the elements that hold no prose, and returns the tag's name, with its slash. */
  private noteTag(tag: string): string {
    const name = /^<(\/?[\w-]*)/.exec(tag)?.[1].toLowerCase() ?? '';
    if (NO_PROSE_INSIDE.test(name)) this.silence = Math.max(0, this.silence + (name[0] === '/' ? -1 : 1));
    // A tag that an author left open must not silence the rest of the document.
    else if (/^\/(p|h\d|li|td|th)$/.test(name)) this.silence = 0;
    return name;
  }

  private close(): void {
    const { from, mark, isWanted, line } = this.open.pop() as Open;
    if (!isWanted) return;
    const html = this.out.decode(from);
    if (mark?.kind === MarkKind.Html) this.noteTag(html);
    const given = mark === undefined ? callForHeading(this.hooks, html) : callForMarked(this.hooks, mark, html);
    if (given === undefined || given === null) return;
    const mayWait = mark?.kind === MarkKind.Code || mark?.kind === MarkKind.Math;
    const isPromise = typeof (given as PromiseLike<unknown>).then === 'function';
    const finish = (result: unknown): string | undefined => {
      if (result === undefined || result === null) return undefined;
      const checked = withLine(asHtml(result), line);
      return html.endsWith('\n') && checked !== '' && !checked.endsWith('\n') ? `${checked}\n` : checked;
    };
    const { defer } = this;
    const result =
      isPromise && mayWait && defer ? defer((given as PromiseLike<unknown>).then(finish), html) : finish(given);
    this.out.length = from;
    this.out.string(result as string);
  }

  /** The line ends round a run are ours, and not the author's. */
  private endRun(): void {
    const { out, runFrom } = this;
    if (runFrom === NO_RUN) return;
    this.runFrom = NO_RUN;
    let [from, to] = [runFrom, out.length];
    while (from < to && out.bytes[from] === Byte.Newline) from++;
    while (to > from && out.bytes[to - 1] === Byte.Newline) to--;
    if (from === to) return;
    const text = decodeText(out.decode(from, to));
    const given = this.hooks.text?.(text) ?? text;
    if (given === text) return;
    const lineEnds = out.decode(to);
    out.length = from;
    out.string(asHtml(given) + lineEnds);
  }
}

function asHtml(given: unknown): string {
  if (typeof given === 'string') return given;
  // Its rejection would otherwise end the process after this error has been handled.
  (given as PromiseLike<unknown>).then?.(undefined, () => {});
  throw new TypeError('a hook must return a string or nothing; only toHtmlAsync awaits a promise, from code and math');
}
