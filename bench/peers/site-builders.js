// The other site builders. Hugo, Eleventy and a plain build get the same minimal template, with feeds, lists and
// highlighting off. mdBook and --docs each make their own site, with navigation and search.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { writeFiles } from '../../corpus/generate/write-files.js';
import { freshFile, freshPath, listFiles, print } from '../shared.js';
import { hasFlag } from '../support/features.js';
import { findProgram } from '../support/paths.js';
import { hasPeer, inPeer, versionOf } from './install.js';

function template(title, content) {
  return `<!doctype html>\n<meta charset="utf-8">\n<title>${title}</title>\n<main>${content}</main>\n`;
}

const HUGO_CONFIG = `disableKinds = ["home", "section", "taxonomy", "term", "RSS", "sitemap", "robotsTXT", "404"]
uglyURLs = true
markup.highlight.codeFences = false
markup.goldmark.renderer.unsafe = true
markup.goldmark.extensions.typographer = false
markup.goldmark.extensions.definitionList = false
`;

// A layout that is a function is Eleventy's fastest kind.
const ELEVENTY_CONFIG = `export default function (config) {
  config.setUseGitIgnore(false);
  config.addGlobalData('layout', 'page.11ty.js');
  config.addGlobalData('eleventyExcludeFromCollections', true);
  config.addGlobalData('permalink', () => ({ page }) => page.filePathStem + '.html');
  config.addTemplate('_includes/page.11ty.js', {
    render: ({ title, content }) => \`${template(...['title', 'content'].map((name) => `\${${name}}`))}\`,
  });
  return { markdownTemplateEngine: false };
}
`;

/** Finds `name` on PATH, and labels the command that `prepare` makes for it with its version. */
function programBuilder(label, name, versionFlag, prepare) {
  const program = findProgram(name);
  if (program === undefined) {
    print(`${label} is left out: it is not on PATH.`);
    return {};
  }
  const [version] = /\d+\.\d+\.\d+/.exec(execFileSync(program, [versionFlag], { encoding: 'utf8' }));
  return { [`${label} ${version}`]: prepare(program) };
}

/** A copy of the pages. Hugo and mdBook would stop at the shortcodes and includes that real pages have for them. */
function withoutDirectives(source, folder) {
  const read = (file) => fs.readFileSync(file, 'utf8').replace(/\{\{(?=[<%#])/g, '{ {');
  return listFiles(source).map((file) => [path.join(folder, path.relative(source, file)), read(file)]);
}

function prepareHugo(hugo, source) {
  const project = freshPath('hugo');
  writeFiles(project, [
    ['config.toml', HUGO_CONFIG],
    ['layouts/_default/single.html', template('{{ .Title }}', '{{ .Content }}')],
    ...withoutDirectives(source, 'content'),
  ]);
  return (_, out) => [hugo, '--quiet', '-s', project, '-d', out];
}

function prepareMdbook(mdbook, source) {
  const project = freshPath('mdbook');
  const pages = withoutDirectives(source, '');
  const summary = pages.map(([file]) => `- [${path.basename(file, '.md')}](${file})\n`).join('');
  writeFiles(path.join(project, 'src'), [...pages, ['SUMMARY.md', summary]]);
  writeFiles(project, [['book.toml', '[book]\ntitle = "Pages"\n']]);
  return (_, out) => [mdbook, 'build', project, '--dest-dir', out];
}

function eleventyBuilder(settings) {
  if (!hasPeer('@11ty/eleventy', settings)) return {};
  const config = freshFile('eleventy.config.mjs', ELEVENTY_CONFIG);
  const start = [process.execPath, inPeer('@11ty/eleventy', 'cmd.cjs'), '--quiet', `--config=${config}`];
  // It runs beside its output folder, and would repeat an absolute input path inside it.
  const inputFor = (source, out) => path.relative(path.dirname(out), source);
  return {
    [`Eleventy ${versionOf('@11ty/eleventy')}`]: (source, out) => [
      ...start,
      `--input=${inputFor(source, out)}`,
      `--output=${out}`,
    ],
  };
}

/** By name, millrace first, functions from a source and an output folder to a command line. */
export function findSiteBuilders(settings, pages) {
  const { subject } = settings;
  const page = freshFile('template.html', template('{{title}}', '{{content}}'));
  const millrace =
    (...flags) =>
    (source, out) =>
      subject.command('millrace', 'build', source, '-o', out, ...flags);
  return {
    millrace: millrace('--template', page),
    ...programBuilder('Hugo', 'hugo', 'version', (hugo) => prepareHugo(hugo, pages)),
    ...eleventyBuilder(settings),
    ...(hasFlag(subject, '--docs') && { 'millrace --docs': millrace('--docs') }),
    ...programBuilder('mdBook', 'mdbook', '--version', (mdbook) => prepareMdbook(mdbook, pages)),
  };
}
