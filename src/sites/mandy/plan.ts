import { createDiagnostic, type Diagnostic, fileError } from '../../core/diagnostic.ts';
import type { CommonOptions } from '../../core/options.ts';
import { compareBytes, readBytes, realPathOf, statOf } from '../../system/files.ts';
import { path } from '../../system/node.ts';
import { relativePath } from '../../system/paths.ts';
import type { Plan, ProjectRequest } from '../site.ts';
import { type Config, findOverlap, readConfig } from './config.ts';
import { parseDataFile } from './data.ts';
import { DATA, entriesByStem, isAtOrBelow, isPage, LAYOUTS, linkStatOf, outputOf, walk } from './folders.ts';
import type { SourceFile } from './jmu-file.ts';

/** Files travel as bytes and each thread parses them, as `structuredClone` recurses on deep data. */
export interface MandyProject {
  root: string;
  options: CommonOptions;
  config: SourceFile;
  data: Map<string, SourceFile>;
  /** The file of each layout, by its name. */
  layouts: Map<string, string>;
  /** The pages below each entry of `iter_content`, in order. */
  lists: Map<string, string[]>;
}

/** Finds a project's files, and notes the symbolic links that it passes over. */
class Survey {
  readonly warnings: Diagnostic[] = [];
  private readonly root: string;
  private readonly config: Config;

  constructor(root: string, config: Config) {
    this.root = root;
    this.config = config;
  }

  findPages(outDir: string): string[] {
    const { root, config } = this;
    const output = relativePath(realPathOf(root), realPathOf(outDir));
    const named = [config.distDir, ...config.copyFiles].map(({ tidied }) => tidied);
    const leftOut = new Set([LAYOUTS, DATA, output, ...named]);
    const pages: string[] = [];
    walk(root, '', (relative, entry) => {
      if (entry.name.startsWith('.') || leftOut.has(relative)) return false;
      if (!isPage(entry.name)) return true;
      if (entry.isFile()) pages.push(relative);
      else if (entry.isSymbolicLink()) this.skipLink(relative);
      return true;
    });
    return pages.sort(compareBytes);
  }

  findCopies(): Set<string> {
    const { root, config } = this;
    const copies = new Set<string>();
    for (const { tidied, value } of config.copyFiles) {
      const stats = linkStatOf(path.join(root, tidied));
      if (stats?.isFile()) {
        copies.add(tidied);
      } else if (stats?.isDirectory()) {
        walk(root, tidied, (relative, entry) => {
          if (entry.isFile()) copies.add(relative);
          else if (entry.isSymbolicLink()) this.skipLink(relative);
          return true;
        });
      } else {
        throw config.file.error('mandy-missing-path', value, `there is no file or folder "${tidied}" to copy`);
      }
    }
    return copies;
  }

  listPages(pages: string[]): Map<string, string[]> {
    const lists = new Map<string, string[]>();
    for (const { tidied, value } of this.config.iterContent) {
      if (!linkStatOf(path.join(this.root, tidied))?.isDirectory()) {
        throw this.config.file.error('mandy-missing-path', value, `there is no folder "${tidied}" to list`);
      }
      const listed = pages.filter((page) => isAtOrBelow(page, tidied));
      lists.set(tidied, listed);
    }
    return lists;
  }

  findLayouts(): Map<string, string> {
    const folder = path.join(this.root, LAYOUTS);
    const entries = statOf(folder)?.isDirectory() ? [...entriesByStem(folder, '.layout')] : [];
    return new Map(entries.map(([stem, { name }]) => [stem, path.join(folder, name)]));
  }

  readData(options: CommonOptions): Map<string, SourceFile> {
    const folder = path.join(this.root, DATA);
    const stats = linkStatOf(folder);
    const data = new Map<string, SourceFile>();
    if (stats?.isSymbolicLink()) this.skipLink(DATA);
    for (const [stem, entry] of stats?.isDirectory() ? entriesByStem(folder, '.jmu') : []) {
      if (entry.name.startsWith('.')) continue;
      if (entry.isSymbolicLink()) {
        this.skipLink(`${DATA}/${entry.name}`);
        continue;
      }
      const filename = path.join(folder, entry.name);
      const source = { filename, bytes: readBytes(filename) };
      parseDataFile(source, options);
      data.set(stem, source);
    }
    return data;
  }

  private skipLink(relative: string): void {
    const file = path.join(this.root, relative);
    this.warnings.push(createDiagnostic('warning', 'mandy-skipped-link', 'this symbolic link is skipped', file));
  }
}

function chooseOutDir({ dir, outDir }: ProjectRequest, config: Config): string {
  if (outDir === undefined) return path.join(dir, config.distDir.tidied);
  const overlap = findOverlap(dir, config, outDir);
  if (overlap === undefined) return outDir;
  throw fileError(
    'mandy-output-overlap',
    `the output folder may not be, hold or lie in the project's ${overlap}`,
    outDir,
  );
}

export function planMandyProject(request: ProjectRequest): Plan<MandyProject> {
  const { dir: root } = request;
  const { safe, encoding, limits } = request.options;
  const options = { safe, encoding, limits };
  const config = readConfig(root, options);
  const outDir = chooseOutDir(request, config);
  const survey = new Survey(root, config);
  const pages = survey.findPages(outDir);
  const lists = survey.listPages(pages);
  // Listed pages go first, so that an index finds their data already read.
  const ordered = new Set([...lists.values(), pages].flat());
  const jobs = [
    ...[...ordered].map((source) => ({ source, output: outputOf(source) })),
    ...[...survey.findCopies()].map((source) => ({ source, output: source, copy: true })),
  ];
  const data = survey.readData(options);
  const shared = { root, options, config: config.source, data, layouts: survey.findLayouts(), lists };
  return { root, outDir, jobs, shared, diagnostics: survey.warnings, commit: 'all' };
}
