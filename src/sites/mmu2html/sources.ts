// Finding a project's pages, and the files that it copies.

import { createDiagnostic, type Diagnostic } from '../../core/diagnostic.ts';
import { realPathOf, statOf } from '../../system/files.ts';
import { isLeftover } from '../../system/leftovers.ts';
import { path } from '../../system/node.ts';
import { prefixOf } from '../../system/paths.ts';
import type { Config } from './config.ts';
import { sortByBytes } from './site-path.ts';
import { listFiles } from './walk.ts';

const EXTENSION = /\.txt$/i;
const SPECIAL_NAMES = ['menu', 'group', 'by-tags'] as const;

export interface Sources {
  /** Each page's file, by name and in that order. */
  pages: Map<string, string>;
  special: Partial<Record<(typeof SPECIAL_NAMES)[number], string>>;
  /** What `copy` provides: the source of each site path. */
  copies: Map<string, string>;
}

/** The real paths of the folders that pages and linked files may come from. */
export function sourceFoldersOf({ project, input, files }: Config): string[] {
  return [project, input, files ?? project].map(realPathOf);
}

/** `outputs` are the real paths of folders that hold no sources. */
export function findSources(config: Config, outputs: string[], diagnostics: Diagnostic[]): Sources {
  const sources: Sources = { pages: new Map(), special: {}, copies: findCopies(config, outputs, diagnostics) };
  const found = listFiles(config.input, {
    skipped: config.files === undefined ? outputs : [...outputs, realPathOf(config.files)],
    allowed: sourceFoldersOf(config),
    wants: (name, isFolder) => !name.startsWith('.') && (isFolder || EXTENSION.test(name)),
    diagnostics,
  });
  const prefix = prefixOf(config.input);
  const files = new Map<string, string>();
  for (const file of found) {
    const name = file.slice(0, -'.txt'.length);
    const twin = files.get(name);
    if (twin === undefined) files.set(name, prefix + file);
    else diagnostics.push(createDiagnostic('error', 'mmu2html-name-taken', `${twin} has the same name`, prefix + file));
  }
  for (const name of sortByBytes([...files.keys()])) sources.pages.set(name, files.get(name) as string);
  for (const name of SPECIAL_NAMES) {
    sources.special[name] = sources.pages.get(name);
    sources.pages.delete(name);
  }
  return sources;
}

function findCopies({ project, copy }: Config, outputs: string[], diagnostics: Diagnostic[]): Map<string, string> {
  const copies = new Map<string, string>();
  const wants = (name: string, isFolder: boolean): boolean => isFolder || !isLeftover(name);
  const rules = { skipped: outputs, allowed: [realPathOf(project)], wants, diagnostics };
  for (const entry of copy) {
    const source = path.join(project, entry);
    const stats = statOf(source);
    if (stats?.isFile()) copies.set(entry, source);
    if (!stats?.isDirectory()) continue;
    for (const file of listFiles(source, rules)) copies.set(path.posix.join(entry, file), path.join(source, file));
  }
  return copies;
}
