import path from 'node:path';
import { build } from '../../dist/index.js';
import { readTree, scratch } from '../support/helpers.js';

export const RHINO_HEADER = '#+HEAD_TITLE:\n#+TITLE:\n#+DESCRIPTION:\n#+DATE:\n#+TAGS:\n';
export const BARE = '{{content}}';

/** A folder with `files` in src/, and the means to build it into out/ with a template that adds nothing. */
export function project(files) {
  const root = scratch({
    'bare.html': BARE,
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`src/${name}`, text])),
  });
  const [dir, out, template] = ['src', 'out', 'bare.html'].map((name) => path.join(root, name));
  return {
    root,
    dir,
    out,
    template,
    build: (options) => build({ dir, out, template, ...options }),
    pages: (folder = out) => pagesIn(folder),
  };
}

export function pagesIn(folder) {
  return Object.fromEntries(
    Object.entries(readTree(folder)).filter(([name]) => !name.startsWith('.millrace-manifest')),
  );
}

export function manyPages(count, text = 'text') {
  return Object.fromEntries(
    Array.from({ length: count }, (_, i) => [`part${i % 7}/page${i}.md`, `# Page ${i}\n\n${text}\n`]),
  );
}

export function codesOf(report) {
  return report.diagnostics.map(({ code }) => code);
}
