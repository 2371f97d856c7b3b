// MkDocs and Material for MkDocs: mkdocs.yml, with its redirects and literate navigation.
import { readYaml } from '../../../core/data/read.ts';
import { isRecord } from '../../../core/options/kinds.ts';
import type { Meta } from '../../../core/options.ts';
import { statOf } from '../../../system/files.ts';
import { path } from '../../../system/node.ts';
import { folderOf, staysInside } from '../../../system/paths.ts';
import { readNavList } from '../navigation/nav-list.ts';
import { readSummary } from '../navigation/summary.ts';
import { HAS_HOST_OR_SCHEME, relativeUrl, withoutExtension } from '../urls.ts';
import { ConfigFile, listOf, tableOf, textOf, textsOf, webUrlOf } from './config-file.ts';
import {
  type Convention,
  type Habits,
  type Layout,
  type Project,
  type Redirect,
  USUAL_EXTENSIONS,
} from './convention.ts';
import { addedSyntaxOf, hasTightHeading, preparePythonMarkdown } from './python/markdown.ts';

/** Icons that come with MkDocs's themes, and so are in no project. */
const THEME_ICON = /^(assets\/(images\/)?favicon\.png|img\/favicon\.ico)$/;
/** Plugins whose work is done here. */
const BUILT_IN = ['search', 'redirects', 'literate-nav', 'section-index', 'offline'];
/** Extensions whose syntax is read here, or that add none. */
const KNOWN_EXTENSION =
  /^(pymdownx\.(?!critic|progressbar)|(abbr|admonition|attr_list|codehilite|def_list|extra|fenced_code|footnotes|md_in_html|meta|nl2br|sane_lists|smarty|tables|toc|mdx_math|mdx_include|mdx_truly_sane_lists|markdown_include.*|(github-)?callouts)$)/;
const MOST_INHERITED = 8;

/** The settings of each of `plugins` or `markdown_extensions`, which are a list or a map. */
function byName(value: unknown): Map<string, Meta> {
  const pairs = listOf(value).flatMap((item): [string, unknown][] =>
    isRecord(item) ? Object.entries(item) : [[String(item), {}]],
  );
  return new Map(pairs.map(([name, own]) => [name.replace(/^(markdown\.extensions\.|material\/)/, ''), tableOf(own)]));
}

/** The file's values over those of the files that it names with `INHERIT`, and all those files. */
function readInheriting(project: Project, name: string, depth = 0): [Meta, ConfigFile[]] {
  const config = new ConfigFile(project, name);
  const { typed } = config.parse((text) => readYaml(text, true));
  const parent = textOf(typed.INHERIT);
  if (parent === undefined) return [typed, [config]];
  if (depth === MOST_INHERITED) {
    config.warn('docs-config', config.indexOfKey('INHERIT'), 'INHERIT makes a loop', 'remove it from one of the files');
    return [typed, [config]];
  }
  const [inherited, files] = readInheriting(project, path.join(path.dirname(name), parent), depth + 1);
  for (const [key, value] of Object.entries(typed))
    inherited[key] = isRecord(value) ? { ...tableOf(inherited[key]), ...value } : value;
  return [inherited, [config, ...files]];
}

/** `!ENV [NAME, default]` arrives as a list. The environment is never read, so its default counts. */
function scalarOf(value: unknown): string | undefined {
  const scalar = Array.isArray(value) ? (value.length > 1 ? value.at(-1) : undefined) : value;
  return typeof scalar === 'boolean' ? String(scalar) : textOf(scalar);
}

