// Each builder gets the same minimal template, and has off whatever millrace does not do: feeds, lists, highlighting.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { writeFiles } from '../../corpus/generate/write-files.js';
import { findProgram } from '../support/paths.js';
import { print } from '../support/report.js';
import { freshFile, freshPath } from '../support/scratch.js';
import { inPeer, installPeers, versionOf } from './install.js';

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

function hugoBuilder() {
  const hugo = findProgram('hugo');
  if (hugo === undefined) {
    print('Hugo is left out: it is not on PATH ("apt-get install hugo").');
    return {};
  }
  const project = freshPath('hugo');
  writeFiles(project, [
    ['config.toml', HUGO_CONFIG],
    ['layouts/_default/single.html', template('{{ .Title }}', '{{ .Content }}')],
  ]);
  const [version] = /\d+\.\d+\.\d+/.exec(execFileSync(hugo, ['version'], { encoding: 'utf8' }));
  return { [`Hugo ${version}`]: (source, out) => [hugo, '--quiet', '-s', project, '-c', source, '-d', out] };
}

function eleventyBuilder() {
  installPeers();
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
export function findSiteBuilders(subject) {
  const page = freshFile('template.html', template('{{title}}', '{{content}}'));
  return {
    millrace: (source, out) => subject.command('millrace', 'build', source, '-o', out, '--template', page),
    ...hugoBuilder(),
    ...eleventyBuilder(),
  };
}
