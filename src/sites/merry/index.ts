// A tree of Merry files, mirrored as pages.
import type { MerryOptions } from '../../dialects/merry/options.ts';
import { isWithin, listFolder, realPathOf, withFile } from '../../system/files.ts';
import { fs, path } from '../../system/node.ts';
import { relativePath } from '../../system/paths.ts';
import type { Job, Plan, Site } from '../site.ts';
import { compilePage, type PageReport } from './page.ts';

const EXTENSION = /(?<=[^/])\.md2$/i;

interface Shared {
  root: string;
  options: MerryOptions;
}

interface MerryRequest extends Shared {
  outDir: string;
  /** Called for each page that is in place, in order. */
  onPage(report: PageReport): void;
}

function findSources(root: string, outDir: string): { jobs: Job[]; folders: string[] } {
  const ownOutput = relativePath(realPathOf(root), realPathOf(outDir));
  const jobs: Job[] = [];
  const folders: string[] = [];
  const walk = (prefix: string): void => {
    for (const entry of listFolder(path.join(root, prefix))) {
      const source = prefix + entry.name;
      if (entry.isFile() && EXTENSION.test(source)) jobs.push({ source, output: source.replace(EXTENSION, '.html') });
      if (!entry.isDirectory() || source === ownOutput) continue;
      folders.push(source);
      walk(`${source}/`);
    }
  };
  walk('');
  return { jobs, folders };
}

/** Makes the folders that no page has made, but none through a link that leaves the output folder. */
function mirrorFolders(folders: string[], outDir: string): void {
  const realOutDir = realPathOf(outDir);
  for (const folder of folders.map((name) => path.join(outDir, name))) {
    if (isWithin(realPathOf(folder), realOutDir))
      withFile('write', folder, () => fs.mkdirSync(folder, { recursive: true }));
  }
}

/** Run it on one thread: commands may depend on each other's order, and the first fault ends the run. */
export function planMerryTree({ root, outDir, options, onPage }: MerryRequest): Plan<Shared, unknown, PageReport> {
  const { jobs, folders } = findSources(root, outDir);
  return {
    root,
    outDir,
    jobs,
    shared: { root, options },
    diagnostics: [],
    commit: 'each',
    finish({ outcomes, diagnostics }) {
      if (diagnostics.length === 0) mirrorFolders(folders, outDir);
      for (const { status, note } of outcomes) if (status !== 'failed' && note !== undefined) onPage(note);
    },
  };
}

export const merrySite: Site<Shared, unknown, PageReport> = {
  name: 'merry',
  createRenderer({ root, options }) {
    let hasFailed = false;
    return (job, read) => {
      if (hasFailed) return { diagnostics: [] };
      try {
        const { content, report } = compilePage(path.join(root, job.source), read(), options);
        return { content, diagnostics: [], note: report };
      } catch (error) {
        hasFailed = true;
        throw error;
      }
    };
  },
};
