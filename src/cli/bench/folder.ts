// What there is to time in a user's folder, which is only ever read.
import { dialectOf } from '../../dialects/names.ts';
import { withConfig } from '../../pipeline/config.ts';
import { pageOptionsOf } from '../../pipeline/options.ts';
import { discover } from '../../sites/folder/discover.ts';
import { projectKindOf } from '../../sites/registry.ts';
import { statOf, withFile } from '../../system/files.ts';
import { fs, path } from '../../system/node.ts';
import { UsageError } from '../command.ts';
import { runProcess } from './process.ts';
import { BenchError } from './report.ts';
import type { Sampler } from './samples.ts';
import { freshFile, freshPath, listFiles, sizeOf } from './scratch.ts';
import type { Subject } from './subject.ts';
import { timeCopy } from './timing.ts';
import { MB } from './units.ts';

/** Two dozen outputs of a larger site could fill the disk, so each is removed at once. */
const MOST_KEPT_BYTES = 100 * MB;

export function countPages(out: string): number {
  return listFiles(out).filter((file) => /^[^.].*\.(html|json)$/.test(path.basename(file))).length;
}

export class Folder {
  /** The files of each dialect that it has. */
  readonly documents = new Map<string, string[]>();
  /** The size of all that a build takes, pictures included. */
  readonly bytes: number;
  /** How many pages the last build made. */
  pages = 0;
  /** What its configuration has every page compiled with. */
  readonly options: object;
  private readonly config: string | undefined;
  private readonly dir: string;
  private readonly contents: { files: string[]; folders: string[] };

  /** `ownFiles` are the benchmark's, and no part of the input if they lie in the folder. */
  constructor(dir: string, ownFiles: (string | undefined)[] = []) {
    if (!statOf(dir)?.isDirectory()) throw new UsageError(`${dir} is not a folder`);
    this.dir = dir;
    const configured = withConfig({ dir });
    const { config, include, exclude, out = path.join(dir, '_site') } = configured;
    this.config = config;
    this.options = pageOptionsOf(configured);
    const left = ownFiles.map((file) => file && path.resolve(file));
    const found = discover({ dir, include, exclude, outDir: out }).files;
    const files = found.filter((file) => !left.includes(path.resolve(dir, file)));
    this.contents = { files, folders: [...new Set(files.map((file) => path.dirname(file)))] };
    this.bytes = sizeOf(files.map((file) => path.join(dir, file)));
    const project = projectKindOf(dir);
    for (const file of files) {
      const dialect = dialectOf(file);
      if (dialect === undefined || project?.isInseparable?.(file)) continue;
      if (!this.documents.has(dialect)) this.documents.set(dialect, []);
      this.documents.get(dialect)?.push(path.join(dir, file));
    }
    if (this.documents.size === 0 && project === undefined)
      throw new UsageError(`${dir} holds no document of any dialect`);
  }

  copier(): Sampler {
    const list = freshFile('files.json', JSON.stringify(this.contents));
    return () => this.withOutput((out) => timeCopy(this.dir, out, list));
  }

  /** A tool may keep caches among its sources, so its project is built from a copy. */
  builder(subject: Subject): Sampler {
    const source = projectKindOf(this.dir) ? this.clone() : path.resolve(this.dir);
    // The configuration may ask for a report among the sources.
    const flags = this.config ? ['--config', path.resolve(this.config), '--report', freshPath('report.json')] : [];
    return () =>
      this.withOutput(async (out) => {
        const command = subject.command('millrace', 'build', source, '-o', out, ...flags);
        const sample = await runProcess(command, { cwd: path.dirname(out) });
        this.pages = countPages(out);
        if (this.pages === 0) throw new BenchError('the build made no page');
        return sample;
      });
  }

  private async withOutput(work: (out: string) => ReturnType<Sampler>): ReturnType<Sampler> {
    const out = freshPath('out');
    const sample = await work(out);
    if (this.bytes > MOST_KEPT_BYTES) fs.rmSync(out, { recursive: true, force: true });
    return sample;
  }

  private clone(): string {
    const clone = freshPath('project');
    const filter = (file: string) => !['node_modules', '.git'].includes(path.basename(file));
    withFile('read', this.dir, () => fs.cpSync(this.dir, clone, { recursive: true, dereference: true, filter }));
    return clone;
  }
}
