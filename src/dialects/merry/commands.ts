// The host's side of `rewrite` and `embed`: which command each hole gets, and running it when the scanner says so.
import type { Place } from '../../core/diagnostic.ts';
import type { Doc } from '../../core/doc.ts';
import { remember } from '../../core/remember.ts';
import { lint } from './lints.ts';
import type { MerryToolOptions } from './options.ts';
import { quoteStandardError, runProcess } from './process.ts';

/** A verbatim, a fence or an `embed`. */
interface Element {
  hole: number;
  input: Uint8Array;
  /** Only the first `rewrite` that matches one of its tags counts. */
  isTaken: boolean;
}

/** One tag of an element, or the word `embed`. */
interface Use {
  element: Element;
  word: string;
  place: Place;
}

interface Run extends Use {
  command: string[];
  directiveLine?: number;
}

/** One serves one document. */
export class Commands {
  private readonly doc: Doc<MerryToolOptions>;
  private readonly words: { word: string; at: number }[] = [];
  /** For each tag, the elements that no `rewrite` of it has matched yet, in order. */
  private readonly waiting = new Map<string, Use[]>();
  private readonly rewritten: number[] = [];
  private readonly runs = new Map<number, Run>();

  constructor(doc: Doc<MerryToolOptions>) {
    this.doc = doc;
  }

  addWord(word: string, at: number): void {
    this.words.push({ word, at });
  }

  offer(hole: number, input: Uint8Array): void {
    const element = { hole, input, isTaken: false };
    for (const { word, at } of this.words.splice(0)) {
      const uses = remember(this.waiting, word, () => []);
      if (uses.at(-1)?.element !== element) uses.push({ element, word, place: this.doc.placeAt(at) });
    }
  }

  rewrite(firstHole: number): void {
    const [name, { word: tag }, ...rest] = this.words.splice(0);
    const command = rest.map(({ word }) => word);
    const directiveLine = this.doc.lineAt(name.at);
    const uses = this.waiting.get(tag) ?? [];
    for (const use of uses.splice(uses.findLastIndex(({ element }) => element.hole < firstHole) + 1)) {
      if (use.element.isTaken) continue;
      use.element.isTaken = true;
      this.runs.set(use.element.hole, { ...use, command, directiveLine });
      this.rewritten.push(use.element.hole);
    }
    if (uses.length === 0) this.waiting.delete(tag);
  }

  nextRewritten(): number | undefined {
    return this.rewritten.pop();
  }

  embed(hole: number): void {
    const [name, ...rest] = this.words.splice(0);
    const element = { hole, input: new Uint8Array(0), isTaken: true };
    const command = rest.map(({ word }) => word);
    this.runs.set(hole, { element, word: name.word, place: this.doc.placeAt(name.at), command });
  }

  run(hole: number): Uint8Array {
    const { element, word, place, command, directiveLine } = this.runs.get(hole) as Run;
    this.runs.delete(hole);
    const { output, standardError } = runProcess(this.doc, command, element.input, place);
    if (standardError === '') return output;
    const message = `the command "${command[0]}" wrote to standard error${quoteStandardError(standardError)}`;
    const detail = lint(this.doc, 'merry-command-stderr', place, message);
    if (detail !== undefined) Object.assign(detail, { width: [...word].length, directiveLine, standardError });
    return output;
  }
}
