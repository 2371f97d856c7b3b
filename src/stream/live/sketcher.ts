// What a draft needs to know of a language, and the plain way to sketch one: compile the text as it stands.
import { CompileError } from '../../core/diagnostic.ts';
import type { CommonOptions } from '../../core/options.ts';
import type { DialectDefinition } from '../../core/scanner.ts';
import { toHtmlWith } from '../whole.ts';
import type { Caret, Typist } from './typist.ts';
import { draftOptions } from './withheld.ts';

/** Stands where the next text will go. Scanners take it for a letter, and copy it. */
export const CARET = '\x01';

export class Sketcher<Options extends CommonOptions> {
  /** Set by `sketch` if a typist can go on from the caret in its HTML. */
  caret: Caret | undefined = undefined;
  typist: Typist | undefined = undefined;
  /** HTML of settled source that the stream keeps for the document's end. */
  trailer = '';
  protected readonly dialect: DialectDefinition<Options>;
  protected readonly options: Options;

  constructor(dialect: DialectDefinition<Options>, options: Options) {
    this.dialect = dialect;
    this.options = draftOptions(options);
  }

  /** Undefined if the source has a fault. The stream will report it, unless later text mends it. */
  compile(source: string): string | undefined {
    try {
      return toHtmlWith(this.dialect, source, this.options);
    } catch (error) {
      if (error instanceof CompileError) return undefined;
      throw error;
    }
  }

  /** The HTML of source whose end may be unfinished. `isFirst` if it starts the document. */
  sketch(source: string, _isFirst: boolean): string | undefined {
    return this.compile(source) ?? this.compile(source.slice(0, source.lastIndexOf('\n') + 1));
  }

  /** Whether the HTML of this source could be unbalanced. */
  mayPassHtml(_source: string): boolean {
    return this.dialect.page !== undefined;
  }

  /** Where the lines of an open block of code start, or 0. Only those may be folded away while it is open. */
  findCode(_source: string): number {
    return 0;
  }

  /** Called with source that later sketches will lack. */
  remember(_source: string, _isSettled: boolean): void {}
}
