import { fileError } from '../core/diagnostic.ts';
import { errorCode, isWithin, realPathOf } from '../system/files.ts';
import { fs, path } from '../system/node.ts';
import { folderOf, locatorIn, parentOf } from '../system/paths.ts';
import { writeFully } from '../system/safe-write.ts';
import type { Entry } from './manifest.ts';
import { JOURNAL } from './workspace.ts';

/** One thread's way of writing into the output folder: stage a file in the work folder, then put it in place. */
export class OutputFolder {
  readonly fileOf: (output: string) => string;
  private readonly outDir: string;
  private readonly root: string;
  private readonly workFolder: string;
  private readyFolders = new Set(['']);
  private staging: string | undefined;
  private stagedCount = 0;

  constructor(outDir: string, root: string, workFolder: string) {
    this.fileOf = locatorIn(outDir);
    this.outDir = outDir;
    this.root = root;
    this.workFolder = workFolder;
  }

  /** Returns the temporary file. */
  stage(content: Uint8Array, mode: number = 0o666): string {
    const temporary = this.nextTemporary();
    const descriptor = fs.openSync(temporary, 'wx', mode);
    try {
      writeFully(descriptor, content);
    } finally {
      fs.closeSync(descriptor);
    }
    return temporary;
  }

  stageCopy(source: string, mode: number): string {
    const temporary = this.stage(new Uint8Array(0), mode);
    const allowedMode = fs.statSync(temporary).mode;
    fs.copyFileSync(source, temporary, fs.constants.COPYFILE_FICLONE);
    fs.chmodSync(temporary, allowedMode);
    return temporary;
  }

  /** Records outputs before they take their place, so that they are known to be ours even if the build is killed. */
  journal(entries: Entry[]): void {
    if (entries.length > 0) fs.appendFileSync(path.join(this.workFolder, JOURNAL), `${JSON.stringify(entries)}\n`);
  }

  put(temporary: string, output: string): void {
    try {
      this.move(temporary, output);
    } catch (error) {
      if (errorCode(error) !== 'ENOENT') throw error;
      // Another shard has removed the folder, which its pruning left empty.
      this.readyFolders = new Set(['']);
      this.move(temporary, output);
    }
  }

  private move(temporary: string, output: string): void {
    this.prepare(folderOf(output));
    const file = this.fileOf(output);
    try {
      fs.renameSync(temporary, file);
    } catch (error) {
      if (errorCode(error) !== 'EXDEV') throw error;
      // Another file system is mounted inside the output folder.
      const beside = `${file}.${process.pid}.tmp`;
      fs.copyFileSync(temporary, beside);
      fs.renameSync(beside, file);
    }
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
