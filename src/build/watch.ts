import type { FSWatcher } from 'node:fs';
import { CompileError } from '../core/diagnostic.ts';
import { isWithin, realPathOf } from '../sites/files.ts';
import { discover } from '../sites/folder/discover.ts';
import { fs, path } from '../sites/node.ts';
import type { BuildOptions } from './options.ts';
import type { BuildReport } from './report.ts';

/** An editor saves a file in several steps, and a checkout changes many. */
const SETTLE_MS = 40;

export interface Watched {
  /** The options of the latest build, with those of its configuration file. */
  options(): BuildOptions;
  build(): Promise<BuildReport>;
  /** Told when a folder cannot be watched. */
  onTrouble(folder: string, error: Error): void;
  signal: AbortSignal;
}

/** Watches each folder by itself. Node's recursive watching would take in node_modules and the output too. */
class FolderWatchers {
  readonly changed = new Set<string>();
  onChange: () => void = () => {};
  private watchers: FSWatcher[] = [];

  /** Starts afresh each time, as a folder that was deleted and made again is a new one to the system. */
  watch(folders: Iterable<string>, onTrouble: Watched['onTrouble']): void {
    const earlier = this.watchers;
    this.watchers = [];
    for (const folder of folders) {
      try {
        this.watchers.push(
          fs.watch(folder, (_, name) => this.notice(path.join(folder, name ?? ''))).on('error', () => {}),
        );
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === 'ENOENT') continue;
        onTrouble(folder, error as Error);
        break;
      }
    }
    for (const watcher of earlier) watcher.close();
  }

  private notice(file: string): void {
    this.changed.add(file);
    this.onChange();
  }
}

function namedFiles({ template, css, config }: BuildOptions): string[] {
  return [template, css, config].filter((file) => file !== undefined).map(realPathOf);
}

function sourceFolders(options: BuildOptions, outDir: string | undefined): string[] {
  const { dir = '.', include, exclude } = options;
  try {
    return discover({ dir, outDir, include, exclude }).folders.map((folder) => realPathOf(path.join(dir, folder)));
  } catch (error) {
    // The build reports it.
    if (error instanceof CompileError) return [];
    throw error;
  }
}

/** Builds, and builds again after each change, until the signal is aborted or the folder is gone. */
export async function watch(watched: Watched): Promise<void> {
  const { signal } = watched;
  const watchers = new FolderWatchers();
  signal.addEventListener('abort', () => watchers.onChange());
  let outDir: string | undefined;
  const watchSources = (): Set<string> => {
    const folders = sourceFolders(watched.options(), outDir);
    watchers.watch(
      new Set([...folders, ...namedFiles(watched.options()).map((file) => path.dirname(file))]),
      watched.onTrouble,
    );
    return new Set(folders);
  };
  try {
    while (!signal.aborted) {
      // Before the build, so that no change is missed, and after it, when its configuration is known.
      watchSources();
      outDir = (await watched.build()).outDir;
      const folders = watchSources();
      if (folders.size === 0) return;
      const isRelevant = relevanceTest(watched.options(), outDir, folders);
      while (!signal.aborted && ![...watchers.changed].some(isRelevant)) {
        watchers.changed.clear();
        await new Promise<void>((resolve) => {
          watchers.onChange = resolve;
        });
      }
      await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
      watchers.changed.clear();
    }
  } finally {
    watchers.watch([], watched.onTrouble);
  }
}

/** Leaves out what the build itself writes, which would start it again for ever. */
function relevanceTest(options: BuildOptions, outDir: string, folders: Set<string>): (file: string) => boolean {
  const named = namedFiles(options);
  const [root, output] = [options.dir ?? '.', outDir].map(realPathOf);
  const report = options.report && realPathOf(options.report);
  return (file) => {
    const isOwn =
      file === report ||
      path.basename(file).startsWith('.millrace-') ||
      (isWithin(file, output) && !isWithin(root, output));
    return named.includes(file) || (!isOwn && folders.has(path.dirname(file)) && !isRedirectedOutput(file));
  };
}

/** Whether our own messages go to this file, as they do after `2> build.log`. */
function isRedirectedOutput(file: string): boolean {
  const stats = fs.lstatSync(file, { throwIfNoEntry: false });
  return [1, 2]
    .map((descriptor) => fs.fstatSync(descriptor))
    .some(({ ino, dev }) => ino === stats?.ino && dev === stats.dev);
}