/** The function that makes ids is named by a YAML tag, which only the text shows. */
function idStyleOf(toc: Meta | undefined, whole: string): Habits['ids'] {
  if (toc?.slugify === undefined) return 'python';
  // Tabs have a function of their own.
  const text = whole.slice(Math.max(0, whole.search(/\btoc:/)));
  const [, name = '', after = ''] = /^[^#\n]*slugify:\s*!!python\S*?:(\S+)([\s\S]{0,120})/m.exec(text) ?? [];
  if (name.endsWith('slugify_unicode')) return 'python-unicode';
  if (!name.startsWith('pymdownx')) return 'python';
  return /uslugify(_encoded)?$|gfm/.test(name) || /case\W+(lower|fold)/.test(after) ? 'pymdown-lower' : 'pymdown';
}

/** The files of `auto_append` that exist. */
function appendedOf({ dir }: Project, config: ConfigFile, names: string[], folders: string[]): string[] {
  return names.flatMap((name) => {
    const file = folders.map((folder) => path.posix.join(folder, name)).find((one) => statOf(path.join(dir, one)));
    if (file === undefined)
      config.warn(
        'docs-include-missing',
        config.text.indexOf(name),
        `"${name}" was not included: there is no such file`,
        'check the path',
      );
    return file ?? [];
  });
}

function habitsOf(project: Project, values: Meta, files: ConfigFile[], pagesFolder: string): Habits {
  const used = byName(values.markdown_extensions);
  const extensions = [...USUAL_EXTENSIONS];
  // Elsewhere `\[` is an escaped bracket.
  if (used.size === 0 || [...used.keys()].some((name) => /arithmatex|math|katex/.test(name)))
    extensions.push('math-brackets');
  if (used.has('smarty')) extensions.push('smart');
  if (used.has('nl2br')) extensions.push('hardbreaks');
  const including = ['pymdownx.snippets', 'markdown_include.include', 'mdx_include'].map((name) => used.get(name));
  const named = including.flatMap((own) => textsOf(own?.base_path));
  const folders = named.map((folder) => folder.replace('$config_dir', '.').replace('$docs_dir', () => pagesFolder));
  const includeFolders = [...folders, '.', pagesFolder];
  const appended = appendedOf(project, files[0], textsOf(including[0]?.auto_append), includeFolders);
  const names = [...used.keys(), ...byName(values.plugins).keys()];
  // A project's own extension most often adds blocks.
  if ([...used.keys()].some((name) => !KNOWN_EXTENSION.test(name))) names.push('pymdownx.blocks');
  const { addOns, triggers } = addedSyntaxOf(names);
  if (values.hooks) triggers.push('# <!--');
  return {
    extensions,
    addOns,
    // Every page holds the empty text.
    triggers: appended.length > 0 ? [''] : triggers,
    appended,
    ids: idStyleOf(used.get('toc'), files.map(({ text }) => text).join('\n')),
    idSeparator: textOf(used.get('toc')?.separator),
    includeFolders,
    ownBasePath: webUrlOf(scalarOf(values.site_url))?.replace(/^\w+:\/\/[^/]*/, ''),
  };
}

/** Material draws the logo on its primary colour, which is dark unless it is one of these. */
function hasDarkHeader({ name, palette }: Meta): boolean {
  const primary = textOf(tableOf(listOf(palette)[0]).primary) ?? 'indigo';
  return name === 'material' && !/^(white|lime|yellow|amber|orange|custom)$/.test(primary);
}

function editUrlOf(values: Meta): string | undefined {
  const repository = webUrlOf(scalarOf(values.repo_url))?.replace(/\/*$/, '/');
  const byDefault = /^\w+:\/\/(github|gitlab)\.com\//.test(repository ?? '') ? 'edit/master/docs/' : undefined;
  const uri = scalarOf(values.edit_uri_template) ?? ('edit_uri' in values ? scalarOf(values.edit_uri) : byDefault);
  if (uri === undefined || !URL.canParse(uri, repository)) return undefined;
  return webUrlOf(new URL(uri, repository).href.replace('%7Bpath%7D', '{path}'));
}

function redirectsOf(config: ConfigFile, maps: unknown, hasDirectoryUrls: boolean): Redirect[] {
  const outputOf = (source: string): string => {
    const bare = withoutExtension(source).replace(/(^|\/)README$/, '$1index');
    return hasDirectoryUrls && !/(^|\/)index$/.test(bare) ? `${bare}/index.html` : `${bare}.html`;
  };
  return config.redirectsIn(maps, config.indexOfKey('redirect_maps')).map((redirect) => {
    const from = outputOf(redirect.from);
    if (HAS_HOST_OR_SCHEME.test(redirect.to)) return { ...redirect, from };
    const [page, fragment] = redirect.to.split('#');
    return { ...redirect, from, to: relativeUrl(folderOf(from), outputOf(page)) + (fragment ? `#${fragment}` : '') };
  });
}

/** The path of a logo or stylesheet, from the first of `folders` that has it. One that is missing is reported later. */
function locateAsset({ dir }: Project, folders: string[], name: string): string | undefined {
  if (HAS_HOST_OR_SCHEME.test(name)) return name;
  const places = folders.map((folder) => path.posix.join(folder || '.', name));
  return places.find((place) => statOf(path.resolve(dir, place))) ?? (THEME_ICON.test(name) ? undefined : places[0]);
}

function read(project: Project): Layout {
  const [values, files] = readInheriting(project, project.marker);
  const fileWith = (key: string): ConfigFile => files.find((file) => file.indexOfKey(key) >= 0) ?? files[0];
  const pagesFolder = fileWith('docs_dir').pagesFolder('docs_dir', scalarOf(values.docs_dir) ?? 'docs');
  const plugins = byName(values.plugins);
  const warnOf = (key: string, what: string, names: string[]): void =>
    fileWith(key).warnOfPlugins(what, names, fileWith(key).indexOfKey(key));
  const extensions = [...byName(values.markdown_extensions).keys()];
  warnOf(
    'plugins',
    "MkDocs's plugins",
    [...plugins.keys()].filter((name) => !BUILT_IN.includes(name)),
  );
  warnOf('hooks', "MkDocs's hooks", textsOf(values.hooks));
  warnOf(
    'markdown_extensions',
    "Python-Markdown's extensions",
    extensions.filter((name) => !KNOWN_EXTENSION.test(name)),
  );
  let navigation = values.nav ? readNavList(values.nav, fileWith('nav')) : undefined;
  const navFile = pagesFolder + (textOf(plugins.get('literate-nav')?.nav_file) ?? 'SUMMARY.md');
  if (navigation === undefined && plugins.has('literate-nav') && statOf(path.join(project.dir, navFile)))
    navigation = readSummary(new ConfigFile(project, navFile), false);
  const theme = tableOf(values.theme);
  const themeFolders = textsOf(theme.custom_dir);
  const locate = (names: string[]): string[] =>
    names.flatMap((name) => locateAsset(project, [pagesFolder, ...themeFolders], name) ?? []);
  const hasDirectoryUrls = !/^(false|no|off)$/i.test(scalarOf(values.use_directory_urls) ?? '');
  const overrides = themeFolders.map((folder) => path.posix.relative(pagesFolder, folder));
  const templates = overrides.filter(staysInside);
  const redirecting = files.find(({ text }) => text.includes('redirect_maps')) ?? files[0];
  const globs = textsOf([values.exclude_docs, values.draft_docs]).flatMap((lines) => lines.split('\n'));
  return {
    pagesFolder,
    habits: habitsOf(project, values, files, pagesFolder),
    settings: {
      title: scalarOf(values.site_name),
      description: scalarOf(values.site_description),
      lang: scalarOf(theme.language ?? theme.locale)?.replace('_', '-'),
      logo: locate(textsOf(theme.logo))[0],
      favicon: locate(textsOf(theme.favicon))[0],
      repositoryUrl: webUrlOf(scalarOf(values.repo_url)),
      editUrl: editUrlOf(values),
      stylesheets: locate(textsOf(values.extra_css).map((name) => name.replace(/\?.*/, ''))),
    },
    navigation,
    hasLightLogo: hasDarkHeader(theme),
    indexNames: ['index', 'readme'],
    hasDirectoryUrls,
    exclude: [
      ...templates.map((folder) => `/${folder}`),
      ...globs.map((line) => line.replace(/(^|\s)#.*/, '').trim()).filter(Boolean),
    ],
    redirects: redirectsOf(redirecting, plugins.get('redirects')?.redirect_maps, hasDirectoryUrls),
  };
}

export const mkdocs: Convention = {
  read,
  triggers: ['8<-', '{!', '{{', '{%', '::: ', '[TOC]', '++', '=='],
  hasOwnSyntax: hasTightHeading,
  prepare: preparePythonMarkdown,
  unrun: ['templates', 'mkdocstrings'],
};
