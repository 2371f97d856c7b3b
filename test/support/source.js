import path from 'node:path';
import { pathToFileURL } from 'node:url';
import esbuild from 'esbuild';
import { ROOT, SHARED_SETTINGS } from '../../scripts/plugins.js';

/** Imports modules of src/ that the package does not export, such as `core/output.ts`, as one bundle. */
export async function importSource(...names) {
  const outfile = path.join(ROOT, '.cache', 'units', `${names.join('+').replaceAll('/', '-').slice(0, 200)}.js`);
  const contents = names.map((name) => `export * from './src/${name}';`).join('\n');
  await esbuild.build({ ...SHARED_SETTINGS, stdin: { contents, resolveDir: ROOT }, format: 'esm', outfile });
  return import(pathToFileURL(outfile).href);
}
