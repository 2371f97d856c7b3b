// mdBook: book.toml, SUMMARY.md, and `{{#include file:part}}`.
import { readToml } from '../../../core/data/read.ts';
import { numberChapters, readSummary } from '../navigation/summary.ts';
import { anchoredPart, indent, lineRange } from '../source/parts.ts';
import type { SourceText } from '../source/source-text.ts';
import { ConfigFile, tableOf, textOf, textsOf, webUrlOf } from './config-file.ts';
import type { Convention, Habits, Layout, Project } from './convention.ts';

/** Preprocessors whose work is done here. */
const BUILT_IN = ['links', 'index', 'katex', 'mermaid', 'alerts', 'emojicodes', 'admonish'];
/** The bound keeps a line of unclosed ones linear. */
const DIRECTIVE = /(\\?)\{\{[ \t]*#(include|rustdoc_include|playground|title)[ \t]+([^}\s][^}\n]{0,999})\}\}/g;
/** mdbook-admonish's fence: its margin, its signs, its type, its settings and its body. */
const ADMONISH = /^([ \t]*)(`{3,}|~{3,})admonish\b[ \t]*([a-z]+(?![\w=]))?(.*)\n((?:.*\n){0,2000}?)[ \t]*\2[ \t]*$/gm;
const ANCHOR = /ANCHOR(_END)?:\s*([\w-]+)/;

function read(project: Project): Layout {
  const config = new ConfigFile(project, project.marker);
  const { values } = config.parse(readToml);
  const book = tableOf(values.book);
  const html = tableOf(tableOf(values.output).html);
  const pagesFolder = config.pagesFolder('src', textOf(book.src) ?? 'src');
  const navigation = readSummary(new ConfigFile(project, `${pagesFolder}SUMMARY.md`), true);
  if (html['no-section-label'] !== true) numberChapters(navigation);
  const preprocessors = Object.keys(tableOf(values.preprocessor)).filter((name) => !BUILT_IN.includes(name));
  config.warnOfPlugins("mdBook's preprocessors", preprocessors, config.text.indexOf('[preprocessor'));
  const hasEscapedMath = html['mathjax-support'] === true;
  const extensions: Habits['extensions'] = ['math', 'callouts', 'attributes', 'definitions', 'cjk'];
  if (hasEscapedMath) extensions.push('math-brackets');
  if (html['smart-punctuation'] !== false) extensions.push('smart');
  if (Object.hasOwn(tableOf(values.preprocessor), 'emojicodes')) extensions.push('emoji');
  const addOns = Object.hasOwn(tableOf(values.preprocessor), 'admonish') ? ['admonish'] : [];
  const prefixes = Object.entries(tableOf(tableOf(html.code).hidelines)).filter(([, prefix]) => textOf(prefix));
  const hiddenLines = { rust: '#', ...Object.fromEntries(prefixes.map(([name, prefix]) => [name, String(prefix)])) };
  return {
    pagesFolder,
    habits: {
      extensions,
      ids: 'mdbook',
      hasTermIds: true,
      hiddenLines,
      hasEscapedMath,
      addOns,
      triggers: addOns,
      ownBasePath: textOf(html['site-url']),
    },
    settings: {
      title: textOf(book.title),
      description: textOf(book.description),
      lang: textOf(book.language),
      repositoryUrl: webUrlOf(html['git-repository-url']),
      editUrl: webUrlOf(html['edit-url-template'])?.replace('{path}', () => `${pagesFolder}{path}`),
      stylesheets: textsOf(html['additional-css']),
    },
    navigation,
    hasOnlyListedPages: true,
    indexNames: ['index', 'readme'],
    home: 'first',
    redirects: config.redirectsIn(html.redirect, config.text.indexOf('redirect')),
  };
}

/** `part` is an anchor, `4` for one line, or a range such as `2:10`, `2:` or `:10`. */
function select(text: string, part: string): string | undefined {
  const range = /^(\d*)(:?)(\d*)$/.exec(part);
  if (range === null) return anchoredPart(text, part, ANCHOR);
  const [, first, colon, last] = range;
  return lineRange(text, first, colon ? last : first);
}

function rewriteAdmonitions(source: SourceText): void {
  const { prose } = source;
  source.replace(ADMONISH, ([whole, margin, fence, type = 'note', settings, body], at) => {
    // One inside a longer fence is an example.
    if (!prose.startsWith('admonish', at + margin.length + fence.length)) return whole;
    const title = /(?:title=|^\s*)("(?:\\.|[^"\\])*")/.exec(settings)?.[1] ?? '';
    return `${margin}${settings.includes('collapsible=true') ? '???' : '!!!'} ${type} ${title}\n${indent(body, '    ')}`;
  });
}

function prepare(source: SourceText, habits: Habits): void {
  source.replace(DIRECTIVE, ([whole, backslash, name, argument], at) => {
    if (backslash) return whole.slice(1);
    if (name === 'title') return '';
    const [target, ...attributes] = argument.trim().split(/\s+/);
    const [file, ...rest] = target.split(':');
    const part = rest.join(':');
    // What `rustdoc_include` adds round its part is hidden lines, which are not shown.
    const text = source.include({ at, file: source.beside(file), part, select }) ?? '';
    if (name === 'playground') return `\`\`\`${['rust', ...attributes].join(',')}\n${text}\n\`\`\``;
    return name === 'include' ? text : text.replace(/^.*ANCHOR(_END)?:.*\n?/gm, '');
  });
  if (habits.addOns?.includes('admonish') && !source.isIncluded) rewriteAdmonitions(source);
  if (habits.hasEscapedMath) source.replaceInProse(/\\\\[()[\]]/g, ([escaped]) => escaped.slice(1));
}

export const mdbook: Convention = { read, triggers: ['{{', '\\\\(', '\\\\['], prepare, unrun: ['directives'] };
