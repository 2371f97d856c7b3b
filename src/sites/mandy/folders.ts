// Finding a project's files. Paths are relative to the project and use `/`. Nothing here follows a link out of it.
import { createDiagnostic, type Diagnostic, fileError } from '../../core/diagnostic.ts';
import { errorCode, isWithin, listFolder, realPathOf, statOf, withFile } from '../../system/files.ts';
import { fs, path } from '../../system/node.ts';

type Entry = import('node:fs').Dirent;

export const LAYOUTS = 'layouts';
export const DATA = 'data';

const PAGE_EXTENSION = /\.ejirai$/i;

export function isPage(name: string): boolean {
  return PAGE_EXTENSION.test(name);
}

/** A page's path without its extension. */
export function pageStemOf(page: string): string {
  return page.slice(0, -'.ejirai'.length);
}

export function isAtOrBelow(inner: string, outer: string): boolean {
  return inner === outer || inner.startsWith(`${outer}/`);
}

/** What is at a path itself, not what it links to. */
export function linkStatOf(file: string): import('node:fs').Stats | undefined {
  return withFile('read', file, () => {
    try {
      return fs.lstatSync(file);
    } catch (error) {
      if (errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR') return undefined;
      throw error;
    }
  });
}

/** Calls `visit` for all below `folder`, which may be empty for the root. It returns false to skip a folder. */
export function walk(root: string, folder: string, visit: (relative: string, entry: Entry) => boolean): void {
  const pending = [folder];
  for (const current of pending) {
    for (const entry of listFolder(path.join(root, current))) {
      const relative = current === '' ? entry.name : `${current}/${entry.name}`;
      if (visit(relative, entry) && entry.isDirectory()) pending.push(relative);
    }
  }
}

/** The entries directly in a folder that have an extension, in any case, by their names without it. */
export function entriesByStem(folder: string, extension: string): Map<string, Entry> {
  const entries = listFolder(folder).filter(
    (entry) => entry.name.toLowerCase().endsWith(extension) && (entry.isFile() || entry.isSymbolicLink()),
  );
  return new Map(entries.map((entry) => [entry.name.slice(0, -extension.length), entry]));
}

/** The file of each layout, by its name. */
export function findLayouts(root: string): Map<string, string> {
  const folder = path.join(root, LAYOUTS);
  const entries = statOf(folder)?.isDirectory() ? [...entriesByStem(folder, '.layout')] : [];
  return new Map(entries.map(([stem, { name }]) => [stem, path.join(folder, name)]));
}

export function skippedLink(file: string): Diagnostic {
  return createDiagnostic('warning', 'mandy-skipped-link', 'this symbolic link is skipped', file);
}

/** For the files that are asked for by name, which may be links to others in the project. */
export function requireInside(root: string, file: string): void {
  if (isWithin(realPathOf(file), realPathOf(root))) return;
  throw fileError('mandy-bad-path', 'a symbolic link leads it out of the project', file);
}
