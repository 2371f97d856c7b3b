import { type Diagnostic, WHOLE_FILE } from '../core/diagnostic.ts';
import { announce, checkOptions } from '../core/options/check.ts';
import type { CommonOptions, Meta } from '../core/options.ts';
import type { DialectDefinition } from '../core/scanner.ts';
import { Compilation } from './compilation.ts';

/** All that a document gives besides its output. */
export interface Findings {
  /** What the document says of itself: its front matter, data section or header tags. */
  meta: Meta;
  /** The front matter as it was written, without its fences, if there is any. */
  frontMatter?: string;
  diagnostics: Diagnostic[];
}

/** One idle compilation for each dialect. A document that fails, or is abandoned, simply never gives its own back. */
const idle = new Map<object, unknown>();

export function beginDocument<Options extends CommonOptions>(
  dialect: DialectDefinition<Options>,
  options: Options,
  wantsMeta: boolean,
): Compilation<Options> {
  const warnings = checkOptions(options);
  const compilation = (idle.get(dialect) as Compilation<Options> | undefined) ?? new Compilation(dialect);
  idle.set(dialect, undefined);
  compilation.start(options, wantsMeta);
  for (const warning of warnings ?? []) {
    // Whoever does not ask for `meta` gets no diagnostics either.
    if (wantsMeta) compilation.doc.warn('option-unknown', WHOLE_FILE, warning.message, warning.hint);
    else announce(warning);
  }
  return compilation;
}

/** Call this once, after the last write has succeeded. */
export function endDocument<Options extends CommonOptions>(compilation: Compilation<Options>): Findings {
  const { doc } = compilation;
  if (!compilation.isBloated) idle.set(compilation.dialect, compilation);
  const findings: Findings = { meta: doc.meta, diagnostics: doc.sortedWarnings() };
  if (doc.frontMatter !== undefined) findings.frontMatter = doc.frontMatter;
  return findings;
}
