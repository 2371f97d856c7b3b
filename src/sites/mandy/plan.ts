// Reads a project, and lists the pages to write and the files to copy.
import { type Diagnostic, fileError } from '../../core/diagnostic.ts';
import type { CommonOptions } from '../../core/options.ts';
import type { JiraiEdition } from '../../dialects/jmu/options.ts';
import { compareBytes, realPathOf } from '../../system/files.ts';
import { isLeftover } from '../../system/leftovers.ts';
import { path } from '../../system/node.ts';
import { relativePath } from '../../system/paths.ts';
import type { Job, Plan, ProjectRequest } from '../site.ts';
import { type Config, findOverlap, readConfig } from './config.ts';
import { readDataFiles } from './data.ts';
import { EDITIONS, type Edition } from './edition.ts';
import {
  DATA,
  findLayouts,
  isAtOrBelow,
  isPage,
  LAYOUTS,
  linkStatOf,
  pageStemOf,
  skippedLink,
  walk,
} from './folders.ts';
import type { SourceFile } from './jmu-file.ts';

/** Files travel as bytes and each thread parses them, as `structuredClone` recurses on deep data. */
export interface MandyProject {
  root: string;
  options: CommonOptions;
  config: SourceFile;
  data: Map<string, SourceFile>;
  /** The file of each layout, by its name. */
  layouts: Map<string, string>;
  /** The pages of each entry of `iter_content`, in order. */
  lists: Map<string, string[]>;
  /** Set when nothing shows the edition: see `EditionHinter`. The layout's own links are judged on one page. */
  editionHints?: { outputs: string[]; samplePage: string };
}

/** Finds a project's files, and notes the symbolic links that it passes over. */
class Survey {
  readonly warnings: Diagnostic[] = [];
  private readonly root: string;
  private readonly config: Config;
  private readonly edition: Edition;

  constructor(root: string, config: Config) {
    this.root = root;
    this.config = config;
    this.edition = EDITIONS[config.edition];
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

  findCopies(): Job[] {
    const { root, config, edition } = this;
    const copies = new Map<string, Job>();
    for (const { tidied, value } of config.copyFiles) {
      const add = (source: string) => {
        const output = edition.copyOf(tidied) + source.slice(tidied.length);
        copies.set(`${source}\0${output}`, { source, output, copy: true });
      };
      const stats = linkStatOf(path.join(root, tidied));
      if (stats?.isFile()) {
        add(tidied);
      } else if (stats?.isDirectory()) {
        walk(root, tidied, (relative, entry) => {
          if (!entry.isDirectory() && isLeftover(entry.name)) return false;
          if (entry.isFile()) add(relative);
          else if (entry.isSymbolicLink()) this.skipLink(relative);
          return true;
        });
      } else {
        const error = config.file.error('mandy-missing-path', value, `there is no file or folder "${tidied}" to copy`);
        if (edition.requiresCopies) throw error;
        this.warnings.push({ ...error.diagnostics[0], severity: 'warning' });
      }
    }
    return [...copies.values()];
  }

  listPages(pages: string[]): Map<string, string[]> {
    const { listsDeepPages } = this.edition;
    const lists = new Map<string, string[]>();
    for (const { tidied, value } of this.config.iterContent) {
      if (!linkStatOf(path.join(this.root, tidied))?.isDirectory()) {
        throw this.config.file.error('mandy-missing-path', value, `there is no folder "${tidied}" to list`);
      }
      const listed = pages.filter(
        (page) => isAtOrBelow(page, tidied) && (listsDeepPages || !page.includes('/', tidied.length + 1)),
      );
      lists.set(tidied, listed);
    }
    return lists;
  }

  private skipLink(relative: string): void {
    this.warnings.push(skippedLink(path.join(this.root, relative)));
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

/** `likelyEdition` is for a command line that shows which edition the project was made for. */
export function planMandyProject(request: ProjectRequest, likelyEdition?: JiraiEdition): Plan<MandyProject> {
  const { dir: root } = request;
  const { safe, encoding, limits, jiraiEdition } = request.options;
  const config = readConfig(root, { safe, encoding, limits, jiraiEdition }, likelyEdition);
  const options = { safe, encoding, limits, jiraiEdition: config.edition };
  const { outputOf } = EDITIONS[config.edition];
  const outDir = chooseOutDir(request, config);
  const survey = new Survey(root, config);
  const pages = survey.findPages(outDir);
  const lists = survey.listPages(pages);
  // Listed pages go first, so that an index finds their data already read.
  const ordered = new Set([...lists.values(), pages].flat());
  const jobs = [...[...ordered].map((source) => ({ source, output: outputOf(source) })), ...survey.findCopies()];
  const data = readDataFiles(root, options, survey.warnings);
  const shared: MandyProject = { root, options, config: config.source, data, layouts: findLayouts(root), lists };
  if (config.edition === 'manual' && !config.isEditionChosen) {
    const samplePage = pages.find((page) => pageStemOf(page) === 'index') ?? pages[0];
    shared.editionHints = { outputs: jobs.map(({ output }) => output), samplePage };
  }
  return { root, outDir, jobs, shared, diagnostics: survey.warnings, commit: 'all' };
}
