/** A place in a source. */
export interface Place {
  /** Counted from 1. It is 0 for a fault in a whole file, such as one that cannot be read. */
  line: number;
  /** Counted in code points from 1. */
  column: number;
  /** The source line, or the part of a long one that is near the column. */
  excerpt?: string;
  /** The column at which `excerpt` starts, when that is not 1. */
  excerptColumn?: number;
}

/** An error or a warning about a source. */
export interface Diagnostic extends Place {
  severity: 'error' | 'warning';
  /** A stable name for the kind of fault, such as `cmf-unknown-directive`. */
  code: string;
  message: string;
  file?: string;
  /** What to do about it. */
  hint?: string;
}

/** The place of a fault that has none in its file. */
export const WHOLE_FILE: Place = { line: 0, column: 0 };

/** The place of a fault in a document as a whole. */
export const FIRST_LINE: Place = { line: 1, column: 1 };

export function createDiagnostic(
  severity: Diagnostic['severity'],
  code: string,
  message: string,
  file: string | undefined,
  place: Place = WHOLE_FILE,
  hint?: string,
): Diagnostic {
  const diagnostic: Diagnostic = { severity, code, message, ...place };
  if (file !== undefined) diagnostic.file = file;
  if (hint !== undefined) diagnostic.hint = hint;
  return diagnostic;
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === 'error';
}

/** `file:line:column`, without the parts that the diagnostic lacks. */
export function describePlace({ file, line, column }: Diagnostic): string {
  if (line === 0) return file ?? '';
  return file === undefined ? `line ${line}, column ${column}` : `${file}:${line}:${column}`;
}

const BRAND = Symbol.for('millrace.CompileError');

/** Thrown for a fault in a source. Its message is that of the first error. */
export class CompileError extends Error {
  /** Node prints this before an uncaught error, and the minifier renames the class. */
  static override readonly name: string = 'CompileError';
  override readonly name: string = 'CompileError';
  /** The error, and the warnings found before it. */
  readonly diagnostics: Diagnostic[];

  constructor(diagnostics: Diagnostic[]) {
    const first = diagnostics.find(isError) ?? diagnostics[0];
    const place = describePlace(first);
    super(place === '' ? first.message : `${place}: ${first.message}`);
    this.diagnostics = diagnostics;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** Each entry of the package is a bundle with its own copy of this class, and `instanceof` must hold across them. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}

/** An error about a file or a project, for code outside a scanner. */
export function fileError(code: string, message: string, file?: string, place?: Place, hint?: string): CompileError {
  return new CompileError([createDiagnostic('error', code, message, file, place, hint)]);
}
