import type { FSWatcher } from 'node:fs';
import { CompileError } from '../core/diagnostic.ts';
import { discover } from '../sites/folder/discover.ts';
import { CONFIG_FILE } from '../sites/folder/selection.ts';
import { errorCode, isWithin, realPathOf, statOf } from '../system/files.ts';
import { fs, path } from '../system/node.ts';
import type { BuildOptions } from './options.ts';
import type { BuildReport } from './report.ts';

/** An editor saves a file in several steps, and a checkout changes many. */
const SETTLE_MS = 40;

interface Watched {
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
        if (errorCode(error) === 'ENOENT') continue;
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

/** Real paths. `files` are those that may lie outside the folders. */
interface Sources {
  folders: Set<string>;
  files: Set<string>;
}

function findSources(options: BuildOptions, outDir: string | undefined): Sources {
  // A configuration that could not be read has left no path in the options.
  const { dir = '.', include, exclude, template, css, config = CONFIG_FILE } = options;
  const files = new Set([template, css, config].filter((file) => file !== undefined).map(realPathOf));
  try {
    const { folders, links } = discover({ dir, outDir, include, exclude });
    for (const link of links) files.add(realPathOf(path.join(dir, link)));
    return { folders: new Set(folders.map((folder) => realPathOf(path.join(dir, folder)))), files };
  } catch (error) {
    // The build reports it.
    if (error instanceof CompileError) return { folders: new Set(), files };
    throw error;
  }
}

/** Builds, and builds again after each change, until the signal is aborted or the folder is gone. */
export async function watch(watched: Watched): Promise<void> {
  const { signal } = watched;
  const watchers = new FolderWatchers();
  signal.addEventListener('abort', () => watchers.onChange());
  let outDir: string | undefined;
  const watchSources = (): Sources => {
    const sources = findSources(watched.options(), outDir);
    const parents = [...sources.files].map((file) => path.dirname(file));
    watchers.watch(new Set([...sources.folders, ...parents]), watched.onTrouble);
    return sources;
  };
  try {
    while (!signal.aborted) {
      // Before the build, so that no change is missed, and after it, when its configuration is known.
      watchSources();
      outDir = (await watched.build()).outDir;
      const sources = watchSources();
      if (sources.folders.size === 0) return;
      const isRelevant = relevanceTest(watched.options(), outDir, sources);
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
function relevanceTest(options: BuildOptions, outDir: string, { folders, files }: Sources): (file: string) => boolean {
  const [root, output] = [options.dir ?? '.', outDir].map(realPathOf);
  const report = options.report && realPathOf(options.report);
  return (file) => {
    const isOwn =
      file === report ||
      path.basename(file).startsWith('.millrace-') ||
      (isWithin(file, output) && !isWithin(root, output));
    return files.has(file) || (!isOwn && folders.has(path.dirname(file)) && !isRedirectedOutput(file));
  };
}

/** Whether our own messages go to this file, as they do after `2> build.log`. */
function isRedirectedOutput(file: string): boolean {
  const stats = statOf(file);
  return [1, 2]
    .map((descriptor) => fs.fstatSync(descriptor))
    .some(({ ino, dev }) => ino === stats?.ino && dev === stats.dev);
}
