import { CompileError, type Diagnostic } from '../../core/diagnostic.ts';
import type { Doc } from '../../core/doc.ts';
import { Output } from '../../core/output.ts';
import type { Scanner } from '../../core/scanner.ts';
import { findMissingStart, findUnknownTarget, findUnreachable } from './checks.ts';
import { fetchInclude, IncludedFile } from './included-file.ts';
import type { CampfireToolOptions } from './options.ts';
import { OnePage } from './page/one-page.ts';
import { Reader, Step } from './reader.ts';
import { Story } from './story.ts';

/** Reads a story, with the files that it includes, and passes each card on to the fragment or the page. */
export class CampfireScanner implements Scanner {
  private readonly doc: Doc<CampfireToolOptions>;
  private readonly ownStory = new Story();
  private readonly reader: Reader;
  /** One for each depth of inclusion. */
  private readonly includedFiles: IncludedFile[] = [];
  /** The latest card, while the page is written over the place where it stood. */
  private readonly card = new Output();
  private story: Story = this.ownStory;
  private page: OnePage | undefined = undefined;

  constructor(doc: Doc<CampfireToolOptions>) {
    this.doc = doc;
    this.reader = new Reader(doc, this.story);
  }

  start(): void {
    const { out, options, safe } = this.doc;
    const { story, standalone, warnUnreachable, css } = options;
    this.story = story ?? this.ownStory.start(standalone && safe ? 'anchors' : 'script', Boolean(warnUnreachable));
    this.page = standalone ? new OnePage(out, this.story, { style: css }) : undefined;
    this.includedFiles.length = 0;
    this.reader.start(this.story);
  }

  scan(src: Uint8Array, end: number, last: boolean): number {
    this.reader.attach(src, end, last);
    for (let depth = 0; depth >= 0; ) {
      const reader = depth === 0 ? this.reader : this.includedFiles[depth - 1].reader;
      const step = reader.next();
      if (step === Step.Card) this.passCardOn(reader.doc.out);
      else if (step === Step.Exhausted) depth--;
      else if (this.openInclude(reader, depth)) depth++;
    }
    if (last && this.story === this.ownStory) this.finish();
    return this.reader.at;
  }

  private openInclude(reader: Reader, depth: number): boolean {
    const included = fetchInclude(reader, this.story);
    if (included === undefined) return false;
    reader.doc.checkNesting(depth + 1, reader.includeAt);
    this.includedFiles[depth] ??= new IncludedFile(this.doc, this.story);
    this.includedFiles[depth].open(included, this.story);
    return true;
  }

  /** The card is the last thing in `written`, which is the output of the file that it is in. */
  private passCardOn(written: Output): void {
    const { page, story } = this;
    const next = page === undefined ? this.doc.out : this.card;
    if (next === written) return;
    const card = story.cardCount - 1;
    const from = written.length - story.sizeOf(card);
    this.card.length = 0;
    next.copy(written.bytes, from, written.length);
    written.length = from;
    page?.addCard(card, next.bytes, 0, next.length);
  }

  private finish(): void {
    const { doc, story, page } = this;
    const error = (page && findMissingStart(story, doc.options.filename)) ?? findUnknownTarget(story)?.error;
    if (error !== undefined) throw new CompileError([...doc.sortedWarnings(), error]);
    if (doc.options.warnUnreachable) for (const warning of findUnreachable(story)) this.warn(warning);
    if (story.settings.title !== undefined) doc.meta.title = story.settings.title;
    page?.finish();
  }

  /** Reports a warning that may be about an included file. */
  private warn(warning: Diagnostic): void {
    const { doc } = this;
    if (doc.warnings.length < doc.limits.warnings) doc.warnings.push(warning);
    else doc.warn(warning.code, { line: warning.line, column: warning.column }, warning.message);
  }
}
