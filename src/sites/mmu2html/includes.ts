// Finding what `[rawinclude:X]` names, without leaving the project folder.
import { fileError } from '../../core/diagnostic.ts';
import type { MmuOptions } from '../../dialects/mmu/options.ts';
import { isWithin, readInserted, realPathOf, statOf } from '../../system/files.ts';
import { path } from '../../system/node.ts';

/** Looks in `folders` and then in `project`. Returns the file's real path, or throws a CompileError. */
export function findInclude(name: string, folders: string[], project: string): string {
  const candidates = (name.startsWith('/') ? [project] : [...folders, project]).map((folder) =>
    path.join(folder, name),
  );
  const file = candidates.find((candidate) => statOf(candidate)?.isFile());
  if (file === undefined) throw fileError('mmu-include', 'there is no such file');
  const realFile = realPathOf(file);
  if (!isWithin(realFile, realPathOf(project))) throw fileError('mmu-include', 'it is outside the project folder');
  return realFile;
}

/** For a lone document, whose own folder is the project folder. */
export function includeReaderFor(file: string, encoding?: string): NonNullable<MmuOptions['readInclude']> {
  return (name) => readInserted(findInclude(name, [], path.dirname(file)), encoding);
}
