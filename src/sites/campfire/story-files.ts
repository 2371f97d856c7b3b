// Resolves `$include` paths, and keeps them inside the project.
import { remember } from '../../core/remember.ts';
import type { StoryFile } from '../../dialects/campfire/options.ts';
import { isWithin, readBytes, realPathOf, statOf } from '../../system/files.ts';
import { path } from '../../system/node.ts';

/** Finds the files of one project, and gives each one name, by whatever path or link it is reached. */
export class StoryFiles {
  private readonly dir: string;
  private readonly realDir: string;
  private readonly names = new Map<string, string>();

  constructor(dir: string) {
    this.dir = dir;
    this.realDir = realPathOf(dir);
  }

  /** The first name that the file was known by. */
  nameOf(file: string, realFile: string = realPathOf(file)): string {
    return remember(this.names, realFile, () => file);
  }

  holds(file: string): boolean {
    return isWithin(realPathOf(file), this.realDir);
  }

  /** For the option `findStoryFile`. A path that was typed on Windows works everywhere. */
  readonly find = (wanted: string, from: string | undefined): StoryFile => {
    const file = path.resolve(from === undefined ? this.dir : path.dirname(from), wanted.replaceAll('\\', '/'));
    const realFile = realPathOf(file);
    if (!isWithin(realFile, this.realDir)) throw new Error('it is outside the project');
    const stats = statOf(realFile);
    if (!stats?.isFile()) throw new Error(stats === undefined ? 'there is no such file' : 'it is not a file');
    const filename = this.nameOf(path.join(this.dir, path.relative(this.realDir, realFile)), realFile);
    return { filename, read: () => readBytes(realFile) };
  };
}
