// Tells when something that a build reads has changed. chokidar does the watching; this chooses the files.
import type { Stats } from 'node:fs';
import type { FSWatcher } from 'chokidar';
import { CONFIG_FILE, Selection } from '../sites/folder/selection.ts';
import { identityOf, isWithin, realPathOf } from '../system/files.ts';
import { isLeftover } from '../system/leftovers.ts';
import { path } from '../system/node.ts';
import type { BuildOptions } from './options.ts';

/** An editor saves a file in several steps, and a checkout changes many, so a build waits for this much quiet. */
const QUIET_MS = 40;
const MOST_QUIET_WAITS = 25;

/** Whether our own messages go to this file, as they do after `2> build.log`. */
function isRedirectedOutput(file: string): boolean {
  const identity = identityOf(file);
  return identity !== undefined && [1, 2].some((descriptor) => identityOf(descriptor) === identity);
}

/** The paths that a build with some options reads. All are real paths. */
class Inputs {
  readonly root: string;
  /** Those that may lie outside the root. */
  readonly files: Set<string> = new Set();
  /** Those files, and the folders on the way to them. */
  private readonly wanted = new Set<string>();
  /** Differs when the watching must start afresh. */
  readonly key: string;
  output: string | undefined;
  private readonly report: string | undefined;
  private readonly chosen: Selection;
  private readonly usual = new Selection({});

  constructor({ dir = '.', out, include, exclude, template, css, config = CONFIG_FILE, report }: BuildOptions) {
    this.root = realPathOf(dir);
    const named = [template, css, config, path.join(dir, CONFIG_FILE)];
    for (const file of named) if (file !== undefined) this.add(realPathOf(file));
    this.output = out && realPathOf(out);
    this.report = report && realPathOf(report);
    this.chosen = new Selection({ include, exclude });
    this.key = JSON.stringify([this.root, [...this.files], out, report, include, exclude]);
  }

  add(file: string): void {
    this.files.add(file);
    for (let way = file; !this.wanted.has(way); way = path.dirname(way)) this.wanted.add(way);
  }

  /** What the build itself writes is left out, or it would start again for ever. */
  ignores(file: string, stats?: Stats): boolean {
    const { root, output } = this;
    if (file === root || this.wanted.has(file)) return false;
    const name = path.basename(file);
    if (!isWithin(file, root) || file === this.report || name.startsWith('.millrace-') || isLeftover(name)) return true;
    if (output !== undefined && isWithin(file, output) && !isWithin(root, output)) return true;
    if (stats === undefined) return false;
    const relative = path.relative(root, file).replaceAll(path.sep, '/');
    if (stats.isDirectory()) return !this.chosen.entersFolder(relative, name);
    // A file that is only excluded may still be included by a page.
    return stats.isFile() && !this.usual.takesFile(relative, name) && !this.chosen.takesFile(relative, name);
  }
}

export class SourceWatcher {
  private readonly signal: AbortSignal;
  private readonly onError: (error: Error) => void;
  private readonly changed = new Set<string>();
  private inputs: Inputs | undefined;
  private watcher: FSWatcher | undefined;
  private wake: () => void = () => {};

  constructor(signal: AbortSignal, onError: (error: Error) => void) {
    this.signal = signal;
    this.onError = onError;
    signal.addEventListener('abort', () => this.wake());
  }

  /** Watches what a build with these options reads. Changes count from now on. */
  async follow(options: BuildOptions): Promise<void> {
    const inputs = new Inputs(options);
    if (inputs.key !== this.inputs?.key) {
      await this.close();
      const { watch }: typeof import('chokidar') = require('chokidar');
      const ignored = (file: string, stats?: Stats): boolean => inputs.ignores(path.resolve(file), stats);
      const settings = { ignored, ignoreInitial: true, ignorePermissionErrors: true, atomic: false };
      const watcher = watch([inputs.root, ...inputs.files], settings);
      watcher.on('all', (_, file) => this.notice(path.resolve(file)));
      watcher.once('error', (error) => this.onError(error as Error)).on('error', () => {});
      [this.inputs, this.watcher] = [inputs, watcher];
      await new Promise<void>((resolve) => watcher.once('ready', () => resolve()));
    }
    this.changed.clear();
  }

  /** Also watches files that pages include, which may lie outside the folder, or in one that is left out. */
  add(files: string[]): void {
    const { inputs } = this;
    const unknown = files.map(realPathOf).filter((file) => !inputs?.files.has(file));
    for (const file of unknown) inputs?.add(file);
    if (unknown.length > 0) this.watcher?.add(unknown);
  }

  /** A tool's project names its own output folder, which only its build can tell. */
  leaveOut(outDir: string): void {
    if (this.inputs !== undefined) this.inputs.output = realPathOf(outDir);
  }

  /** Resolves when a change has settled, the signal is aborted, or `patience` milliseconds have passed. */
  async nextChange(patience: number = Infinity): Promise<void> {
    for (const end = Date.now() + patience; !this.takeChanges(); await this.sleep(end - Date.now()))
      if (this.signal.aborted || Date.now() >= end) return;
    for (let waits = 0; waits < MOST_QUIET_WAITS && !this.signal.aborted; waits++) {
      await new Promise((resolve) => setTimeout(resolve, QUIET_MS));
      if (!this.takeChanges()) return;
    }
  }

  async close(): Promise<void> {
    await this.watcher?.close();
  }

  private notice(file: string): void {
    this.changed.add(file);
    this.wake();
  }

  private takeChanges(): boolean {
    const isChanged = [...this.changed].some((file) => !this.inputs?.ignores(file) && !isRedirectedOutput(file));
    this.changed.clear();
    return isChanged;
  }

  private sleep(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      // A timer is set even for an endless wait, as nothing else may keep the process alive.
      const timer = setTimeout(resolve, Math.min(milliseconds, 2 ** 30));
      this.wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}
