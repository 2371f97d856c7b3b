// Small documentation projects, built with the library.
import fs from 'node:fs';
import path from 'node:path';
import { build } from '../../../dist/index.js';
import { pagesIn } from '../../pipeline/support.js';
import { scratch, writeTree } from '../../support/helpers.js';

/** `files` are those of a repository, of which `folder` is built. */
export function project(files, folder = '.') {
  const root = scratch({ '.git/HEAD': '', ...files });
  const dir = path.join(root, folder);
  /** A build into `out`, by default a new folder. `problems` has the place and code of each diagnostic. */
  const buildInto = async (options, out = scratch()) => {
    const report = await build({ dir, out, docs: true, checkLinks: true, ...options });
    const outputs = pagesIn(out);
    return {
      out,
      report,
      outputs,
      pages: Object.keys(outputs).filter((name) => /^(?!_millrace).*\.html$/.test(name)),
      problems: report.diagnostics.map(({ file, line, code }) => `${path.relative(dir, file)}:${line} ${code}`),
      messages: report.diagnostics.map(({ message }) => message),
      main: (name) => /<main[^>]*>\n(.*)<\/main>/s.exec(outputs[name])[1],
      ids: (name) => matchesOf(outputs[name], /<h\d id="([^"]*)"/g),
      links: (name) => matchesOf(/<main.*<\/main>/s.exec(outputs[name])[0], / (?:href|src)="([^"]*)"/g),
      order: () => orderOf(outputs),
    };
  };
  /** A file whose text is null is removed. */
  const change = (changes) => {
    for (const [name, text] of Object.entries(changes)) {
      if (text === null) fs.rmSync(path.join(root, name));
      else writeTree(root, { [name]: text });
    }
  };
  return { root, dir, build: buildInto, change };
}

export function built(files, options, folder) {
  return project(files, folder).build(options);
}

function matchesOf(text, pattern) {
  return Array.from(text.matchAll(pattern), (match) => match[1]);
}

/** The pages that a reader meets by following "Next" from the home page. */
function orderOf(outputs) {
  const order = [];
  for (let page = 'index.html'; page !== undefined; ) {
    order.push(page);
    const next = /<a rel="next" href="([^"]*)"/.exec(outputs[page])?.[1];
    page = next && path.posix.join(path.posix.dirname(page), decodeURIComponent(next));
  }
  return order;
}
