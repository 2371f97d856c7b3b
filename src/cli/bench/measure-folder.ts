// Times a user's folder: each dialect cold and warm, and the build of the whole.
import { coldBudget, siteBudget, slownessOf, warmBudget } from './budgets.ts';
import type { Folder } from './folder.ts';
import type { Effort } from './probes/race.ts';
import { attempt, printTable } from './report.ts';
import { inTurns, medians, quantile } from './samples.ts';
import { sizeOf } from './scratch.ts';
import type { Subject } from './subject.ts';
import { type Kind, sampleBuild, sampleCold, sampleWarm, type Timing } from './timing.ts';
import { figure, megabytesPerSecond, size, times, whole } from './units.ts';

export interface FolderRequest {
  subject: Subject;
  runs: number;
  effort: Effort;
  dialects: string[];
  withSite: boolean;
}

const MEANINGS: Partial<Record<Kind, string>> = {
  cold: 'Import, and the largest document',
  warm: 'All documents, warm',
  build: 'The build, whole process',
};

async function measureSite(folder: Folder, { subject, runs }: FolderRequest): Promise<Timing | undefined> {
  const samplers = await attempt('site', () => ({ build: folder.builder(subject), copy: folder.copier() }));
  if (samplers === undefined) return undefined;
  const { build: samples, copy } = await sampleBuild('site', runs, samplers);
  const { bytes, pages } = folder;
  const budgetMs = siteBudget(bytes, pages);
  return samples && { id: 'site/build', kind: 'build', bytes, samples, budgetMs, slowness: slownessOf(copy, budgetMs) };
}

async function measureDialect(dialect: string, folder: Folder, request: FolderRequest): Promise<Timing[]> {
  const { subject, runs, effort } = request;
  const files = folder.documents.get(dialect) ?? [];
  const job = { library: subject.library, dialect, options: folder.options };
  const bytes = sizeOf(files);
  const warm = await attempt(`${dialect}/warm`, () => sampleWarm({ ...job, files, effort }));
  if (warm === undefined) return [];
  // The largest document is the one most likely to break the budget.
  const largest = files.map((file) => ({ file, bytes: sizeOf([file]) })).reduce((a, b) => (b.bytes > a.bytes ? b : a));
  const { cold } = await inTurns(runs, { cold: () => sampleCold({ ...job, files: [largest.file] }) }, dialect);
  if (cold === undefined) return [];
  return [
    { id: `${dialect}/cold`, kind: 'cold', bytes: largest.bytes, samples: cold, budgetMs: coldBudget(largest.bytes) },
    { id: `${dialect}/warm`, kind: 'warm', bytes, samples: warm, budgetMs: warmBudget(bytes, files.length) },
  ];
}

export async function measureFolder(folder: Folder, request: FolderRequest): Promise<Timing[]> {
  const timings: Timing[] = [];
  for (const dialect of request.dialects) {
    timings.push(...(await measureDialect(dialect, folder, request)));
  }
  const site = request.withSite ? await measureSite(folder, request) : undefined;
  return site === undefined ? timings : [...timings.map((timing) => ({ ...timing, slowness: site.slowness })), site];
}

export function printFolderTimings(folder: Folder, timings: Timing[]): void {
  const rows = timings.map(({ id, kind, bytes, samples }) => {
    const { ms, calibrationMs } = medians(samples);
    const all = samples.map((sample) => sample.ms);
    const isBuild = kind === 'build';
    const count = {
      cold: 1,
      'first-call': 1,
      warm: folder.documents.get(id.split('/')[0])?.length,
      build: folder.pages,
    };
    return {
      Timing: id,
      Work: MEANINGS[kind],
      Pages: whole(count[kind]),
      Input: size(bytes),
      'Median ms': figure(ms),
      'Middle half': [0.25, 0.75].map((share) => figure(quantile(all, share))).join(' to '),
      'MB/s': kind === 'warm' ? figure(megabytesPerSecond(bytes, ms)) : undefined,
      'To the copy': isBuild ? times(ms / calibrationMs) : undefined,
    };
  });
  printTable('Timings', rows);
}
