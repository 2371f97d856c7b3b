// Compiles a document that arrives in pieces.
import type { CommonOptions } from '../core/options.ts';
import type { DialectDefinition } from '../core/scanner.ts';
import type { Compilation } from './compilation.ts';
import { beginDocument, endDocument, type Findings } from './session.ts';

/** Takes output that is borrowed: it must be used or copied before anything else is compiled. */
export type Sink = (borrowed: Uint8Array) => void;

export function writeInSlices<Options extends CommonOptions>(
  compilation: Compilation<Options>,
  chunk: string | Uint8Array,
  last: boolean,
  sink: Sink,
): void {
  const size = compilation.sliceSize;
  let at = 0;
  do {
    const slice =
      chunk.length <= size
        ? chunk
        : typeof chunk === 'string'
          ? chunk.slice(at, at + size)
          : chunk.subarray(at, at + size);
    at += size;
    const settled = compilation.write(slice, last && at >= chunk.length);
    if (settled.length > 0) sink(settled);
  } while (at < chunk.length);
}

/** One document that arrives in chunks of any size. After a throw it is finished. */
export class ChunkedDocument<Options extends CommonOptions> {
  private readonly compilation: Compilation<Options>;
  private readonly sink: Sink;

  constructor(dialect: DialectDefinition<Options>, options: Options, wantsMeta: boolean, sink: Sink) {
    this.compilation = beginDocument(dialect, options, wantsMeta);
    this.sink = sink;
  }

  write(chunk: string | Uint8Array): void {
    writeInSlices(this.compilation, chunk, false, this.sink);
  }

  end(): Findings {
    writeInSlices(this.compilation, new Uint8Array(0), true, this.sink);
    return endDocument(this.compilation);
  }
}
