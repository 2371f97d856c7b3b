// What the theme is told of a project, and the jobs for the logo and stylesheets that are not among its pages' files.
import { createDiagnostic, type Place } from '../../core/diagnostic.ts';
import { placeInText } from '../../core/locator.ts';
import { isWithin, readText, realPathOf, statOf } from '../../system/files.ts';
import { path } from '../../system/node.ts';
import { relativePath, staysInside } from '../../system/paths.ts';
import { parseBaseUrl } from '../base-url.ts';
import type { SiteFile } from './pages.ts';
import type { DocsProject, DocsRequest } from './project.ts';
import { findMermaid } from './theme/assets.ts';
import { THEME_FOLDER, type ThemeSettings } from './theme/settings.ts';
import { HAS_HOST_OR_SCHEME, nameOf } from './urls.ts';

/** Names that say nothing of a project. */
const COMMON_FOLDER = /^(docs?|documentation|content|src|site|website|wiki|[a-z]{2}(-[a-z]{2})?)$/i;

const COMMON_TITLE = /^(home|index|welcome|intro(duction)?|overview|readme|getting started|main page)\W*$/i;
/** A longer title is a slogan. */
const LONGEST_NAME = 40;

function nameOfProject(dir: string, homeTitle: string | undefined): string {
  if (homeTitle && homeTitle.length <= LONGEST_NAME && !COMMON_TITLE.test(homeTitle)) return homeTitle;
  const names = path.resolve(dir).split(path.sep).slice(-3);
  return names.findLast((name) => name !== '' && !COMMON_FOLDER.test(name)) ?? 'Documentation';
}

/** Where a file is named: in millrace's configuration, or else in the tool's, which may leave out its folder. */
function findMention({ dir, config, options }: DocsRequest, marker: string, name: string): [file: string, Place?] {
  for (const file of [config, path.join(dir, marker)]) {
    if (file === undefined || !statOf(file)?.isFile()) continue;
    const text = readText(file, options.encoding);
    const at = [name, nameOf(name)].map((form) => text.indexOf(form)).find((index) => index >= 0);
    if (at !== undefined) return [file, placeInText(text, at)];
  }
  return [dir];
}

/** `outputs` are by their path from the folder of the pages, and the sources of the files that are returned from `dir`. */
export function themeSettingsOf(
  request: DocsRequest,
  { layout, marker, boundary, pagesDir, diagnostics }: DocsProject,
  outputs: Map<string, string>,
  homeTitle: string | undefined,
): [ThemeSettings, SiteFile[]] {
  const { dir, baseUrl, css, prerender } = request;
  const { settings } = layout;
  const files = new Map<string, SiteFile>();
  const leaveOut = (name: string, reason: string, hint: string): undefined => {
    const [file, place] = findMention(request, marker, name);
    diagnostics.push(createDiagnostic('warning', 'docs-config', `"${name}" is left out: ${reason}`, file, place, hint));
  };
  const publish = (name: string, isTrusted = false): string | undefined => {
    if (HAS_HOST_OR_SCHEME.test(name) && !path.isAbsolute(name))
      return leaveOut(name, 'the site loads nothing from another host', 'keep a copy in the project');
    const file = path.resolve(dir, name);
    const known = outputs.get(relativePath(pagesDir, file));
    if (known !== undefined) return known;
    const isInside = isTrusted || isWithin(realPathOf(file), boundary);
    if (!isInside || !statOf(file)?.isFile()) return leaveOut(name, 'the project has no such file', 'check the path');
    const source = relativePath(dir, file);
    const output = `${THEME_FOLDER}files/${staysInside(source) ? source : nameOf(source)}`.replaceAll('/.', '/_.');
    files.set(output, { source, output });
    return output;
  };
  const stylesheets = (settings.stylesheets ?? []).map((name) => publish(name));
  if (css !== undefined) stylesheets.push(publish(path.resolve(css), true));
  const theme: ThemeSettings = {
    title: settings.title ?? nameOfProject(dir, homeTitle),
    description: settings.description,
    language: settings.lang,
    logo: settings.logo && publish(settings.logo),
    hasLightLogo: layout.hasLightLogo,
    favicon: settings.favicon
      ? publish(settings.favicon)
      : ['favicon.svg', 'favicon.ico'].find((name) => outputs.has(name)),
    stylesheets: stylesheets.filter((output) => output !== undefined),
    colors: settings.colors,
    repositoryUrl: settings.repositoryUrl,
    hasDirectoryUrls: layout.hasDirectoryUrls,
    base: baseUrl === undefined ? undefined : parseBaseUrl(baseUrl),
    prerender,
    mermaid: request.options.safe ? undefined : findMermaid(dir),
  };
  return [theme, [...files.values()]];
}
