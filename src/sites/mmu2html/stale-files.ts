// `-d`: deleting what a build did not make.
import { fileError } from '../../core/diagnostic.ts';
import { isWithin, listFolder, realPathOf, realPathOfName, withFile } from '../../system/files.ts';
import { fs, path } from '../../system/node.ts';
import type { Config } from './config.ts';

/** Throws if deleting in the output folder could take a source. */
export function refuseToDeleteSources(config: Config): void {
  const { project, input, files, cache, template, output } = config;
  const copied = config.copy.map((entry) => path.join(project, entry));
  const realOutput = realPathOf(output);
  const refuse = (relation: string, source: string): never => {
    const message = `-d could delete sources, as the output folder ${output} ${relation} ${source}`;
    throw fileError('mmu2html-unsafe-delete', message, config.file, undefined, 'give the output a folder of its own');
  };
  for (const source of [project, config.file, input, files, cache, template, ...copied]) {
    if (source === undefined) continue;
    const places = [realPathOf(source), realPathOfName(source)];
    if (places.some((place) => isWithin(place, realOutput))) refuse('is or holds', source);
  }
  // A folder of sources gives up its part below `output`, so nothing there can be told from a stale page.
  for (const source of [input, files, ...copied]) {
    if (source !== undefined && isWithin(realOutput, realPathOf(source))) refuse('lies inside', source);
  }
}

interface Keep {
  /** Relative to the output folder, with `/` between the parts. */
  outputs: string[];
  /** Other files, and folders that are kept whole. */
  paths: string[];
}

class Sweep {
  private readonly kept: Set<string>;
  private readonly onDelete: (name: string) => void;

  constructor(realOutput: string, { outputs, paths }: Keep, onDelete: (name: string) => void) {
    this.onDelete = onDelete;
    const named = [
      ...outputs.map((output) => path.join(realOutput, output)),
      ...paths.map((file) => path.resolve(file)),
    ];
    // An output may have been written through a symbolic link, so both its name and its real place are kept.
    this.kept = new Set([...named, ...named.map(realPathOf)]);
  }

  /** Returns whether the folder is now empty. */
  sweep(folder: string, prefix: string): boolean {
    let isEmpty = true;
    for (const entry of listFolder(folder)) {
      const file = path.join(folder, entry.name);
      const name = prefix + entry.name;
      const isKept =
        entry.name.startsWith('.') || this.kept.has(file) || (entry.isSymbolicLink() && this.isOnTheWay(file));
      if (isKept || (entry.isDirectory() && !this.sweep(file, `${name}/`))) {
        isEmpty = false;
      } else if (entry.isDirectory()) {
        withFile('remove', file, () => fs.rmdirSync(file));
      } else {
        withFile('remove', file, () => fs.unlinkSync(file));
        this.onDelete(name);
      }
    }
    return isEmpty;
  }

  private isOnTheWay(link: string): boolean {
    return [...this.kept].some((file) => isWithin(file, link));
  }
}

/** Deletes every other file, then empty folders. It keeps names that start with a dot, and follows no symbolic link. */
export function deleteStaleFiles(outDir: string, keep: Keep, onDelete: (name: string) => void): void {
  const realOutput = realPathOf(outDir);
  new Sweep(realOutput, keep, onDelete).sweep(realOutput, '');
}
