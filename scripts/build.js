// Bundles the package into dist/. With --release, as it is shipped, tested and measured: minified, with types and
// code caches. Without, it is quicker, and profiles and stack traces have their names. --named keeps the
// names in WebAssembly too, and --checked puts in the modules that trap on any access outside a buffer.
import { isAscii } from 'node:buffer';
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { promisify } from 'node:util';
import esbuild from 'esbuild';
import { BUNDLES, VENDOR } from './bundles.js';
import { writeModules } from './engine.js';
import { writeNotices } from './notices.js';
import { writeLazyLoaders, writeModulesInBase64 } from './parts.js';
import { ROOT } from './plugins.js';
import { REHEARSALS } from './rehearsals.js';
import { buildTheme } from './theme.js';
import { writeTypes } from './types.js';

const isRelease = process.argv.includes('--release');
process.chdir(ROOT);

fs.rmSync('dist', { recursive: true, force: true });
await writeModules('dist/engine');
await writeModulesInBase64();
writeLazyLoaders(VENDOR);
const results = await Promise.all(
  BUNDLES.map((settings) => esbuild.build({ minify: isRelease, ...settings, metafile: true })),
);
writeNotices([...results.flatMap(({ metafile }) => Object.keys(metafile.inputs)), ...(await buildTheme())]);

if (isRelease) {
  // esbuild escapes all but regular expressions. The launcher relies on it, and one wide character doubles a source in memory.
  const scripts = results
    .flatMap(({ metafile }) => Object.keys(metafile.outputs))
    .filter((file) => file.endsWith('js'));
  const wide = scripts.find((file) => !isAscii(fs.readFileSync(file)));
  if (wide) throw new Error(`${wide} is not ASCII: write the characters of regular expressions as \\u escapes`);
  writeTypes(['index', 'browser', 'one-dialect', 'light']);
  const rehearse = (...args) => promisify(execFile)(process.execPath, args, { env: {} });
  await Promise.all([
    ...REHEARSALS.map((_, i) => rehearse('scripts/code-cache.js', i)),
    rehearse('scripts/library-cache.js'),
  ]);
}
