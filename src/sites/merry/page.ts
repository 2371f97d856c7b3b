// Compiles one Merry file to a page, and gathers what `merryc` says of it.
import { CompileError, type Diagnostic, isError } from '../../core/diagnostic.ts';
import { extendOptions } from '../../core/options.ts';
import { merry } from '../../dialects/merry/index.ts';
import type { LintDetail, MerryOptions } from '../../dialects/merry/options.ts';
import { decodeFile } from '../../system/files.ts';
import { compileSource } from '../compile-source.ts';

/** What `merryc` reports of a file. */
export interface PageReport {
  file: string;
  issues: { diagnostic: Diagnostic; detail: LintDetail | undefined }[];
  /** The file's text, or nothing if there is no issue to quote it for. */
  text: string;
}

/** Throws a CompileError for a fault. The content is good until anything else is compiled. */
export function compilePage(
  file: string,
  source: Uint8Array,
  options: MerryOptions,
): { content: Uint8Array; report: PageReport } {
  const lintDetails = new Map<Diagnostic, LintDetail>();
  const settings = extendOptions(options, { filename: file, standalone: true, lintDetails });
  const { html, diagnostics } = compileSource(merry, source, settings);
  if (diagnostics.some(isError)) throw new CompileError(diagnostics.filter(isError));
  const issues = diagnostics.map((diagnostic) => ({ diagnostic, detail: lintDetails.get(diagnostic) }));
  const text = issues.length === 0 ? '' : decodeFile(source, file, options.encoding);
  return { content: html, report: { file, issues, text } };
}
