// Lists every file that the site is to have.
import { isFault } from '../../dialects/mmu/hooks.ts';
import { compareBytes, realPathOf, realPathOfName } from '../../system/files.ts';
import { path } from '../../system/node.ts';
import { prefixOf } from '../../system/paths.ts';
import { protectInputs } from '../protect-inputs.ts';
import type { Job } from '../site.ts';
import { archivePathOf } from './git.ts';
import type { LinkedFiles } from './linked-files.ts';
import type { JobData, SiteModel } from './model.ts';

/** One job for each output. What is generated wins over what is copied. */
export function listJobs(site: SiteModel, linked: LinkedFiles): Job<JobData>[] {
  const { config } = site;
  const jobs = new Map<string, Job<JobData>>();
  const realOutput = realPathOf(config.output);
  const projectPrefix = prefixOf(config.project);
  const add = (output: string, file: string, data?: JobData): void => {
    const source = file.startsWith(projectPrefix) ? file.slice(projectPrefix.length) : path.resolve(file);
    if (!jobs.has(output)) jobs.set(output, { source, output, data, copy: data === undefined });
  };
  const tagsByPage = new Map(Array.from(site.tagPages, ([tag, name]) => [name, tag]));
  site.pages.forEach(({ file }, name) => {
    add(`${name}.html`, file, { kind: 'page', name, tag: tagsByPage.get(name) });
  });
  for (const log of site.commits.values()) {
    if (!isFault(log)) add(archivePathOf(log.archive), log.archive.gitDir, { kind: 'archive', ...log.archive });
  }
  for (const [output, { source, content }] of [...linked.thumbnails].sort(([a], [b]) => compareBytes(a, b))) {
    add(output, source, { kind: 'thumbnail', content });
  }
  for (const [output, source] of linked.copies) {
    // A site that is built among its sources has some files in their places already.
    if (realPathOfName(source) !== path.join(realOutput, output)) add(output, source);
  }
  const all = [...jobs.values()];
  protectInputs([config.template, config.file], config.output, all);
  return all;
}
