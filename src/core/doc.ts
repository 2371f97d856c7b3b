// The host's side of the document being compiled: its options, what it says of itself, and its diagnostics.
import { WHOLE_DOCUMENT } from '../engine/protocol.ts';
import { CompileError, createDiagnostic, type Diagnostic, FIRST_LINE, type Place } from './diagnostic.ts';
import { DEFAULT_LIMITS, howToRaise, type Limits, nestingWording, resolveLimits } from './limits.ts';
import type { CommonOptions, Meta } from './options.ts';

/** A place, or the engine's number for one: an offset into the bytes of the current scan, or see engine/protocol.ts. */
export type Where = number | Place;

/** The bytes that a document's offsets refer to. */
export interface DocSource {
  lineAt(at: number): number;
  columnAt(at: number): number;
  placeAt(at: number): Place;
  countWarnings?(count: number): void;
}

/** One is reused for many documents. */
export class Doc<Options extends CommonOptions = CommonOptions> {
  options: Options = {} as Options;
  limits: Readonly<Limits> = DEFAULT_LIMITS;
  safe = false;
  /** False when nobody will read `meta`, so that a scanner can skip the work of making it. */
  wantsMeta = false;
  meta: Meta = {};
  /** `meta` for printing, if it may differ: `String` of a scalar is the text that was typed, as in `3.10`. */
  typedMeta: Meta | undefined = undefined;
  /** The front matter as it was written, without its fences. */
  frontMatter: string | undefined = undefined;
  /** Plain text for the title of millrace's own page, where it is not `meta.title` or the first heading. */
  title: string | undefined = undefined;
  warnings: Diagnostic[] = [];
  /** Throws if the output that has not left yet may not grow to `size`. */
  checkOutput: (size: number) => void = () => {};
  /** A dialect that includes other files changes it, and `options.filename`, while it reads one. */
  source: DocSource;
  private keptPlaces: Place[] = [];

  constructor(source: DocSource) {
    this.source = source;
  }

  /** Whether further warnings would be dropped. */
  get hasAllWarnings(): boolean {
    return this.warnings.length >= this.limits.warnings + 1;
  }

  start(options: Options, wantsMeta: boolean): void {
    this.options = options;
    this.limits = resolveLimits(options.limits);
    this.safe = Boolean(options.safe);
    this.wantsMeta = wantsMeta;
    this.meta = {};
    this.typedMeta = undefined;
    this.frontMatter = undefined;
    this.title = undefined;
    this.warnings = [];
    if (this.keptPlaces.length > 0) this.keptPlaces = [];
  }

  /** The line of an offset in the current scan. It does not allocate. */
  lineAt(at: number): number {
    return this.source.lineAt(at);
  }

  /** It stays good after the scan. */
  placeAt(where: Where): Place {
    if (typeof where !== 'number') return where;
    if (where >= 0) return this.source.placeAt(where);
    return where === WHOLE_DOCUMENT ? FIRST_LINE : this.keptPlaces[WHOLE_DOCUMENT - 1 - where];
  }

  keepPlace(slot: number, at: number): void {
    this.keptPlaces[slot] = this.placeAt(at);
  }

  warn(code: string, where: Where, message: string, hint?: string): void {
    const count = this.warnings.length;
    const limit = this.limits.warnings;
    if (count < limit) {
      this.warnings.push(this.diagnostic('warning', code, where, message, hint));
    } else if (count < limit + 1) {
      const notice = `warnings after the first ${limit} are not reported (the warnings limit)`;
      this.warnings.push(this.diagnostic('warning', 'limit-warnings', where, notice, howToRaise('warnings')));
    }
    this.source.countWarnings?.(this.warnings.length);
  }

  /** Makes the error that ends the document, for the caller to throw. */
  error(code: string, where: Where, message: string, hint?: string): CompileError {
    return new CompileError([...this.sortedWarnings(), this.diagnostic('error', code, where, message, hint)]);
  }

  /** For what nests on the host's side. */
  checkNesting(depth: number, at: number): void {
    if (depth <= this.limits.nesting) return;
    const [code, message, hint] = nestingWording(this.limits);
    throw this.error(code, at, message, hint);
  }

  sortedWarnings(): Diagnostic[] {
    const { warnings } = this;
    return warnings.length < 2 ? warnings : warnings.sort((a, b) => a.line - b.line || a.column - b.column);
  }

  private diagnostic(
    severity: Diagnostic['severity'],
    code: string,
    where: Where,
    message: string,
    hint?: string,
  ): Diagnostic {
    return createDiagnostic(severity, code, message, this.options.filename, this.placeAt(where), hint);
  }
}
