// Feeds a file or standard input to the compiler: whole when it is small, and otherwise in chunks.
import { CompileError, fileError } from '../core/diagnostic.ts';
import type { DialectDefinition } from '../core/scanner.ts';
import { definitionFor, type Options } from '../dialects/registry.ts';
import { optionsForFile } from '../sites/lone-file.ts';
import { ChunkedDocument, type Sink } from '../stream/chunked.ts';
import type { Findings } from '../stream/session.ts';
import { compileOrThrow } from '../stream/whole.ts';
import { Descriptor, readSome, readSomeYielding } from '../system/descriptors.ts';
import { ioDiagnostics, withFile } from '../system/files.ts';
import { fs } from '../system/node.ts';

export const STANDARD_INPUT = '-';

const CHUNK_SIZE = 256 << 10;

/** A file up to this size is compiled whole, so that an error in it leaves no partial output. */
const LARGEST_WHOLE_FILE = 2 << 20;

/** A document that a command reads from a file or from standard input. */
export class SourceFile {
  readonly options: Options;
  readonly dialect: DialectDefinition<Options>;
  private readonly name: string;
  private readonly descriptor: number;
  private readonly isSmall: boolean;

  constructor(file: string, options: Options) {
    const isStandardInput = file === STANDARD_INPUT;
    this.name = isStandardInput ? '<stdin>' : file;
    this.options = isStandardInput ? { ...options, filename: this.name } : optionsForFile(file, options);
    this.dialect = definitionFor(this.options);
    this.descriptor = isStandardInput ? Descriptor.Input : withFile('read', file, () => fs.openSync(file, 'r'));
    const stats = withFile('read', this.name, () => fs.fstatSync(this.descriptor));
    if (stats.isDirectory())
      throw fileError('io-read', 'this is a folder', this.name, undefined, `try "millrace build ${file}"`);
    this.isSmall = stats.isFile() && stats.size <= LARGEST_WHOLE_FILE;
  }

  /** Throws a CompileError for a fault. With `yields`, reading leaves the event loop free, so that signals arrive. */
  async compile(sink: Sink, yields: boolean): Promise<Findings> {
    try {
      return this.isSmall ? this.compileWhole(sink) : await this.compileInChunks(sink, yields);
    } finally {
      if (this.descriptor !== Descriptor.Input) fs.closeSync(this.descriptor);
    }
  }

  private compileWhole(sink: Sink): Findings {
    const bytes = withFile('read', this.name, () => fs.readFileSync(this.descriptor));
    const result = compileOrThrow(this.dialect, bytes, this.options);
    sink(result.html);
    return result;
  }

  private async compileInChunks(sink: Sink, yields: boolean): Promise<Findings> {
    const document = new ChunkedDocument(this.dialect, this.options, true, sink);
    const chunk = new Uint8Array(CHUNK_SIZE);
    for (;;) {
      const count = await this.read(chunk, yields);
      if (count === 0) return document.end();
      document.write(chunk.subarray(0, count));
    }
  }

  private async read(chunk: Uint8Array, yields: boolean): Promise<number> {
    try {
      return yields ? await readSomeYielding(this.descriptor, chunk) : readSome(this.descriptor, chunk);
    } catch (error) {
      throw new CompileError(ioDiagnostics(error, 'read', this.name));
    }
  }
}
