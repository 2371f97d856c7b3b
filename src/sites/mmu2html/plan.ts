// Turns a project into a plan for the pipeline.

import { CompileError, createDiagnostic, type Diagnostic } from '../../core/diagnostic.ts';
import type { CommonOptions } from '../../core/options.ts';
import { readText, realPathOf } from '../../system/files.ts';
import { path } from '../../system/node.ts';
import type { Plan } from '../site.ts';
import { type Config, readConfig } from './config.ts';
import { type FinishingFlags, finish } from './finish.ts';
import { readCommitLogs } from './git.ts';
import { listJobs } from './jobs.ts';
import { LinkedFiles } from './linked-files.ts';
import type { Included, JobData, SiteModel } from './model.ts';
import { readNavigation } from './navigation.ts';
import { surveyPages, titlePages } from './pages.ts';
import { replacementsOf } from './renderer.ts';
import { findSources } from './sources.ts';
import { refuseToDeleteSources } from './stale-files.ts';
import { Thumbnails } from './thumbnails.ts';

export type Mmu2htmlPlan = Plan<SiteModel, JobData, Included>;

interface Mmu2htmlRequest extends FinishingFlags {
  configFile: string;
  /** Replaces the configuration's `output`. */
  outDir?: string;
  options: CommonOptions;
}

/** Reads a project and writes nothing. Throws a CompileError for a fault that no page can be built with. */
export async function planMmu2html(request: Mmu2htmlRequest): Promise<Mmu2htmlPlan> {
  const diagnostics: Diagnostic[] = [];
  try {
    return await plan(readConfig(request.configFile, request.options.encoding, diagnostics), request, diagnostics);
  } catch (error) {
    // The warning for a misspelt key explains the error for a missing one.
    throw error instanceof CompileError ? new CompileError([...diagnostics, ...error.diagnostics]) : error;
  }
}

async function plan(written: Config, request: Mmu2htmlRequest, diagnostics: Diagnostic[]): Promise<Mmu2htmlPlan> {
  const { options } = request;
  const config = { ...written, output: request.outDir ?? written.output, sign: written.sign && !options.safe };
  const warn = (code: string, message: string, hint?: string): void => {
    diagnostics.push(createDiagnostic('warning', code, message, config.file, undefined, hint));
  };
  if (written.sign && !config.sign) warn('safe-restricted', 'signing was left out in safe mode');
  if (request.deleteStale) refuseToDeleteSources(config);
  const template = readText(config.template, options.encoding);
  const sources = findSources(config, [config.output, written.output].map(realPathOf), diagnostics);
  const { surveys, ...indexes } = surveyPages(sources, options, diagnostics);
  const mmuReplacements = replacementsOf(config);
  const reading = { pages: surveys, options: { ...options, mmuReplacements }, diagnostics };
  const navigation = readNavigation(sources.special, reading);

  const thumbnails = new Thumbnails(config.cache);
  const linked = new LinkedFiles(config, sources.copies);
  const fileLinks = [...surveys.values()].flatMap((survey) => survey.fileLinks);
  await linked.settle(fileLinks, thumbnails);
  if (thumbnails.sharpProblem !== undefined) {
    const message = `sharp ${thumbnails.sharpProblem}, so the full pictures stand in for their thumbnails`;
    warn('mmu2html-no-sharp', message, 'install it with "npm install sharp"');
  }

  const gitTags = [...surveys.values()].flatMap((survey) => survey.gitTags);
  const site: SiteModel = {
    config,
    options,
    template,
    pages: titlePages(surveys, navigation.menu, mmuReplacements),
    ...indexes,
    navigation,
    files: linked.verdicts,
    standIns: linked.standIns,
    commits: readCommitLogs(options.safe ? [] : gitTags, config.project),
  };
  const repositories = [...new Set(gitTags.map(({ value }) => value))].flatMap((folder) => [
    path.resolve(config.project, folder),
    // The address to clone is that of the repository's place in the site.
    path.join(config.output, folder),
  ]);
  const files = [...sources.pages.values(), ...Object.values(sources.special), ...linked.copies.values()];
  const leftovers = { config, flags: request, thumbnails, sources: [...repositories, ...files.filter(Boolean)] };
  return {
    root: config.project,
    outDir: config.output,
    jobs: listJobs(site, linked),
    shared: site,
    diagnostics,
    commit: 'each',
    finish: (finishing) => finish(leftovers, finishing),
  };
}
