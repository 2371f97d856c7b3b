// Begins and ends documents, and keeps the compilations that are idle in between.
import { type Diagnostic, WHOLE_FILE } from '../core/diagnostic.ts';
import { dropSpentEngines, engineFor } from '../core/engine/load.ts';
import type { ScannerExports } from '../core/engine/running-scanner.ts';
import { announce, checkOptions } from '../core/options/check.ts';
import type { CommonOptions, Meta } from '../core/options.ts';
import { remember } from '../core/remember.ts';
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

/** For each engine and dialect. A document that fails, or is abandoned, simply never gives its own back. */
const idle = new WeakMap<object, Map<object, unknown[]>>();

/** In WebAssembly a compilation that is let go stays in its engine's memory, so many are worth keeping. */
const MOST_IDLE = 64;

function idleOf<Options extends CommonOptions>(
  engine: object,
  dialect: DialectDefinition<Options>,
): Compilation<Options>[] {
  const byDialect = remember(idle, engine, () => new Map());
  return remember(byDialect, dialect, () => []) as Compilation<Options>[];
}

export function beginDocument<Options extends CommonOptions>(
  dialect: DialectDefinition<Options>,
  options: Options,
  wantsMeta: boolean,
): Compilation<Options> {
  const warnings = checkOptions(options);
  const engine = engineFor<ScannerExports>(dialect.engine);
  const compilation = idleOf(engine, dialect).pop() ?? new Compilation(dialect, engine);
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
  const others = idleOf(compilation.scanner.engine, compilation.dialect);
  if (compilation.isBloated) dropSpentEngines();
  else if (others.length < MOST_IDLE) others.push(compilation);
  const findings: Findings = { meta: doc.meta, diagnostics: doc.sortedWarnings() };
  if (doc.frontMatter !== undefined) findings.frontMatter = doc.frontMatter;
  return findings;
}
