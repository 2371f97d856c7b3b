// Turns a documentation project into jobs: its pages first, then its files, then all that is generated.

import { realPathOf } from '../../system/files.ts';
import { path } from '../../system/node.ts';
import { folderOf, prefixOf, relativePath } from '../../system/paths.ts';
import { sitemapsOf } from '../base-url.ts';
import { protectSources } from '../folder/protect-sources.ts';
import type { Job, Plan } from '../site.ts';
import { type DocsJobData, HOME, NOT_FOUND, type Shared, UNKNOWN_ANCHORS } from './model.ts';
import { type Arrangement, arrange } from './navigation/arrange.ts';
import { folderJob } from './page/link-targets.ts';
import { assetJob } from './page/page-maker.ts';
import { Claims, pagesOf, type SiteFile, type SitePage } from './pages.ts';
import { type DocsProject, type DocsRequest, readProject } from './project.ts';
import { redirectPages } from './redirects.ts';
import { type UnrunNote, unrunWarnings } from './source/unrun.ts';
import { isAsset, SITE_ASSETS } from './theme/assets.ts';
import { layOutNavigation, stampOf, unlistedPosition } from './theme/nav.ts';
import type { NavItem, Position } from './theme/nav-types.ts';
import { THEME_FOLDER, type ThemeSettings } from './theme/settings.ts';
import { themeSettingsOf } from './theme-settings.ts';
import { followPath } from './urls.ts';

export { docsSite } from './index.ts';

type DocsJob = Job<DocsJobData>;

/** So that a generated index does not grow with the site. */
const MOST_ITEMS_IN_INDEX = 100;

