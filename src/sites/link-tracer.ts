// Notes where in its source each link of a page stands, from the marks that its scanner gives while the page is made.
import { readHtml } from '../core/html/read.ts';
import { writtenValue } from '../core/html/values.ts';
import type { Mark, MarkReader } from '../core/scanner.ts';
import { Byte } from '../engine/bytes.ts';
import { Field, Found, Want } from '../engine/html/kinds.ts';
import { LineCounter } from '../engine/line-counter.ts';
import { MarkKind } from '../engine/marks.ts';

/** About how many characters of links one page keeps. */
const MOST_KEPT = 4 << 20;
const KEPT_FOR_NUMBERS = 16;

export interface TracedLink {
  /** As it stands in the finished page, entities and all. */
  url: string;
  /** As the scanner would have written it, if it has been rewritten. */
  was?: string;
  /** It is 0 for a link of the document that its scanner did not mark. */
  line: number;
  column: number;
  /** It is in raw HTML, whose lines may have lost a prefix such as `> `. It stands at the column or after it. */
  isRaw?: true;
  /** The site changed the text before it was compiled, so the column may be another line's. */
  isMoved?: true;
  /** Relative to the plan's `root`, if it came from another file than the job's source. */
  file?: string;
}

/** What goes from a thread to the link check. One string takes a fraction of the memory of its objects. */
export interface Trace {
  json: string;
  /** The page has more links than were kept. */
  isPartial: boolean;
}

function isLinkMark({ kind }: Mark): boolean {
  return kind === MarkKind.Link || kind === MarkKind.Image;
}

/** A site gives it to the compile of the job's source, as the option `markReader`. One serves one page. */
export class LinkTracer implements MarkReader {
  readonly kinds: number = [MarkKind.Link, MarkKind.Image, MarkKind.Html, MarkKind.HtmlBlock, MarkKind.HtmlEnd].reduce(
    (bits, kind) => bits | (1 << kind),
    0,
  );
  private readonly links: TracedLink[] = [];
  private readonly renamed = new Map<string, string>();
  private readonly wanted: ((url: string) => boolean) | undefined;
  private size = 0;
  /** The raw HTML whose lines are being counted. */
  private counted: Mark | undefined;

  /** `wanted` is asked before the site has rewritten a URL. */
  constructor(wanted?: (url: string) => boolean) {
    this.wanted = wanted;
  }

  read(html: Uint8Array, marks: Mark[]): Uint8Array {
    if (this.size > MOST_KEPT) return html;
    const records = readHtml(html, Want.Urls);
    const lines = new LineCounter();
    let raw: Mark | undefined;
    let next = 0;
    for (let at = 0; at < records.length; at += Field.Size) {
      if (records[at] !== Found.Url) continue;
      const [from, to] = [records[at + Field.From], records[at + Field.To]];
      for (; next < marks.length && marks[next].offset < to; next++) {
        if (!isLinkMark(marks[next])) raw = marks[next].kind === MarkKind.HtmlEnd ? undefined : marks[next];
      }
      let valueTo = to;
      while (html[valueTo] <= Byte.Space) valueTo++;
      const mark = marks[next];
      if (mark !== undefined && isLinkMark(mark) && mark.offset <= valueTo) {
        this.add({
          url: writtenValue(html, from, to),
          was: mark.note || undefined,
          line: mark.line,
          column: mark.column,
        });
      } else if (raw !== undefined && raw.line > 0 && raw.offset <= from) {
        this.add({ url: writtenValue(html, from, to), ...this.placeInRaw(lines, html, raw, from), isRaw: true });
      } else {
        this.add({ url: writtenValue(html, from, to), line: 0, column: 0 });
      }
    }
    return html;
  }

  /** Also for a link that a site writes itself, from a place that it knows. */
  add(link: TracedLink): void {
    if (this.size > MOST_KEPT || this.wanted?.(link.url) === false) return;
    this.size += link.url.length + (link.was?.length ?? 0) + KEPT_FOR_NUMBERS;
    this.links.push(link);
  }

  /** For a site that changes a URL after the compile. Both are as they stand in the HTML. */
  rewrote(before: string, after: string): void {
    this.renamed.set(before, after);
  }

  /** For a site that compiled other text than the job's source. `find` gives nothing for a line that it made up. */
  moveLines(find: (line: number) => { file?: string; line: number } | undefined): void {
    for (const link of this.links)
      if (link.line > 0) Object.assign(link, find(link.line) ?? { line: 0 }, { isMoved: true });
  }

  finish(): Trace {
    for (const link of this.renamed.size > 0 ? this.links : []) {
      const url = this.renamed.get(link.url);
      if (url !== undefined) Object.assign(link, { url, was: link.was ?? link.url });
    }
    return { json: JSON.stringify(this.links), isPartial: this.size > MOST_KEPT };
  }

  private placeInRaw(lines: LineCounter, html: Uint8Array, raw: Mark, at: number): { line: number; column: number } {
    if (raw !== this.counted) {
      lines.reset();
      lines.attach(html.subarray(raw.offset), html.length - raw.offset);
      this.counted = raw;
    }
    const [line, column] = [lines.lineAt(at - raw.offset), lines.columnAt(at - raw.offset)];
    return { line: raw.line + line - 1, column: line === 1 ? raw.column + column - 1 : column };
  }
}
