// The live compiler. An ordinary stream gives the settled output, which leaves in whole blocks. What is pending is a
// draft, compiled apart from that stream, so that no guess about unfinished text can reach a settled byte.
import type { CommonOptions } from '../../core/options.ts';
import type { DialectDefinition } from '../../core/scanner.ts';
import { writeInSlices } from '../chunked.ts';
import type { Compilation } from '../compilation.ts';
import { beginDocument, endDocument } from '../session.ts';
import { Draft } from './draft.ts';
import { OpenElements } from './open-elements.ts';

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

class LiveDocument<Options extends CommonOptions> {
  private readonly compilation: Compilation<Options>;
  private readonly draft: Draft<Options>;
  /** A page, or data, has no blocks that could stand alone. */
  private readonly hasBlocks: boolean;
  private readonly open = new OpenElements();
  /** Text that the stream has not had, and the end of it that only extended the draft. */
  private unsent = '';
  private typed = '';
  /** The stream's output that waits for its block to end. */
  private held = '';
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
    const pending = this.typed.length < MOST_UNSENT ? draft.extend(text) : undefined;
    this.typed += text;
    if (pending !== undefined) return { settled: '', pending };
    draft.add(this.typed);
    this.unsent += this.typed;
    this.typed = '';
    const settled = text.includes('\n') || text.includes('\r') || this.unsent.length > MOST_UNSENT ? this.settle() : '';
    return { settled, pending: draft.render() };
  }

  end(): { settled: string } {
    if (this.refusal !== undefined) throw this.refusal.error;
    this.write(this.unsent + this.typed, true);
    this.refusal = { error: new TypeError('the live compiler has ended: make a new one for each document') };
    endDocument(this.compilation);
    return { settled: this.held };
  }

  /** Blocks most often end at an empty line, so the stream is asked there too, before it opens the next. */
  private settle(): string {
    const { unsent } = this;
    const gap = Math.max(unsent.lastIndexOf('\n\n') + 1, unsent.includes('\r') ? unsent.lastIndexOf('\n\r\n') + 2 : 0);
    const from = gap > 1 ? gap + 1 : 0;
    const settled = from > 0 ? this.send(unsent.slice(0, from)) : '';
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
