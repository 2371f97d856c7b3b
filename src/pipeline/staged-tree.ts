// Outputs that are staged under their own paths, so that a new folder takes its place in one rename and not in one for
// each file. That is 7 to 9% of a 1,000-page build into an empty folder.
import { fs, path } from '../system/node.ts';
import { folderOf, parentOf } from '../system/paths.ts';
import { removeIfEmpty } from '../system/safe-write.ts';

/** The work folder's name is added to each path, which the system may then find too long. */
const LONGEST_OUTPUT = 250;

export class StagedTree {
  /** The folders that have taken their place, each alone or inside another. */
  readonly moved: Set<string> = new Set();
  private readonly root: string;
  private readonly folders = new Set(['']);
  /** Counts the files that were begun, so one that was left half written shows. */
  private count = 0;

  constructor(workFolder: string) {
    this.root = fs.mkdtempSync(workFolder + path.sep) + path.sep;
  }

  /** Where to write an output, unless its folder cannot be made here. */
  add(output: string): string | undefined {
    if (output.length > LONGEST_OUTPUT || !this.makeFolder(folderOf(output))) return undefined;
    this.count++;
    return this.root + output;
  }

  holds(temporary: string): boolean {
    return temporary.startsWith(this.root);
  }

  /** Whether all its files are among these. Only then may its folders move. */
  hasOnly(temporaries: string[]): boolean {
    return temporaries.filter((temporary) => this.holds(temporary)).length === this.count;
  }

  /** Returns false if something is in the way, or the place is on another file system. */
  move(folder: string, to: string): boolean {
    try {
      fs.renameSync(this.root + folder.slice(0, -1), to);
      return true;
    } catch {
      return false;
    }
  }

  /** Removes the folders that stayed behind. Leaving them to `rmSync` costs 3% of a site of many small folders. */
  clear(): void {
    for (const folder of [...this.folders].reverse()) if (!this.moved.has(folder)) removeIfEmpty(this.root + folder);
  }

  private makeFolder(folder: string): boolean {
    if (this.folders.has(folder)) return true;
    if (!this.makeFolder(parentOf(folder))) return false;
    try {
      fs.mkdirSync(this.root + folder);
    } catch {
      return false;
    }
    this.folders.add(folder);
    return true;
  }
}
