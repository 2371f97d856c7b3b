// The live compiler. An ordinary stream gives the settled output, which leaves in whole blocks. What is pending is a
// draft, compiled apart from that stream, so that no guess about unfinished text can reach a settled byte.
import type { CommonOptions } from '../../core/options.ts';
import type { DialectDefinition } from '../../core/scanner.ts';
import { writeInSlices } from '../chunked.ts';
import type { Compilation } from '../compilation.ts';
import { beginDocument, endDocument } from '../session.ts';
import { Draft } from './draft.ts';
import { OpenElements } from './open-elements.ts';

/** What the live compiler has to show after a piece of the source. */
export interface LiveUpdate {
  /** New output that is final: whole blocks, to go after the earlier ones. */
  settled: string;
  /** All the rest so far, as well-formed HTML. It replaces the last `pending`. */
  pending: string;
}

/** Compiles one document while it is being written. After `end` or a throw it is finished. */
export interface LiveCompiler {
  /** @throws {CompileError} for a fault in the source that no later text can mend. */
  append(text: string): LiveUpdate;
  /**
   * Gives the rest of the output, which replaces the last `pending`.
   * @throws {CompileError} for a fault in the source.
   */
  end(): { settled: string };
}

/** The stream gets text at least this often, so that its limits apply. */
const MOST_UNSENT = 4096;
const LINE_END = /[\n\r]/;
/** An empty line, or the end of front matter. */
const BLOCK_END = /\n(?:---|\+\+\+)?\r?\n/g;

class LiveDocument<Options extends CommonOptions> {
  private readonly compilation: Compilation<Options>;
  private readonly draft: Draft<Options>;
  /** A page, or data, has no blocks that could stand alone. */
  private readonly hasBlocks: boolean;
  private readonly open = new OpenElements();
  /** Text that the stream has not had, and the end of it that only the typist has. */
  private unsent = '';
  private typed = '';
  /** The stream's output that waits for its block to end. */
  private held = '';
  /** Whether the draft has a new start. */
  private hasMoved = false;
  private refusal: { error: unknown } | undefined = undefined;

  constructor(dialect: DialectDefinition<Options>, options: Options) {
    this.compilation = beginDocument(dialect, options.encoding ? { ...options, encoding: undefined } : options, false);
    this.hasBlocks = dialect.page !== undefined && !options.standalone;
    this.draft = new Draft(dialect, options);
  }

  append(text: string): LiveUpdate {
    if (this.refusal !== undefined) throw this.refusal.error;
    if (typeof text !== 'string')
      throw new TypeError(`the text must be a string, not ${text === null ? 'null' : typeof text}`);
    const { draft } = this;
    const { typist } = draft;
    let isTyped = typist?.type(text) === true;
    this.typed += text;
    const isDue = this.unsent.length + this.typed.length > MOST_UNSENT;
    if (isTyped && !typist?.hasEndedBlock && !isDue) return { settled: '', pending: draft.typed };
    const mayHaveEnded = typist?.hasEndedBlock || isDue || LINE_END.test(this.typed);
    if (typist !== undefined) typist.hasEndedBlock = false;
    draft.add(this.typed);
    this.unsent += this.typed;
    this.typed = '';
    this.hasMoved = false;
    const settled = mayHaveEnded ? this.settle() : '';
    if (this.hasMoved) isTyped = draft.retype();
    return { settled, pending: isTyped ? draft.typed : draft.render() };
  }

  end(): { settled: string } {
    if (this.refusal !== undefined) throw this.refusal.error;
    this.write(this.unsent + this.typed, true);
    this.refusal = { error: new TypeError('the live compiler has ended: make a new one for each document') };
    endDocument(this.compilation);
    return { settled: this.held };
  }

  /** The stream is asked wherever a block may have ended, before it opens the next. */
  private settle(): string {
    const { unsent } = this;
    let settled = '';
    let from = 0;
    for (BLOCK_END.lastIndex = 0; BLOCK_END.test(unsent); BLOCK_END.lastIndex = from) {
      const to = BLOCK_END.lastIndex;
      settled += this.send(unsent.slice(from, to));
      from = to;
    }
    this.unsent = unsent.slice(from);
    if (from > 0 && !this.unsent.includes('\n')) return settled;
    this.unsent = '';
    return settled + this.send(unsent.slice(from));
  }

  private send(text: string): string {
    const html = this.write(text, false);
    if (!this.hasBlocks) return '';
    if (html !== '') this.open.read(html);
    const { held } = this;
    if (!this.open.areClosed || !this.draft.startAt(this.compilation.firstUnsettledLine(), held)) return '';
    this.held = '';
    this.hasMoved = true;
    return held;
  }

  private write(text: string, last: boolean): string {
    const { compilation } = this;
    let html = '';
    this.refusal = BUSY;
    try {
      writeInSlices(compilation, text, last, (bytes) => {
        html += compilation.scanner.decode(bytes);
      });
    } catch (error) {
      this.refusal = { error };
      throw error;
    }
    this.refusal = undefined;
    this.held += html;
    return html;
  }
}

const BUSY = {
  get error(): Error {
    return new TypeError('a hook cannot use the live compiler that called it');
  },
};

export function createLiveCompilerWith<Options extends CommonOptions>(
  dialect: DialectDefinition<Options>,
  options: Options,
): LiveCompiler {
  const live = new LiveDocument(dialect, options);
  return { append: (text) => live.append(text), end: () => live.end() };
}
