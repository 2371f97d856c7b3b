// Compiles documents that are already in memory.
import { CompileError, FIRST_LINE } from '../core/diagnostic.ts';
import { decodeText } from '../core/html/text.ts';
import type { CommonOptions } from '../core/options.ts';
import { Output } from '../core/output.ts';
import type { DialectDefinition } from '../core/scanner.ts';
import { findHeadings } from '../page/headings.ts';
import { writeInSlices } from './chunked.ts';
import type { Compilation } from './compilation.ts';
import { beginDocument, endDocument, type Findings } from './session.ts';

/** A document's text, or its bytes as they were saved. */
export type Source = string | Uint8Array;

/** `Uint8Array<ArrayBuffer>`, which `Response` and `Blob` take, spelt so that TypeScript before 5.7 reads it too. */
type OwnBytes = ReturnType<Uint8Array['slice']>;

export interface Compiled extends Findings {
  /** UTF-8. It is empty when `diagnostics` holds an error. */
  html: OwnBytes;
}

/** A heading of the output. `text` is its words, without markup. */
export interface Heading {
  level: number;
  id?: string;
  text: string;
}

/** The result of `compile`. */
export interface CompileResult extends Compiled {
  /** They are read from `html` when first asked for. It is not enumerable, so a spread leaves it out. */
  readonly headings: Heading[];
}

const HEADINGS: PropertyDescriptor = {
  configurable: true,
  get(this: Compiled): Heading[] {
    const value = findHeadings(this.html, Infinity).map(({ level, id, text }) =>
      id === undefined ? { level, text: decodeText(text) } : { level, id: decodeText(id), text: decodeText(text) },
    );
    if (Object.isExtensible(this)) Object.defineProperty(this, 'headings', { value });
    return value;
  },
};

/** Room for the output is made at once, by the source's size, up to this. */
const MOST_EXPECTED = 1 << 28;

function begin<Options extends CommonOptions>(
  dialect: DialectDefinition<Options>,
  source: Source,
  options: Options,
  wantsMeta: boolean,
): Compilation<Options> {
  const isText = typeof source === 'string';
  if (!isText && !(ArrayBuffer.isView(source) && source.BYTES_PER_ELEMENT === 1)) {
    throw new TypeError(`the source must be a string or a Uint8Array, not ${source === null ? 'null' : typeof source}`);
  }
  const applying = isText && options.encoding !== undefined ? { ...options, encoding: undefined } : options;
  return beginDocument(dialect, applying, wantsMeta);
}

/** Adds to a result, which may become more than JavaScript can hold in one piece. */
function gather<Options extends CommonOptions>(compilation: Compilation<Options>, work: () => void): void {
  try {
    work();
  } catch (error) {
    // V8 throws a RangeError, and Node an Error with this code.
    if (!(error instanceof RangeError) && (error as { code?: string }).code !== 'ERR_STRING_TOO_LONG') throw error;
    const message = 'the output is larger than the largest string or buffer that JavaScript can make';
    throw compilation.doc.error('limit-result-size', FIRST_LINE, message, 'compile it with a stream');
  }
}

/** `html` is borrowed, and a fault throws a CompileError. */
export function writeWhole<Options extends CommonOptions>(
  dialect: DialectDefinition<Options>,
  source: Source,
  options: Options,
  wantsMeta: boolean,
): Compiled {
  const compilation = begin(dialect, source, options, wantsMeta);
  let html: Uint8Array;
  if (compilation.canTakeWhole(source)) {
    html = compilation.write(source, true);
  } else {
    const all = new Output();
    all.reserve(Math.min(source.length, MOST_EXPECTED));
    writeInSlices(compilation, source, true, (settled) => gather(compilation, () => all.append(settled)));
    html = all.contents();
  }
  const result = endDocument(compilation) as Compiled;
  result.html = html as OwnBytes;
  return result;
}

/** As `compileBorrowed`, but a fault throws a CompileError, so the diagnostics are only warnings. */
export function compileOrThrow<Options extends CommonOptions>(
  dialect: DialectDefinition<Options>,
  source: Source,
  options: Options,
): Compiled {
  return writeWhole(dialect, source, options, true);
}

/** As `compileWith`, but `html` is borrowed: use or copy it before anything else is compiled. */
export function compileBorrowed<Options extends CommonOptions>(
  dialect: DialectDefinition<Options>,
  source: Source,
  options: Options,
): Compiled {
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
  const headings = dialect.page === undefined ? { value: [] } : HEADINGS;
  return Object.defineProperty(result, 'headings', headings) as CompileResult;
}

export function toHtmlWith<Options extends CommonOptions>(
  dialect: DialectDefinition<Options>,
  source: Source,
  options: Options,
): string {
  const compilation = begin(dialect, source, options, false);
  const { scanner } = compilation;
  let html = '';
  const add = (settled: Uint8Array): void =>
    gather(compilation, () => {
      html += scanner.decode(settled);
    });
  if (compilation.canTakeWhole(source)) add(compilation.write(source, true));
  else writeInSlices(compilation, source, true, add);
  endDocument(compilation);
  return html;
}
