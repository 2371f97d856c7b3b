// Bundles the package into dist/. With --release, as it is shipped, tested and measured: minified, with types and
// code caches. Without, it is quicker, and profiles and stack traces have their names.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import esbuild from 'esbuild';
import { writeNotices } from './notices.js';
import { ROOT, SHARED_SETTINGS } from './plugins.js';
import { writeTypes } from './types.js';

const isRelease = process.argv.includes('--release');
const inRoot = (...parts) => path.join(ROOT, ...parts);

const COMMON_JS = {
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  define: { ...SHARED_SETTINGS.define, 'import.meta.url': '__filename' },
};

/** The library loads the build, which is a bundle of its own, only when it is called. */
const buildApart = {
  name: 'build apart',
  setup: (build) =>
    build.onResolve({ filter: /^\.\/build\/index\.ts$/ }, () => ({ path: './build.js', external: true })),
};
const WITHOUT_BUILD = { plugins: [buildApart, ...SHARED_SETTINGS.plugins] };

function bundle(entryPoints, settings) {
  return esbuild.build({
    ...SHARED_SETTINGS,
    entryPoints,
    format: 'esm',
    outdir: 'dist',
    metafile: true,
    minify: isRelease,
    ...settings,
  });
}

/** Each `[name, file]` that `pattern` finds in an index.ts one level below `folder`. */
function findExports(folder, pattern) {
  const modules = fs.readdirSync(inRoot(folder)).map((name) => inRoot(folder, name, 'index.ts'));
  return modules
    .filter((file) => fs.existsSync(file))
    .flatMap((file) => [...fs.readFileSync(file, 'utf8').matchAll(pattern)].map(([, name]) => [name, file]));
}

/** Settings that make the import `millrace:...` of an entry mean `export { exported } from file`. */
function choosing(exported, file) {
  const choice = {
    name: 'choice',
    setup(build) {
      build.onResolve({ filter: /^millrace:/ }, ({ path: name }) => ({ path: name, namespace: 'choice' }));
      build.onLoad({ filter: /./, namespace: 'choice' }, () => ({
        contents: `export { ${exported} } from ${JSON.stringify(file)};`,
        resolveDir: ROOT,
      }));
    },
  };
  return { plugins: [choice, ...SHARED_SETTINGS.plugins] };
}

function commandEntries() {
  const tools = fs.readdirSync(inRoot('src/cli/tools')).filter((name) => name.endsWith('.ts'));
  const entries = tools.map((name) => [path.basename(name, '.ts'), `src/cli/tools/${name}`]);
  return { ...Object.fromEntries(entries), millrace: 'src/cli/millrace.ts', launch: 'src/cli/launch.ts' };
}

fs.rmSync(inRoot('dist'), { recursive: true, force: true });
const dialects = findExports('src/dialects', /^export const (\w+): DialectDefinition/gm);
const sites = findExports('src/sites', /^export const (\w+)Site: Site/gm);
const results = await Promise.all([
  bundle(
    { index: 'src/index.ts', browser: 'src/browser.ts' },
    { ...WITHOUT_BUILD, splitting: true, chunkNames: 'library' },
  ),
  bundle({ index: 'src/index.ts' }, { ...WITHOUT_BUILD, ...COMMON_JS }),
  bundle({ build: 'src/build/index.ts' }),
  // Commands are CommonJS because Node starts one about 10 ms sooner than it starts a module.
  bundle(commandEntries(), COMMON_JS),
  ...dialects.map(([name, file]) =>
    bundle({ [`dialects/${name}`]: 'src/one-dialect.ts' }, choosing(`${name} as definition`, file)),
  ),
  ...sites.map(([name, file]) =>
    bundle({ [`workers/${name}`]: 'src/build/worker.ts' }, { ...COMMON_JS, ...choosing(`${name}Site as site`, file) }),
  ),
]);
for (const entry of ['browser', ...dialects.map(([name]) => `dialects/${name}`)]) {
  fs.writeFileSync(inRoot('dist', `${entry}.cjs`), `module.exports = require('./${path.basename(entry)}.js');\n`);
}
writeNotices(results.flatMap(({ metafile }) => Object.keys(metafile.inputs)));
if (isRelease) {
  writeTypes(['index', 'browser', 'one-dialect']);
  const writeCache = (name) =>
    promisify(execFile)(process.execPath, [inRoot('scripts/code-cache.js'), name], { env: {} });
  await Promise.all(['millrace', 'mandy', 'mmu2html', 'rhino', 'campfire'].map(writeCache));
}
