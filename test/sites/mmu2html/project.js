import fs from 'node:fs';
import path from 'node:path';
import { readTree, run, scratch } from '../../support/helpers.js';

export const CONFIG = 'input = in\noutput = out\ntemplate = page.tpl\n';

/** A folder with a configuration, to which `settings` are added, and a template that is only the content. */
export function project(files, settings = '') {
  return scratch({ 'site.ini': CONFIG + settings, 'page.tpl': '{file_content}', 'in/.keep': '', ...files });
}

/** Runs mmu2html. `faults` has each diagnostic as `place severity code`, and `out` is the output folder's content. */
export function build(folder, args = [], env = {}) {
  const result = run('mmu2html', ['-c', 'site.ini', ...args], { cwd: folder, env });
  const headings = result.stderr.matchAll(/^(?:(\S+): )?(error|warning): [\s\S]*? \[([a-z][\w-]+)\]$/gm);
  const faults = Array.from(headings, ([, place, severity, code]) => [place, severity, code].filter(Boolean).join(' '));
  const outDir = path.join(folder, 'out');
  return { ...result, faults, out: fs.existsSync(outDir) ? readTree(outDir) : undefined };
}

export function link(folder, name, target) {
  fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
  fs.symlinkSync(target, path.join(folder, name));
}

export function list(className, ...items) {
  return `<ul class="${className}">\n${items.map((item) => `<li>${item}</li>\n`).join('')}</ul>\n`;
}
