// Bundles the package into dist/. With --types it also writes the declarations.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import esbuild from 'esbuild';
import { ROOT, SHARED_SETTINGS } from './plugins.js';

const TOOLS = fs.readdirSync(path.join(ROOT, 'src/cli/tools')).filter((name) => /^\w+\.ts$/.test(name));

function bundle(entryPoints, format, settings = {}) {
  // A command is CommonJS because Node starts one about 10 ms sooner than it starts a module.
  const commonJs = {
    outExtension: { '.js': '.cjs' },
    define: { ...SHARED_SETTINGS.define, 'import.meta.url': '__filename' },
  };
  return esbuild.build({
    ...SHARED_SETTINGS,
    entryPoints,
    format,
    outdir: 'dist',
    ...(format === 'cjs' && commonJs),
    ...settings,
  });
}

await Promise.all([
  bundle({ worker: 'src/build/worker.ts' }, 'cjs'),
  bundle({ index: 'src/index.ts' }, 'esm'),
  bundle(Object.fromEntries(TOOLS.map((name) => [path.basename(name, '.ts'), `src/cli/tools/${name}`])), 'cjs'),
]);
if (process.argv.includes('--types'))
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { cwd: ROOT });
