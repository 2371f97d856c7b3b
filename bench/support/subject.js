import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { UsageError } from './errors.js';

/** The built package that is measured: its version, its library's URL, and the command line of each command. */
export function locateSubject(root) {
  const library = path.join(root, 'dist', 'index.js');
  const manifest = path.join(root, 'package.json');
  if (!fs.existsSync(library) || !fs.existsSync(manifest)) {
    throw new UsageError(`there is no build of millrace in ${root}; run "npm run build" there`);
  }
  return {
    version: JSON.parse(fs.readFileSync(manifest, 'utf8')).version,
    library: pathToFileURL(library).href,
    command: (name, ...args) => [process.execPath, path.join(root, 'bin', `${name}.cjs`), ...args],
  };
}
