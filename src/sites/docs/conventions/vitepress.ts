// VitePress: the tree, `public/`, `<<< @/file` and `<!--@include: file-->`. Its configuration is code, and is not run.
import { escapeHtml } from '../../../core/escape.ts';
import type { Meta } from '../../../core/options.ts';
import { statOf } from '../../../system/files.ts';
import { path } from '../../../system/node.ts';
import { anchoredPart, dedent, fenced, lineRange, sectionUnder, withoutFrontMatter } from '../source/parts.ts';
import type { SourceText } from '../source/source-text.ts';
import { ConfigFile, listOf, tableOf, textOf } from './config-file.ts';
import type { Convention, Habits, Layout, Project } from './convention.ts';

const CONFIG_FILES = ['config', 'config/index', 'config/shared'].flatMap((name) =>
  ['ts', 'mts', 'js', 'mjs'].map((extension) => `.vitepress/${name}.${extension}`),
);
const NOT_PUBLISHED = ['/package*.json', '/tsconfig*.json', '/*lock.yaml', '/*.lock', '*.vue', '*.data.[jt]s'];

/** A link of the menu or the sidebar, if it is a plain string. */
const LINK = /\blink: *(['"])([^'":#\n]+)\1/g;
/** `<<< @/file.js#region{1,3 lang} [Label]` */
const SNIPPET = /^([> \t]*)<<<[ \t]*([^\s#{[]+)(?:#([\w-]+))?[ \t]*(?:\{([^}\n]*)\})?[ \t]*(\[.*\])?[ \t]*$/gm;
/** `<!--@include: ./file.md#region{3,10}-->` */
const INCLUDE = /<!--[ \t]*@include:[ \t]*([^\s#{]+?)(#[^\s{]+?)?(\{\d*,\d*\})?[ \t]*-->/g;
/** `{#id}` as a paragraph of its own, which makes an anchor. */
const LONE_ID = /(?<=\n\n)\{#([\w-]+)\}(?=\n\n|\n?$)/g;
const REGION = /#(?:pragma )?(end)?region\b[ \t]*([\w-]*)/i;
/** A script or style that only Vue's compiler can read. Others work in a page as they are. */
const VUE_BLOCK =
  /^<(script(?=[^>\n]*\s(?:setup|lang)\b|>\s{0,200}(?:import|export)\s)|style(?=[^>\n]*\b(?:scoped|module|src)\b))/gm;

/** The configuration, and then the part of it that a site's languages share. */
function configsOf(project: Project): ConfigFile[] {
  const names = CONFIG_FILES.filter((file) => statOf(path.join(project.dir, file))?.isFile());
  return names.map((name) => new ConfigFile(project, name));
}

/** Warns of `key` if the configuration has it. */
function warnOfUnrun(configs: ConfigFile[], key: string, result: string): boolean {
  const pattern = new RegExp(`(?<=^[ \\t]{0,40}|\\{ ?)${key}[:,( ]`, 'm');
  const config = configs.find(({ text }) => pattern.test(text));
  config?.warn('docs-not-run', config.text.search(pattern), `"${key}" in VitePress's configuration is not run`, result);
  return config !== undefined;
}

function read(project: Project): Layout {
  const configs = configsOf(project);
  const text = configs.map((config) => config.text).join('\n');
  // A plain string at the top of the exported object can be seen without running anything.
  const literal = (key: string): string | undefined =>
    new RegExp(`^(?: {2}| {4}|\\t)${key}: *(['"\`])([^'"\`$\\\\\\n]+)\\1,?$`, 'm').exec(text)?.[2];
  const pagesFolder = configs[0]?.pagesFolder('srcDir', literal('srcDir') ?? '.') ?? '';
  warnOfUnrun(configs, 'rewrites', 'each page is published where its source is');
  warnOfUnrun(configs, 'leftDelimiter', 'only attributes between plain braces are read');
  const hasUnknownIds = warnOfUnrun(
    configs,
    'slugify',
    'headings get the usual ids, and links to them are not checked',
  );
  return {
    pagesFolder,
    habits: {
      extensions: ['math', 'callouts', 'tabs', 'attributes', 'emoji', 'cjk'],
      ids: 'vitepress',
      hasUnknownIds,
      ownBasePath: literal('base'),
      includeFolders: [pagesFolder],
    },
    settings: { title: literal('title'), description: literal('description'), lang: literal('lang') },
    order: Array.from(text.matchAll(LINK), ({ 2: link }) => link.replace(/(index)?\.(md|html)$|^\.\//g, '')),
    indexNames: ['index'],
    home: /^readme\.md$/i,
    publicFolder: 'public/',
    exclude: [...NOT_PUBLISHED, '!/public'],
  };
}

function selectCode(text: string, part: string): string | undefined {
  const region = part ? anchoredPart(text, part, REGION) : undefined;
  return part ? region && dedent(region) : lineRange(text, '', '');
}

function selectMarkdown(text: string, part: string): string | undefined {
  const [, name, first = '', last = ''] = /^(?:#([^{]+))?(?:\{(\d*),(\d*)\})?$/.exec(part) ?? [];
  if (part === '') return withoutFrontMatter(text);
  const region = name === undefined ? text : (anchoredPart(text, name, REGION) ?? sectionUnder(text, name));
  return region && lineRange(region, first, last);
}

function prepare(source: SourceText, { includeFolders = [] }: Habits): void {
  const find = (name: string): string =>
    name.startsWith('@') ? source.inFirstOf(includeFolders, name.replace(/^@\/?/, '')) : source.beside(name);
  source.replaceInProse(SNIPPET, ([, margin, name, part = '', marks = '', label], at) => {
    const code = source.include({ at, file: find(name), part, select: selectCode, isCode: true }) ?? '';
    const [, lines, language] = /^([\d,-]*)\s*([\w#+-]*)/.exec(marks) as RegExpExecArray;
    const info = `${language || path.extname(name).slice(1)}${lines && `{${lines}}`} ${label ?? `[${path.basename(name)}]`}`;
    return margin + source.indentedAt(at + margin.length, fenced(code, info));
  });
  source.replaceInProse(INCLUDE, ([, name, region = '', range = ''], at) => {
    return source.include({ at, file: find(name), part: region + range, select: selectMarkdown }) ?? '';
  });
  source.replaceInProse(/^\[\[toc\]\]$/gim, () => '');
  source.replaceInProse(LONE_ID, ([, id]) => (source.isSafe ? '' : `<span id="${id}"></span>`));
  source.replace(/(?<![ \t])[ \t]*(?:\/\/|#|<!--|\/\*) \[!code [\w:+-]+\](?: -->| \*\/)?/g, () => '');
  source.replaceInProse(/<Badge\b([^<>\n]*)\/>/g, ([whole, attributes]) => {
    const text = /\stext="([^"]*)"/.exec(attributes)?.[1];
    return text === undefined ? whole : `<Badge>${text}</Badge>`;
  });
  source.dropElements(VUE_BLOCK, 'scripts');
}

function link(url: unknown, html: string): string {
  const href = textOf(url);
  const isSafe = href !== undefined && /^(https?:|[^:]*$)/i.test(href);
  return isSafe ? `<a href="${escapeHtml(href)}">${html}</a>` : html;
}

/** A home page's whole content is usually its `hero` and `features`. */
function openingOf(meta: Meta): string | undefined {
  if (meta.layout !== 'home') return undefined;
  const words = (value: unknown): string => escapeHtml(textOf(value)?.replace(/<[^<>]*>/g, '') ?? '');
  const element = (name: string, html: string, attributes = ''): string =>
    html && `<${name}${attributes}>${html}</${name}>\n`;
  const hero = tableOf(meta.hero);
  const actions = listOf(hero.actions).map((action) => link(tableOf(action).link, words(tableOf(action).text)));
  const features = listOf(meta.features)
    .map(tableOf)
    .map(({ link: url, title, details }) =>
      element('li', `${link(url, element('strong', words(title)))}${element('p', words(details))}`),
    );
  const opening =
    element('h1', words(hero.name)) +
    element('p', words(hero.text), ' class="hero-text"') +
    element('p', words(hero.tagline)) +
    element('p', actions.join(' '), ' class="hero-actions"');
  return element('div', opening, ' class="hero"') + element('ul', features.join(''), ' class="features"');
}

export const vitepress: Convention = {
  read,
  triggers: ['<<<', '@include', '{{', '[[', '[!code', '\n{#', '<Badge', '<script', '<style'],
  prepare,
  unrun: ['interpolations', 'components'],
  openingOf,
};
