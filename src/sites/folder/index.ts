// A plain folder: each source of any dialect becomes a whole page, and every other file is copied.
import { isError } from '../../core/diagnostic.ts';
import type { MarkOptions } from '../../core/scanner.ts';
import { dialectOf, pagePathOf } from '../../dialects/names.ts';
import { definitionFor, type Options } from '../../dialects/registry.ts';
import { realPathOf, realPathOfName } from '../../system/files.ts';
import { prefixOf, relativePath, rootOf } from '../../system/paths.ts';
import { compileSource } from '../compile-source.ts';
import { optionsForFile } from '../lone-file.ts';
import type { Job, Plan, Renderer, Site } from '../site.ts';
import { discover } from './discover.ts';
import { protectSources } from './protect-sources.ts';
import { type Publishing, planPublishing, publishingRenderer } from './publishing.ts';
import type { Globs } from './selection.ts';
import { isStylesheetJob, renderStylesheet, stylesheetJob, stylesheetJobsFor } from './stylesheets.ts';
import { checkCopiedMarkdown, checkGlobSyntax, checkUnmatchedGlobs } from './warnings.ts';

interface FolderRequest extends Globs {
  dir: string;
  outDir: string;
  /** For every page. They must be plain data. */
  options: Options;
  /** Files of the build itself, such as its template, which are not to be published. */
  ownFiles: string[];
  /** What the build reads besides the folder, which no output may replace. */
  inputs: string[];
  baseUrl?: string;
  /** Outputs may replace files in a folder of the sources that is chosen as the output folder. */
  overwrite?: boolean;
}

interface Shared {
  dir: string;
  options: Options;
  publishing?: Publishing;
  /** The output of each source, if wikilinks are to find them by name. */
  outputs?: Map<string, string>;
}

function createPageRenderer({ dir, options: shared }: Shared): Renderer {
  const prefix = prefixOf(dir);
  return (job, read, tracer) => {
    if (isStylesheetJob(job)) return renderStylesheet(job, dir, shared.safe === true);
    const dialect = dialectOf(job.source);
    const definition = definitionFor({ dialect });
    let volatile = definition.runsCommands === true && shared.allowExec === true;
    const options = optionsForFile(prefix + job.source, shared, () => {
      volatile = true;
    });
    options.dialect = dialect;
    options.root = rootOf(job.output);
    if (tracer !== undefined) (options as MarkOptions).markReader = tracer;
    const { html, meta, diagnostics } = compileSource(definition, read(), options);
    if (diagnostics.some(isError)) return { diagnostics };
    return {
      content: html,
      diagnostics,
      volatile,
      needs: definition.linksTheme ? stylesheetJobsFor(job, meta) : undefined,
    };
  };
}

function createRenderer(shared: Shared): Renderer {
  let render = createPageRenderer(shared);
  if (shared.outputs) {
    const { wikilinkRenderer }: typeof import('./wikilinks.ts') = require('./wikilinks.ts');
    render = wikilinkRenderer(render, shared.outputs);
  }
  return shared.publishing ? publishingRenderer(render, shared.publishing) : render;
}

export const folderSite: Site<Shared> = { name: 'folder', createRenderer };

function jobFor(source: string): Job {
  const page = pagePathOf(source);
  return page === undefined ? { source, output: source, copy: true } : { source, output: page };
}

export function planFolder(request: FolderRequest): Plan<Shared> {
  const { dir, outDir, include, exclude } = request;
  const options: Options = { ...request.options, standalone: true };
  const { files, unreadable, unmatchedGlobs, diagnostics } = discover({
    dir,
    outDir,
    include,
    exclude,
    confined: options.safe,
  });
  const own = new Set(
    request.ownFiles
      .flatMap((file) => [realPathOf(file), realPathOfName(file)])
      .map((file) => relativePath(realPathOf(dir), file)),
  );
  const jobs = files.filter((file) => !own.has(file)).map(jobFor);
  diagnostics.push(
    ...checkUnmatchedGlobs(dir, unmatchedGlobs, jobs.length === 0),
    ...checkGlobSyntax(dir, request),
    ...checkCopiedMarkdown(dir, jobs),
  );
  const named = options.extensions?.includes('wikilinks')
    ? jobs.map(({ source, output }) => [source, output] as const)
    : undefined;
  const publishing = request.baseUrl === undefined ? undefined : planPublishing(request.baseUrl, jobs);
  protectSources(request, jobs);
  // A new file can change what any wikilink means.
  const fingerprint = JSON.stringify([Object.entries(options).sort(), publishing]) + (JSON.stringify(named) ?? '');
  return {
    root: dir,
    outDir,
    jobs,
    shared: { dir, options, publishing, outputs: named && new Map(named) },
    links: { basePath: publishing?.path },
    diagnostics,
    commit: 'each',
    fingerprint,
    unreadable,
    keepsStale: unmatchedGlobs.length > 0,
    jobForNeed: stylesheetJob,
  };
}
