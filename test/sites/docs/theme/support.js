// Builds small documentation sites for the theme's tests.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import * as assert from 'uvu/assert';
import { run, scratch, writeTree } from '../../../support/helpers.js';

/** `docs` goes into the configuration. `again` changes files, builds again, and returns the outputs that changed. */
export function buildSite(files, { docs, flags = [] } = {}) {
  const dir = scratch(docs ? { ...files, 'millrace.config.json': JSON.stringify({ docs }) } : files);
  const out = scratch();
  const build = () => {
    const { status, stderr } = run('millrace', ['build', '.', '--docs', '-o', out, ...flags], { cwd: dir });
    assert.is(status, 0, stderr);
    return stderr;
  };
  const read = (name) => fs.readFileSync(path.join(out, name), 'utf8');
  const names = () =>
    fs
      .readdirSync(out, { recursive: true })
      .filter((name) => /^[^.].*\.\w+$/.test(name))
      .sort();
  const again = (changes) => {
    const before = new Map(names().map((name) => [name, read(name)]));
    writeTree(dir, changes);
    build();
    return names().filter((name) => before.get(name) !== read(name));
  };
  return { out, stderr: build(), read, names, again, url: (name) => `${pathToFileURL(out)}/${name}` };
}

/** Pages `FOLDER/p0.md` and so on, titled `Page 0` and so on. */
export function numberedPages(count, folder = '') {
  return Object.fromEntries(Array.from({ length: count }, (_, i) => [`${folder}p${i}.md`, `# Page ${i}\n`]));
}

/** Makes something on first need, so that a test that is skipped costs nothing. */
export function lazily(make) {
  let made;
  return () => {
    made ??= make();
    return made;
  };
}
