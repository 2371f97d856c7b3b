// Refusals, made while planning, of an output folder that would mix outputs with the sources.
import { fileError } from '../../core/diagnostic.ts';
import { dialectOf } from '../../dialects/names.ts';
import { isWithin, listFolder, realPathOf, statOf } from '../../system/files.ts';
import { path } from '../../system/node.ts';
import { marksOutputFolder } from '../own-files.ts';
import { protectInputs } from '../protect-inputs.ts';
import type { Job } from '../site.ts';
import { discover } from './discover.ts';

function refuse(message: string, file: string): never {
  throw fileError('output-is-source', message, file, undefined, 'choose another output folder with -o');
}

/** Documents are never copied, so a folder that holds some, and that no build has marked, is one of sources. */
function holdsSources(folder: string): boolean {
  if (!statOf(folder)?.isDirectory() || listFolder(folder).some(({ name }) => marksOutputFolder(name))) return false;
  return holdsDocuments(folder);
}

export function holdsDocuments(folder: string): boolean {
  return discover({ dir: folder }).files.some((file) => dialectOf(file) !== undefined);
}

interface Places {
  dir: string;
  /** The top of the project, if `dir` is only a folder in it. */
  top?: string;
  outDir: string;
  inputs: string[];
  overwrite?: boolean;
}

/** Throws if an output would land among the sources, or replace one of them or of `inputs`. */
export function protectSources({ dir, top, outDir, inputs, overwrite }: Places, jobs: Job[]): void {
  const [root, out] = [dir, outDir].map(realPathOf);
  const isProject = out === root || (top !== undefined && out === realPathOf(top));
  if (isProject || (isWithin(root, out) && jobs.some(({ output }) => isWithin(path.join(out, output), root))))
    refuse('the output would be written among the sources', outDir);
  protectInputs(inputs, outDir, jobs);
  if (overwrite || !isWithin(out, root) || !holdsSources(outDir)) return;
  const taken = jobs.find(({ output }) => statOf(path.join(out, output)) !== undefined);
  if (taken !== undefined) refuse('an output would overwrite this source', path.join(outDir, taken.output));
}
