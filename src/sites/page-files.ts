// The files that replace a page and its stylesheet.
import { FIRST_LINE, fileError } from '../core/diagnostic.ts';
import type { CommonOptions } from '../core/options.ts';
import { templateFor } from '../page/template.ts';
import { readText } from '../system/files.ts';

/** Reads the files that `--template` and `--css` name, into the options of the same names. */
export function readPageFiles(paths: Pick<CommonOptions, 'template' | 'css' | 'encoding'>): CommonOptions {
  const options: CommonOptions = {};
  if (paths.css !== undefined) options.css = readText(paths.css, paths.encoding);
  if (paths.template === undefined) return options;
  options.template = readText(paths.template, paths.encoding);
  if (!templateFor(options).omitsContent) return options;
  const hint = 'put {{content}} where the document goes';
  throw fileError('template-no-content', 'the template has no place for the content', paths.template, FIRST_LINE, hint);
}
