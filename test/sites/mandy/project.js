import fs from 'node:fs';
import path from 'node:path';
import { build } from '../../../dist/index.js';
import { readTree, scratch } from '../../support/helpers.js';

export const CONFIG = '"dist_dir" >~< "dist"\n';

export function page({ title = 'T', layout = 'page', data = '', text = 'text' } = {}) {
  const required = `"layout" >~< "${layout}"\n"title" >~< "${title}"\n"description" >~< "D"`;
  return `(^-^)\n${required}\n${data}\n(^-^)\n${text}\n(^-^)\n`;
}

/** A folder with a project of one page, and `files` on top. A file that is undefined is left out. */
export function project(files = {}) {
  const all = { 'config.jmu': CONFIG, 'layouts/page.layout': '{page.content}', 'index.ejirai': page(), ...files };
  return scratch(Object.fromEntries(Object.entries(all).filter(([, content]) => content !== undefined)));
}

/** Builds a project. `faults` has each diagnostic as `code file:line:column`. */
export async function buildFolder(dir, options = {}) {
  const { diagnostics, outDir } = await build({ dir, ...options });
  return {
    diagnostics,
    faults: diagnostics.map(({ code, file, line, column }) => `${code} ${path.relative(dir, file)}:${line}:${column}`),
    output: fs.existsSync(outDir) ? readTree(outDir) : undefined,
  };
}

export function buildFiles(files, options) {
  return buildFolder(project(files), options);
}