/** `{{ base }}/a`, as it is or percent-encoded. What is not run has a warning of its own. */
const TEMPLATED_LINK = /(\{|%7B)[{%]/i;

function firstOutputOf(item: NavItem): string | undefined {
  return item.output ?? item.children?.map(firstOutputOf).find(Boolean);
}

function indexJob(output: string, position: Position, children: NavItem[]): DocsJob {
  const all = children
    .map((item) => ({ title: item.title, output: firstOutputOf(item) }))
    .filter((item) => item.output);
  const items = all.slice(0, MOST_ITEMS_IN_INDEX);
  return { source: output, output, data: { kind: 'index', position, items, more: all.length - items.length } };
}

function textJob([output, text]: [string, string]): DocsJob {
  return { source: output, output, data: { kind: 'text', text } };
}

function aliasesOf(pages: SitePage[]): Map<string, string> {
  const aliases = new Map<string, string>();
  for (const { source, output, aliases: names = [] } of pages) {
    for (const name of names) {
      const path = followPath(name.startsWith('./') ? folderOf(source) : '', name);
      if (path) aliases.set(path.replace(/\/$|\.html$/, '').toLowerCase(), output);
    }
  }
  return aliases;
}

function sharedOf(
  request: DocsRequest,
  project: DocsProject,
  theme: ThemeSettings,
): Omit<Shared, 'outputs' | 'generated' | 'aliases'> {
  const { convention, boundary, options, layout } = project;
  const { pagesFolder, habits } = layout;
  const real = realPathOf(project.pagesDir);
  const pagesInProject = real === boundary ? '' : `${relativePath(boundary, real)}/`;
  const prefixes = [theme.base?.path, habits.ownBasePath, pagesInProject, path.basename(real)];
  const rootPrefixes = prefixes.flatMap((prefix) => (prefix ? `/${prefix}/`.replace(/\/+/g, '/') : []));
  const template = layout.settings.editUrl;
  const editUrl = template && !template.includes('{path}') ? template.replace(/\/?$/, '/{path}') : template;
  const { dir } = request;
  return { dir, pagesFolder, boundary, pagesInProject, rootPrefixes, convention, habits, options, theme, editUrl };
}

/** The jobs of the pages, and of all that the navigation brings with it. */
function pageJobsOf(request: DocsRequest, shared: Shared, pages: SitePage[], arrangement: Arrangement): DocsJob[] {
  const { items, unlisted, indexes, homeCopy } = arrangement;
  const { positions, files } = layOutNavigation(items, unlisted, shared.theme);
  const jobOf = ({ source, output, title, digest }: SitePage): DocsJob => {
    const position = positions.get(output) ?? unlistedPosition(title);
    const stamp = request.digestOf(stampOf(position));
    return { source: shared.pagesFolder + source, output, stamp, digest, data: { kind: 'page', position } };
  };
  const jobs = pages.map(jobOf);
  if (homeCopy !== undefined) {
    const job = jobOf(homeCopy);
    jobs.push({ ...job, output: HOME, data: { ...job.data, isCopy: true } as DocsJobData });
  }
  for (const [output, children] of indexes)
    jobs.push(indexJob(output, positions.get(output) ?? unlistedPosition(shared.theme.title), children));
  return jobs.concat(files.map(textJob));
}

export function planDocs(request: DocsRequest): Plan<Shared, DocsJobData, UnrunNote> {
  const { dir, outDir, config, overwrite, digestOf } = request;
  const project = readProject(request);
  const { layout, diagnostics } = project;
  const claims = new Claims(prefixOf(project.pagesDir), diagnostics);
  const isTaken = (file: SiteFile): boolean => {
    if (file.output.startsWith(THEME_FOLDER)) claims.takeIfFree(file.output);
    return claims.take(file);
  };
  const { publicFolder = '/' } = layout;
  const pages = pagesOf(project.surveys, layout).filter(isTaken);
  const files = project.otherFiles
    .map((source) => ({ source, output: source.startsWith(publicFolder) ? source.slice(publicFolder.length) : source }))
    .filter(isTaken);
  const outputs = new Map<string, string>();
  for (const { source, output } of [...pages, ...files]) outputs.set(source, output);
  const arrangement = arrange(project, pages, files, claims);
  const home = pages.find(({ output, isUntitled }) => output === HOME && !isUntitled);
  const [theme, themeFiles] = themeSettingsOf(request, project, outputs, home?.title);
  const shared: Shared = { ...sharedOf(request, project, theme), outputs, generated: [], aliases: aliasesOf(pages) };

  const jobs = pageJobsOf(request, shared, pages, arrangement);
  const generated = redirectPages(layout.redirects ?? [], project.options.safe === true, dir, diagnostics).map(textJob);
  if (theme.base !== undefined) generated.push({ source: NOT_FOUND, output: NOT_FOUND, data: { kind: 'not-found' } });
  if (theme.base?.origin) {
    const listed = pages.map(({ output }) => output).filter((output) => output !== NOT_FOUND && output !== HOME);
    generated.push(
      ...sitemapsOf(
        theme.base,
        [HOME, ...listed, ...arrangement.indexes.keys()].filter((output, i) => i === 0 || output !== HOME),
      ).map(textJob),
    );
  }
  for (const job of generated) if (claims.takeIfFree(job.output)) jobs.push(job);
  shared.generated = jobs.slice(pages.length).flatMap(({ output }) => (output.startsWith(THEME_FOLDER) ? [] : output));
  for (const job of jobs)
    if (job.data?.kind !== 'page')
      job.digest = digestOf(job.data?.kind === 'text' ? job.data.text : JSON.stringify(job.data));
  for (const { source, output } of files) jobs.push({ source: layout.pagesFolder + source, output, copy: true });
  for (const { source, output } of themeFiles) jobs.push({ source, output, copy: true });
  jobs.push(...SITE_ASSETS.map(assetJob));
  protectSources({ dir: project.pagesDir, outDir, inputs: config === undefined ? [] : [config], overwrite }, jobs);

  // Where a link leads depends on every file's name. No path that differs from machine to machine may count.
  const names = digestOf([...outputs.keys(), '', ...shared.generated, '', ...shared.aliases].join('\n'));
  const { pagesFolder, convention, habits, options, editUrl, rootPrefixes } = shared;
  const settings = [pagesFolder, convention, habits, options, editUrl, rootPrefixes.slice(0, -1), layout.indexNames];
  const prefix = prefixOf(dir);
  return {
    root: dir,
    outDir,
    jobs,
    shared,
    diagnostics,
    commit: 'each',
    fingerprint: JSON.stringify([names, settings, { ...theme, mermaid: theme.mermaid !== undefined }]),
    links: {
      basePath: theme.base?.path,
      foldsFragments: habits.fragments !== undefined,
      wildcardAnchor: UNKNOWN_ANCHORS,
      isUnknowable: (link) => TEMPLATED_LINK.test(link) || (layout.hasLinkHook === true && /^\w+$/.test(link)),
    },
    unreadable: project.unreadable,
    keepsStale: project.keepsStale,
    jobForNeed: (output, source) =>
      isAsset(output) ? assetJob(output) : output.endsWith('/index.html') ? folderJob(output, source) : undefined,
    finish({ outcomes, diagnostics: reported }) {
      const noted = outcomes.filter(({ job, note }) => note && job.data?.kind === 'page' && !job.data.isCopy);
      reported.push(...unrunWarnings(noted.map(({ job, note = {} }) => [prefix + job.source, note])));
    },
  };
}
