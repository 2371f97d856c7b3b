// `mandy clean`: removes the output folder, but no source and no repository.
import type { CommonOptions } from '../../core/options.ts';
import type { JiraiEdition } from '../../dialects/jmu/options.ts';
import { readBytes, realPathOf } from '../../system/files.ts';
import { path } from '../../system/node.ts';
import { removeFolderExcept } from '../../system/remove.ts';
import { readConfig } from './config.ts';
import { EDITIONS } from './edition.ts';
import { isAtOrBelow, isPage, linkStatOf, walk } from './folders.ts';

/** An output folder is often a checkout of the branch that is published, whose history no build can make again. */
const REPOSITORIES = new Set(['.git', '.hg', '.svn', '.jj']);

/** An earlier `copy_files` may have left it. */
function isCopy(file: string, original: string): boolean {
  if (!linkStatOf(original)?.isFile() || realPathOf(original) === realPathOf(file)) return false;
  return Buffer.compare(readBytes(file), readBytes(original)) === 0;
}

/** Removes the output folder, unless it holds a page that no build can have put there. */
export function cleanMandyProject(root: string, options: CommonOptions, likelyEdition?: JiraiEdition): void {
  const { file, distDir, copyFiles, edition } = readConfig(root, options, likelyEdition);
  const folder = path.join(root, distDir.tidied);
  const stats = linkStatOf(folder);
  if (stats === undefined) return;
  const refuse = (why: string) =>
    file.error('mandy-clean-refused', distDir.value, `nothing was removed: ${why}`, 'check dist_dir');
  if (!stats.isDirectory()) throw refuse(`${distDir.tidied} is not a folder`);
  walk(folder, '', (relative, entry) => {
    if (REPOSITORIES.has(entry.name)) return false;
    if (copyFiles.some(({ tidied }) => isAtOrBelow(relative, EDITIONS[edition].copyOf(tidied)))) return false;
    if (!entry.isFile() || !isPage(relative) || isCopy(path.join(folder, relative), path.join(root, relative)))
      return true;
    throw refuse(`${distDir.tidied}/${relative} is the source of a page`);
  });
  removeFolderExcept(folder, (name) => REPOSITORIES.has(name));
}
