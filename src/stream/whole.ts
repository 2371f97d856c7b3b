// Compiles documents that are already in memory.
import { CompileError } from '../core/diagnostic.ts';
import { decodeOutput } from '../core/kernel/strings.ts';
import type { CommonOptions } from '../core/options.ts';
import { Output } from '../core/output.ts';
import type { DialectDefinition } from '../core/scanner.ts';
import { encodeUtf8 } from '../core/utf8.ts';
import type { Compilation } from './compilation.ts';
import { beginDocument, endDocument, type Findings } from './session.ts';

/** A document's text, or its bytes as they were saved. */
export type Source = string | Uint8Array;

/** `Uint8Array<ArrayBuffer>`, which `Response` and `Blob` take, spelt so that TypeScript before 5.7 reads it too. */
type OwnBytes = ReturnType<Uint8Array['slice']>;

/** The result of `compile`. */
export interface CompileResult extends Findings {
  /** UTF-8. It is empty when `diagnostics` holds an error. */
  html: OwnBytes;
}

function writeInSlices<Options extends CommonOptions>(
  compilation: Compilation<Options>,
  bytes: Uint8Array,
): Uint8Array {
  const all = new Output();
  const size = compilation.sliceSize;
  all.reserve(bytes.length);
  for (let at = 0; at <= bytes.length; at += size) {
    all.append(compilation.write(bytes.subarray(at, at + size), at + size > bytes.length));
  }
  return all.contents();
}

function run<Options extends CommonOptions>(
  dialect: DialectDefinition<Options>,
  source: Source,
  options: Options,
  wantsMeta: boolean,
): CompileResult {
  const isText = typeof source === 'string';
  if (!isText && !(ArrayBuffer.isView(source) && source.BYTES_PER_ELEMENT === 1)) {
    throw new TypeError(`the source must be a string or a Uint8Array, not ${source === null ? 'null' : typeof source}`);
  }
  const applying = isText && options.encoding !== undefined ? { ...options, encoding: undefined } : options;
  const compilation = beginDocument(dialect, applying, wantsMeta);
  const html = compilation.canTakeWhole(source)
    ? compilation.writeWhole(source)
    : writeInSlices(compilation, isText ? encodeUtf8(source) : source);
  const result = endDocument(compilation) as CompileResult;
  result.html = html as OwnBytes;
  return result;
}

/** As `compileBorrowed`, but a fault throws a CompileError, so the diagnostics are only warnings. */
export function compileOrThrow<Options extends CommonOptions>(
  dialect: DialectDefinition<Options>,
  source: Source,
  options: Options,
): CompileResult {
  return run(dialect, source, options, true);
}

/** As `compileWith`, but `html` is borrowed: use or copy it before anything else is compiled. */
export function compileBorrowed<Options extends CommonOptions>(
  dialect: DialectDefinition<Options>,
  source: Source,
  options: Options,
): CompileResult {
  try {
    return compileOrThrow(dialect, source, options);
  } catch (error) {
    if (error instanceof CompileError) return { html: new Uint8Array(0), meta: {}, diagnostics: error.diagnostics };
    throw error;
  }
}

export function compileWith<Options extends CommonOptions>(
  dialect: DialectDefinition<Options>,
  source: Source,
  options: Options,
): CompileResult {
  const result = compileBorrowed(dialect, source, options);
  result.html = new Uint8Array(result.html);
  return result;
}

export function toHtmlWith<Options extends CommonOptions>(
  dialect: DialectDefinition<Options>,
  source: Source,
  options: Options,
): string {
  return decodeOutput(run(dialect, source, options, false).html);
}
