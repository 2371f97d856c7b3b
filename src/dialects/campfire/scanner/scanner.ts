import { CompileError, type Diagnostic } from '../../../core/diagnostic.ts';
import type { Doc } from '../../../core/doc.ts';
import type { Output } from '../../../core/output.ts';
import type { Scanner } from '../../../core/scanner.ts';
import { findMissingStart, findUnknownTarget, findUnreachable } from '../checks.ts';
import { fetchInclude, IncludedFile } from '../included-file.ts';
import type { CampfireToolOptions } from '../options.ts';
import { Reader, Step } from './reader.ts';
import { Story } from '../story.ts';

/** Reads a story, with the files that it includes, and passes each card on to the fragment. */
export class CampfireScanner implements Scanner {
  private readonly doc: Doc<CampfireToolOptions>;
  private readonly ownStory = new Story();
  private readonly reader: Reader;
  /** One for each depth of inclusion. */
  private readonly includedFiles: IncludedFile[] = [];
  /** It knows the cards of the latest scan at least, which stand one after another in the fragment. */
  story: Story = this.ownStory;

  constructor(doc: Doc<CampfireToolOptions>) {
    this.doc = doc;
    this.reader = new Reader(doc, this.story);
  }

  start(): void {
    const { options, safe } = this.doc;
    const { story, standalone, warnUnreachable } = options;
    this.story = story ?? this.ownStory.start(standalone && safe ? 'anchors' : 'script', Boolean(warnUnreachable));
    this.includedFiles.length = 0;
    this.reader.start(this.story);
  }

  scan(src: Uint8Array, end: number, last: boolean): number {
    this.story.forgetCards();
    this.reader.attach(src, end, last);
    for (let depth = 0; depth >= 0; ) {
      const reader = depth === 0 ? this.reader : this.includedFiles[depth - 1].reader;
      const step = reader.next();
      if (step === Step.Card) this.passCardOn(reader.doc.out);
      else if (step === Step.Exhausted) depth--;
      else if (this.openInclude(reader, depth)) depth++;
    }
    if (this.story === this.ownStory) {
      const { title } = this.story.settings;
      if (title !== undefined) this.doc.meta.title = title;
      if (last) this.finish();
    }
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
    const { doc, story } = this;
    if (written === doc.out) return;
    const from = written.length - story.sizeOf(story.cardCount - 1);
    doc.out.copy(written.bytes, from, written.length);
    written.length = from;
  }

  private finish(): void {
    const { doc, story } = this;
    const missingStart = doc.options.standalone ? findMissingStart(story, doc.options.filename) : undefined;
    const error = missingStart ?? findUnknownTarget(story)?.error;
    if (error !== undefined) throw new CompileError([...doc.sortedWarnings(), error]);
    if (doc.options.warnUnreachable) for (const warning of findUnreachable(story)) this.warn(warning);
  }

  /** Reports a warning that may be about an included file. */
  private warn(warning: Diagnostic): void {
    const { doc } = this;
    if (doc.warnings.length < doc.limits.warnings) doc.warnings.push(warning);
    else doc.warn(warning.code, { line: warning.line, column: warning.column }, warning.message);
  }
}
