// A build's work folder, inside the output folder. Its name is the lock, and it holds the temporary files and the
// journal. So whatever a killed build leaves is in one place, where the next build finds it.
import { fileError } from '../core/diagnostic.ts';
import { WORK_FOLDER_PREFIX } from '../sites/own-files.ts';
import { statOf, withFile } from '../system/files.ts';
import { fs, path } from '../system/node.ts';
import { isRunning, type Owner, thisProcess } from '../system/owner.ts';
import { removeIfEmpty } from '../system/safe-write.ts';
import { type Entry, isEntry } from './manifest.ts';
import type { Shard } from './shard.ts';

/** Lines of JSON, each a list of entries, appended before their outputs take their place. */
export const JOURNAL = 'journal';

const NAME = /^\.millrace-work\.(\d+)-of-(\d+)\.(\d+)\.(\d+)\.([\w-]*)\.\w+$/;
const LOCK_ATTEMPTS = 4;
const HEARTBEAT_MS = 5000;

export class Workspace {
  readonly folder: string;
  /** What the output folder held when it was locked. */
  names: string[] = [];
  private readonly outDir: string;
  private readonly shard: Shard;
  private readonly self: Owner = thisProcess();
  private abandoned: string[] = [];
  private firstCreated: string | undefined;
  private lastBeat: number = Date.now();

  constructor(outDir: string, shard: Shard) {
    const { pid, started, host } = this.self;
    const name = [`${shard.index}-of-${shard.count}`, pid, started, host, Math.floor(Math.random() * 1e9).toString(36)];
    this.outDir = outDir;
    this.shard = shard;
    this.folder = path.join(outDir, WORK_FOLDER_PREFIX + name.join('.'));
  }

  /** Each build shows itself and then looks for others. Two that see each other both step back and try again. */
  async lock(): Promise<void> {
    for (let attempt = 1; ; attempt++) {
      const rival = withFile('write', this.outDir, () => this.tryLock());
      if (rival === undefined) return;
      if (attempt === LOCK_ATTEMPTS) {
        const message = `another build (process ${rival.pid} on ${rival.host}) is writing to this folder`;
        throw fileError(
          'output-locked',
          message,
          this.outDir,
          undefined,
          'wait for it, or choose another output folder',
        );
      }
      await new Promise((resolve) => setTimeout(resolve, 5 + Math.random() * 40));
    }
  }

  private tryLock(): Owner | undefined {
    this.firstCreated ??= fs.mkdirSync(this.outDir, { recursive: true });
    fs.mkdirSync(this.folder);
    this.names = fs.readdirSync(this.outDir).filter((name) => name !== path.basename(this.folder));
    this.abandoned = [];
    for (const name of this.names) {
      const [matched, index, count, pid, started, host] = NAME.exec(name) ?? [];
      if (matched === undefined) continue;
      const owner = { pid: Number(pid), started, host };
      const folder = path.join(this.outDir, name);
      const isOtherShard = Number(count) === this.shard.count && Number(index) !== this.shard.index;
      if (isOtherShard) continue;
      if (isRunning(owner, this.self, statOf(folder)?.mtimeMs ?? 0)) {
        fs.rmdirSync(this.folder);
        return owner;
      }
      this.abandoned.push(folder);
    }
    return undefined;
  }

  /** Shows builds on other machines, which cannot see this process, that it is alive. */
  beat(): void {
    if (Date.now() - this.lastBeat < HEARTBEAT_MS) return;
    this.lastBeat = Date.now();
    fs.utimes(this.folder, new Date(), new Date(), () => {});
  }

  /** What killed builds wrote and could not put in a manifest. */
  abandonedEntries(): Entry[] {
    return this.abandoned.flatMap((folder) => readJournal(path.join(folder, JOURNAL)));
  }

  /** Without a manifest, the journals are the only record of what was written, and stay for the next build. */
  release(keepJournals: boolean): void {
    for (const folder of [this.folder, ...this.abandoned]) {
      withFile('remove', folder, () => removeWorkFolder(folder, keepJournals));
    }
  }

  /** Removes the output folder, and those above it, if this build made them and they are empty. */
  undoCreation(): void {
    if (this.firstCreated === undefined) return;
    const top = path.resolve(this.firstCreated);
    for (let folder = path.resolve(this.outDir); folder.length >= top.length; folder = path.dirname(folder)) {
      if (!removeIfEmpty(folder)) return;
    }
  }
}

function removeWorkFolder(folder: string, keepJournal: boolean): void {
  // It may be gone, or be a link that somebody put there, whose target is not ours to empty.
  if (!fs.lstatSync(folder, { throwIfNoEntry: false })?.isDirectory()) return;
  const hasJournal = keepJournal && Boolean(statOf(path.join(folder, JOURNAL))?.size);
  for (const name of fs.readdirSync(folder)) {
    if (name === JOURNAL && hasJournal) continue;
    const file = path.join(folder, name);
    // Emptied folders and single files go without `rmSync`, which takes a millisecond to load.
    if (name === JOURNAL) fs.unlinkSync(file);
    else if (!removeIfEmpty(file)) fs.rmSync(file, { recursive: true, force: true });
  }
  // Marked as belonging to no process, as this one may go on to build again.
  if (hasJournal) fs.renameSync(folder, folder.replace(/\.\d+\.\d+\.([\w-]*\.\w+)$/, '.0.0.$1'));
  else fs.rmdirSync(folder);
}

function readJournal(file: string): Entry[] {
  if (!statOf(file)?.isFile()) return [];
  return withFile('read', file, () => fs.readFileSync(file, 'utf8'))
    .split('\n')
    .flatMap((line) => {
      try {
        return (JSON.parse(line) as unknown[]).filter(isEntry);
      } catch {
        // The line that the kill cut short. Its outputs had not been put in place.
        return [];
      }
    });
}
