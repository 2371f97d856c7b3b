import type { CommonOptions } from '../core/options.ts';
import type { DialectDefinition } from '../core/scanner.ts';
import type { Compilation } from './compilation.ts';
import { beginDocument, endDocument, type Findings } from './session.ts';

/** Takes output that is borrowed: it must be used or copied before anything else is compiled. */
export type Sink = (borrowed: Uint8Array) => void;

/** One document that arrives in chunks of any size. After a throw it is finished. */
export class ChunkedDocument<Options extends CommonOptions> {
  private readonly compilation: Compilation<Options>;
  private readonly sink: Sink;

  constructor(dialect: DialectDefinition<Options>, options: Options, wantsMeta: boolean, sink: Sink) {
    this.compilation = beginDocument(dialect, options, wantsMeta);
    this.sink = sink;
  }

  write(chunk: Uint8Array): void {
    const size = this.compilation.sliceSize;
    for (let at = 0; at < chunk.length; at += size) {
      this.emit(this.compilation.write(chunk.length <= size ? chunk : chunk.subarray(at, at + size), false));
    }
  }

  end(): Findings {
    this.emit(this.compilation.write(new Uint8Array(0), true));
    return endDocument(this.compilation);
  }

  private emit(settled: Uint8Array): void {
    if (settled.length > 0) this.sink(settled);
  }
}
