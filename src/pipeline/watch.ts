// Builds again after each change to the sources, the template, the stylesheet or the configuration.
import { CompileError, createDiagnostic, type Diagnostic, fileError } from '../core/diagnostic.ts';
import { readText, statOf } from '../system/files.ts';
import { withConfig } from './config.ts';
import type { BuildHooks } from './index.ts';
import type { BuildOptions } from './options.ts';
import type { BuildReport } from './report.ts';
import { SourceWatcher } from './source-watcher.ts';

interface Watched {
  /** The options without those of the configuration file. */
  given: BuildOptions;
  /** The build fails with what `onConfigured` throws. */
  build(hooks: BuildHooks): Promise<BuildReport>;
  onTrouble(diagnostic: Diagnostic): void;
  signal: AbortSignal;
}

function hasContent(file: string | undefined, encoding: string | undefined): boolean {
  try {
    return file !== undefined && readText(file, encoding).trim() !== '';
  } catch (error) {
    if (error instanceof CompileError) return false;
    throw error;
  }
}

/** An editor that saves a file empties it or moves it away first. A build with the defaults would then publish drafts. */
class ConfigGuard {
  private file: string | undefined;
  private wasThere = true;
  private readonly encoding: string | undefined;

  constructor(encoding: string | undefined) {
    this.encoding = encoding;
  }

  get isAway(): boolean {
    return this.file !== undefined && !hasContent(this.file, this.encoding);
  }

  /** Looking before the build reads the file, and after, leaves no moment in which it can be empty unseen. */
  beforeBuild(): void {
    this.wasThere = !this.isAway;
  }

  approve({ config }: BuildOptions): void {
    if (!this.wasThere || this.isAway) {
      const hint = 'to build with the defaults, write {} in it, or start the command again';
      throw fileError('config-missing', 'the configuration is gone or empty', this.file, undefined, hint);
    }
    if (hasContent(config, this.encoding)) this.file = config;
  }
}

/** Undefined while the configuration cannot be read, which the build reports. */
function configured(given: BuildOptions): BuildOptions | undefined {
  try {
    return withConfig(given);
  } catch (error) {
    if (error instanceof CompileError) return undefined;
    throw error;
  }
}

/** How long a configuration may be away before that is reported. */
const SAVING_MS = 1000;

/** Goes on until the signal is aborted. It returns sooner only if the folder is missing from the start. */
export async function watch({ given, build, onTrouble, signal }: Watched): Promise<void> {
  const watcher = new SourceWatcher(signal, ({ message }) => {
    const hint = 'watch fewer folders with --exclude, or set CHOKIDAR_USEPOLLING=1';
    onTrouble(
      createDiagnostic('warning', 'watch-failed', `changes may be missed: ${message}`, undefined, undefined, hint),
    );
  });
  const guard = new ConfigGuard(given.encoding);
  let options = given;
  try {
    for (let isFirst = true; !signal.aborted; isFirst = false) {
      if (!guard.isAway) options = configured(given) ?? options;
      // Before the build, so that no change is missed.
      await watcher.follow(options);
      const isHopeless = isFirst && !statOf(options.dir ?? '.')?.isDirectory();
      guard.beforeBuild();
      let isApproved = false;
      const onConfigured = (applying: BuildOptions): void => {
        guard.approve(applying);
        isApproved = true;
      };
      const report = await build({ onConfigured, onReads: (files) => watcher.add(files) });
      if (isHopeless) return;
      if (isApproved) watcher.leaveOut(report.outDir);
      await watcher.nextChange();
      if (guard.isAway) await watcher.nextChange(SAVING_MS);
    }
  } finally {
    await watcher.close();
  }
}
