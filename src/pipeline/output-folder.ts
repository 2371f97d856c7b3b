// One thread's way of writing into the output folder: stage a file in the work folder, then put it in place.
import { fileError } from '../core/diagnostic.ts';
import { remember } from '../core/remember.ts';
import { errorCode, isWithin, realPathOf, statOfName } from '../system/files.ts';
import { fs, path } from '../system/node.ts';
import { folderOf, locatorIn, parentOf } from '../system/paths.ts';
import { type Access, copyAccess, moveFile, withOpenFile, writeFully } from '../system/safe-write.ts';
import type { Entry } from './manifest.ts';
import { StagedTree } from './staged-tree.ts';
import { JOURNAL } from './workspace.ts';

export class OutputFolder {
  readonly fileOf: (output: string) => string;
  private readonly outDir: string;
  private readonly root: string;
  private readonly workFolder: string;
  private readyFolders = new Set(['']);
  private staging: string | undefined;
  private stagedCount = 0;
  /** By whether its outputs are held to the end of the build. */
  private readonly trees = new Map<boolean, StagedTree>();
  private usualAccess: Access | undefined;
  private readonly folderTimes = new Map<string, number>();

  constructor(outDir: string, root: string, workFolder: string) {
    this.fileOf = locatorIn(outDir);
    this.outDir = outDir;
    this.root = root;
    this.workFolder = workFolder;
  }

  /** Returns the temporary file. It has the mode and owner of `existing`, the file that it is to replace. */
  stage(content: Uint8Array, mode: number = 0o666, existing?: Access, place?: string): string {
    const temporary = place ?? this.nextTemporary();
    withOpenFile(temporary, 'wx', (descriptor) => writeFully(descriptor, content), mode);
    if (existing !== undefined) this.keepAccess(temporary, mode, existing);
    return temporary;
  }

  /** Where to stage an output whose folder is not there yet, so that `put` can move the folder whole. */
  placeInTree(output: string, isHeld: boolean): string | undefined {
    if (this.readyFolders.has(folderOf(output))) return undefined;
    return remember(this.trees, isHeld, () => new StagedTree(this.workFolder)).add(output);
  }

  /** Ends a tree, and returns it if `temporaries`, which are about to be put in place, are all that it holds. */
  closeTree(isHeld: boolean, temporaries: string[]): StagedTree | undefined {
    const tree = this.trees.get(isHeld);
    this.trees.delete(isHeld);
    return tree?.hasOnly(temporaries) ? tree : undefined;
  }

  stageCopy(source: string, mode: number, existing: Access | undefined): string {
    const temporary = this.stage(new Uint8Array(0), mode, existing);
    const access = fs.statSync(temporary);
    fs.copyFileSync(source, temporary, fs.constants.COPYFILE_FICLONE);
    copyAccess(temporary, access);
    return temporary;
  }

  /** No folder above an output was moved into place after this time. Such a move leaves its files' times alone. */
  lastMoveAbove(output: string): number {
    const folder = folderOf(output);
    // A move also changes the folder that it goes into, so the many innermost folders need no call.
    return this.lastChangeDownTo(parentOf(folder) || folder);
  }

  private lastChangeDownTo(folder: string): number {
    if (folder === '') return 0;
    return remember(this.folderTimes, folder, () => {
      const changed = statOfName(this.fileOf(folder.slice(0, -1)))?.ctimeMs ?? Infinity;
      return Math.max(changed, this.lastChangeDownTo(parentOf(folder)));
    });
  }

  private keepAccess(temporary: string, mode: number, existing: Access): void {
    // The work folder shows what a new file gets, so the usual file costs no call.
    this.usualAccess ??= fs.statSync(this.workFolder);
    const { uid, gid, mode: allowed } = this.usualAccess;
    // A copy follows its source in being executable or not.
    const kept = (existing.mode ^ mode) & 0o100 ? mode & allowed : existing.mode;
    const isUsual = ((kept ^ (mode & allowed)) & 0o777) === 0 && existing.uid === uid && existing.gid === gid;
    if (!isUsual) copyAccess(temporary, { mode: kept, uid: existing.uid, gid: existing.gid });
  }

  /** Records outputs before they take their place, so that they are known to be ours even if the build is killed. */
  journal(entries: Entry[]): void {
    if (entries.length > 0) fs.appendFileSync(path.join(this.workFolder, JOURNAL), `${JSON.stringify(entries)}\n`);
  }

  put(temporary: string, output: string, tree?: StagedTree): void {
    try {
      if (!tree?.holds(temporary) || !this.moveWhole(tree, folderOf(output))) this.move(temporary, output);
    } catch (error) {
      if (errorCode(error) !== 'ENOENT') throw error;
      // Another shard has removed the folder, which its pruning left empty.
      this.readyFolders = new Set(['']);
      this.move(temporary, output);
    }
  }

  private move(temporary: string, output: string): void {
    this.prepare(folderOf(output));
    moveFile(temporary, this.fileOf(output));
  }

  /** Puts the outermost new folder on the way to `folder` in place, and returns whether there was one. */
  private moveWhole(tree: StagedTree, folder: string): boolean {
    if (tree.moved.has(folder)) return true;
    if (this.readyFolders.has(folder)) return false;
    if (!this.moveWhole(tree, parentOf(folder))) {
      this.prepare(parentOf(folder));
      if (!tree.move(folder, this.fileOf(folder.slice(0, -1)))) return false;
    }
    tree.moved.add(folder);
    this.readyFolders.add(folder);
    return true;
  }

  private nextTemporary(): string {
    // A folder for each thread, since making a file locks its folder.
    this.staging ??= fs.mkdtempSync(this.workFolder + path.sep) + path.sep;
    return `${this.staging}${this.stagedCount++}.tmp`;
  }

  private prepare(folder: string): void {
    if (this.readyFolders.has(folder)) return;
    this.prepare(parentOf(folder));
    // With its final `/`, a symbolic link would be followed.
    const file = this.fileOf(folder.slice(0, -1));
    try {
      fs.mkdirSync(file);
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') throw error;
      if (fs.lstatSync(file).isSymbolicLink()) this.checkLink(file);
    }
    this.readyFolders.add(folder);
  }

  private checkLink(link: string): void {
    const [target, outDir, root] = [link, this.outDir, this.root].map(realPathOf);
    const leadsToSources = isWithin(root, outDir) && (isWithin(target, root) || isWithin(root, target));
    if (isWithin(target, outDir) && !leadsToSources) return;
    throw fileError(
      'output-outside',
      'this symbolic link leads out of the output folder, so nothing is written through it',
      link,
    );
  }
}
