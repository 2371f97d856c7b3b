// Keeps the credit of the libraries that are bundled.
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './plugins.js';

/** Writes the licences of the libraries that are inside the bundles, given the bundles' input files. */
export function writeNotices(inputs) {
  const folders = new Set(inputs.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  const notices = [...folders].sort().map((folder) => {
    const { name, version } = JSON.parse(fs.readFileSync(path.join(ROOT, folder, 'package.json'), 'utf8'));
    const licence = fs.readdirSync(path.join(ROOT, folder)).find((file) => /^licen[sc]e([.-]\w+)?$/i.test(file));
    return `${name} ${version}\n\n${fs.readFileSync(path.join(ROOT, folder, licence), 'utf8')}`;
  });
  fs.writeFileSync(
    path.join(ROOT, 'dist', 'NOTICES.txt'),
    ['The bundles hold these libraries.\n', ...notices].join('\n\n'),
  );
}
