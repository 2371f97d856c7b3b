import type { Diagnostic } from '../core/diagnostic.ts';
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

function checkText(name: string, value: unknown): void {
  if (value !== undefined && typeof value !== 'string') throw new TypeError(`the option ${name} must be a string`);
}

function checkOptions(options: CommonOptions): void {
  if (typeof options === 'string')
    throw new TypeError(`the options must be an object, such as { dialect: '${options}' }`);
  checkText('template', options.template);
  checkText('css', options.css);
  checkText('root', options.root);
}

export function beginDocument<Options extends CommonOptions>(
  dialect: DialectDefinition<Options>,
  options: Options,
  wantsMeta: boolean,
): Compilation<Options> {
  checkOptions(options);
  const compilation = (idle.get(dialect) as Compilation<Options> | undefined) ?? new Compilation(dialect);
  idle.set(dialect, undefined);
  compilation.start(options, wantsMeta);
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
