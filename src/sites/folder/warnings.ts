// What a user should know about the choice of a folder's files: globs that miss, and documents that are only copied.
import { CompileError, createDiagnostic, type Diagnostic, WHOLE_FILE } from '../../core/diagnostic.ts';
import { path } from '../../system/node.ts';
import type { Job } from '../site.ts';
import { adviceOn } from './globs.ts';
import type { Globs } from './selection.ts';

/** Extensions that other tools take for Markdown. */
const LOOKS_LIKE_MARKDOWN = /\.(mdown|mkdn?|mkdown|mdwn|mdtxt|mdtext|mdx|rmd|qmd)$/i;

export function checkGlobSyntax(dir: string, { include = [], exclude = [] }: Globs): Diagnostic[] {
  return [...include, ...exclude].flatMap((glob) => {
    const hint = adviceOn(glob);
    const message = `the glob "${glob}" is read as in .gitignore, and may not mean what it seems to`;
    return hint === undefined ? [] : createDiagnostic('warning', 'glob-syntax', message, dir, WHOLE_FILE, hint);
  });
}

/** Throws if these globs leave nothing at all to build. */
export function checkUnmatchedGlobs(dir: string, globs: string[], isEmpty: boolean): Diagnostic[] {
  const found = globs.map((glob) => {
    const message = `the include glob "${glob}" matches no file, so no output was removed`;
    const hint = adviceOn(glob) ?? 'correct or drop it; globs start from this folder, and their case matters';
    return createDiagnostic(isEmpty ? 'error' : 'warning', 'include-unmatched', message, dir, WHOLE_FILE, hint);
  });
  if (isEmpty && found.length > 0) throw new CompileError(found);
  return found;
}

/** One warning for each extension, at the first such file. */
export function checkCopiedMarkdown(dir: string, jobs: Job[]): Diagnostic[] {
  const byExtension = new Map<string, { first: string; count: number }>();
  for (const { copy, source } of jobs) {
    const extension = copy ? LOOKS_LIKE_MARKDOWN.exec(source)?.[0] : undefined;
    if (extension === undefined) continue;
    const { first = source, count = 0 } = byExtension.get(extension) ?? {};
    byExtension.set(extension, { first, count: count + 1 });
  }
  return Array.from(byExtension, ([extension, { first, count }]) => {
    const which = count === 1 ? 'this file is copied as it is' : `this and ${count - 1} more are copied as they are`;
    const message = `${which}, since ${extension} is not compiled`;
    const hint = `rename such files to .md to make pages of them, or pass --exclude '*${extension}'`;
    return createDiagnostic('warning', 'markdown-copied', message, path.join(dir, first), WHOLE_FILE, hint);
  });
}
