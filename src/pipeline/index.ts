// A build from its options: reads the configuration, has the right kind of site plan it, runs it and reports.
import { CompileError, createDiagnostic, type Diagnostic } from '../core/diagnostic.ts';
import { parseShard } from '../core/options/values.ts';
import { folderSite, planFolder } from '../sites/folder/index.ts';
import { readPageFiles } from '../sites/page-files.ts';
import { type ProjectKind, projectKindOf } from '../sites/registry.ts';
import type { Plan, Site } from '../sites/site.ts';
import { path } from '../system/node.ts';
import { withConfig } from './config.ts';
import { digestOf } from './digest.ts';
import {
  type BuildOptions,
  findOptionFault,
  fingerprintOf,
  ignoredByProjects,
  pageOptionsOf,
  projectOptionsOf,
} from './options.ts';
import { type BuildReport, emptyReport } from './report.ts';
import { checkReportFile, writeReport } from './report-file.ts';
import { type RunSettings, runBuild } from './run.ts';
import { millisecondsSince, now } from './stopwatch.ts';

const DEFAULT_OUT = '_site';

/** What the command, but not the library's user, hears of. */
export interface BuildHooks extends Pick<RunSettings, 'onLongRun' | 'onReads'> {
  /** Given the options that apply once the configuration file has been read. */
  onConfigured?: (options: BuildOptions) => void;
  /** Called before the pages of a documentation site are read, if they are very many. */
  onHugeSite?: () => void;
}

function outDirOf({ dir = '.', out }: BuildOptions): string {
  return out ?? path.join(dir, DEFAULT_OUT);
}

function ignoring({ dir = '.' }: BuildOptions, name: string, where: string): Diagnostic {
  return createDiagnostic('warning', 'option-ignored', `"${name}" has no effect ${where}`, dir);
}

async function planProject(kind: ProjectKind, options: BuildOptions): Promise<[Site, Plan]> {
  const { dir = '.', out } = options;
  const [site, plan] = await kind.plan({ dir, outDir: out, options: projectOptionsOf(options) });
  for (const name of ignoredByProjects(options))
    plan.diagnostics.push(ignoring(options, name, `on a project that has its own ${kind.marker}`));
  return [site, plan];
}

function planPlainFolder(options: BuildOptions): Plan {
  const { dir = '.', include, exclude, overwrite } = options;
  const pageOptions = { ...pageOptionsOf(options), ...readPageFiles(options) };
  const ownFiles = [options.template, options.report, options.config, ...(options.plugins ?? [])].filter(
    (file) => file !== undefined,
  );
  const inputs = [options.template, options.css, options.config, ...(options.plugins ?? [])].filter(
    (file) => file !== undefined,
  );
  return planFolder({
    dir,
    outDir: outDirOf(options),
    include,
    exclude,
    baseUrl: options.baseUrl,
    options: pageOptions,
    ownFiles,
    inputs,
    overwrite,
  });
}

async function planDocsSite(options: BuildOptions, onHugeSite?: () => void): Promise<[Site, Plan]> {
  const { docsSite, planDocs } = await import('../sites/docs/plan.ts');
  const { dir = '.', docs, include, exclude, baseUrl, prerender, config, css, overwrite } = options;
  const plan = planDocs({
    ...{ dir, include, exclude, baseUrl, prerender, config, css, overwrite, digestOf, onHugeSite },
    outDir: outDirOf(options),
    settings: typeof docs === 'object' ? docs : {},
    options: pageOptionsOf(options),
    ownFiles: [options.report, config, ...(options.plugins ?? [])].filter((file) => file !== undefined),
  });
  if (options.template !== undefined) plan.diagnostics.push(ignoring(options, 'template', 'on a documentation site'));
  return [docsSite, plan];
}

async function planSite(options: BuildOptions, onHugeSite?: () => void): Promise<[Site, Plan]> {
  if (options.docs) return planDocsSite(options, onHugeSite);
  const kind = projectKindOf(options.dir ?? '.');
  return kind === undefined ? [folderSite, planPlainFolder(options)] : planProject(kind, options);
}

function settingsOf(options: BuildOptions): RunSettings {
  const { jobs, force, overwrite, strict, signal, onProgress } = options;
  const { brokenLinks, checkLinks = brokenLinks !== undefined } = options;
  const severity = brokenLinks === 'warn' ? 'warning' : 'error';
  const links = {
    severity,
    ignore: options.ignoreLinks,
    most: options.limits?.warnings,
    encoding: options.encoding,
  } as const;
  const shard = options.shard === undefined ? undefined : parseShard(options.shard);
  return { jobs, shard, force, overwrite, strict, signal, onProgress, links: checkLinks ? links : undefined };
}

function diagnosticsOf(error: unknown): Diagnostic[] {
  if (error instanceof CompileError) return error.diagnostics;
  throw error;
}

async function planAndRun(options: BuildOptions, { onLongRun, onHugeSite, onReads }: BuildHooks): Promise<BuildReport> {
  const start = now();
  const [site, plan] = await planSite(options, onHugeSite);
  if (options.prerender && !options.docs) plan.diagnostics.push(ignoring(options, 'prerender', 'without "docs"'));
  const takesPlugins = options.plugins !== undefined && plan.fingerprint !== undefined;
  const plugins = takesPlugins ? (await import('./plugins.ts')).findPlugins(options.plugins ?? []) : [];
  if (plan.fingerprint !== undefined) plan.fingerprint += fingerprintOf(options) + plugins.map(({ digest }) => digest);
  const planTime = millisecondsSince(start);
  const report = await runBuild(site, plan, { ...settingsOf(options), plugins, onLongRun, onReads });
  Object.assign(report.timings, { plan: planTime, total: millisecondsSince(start) });
  return report;
}

export async function buildWithConfig(given: BuildOptions, hooks: BuildHooks = {}): Promise<BuildReport> {
  let options = given;
  let report: BuildReport;
  let isReportRefused = false;
  try {
    options = withConfig(given);
    hooks.onConfigured?.(options);
    isReportRefused = true;
    if (options.report !== undefined) checkReportFile(options.report, options, outDirOf(options));
    isReportRefused = false;
    report = await planAndRun(options, hooks);
  } catch (error) {
    report = emptyReport(outDirOf(options), diagnosticsOf(error));
  }
  try {
    if (options.report !== undefined && !isReportRefused) writeReport(report, options.report, options);
  } catch (error) {
    report.diagnostics.push(...diagnosticsOf(error));
    report.ok = false;
  }
  return report;
}

export function build(options: BuildOptions): Promise<BuildReport> {
  if (typeof options !== 'object' || options === null)
    throw new TypeError('build takes an object of options, such as { dir, out }');
  const fault = findOptionFault(options);
  if (fault !== undefined) throw new TypeError(`"${fault.key}" ${fault.problem}`);
  return buildWithConfig(options);
}
