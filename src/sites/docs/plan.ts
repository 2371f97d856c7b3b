// Turns a documentation project into jobs: its pages first, then its files, then all that is generated.

import { realPathOf } from '../../system/files.ts';
import { path } from '../../system/node.ts';
import { folderOf, prefixOf, relativePath } from '../../system/paths.ts';
import { protectSources } from '../folder/protect-sources.ts';
import type { Plan } from '../site.ts';
import { JobMaker } from './jobs.ts';
import { type DocsJobData, HOME, type Shared, UNKNOWN_ANCHORS } from './model.ts';
import { arrange } from './navigation/arrange.ts';
import { folderJob } from './page/link-targets.ts';
import { assetJob } from './page/page-maker.ts';
import { Claims, pagesOf, type SiteFile, type SitePage } from './pages.ts';
import { type DocsProject, type DocsRequest, readProject } from './project.ts';
import { redirectPages } from './redirects.ts';
import { planSearch } from './search/plan.ts';
import { type UnrunNote, unrunWarnings } from './source/unrun.ts';
import { isAsset, SITE_ASSETS } from './theme/assets.ts';
import { ALL_PAGES } from './theme/chrome.ts';
import { THEME_FOLDER, type ThemeSettings } from './theme/settings.ts';
import { themeSettingsOf } from './theme-settings.ts';
import { followPath } from './urls.ts';

export { docsSite } from './index.ts';

/** `{{ base }}/a`, as it is or percent-encoded. What is not run has a warning of its own. */
const TEMPLATED_LINK = /(\{|%7B)[{%]/i;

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

/** Where a link leads depends on every file's name. No path that differs from machine to machine may count. */
function fingerprintOf(shared: Shared, digestOf: DocsRequest['digestOf']): string {
  const { outputs, generated, aliases, theme, pagesFolder, pagesInProject, convention, habits, options, editUrl } =
    shared;
  const names = digestOf([...outputs.keys(), '', ...generated, '', ...aliases].join('\n'));
  const look = { ...theme, mermaid: theme.mermaid !== undefined };
  return JSON.stringify([names, look, pagesFolder, pagesInProject, convention, habits, options, editUrl]);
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

  const maker = new JobMaker(theme, digestOf);
  const jobs = maker.ofPages(pages, layout.pagesFolder, arrangement);
  const { marker } = project;
  const moved = redirectPages(layout.redirects ?? [], project.options.safe === true, dir, diagnostics);
  const redirects = moved.map((page) => maker.ofRedirect(page, marker));
  for (const job of [...redirects, ...maker.ofPublishing(pages, arrangement)])
    if (claims.takeIfFree(job.output)) jobs.push(job);
  const generated = jobs.slice(pages.length).map(({ output }) => output);
  shared.generated = generated.filter((output) => output === ALL_PAGES || !output.startsWith(THEME_FOLDER));
  for (const { source, output } of files) jobs.push({ source: layout.pagesFolder + source, output, copy: true });
  for (const { source, output } of themeFiles) jobs.push({ source, output, copy: true });
  const search = planSearch(pages.length);
  jobs.push(...SITE_ASSETS.map(assetJob), maker.ofText(search.index));
  const inputs = config === undefined ? [] : [config];
  protectSources({ dir: project.pagesDir, top: dir, outDir, inputs, overwrite }, jobs);

  const prefix = prefixOf(dir);
  return {
    root: dir,
    outDir,
    jobs,
    shared,
    diagnostics,
    commit: 'each',
    fingerprint: fingerprintOf(shared, digestOf),
    gatherings: search.gatherings,
    links: {
      basePath: theme.base?.path,
      foldsFragments: layout.habits.fragments !== undefined,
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
