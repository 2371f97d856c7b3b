// `rewrite` and `embed`. Beside starting a process, objects and strings cost nothing, so this is ordinary code.

import type { Place } from '../../core/diagnostic.ts';
import type { Doc } from '../../core/doc.ts';
import type { IntList } from '../../core/int-list.ts';
import { remember } from '../../core/remember.ts';
import { decodeUtf8 } from '../../core/utf8.ts';
import { lint } from './lints.ts';
import type { MerryToolOptions } from './options.ts';
import { checkTimeout, quoteStandardError, runProcess } from './process.ts';
import type { Holes } from './scanner/holes.ts';

/** One tag of a verbatim or fence, or the word `embed`. */
interface Use {
  hole: number;
  word: string;
  place: Place;
  input: Uint8Array;
}

function decodeWords(src: Uint8Array, { items, length }: IntList): string[] {
  return Array.from({ length: length / 2 }, (_, i) => decodeUtf8(src, items[2 * i], items[2 * i + 1]));
}

export class Commands {
  /** When they are not, any `rewrite` is an error, so no verbatim has to wait for one. */
  areAllowed = false;
  private readonly doc: Doc<MerryToolOptions>;
  private readonly holes: Holes;
  /** For each tag, the elements that no `rewrite` has matched yet, in order. */
  private readonly waiting = new Map<string, Use[]>();

  constructor(doc: Doc<MerryToolOptions>, holes: Holes) {
    this.doc = doc;
    this.holes = holes;
  }

  start(): void {
    checkTimeout(this.doc.options);
    this.areAllowed = this.doc.options.allowExec === true && !this.doc.safe;
    if (this.waiting.size > 0) this.waiting.clear();
  }

  /** Lets a later `rewrite` replace the output from `outputFrom` on. `tags` holds ranges of `src`. */
  offer(outputFrom: number, input: Uint8Array, src: Uint8Array, tags: IntList): void {
    const hole = this.holes.addInPlaceOf(outputFrom);
    for (const [i, word] of decodeWords(src, tags).entries()) {
      const uses = remember(this.waiting, word, () => []);
      if (uses.at(-1)?.hole !== hole) uses.push({ hole, word, place: this.doc.placeAt(tags.items[2 * i]), input });
    }
  }

  rewrite(src: Uint8Array, words: IntList, firstHole: number): void {
    const [, tag, ...command] = this.readAllowed(src, words);
    const line = this.doc.lineAt(words.items[0]);
    const uses = this.waiting.get(tag) ?? [];
    for (const use of uses.splice(uses.findLastIndex(({ hole }) => hole < firstHole) + 1)) {
      if (this.holes.isUndecided(use.hole)) this.holes.fillWithCommand(use.hole, () => this.run(command, use, line));
    }
    if (uses.length === 0) this.waiting.delete(tag);
  }

  embed(src: Uint8Array, words: IntList): void {
    const [word, ...command] = this.readAllowed(src, words);
    const use = { hole: this.holes.add(), word, place: this.doc.placeAt(words.items[0]), input: new Uint8Array(0) };
    this.holes.fillWithCommand(use.hole, () => this.run(command, use, undefined));
  }

  private readAllowed(src: Uint8Array, ranges: IntList): string[] {
    const { doc } = this;
    const words = decodeWords(src, ranges);
    if (this.areAllowed) return words;
    const message = doc.safe
      ? `${words[0]} runs a command, which safe mode forbids even with allowExec or --allow-exec`
      : `${words[0]} runs a command, which needs the option allowExec or the flag --allow-exec`;
    throw doc.error('merry-exec-not-allowed', ranges.items[0], message, 'allow that only for documents that you trust');
  }

  private run(command: string[], { input, place, word }: Use, directiveLine: number | undefined): Uint8Array {
    const { output, standardError } = runProcess(this.doc, command, input, place);
    if (standardError === '') return output;
    const message = `the command "${command[0]}" wrote to standard error${quoteStandardError(standardError)}`;
    const detail = lint(this.doc, 'merry-command-stderr', place, message);
    if (detail !== undefined) Object.assign(detail, { width: [...word].length, directiveLine, standardError });
    return output;
  }
}
