// Reads a documentation project: its convention, its settings, its files and what each page says of itself.
import { createDiagnostic, type Diagnostic, fileError } from '../../core/diagnostic.ts';
import type { DocsSettings } from '../../core/options/docs-settings.ts';
import { extendOptions } from '../../core/options.ts';
import { isMarkdownFile } from '../../dialects/names.ts';
import type { Options } from '../../dialects/registry.ts';
import { listFolder, realPathOf, realPathOfName, statOf } from '../../system/files.ts';
import { path } from '../../system/node.ts';
import { prefixOf, relativePath } from '../../system/paths.ts';
import { discover } from '../folder/discover.ts';
import type { Globs } from '../folder/selection.ts';
import { checkGlobSyntax, checkUnmatchedGlobs } from '../folder/warnings.ts';
import { ConfigFile } from './conventions/config-file.ts';
import type { ConventionName, Layout } from './conventions/convention.ts';
import { conventionOf, detectConvention } from './conventions/index.ts';
import type { Entry } from './navigation/entry.ts';
import { listedSources } from './navigation/listed.ts';
import { readNavList } from './navigation/nav-list.ts';
import { isPageSource } from './pages.ts';
import { type Survey, Surveyor } from './survey.ts';

const MANY_FILES = 16_000;

export interface DocsRequest extends Globs {
  dir: string;
  outDir: string;
  settings: DocsSettings;
  /** For every page. They must be plain data. */
  options: Options;
  baseUrl?: string;
  prerender?: boolean;
  /** The paths of millrace's configuration file, and of a stylesheet to add to the theme's. */
  config?: string;
  css?: string;
  /** Files of the build itself, which are not to be published. */
  ownFiles: string[];
  overwrite?: boolean;
  /** Called if the project has very many files. */
  onHugeSite?(): void;
  digestOf(content: Uint8Array | string): string;
}

export interface DocsProject {
  convention: ConventionName;
  /** The file or folder of `dir` that told the convention. */
  marker: string;
  /** With the user's settings and navigation laid over the tool's. */
  layout: Layout;
  boundary: string;
  /** The folder of the pages, as diagnostics show it. */
  pagesDir: string;
  options: Options;
  /** These are by their path from the folder of the pages. */
  surveys: Map<string, Survey>;
  otherFiles: string[];
  unreadable: string[];
  keepsStale: boolean;
  diagnostics: Diagnostic[];
}

/** The repository that holds `dir`, or else `dir` itself. */
function boundaryOf(dir: string, isSafe: boolean | undefined): string {
  const own = realPathOf(dir);
  for (let folder = own; !isSafe && folder !== path.dirname(folder); folder = path.dirname(folder))
    if (statOf(path.join(folder, '.git')) !== undefined) return folder;
  return own;
}

function ownNavigation(
  { settings, config, dir, options }: DocsRequest,
  diagnostics: Diagnostic[],
): Entry[] | undefined {
  if (settings.navigation === undefined) return undefined;
  const project = { dir: '.', marker: '', boundary: undefined, encoding: options.encoding, diagnostics };
  const file = config === undefined ? undefined : new ConfigFile(project, config);
  const warn = (code: string, _: number, message: string, hint?: string): void =>
    void diagnostics.push(createDiagnostic('warning', code, message, dir, undefined, hint));
  return readNavList(settings.navigation, file ?? { text: '', indexOfKey: () => 0, warn }, 'navigation');
}

/** Globs start from `dir`, and the walk from the folder of the pages. */
function fromPagesFolder(globs: string[] | undefined, pagesFolder: string): string[] | undefined {
  return globs?.map((glob) => {
    const [, not, path] = /^(!?)(?:\.?\/)?(.*)/s.exec(glob) as RegExpExecArray;
    return pagesFolder && `${path}/`.startsWith(pagesFolder)
      ? `${not}/${path.slice(pagesFolder.length) || '**'}`
      : glob;
  });
}

function optionsOf({ options }: DocsRequest, { habits }: Layout): Options {
  const extensions = [...new Set([...habits.extensions, ...(options.extensions ?? [])])];
  // The scanner makes GitHub's ids. Other ids, and all links, are put into the finished HTML.
  return extendOptions(options, { extensions, headingIds: habits.ids === 'github', rewriteLinks: false });
}

export function readProject(request: DocsRequest): DocsProject {
  const { dir, outDir } = request;
  const { safe, encoding } = request.options;
  const diagnostics: Diagnostic[] = [];
  // A folder that cannot be read is reported as that, and not as one without pages.
  if (!statOf(dir)?.isDirectory()) listFolder(dir);
  const [marker, convention] = detectConvention(dir);
  const boundary = boundaryOf(dir, safe);
  const layout = conventionOf(convention).read({ dir, marker, boundary, encoding, diagnostics });
  const given = Object.entries(request.settings).filter(([, value]) => value !== undefined);
  Object.assign(layout.settings, Object.fromEntries(given));
  if (request.settings.logo !== undefined) layout.hasLightLogo = false;
  layout.navigation = ownNavigation(request, diagnostics) ?? layout.navigation;
  const { pagesFolder } = layout;
  const pagesDir = pagesFolder === '' ? dir : path.join(dir, pagesFolder);
  const include = fromPagesFolder(request.include, pagesFolder);
  const exclude = [...(layout.exclude ?? []), ...(fromPagesFolder(request.exclude, pagesFolder) ?? [])];
  const found = discover({ dir: pagesDir, outDir, include, exclude, confined: safe });
  diagnostics.push(
    ...found.diagnostics,
    ...checkUnmatchedGlobs(dir, found.unmatchedGlobs, found.files.length === 0),
    ...checkGlobSyntax(dir, request),
  );

  if (found.files.length > MANY_FILES) request.onHugeSite?.();
  const ownPaths = request.ownFiles.flatMap((file) => [realPathOf(file), realPathOfName(file)]);
  const own = new Set(ownPaths.map((file) => relativePath(realPathOf(pagesDir), file)));
  const listed = layout.hasOnlyListedPages ? listedSources(layout.navigation ?? []).add('404.md') : undefined;
  const options = optionsOf(request, layout);
  const surveyor = new Surveyor(options, !layout.habits.titlesByName, request.digestOf);
  const prefix = prefixOf(pagesDir);
  const surveys = new Map<string, Survey>();
  const otherFiles: string[] = [];
  let hasPages = false;
  for (const file of found.files) {
    if (own.has(file)) continue;
    const isPublic = layout.publicFolder !== undefined && file.startsWith(layout.publicFolder);
    if (isPublic || !isPageSource(file)) otherFiles.push(file);
    else {
      hasPages = true;
      if (listed?.has(file) === false && isMarkdownFile(file)) continue;
      const survey = surveyor.survey(prefix + file);
      if (!survey.isDraft) surveys.set(file, survey);
    }
  }
  if (!hasPages && found.unreadable.length === 0)
    throw fileError('docs-no-pages', 'it holds no page', pagesDir, undefined, 'name the folder of the documentation');
  const unreadable = found.unreadable.map((folder) => pagesFolder + folder);
  const keepsStale = found.unmatchedGlobs.length > 0;
  return {
    convention,
    marker,
    layout,
    boundary,
    pagesDir,
    options,
    surveys,
    otherFiles,
    unreadable,
    keepsStale,
    diagnostics,
  };
}
