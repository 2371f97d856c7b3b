// Removing a folder, but for some of what is in it. No symbolic link is followed.
import { listFolder, withFile } from './files.ts';
import { fs, path } from './node.ts';

/** What `isKept` names stays whole, at any depth, with the folders above it. Returns whether the folder is gone. */
export function removeFolderExcept(folder: string, isKept: (name: string) => boolean): boolean {
  let isEmpty = true;
  for (const entry of listFolder(folder)) {
    const file = path.join(folder, entry.name);
    if (isKept(entry.name)) isEmpty = false;
    else if (!entry.isDirectory()) withFile('remove', file, () => fs.unlinkSync(file));
    else if (!removeFolderExcept(file, isKept)) isEmpty = false;
  }
  if (isEmpty) withFile('remove', folder, () => fs.rmdirSync(folder));
  return isEmpty;
}
