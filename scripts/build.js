// Bundles the package into dist/.
import fs from 'node:fs';
import path from 'node:path';
import esbuild from 'esbuild';
import { writeNotices } from './notices.js';
import { ROOT, SHARED_SETTINGS } from './plugins.js';
import { writeTypes } from './types.js';

const inRoot = (...parts) => path.join(ROOT, ...parts);

const COMMON_JS = {
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  define: { ...SHARED_SETTINGS.define, 'import.meta.url': '__filename' },
};

function bundle(entryPoints, settings) {
  return esbuild.build({ ...SHARED_SETTINGS, entryPoints, format: 'esm', outdir: 'dist', metafile: true, ...settings });
}

/** Each dialect's name, and the module that defines it. */
function findDialects() {
  const modules = fs.readdirSync(inRoot('src/dialects')).map((folder) => inRoot('src/dialects', folder, 'index.ts'));
  return modules
    .filter((file) => fs.existsSync(file))
    .flatMap((file) =>
      [...fs.readFileSync(file, 'utf8').matchAll(/^export const (\w+): DialectDefinition/gm)].map(([, name]) => [
        name,
        file,
      ]),
    );
}

function bundleDialect([name, file]) {
  const chosen = {
    name: 'chosen dialect',
    setup(build) {
      build.onResolve({ filter: /^millrace:dialect$/ }, () => ({ path: name, namespace: 'dialect' }));
      build.onLoad({ filter: /./, namespace: 'dialect' }, () => ({
        contents: `export { ${name} as definition } from ${JSON.stringify(file)};`,
        resolveDir: ROOT,
      }));
    },
  };
  return bundle({ [`dialects/${name}`]: 'src/one-dialect.ts' }, { plugins: [chosen, ...SHARED_SETTINGS.plugins] });
}

function commandEntries() {
  const tools = fs.readdirSync(inRoot('src/cli/tools')).filter((name) => name.endsWith('.ts'));
  const entries = tools.map((name) => [path.basename(name, '.ts'), `src/cli/tools/${name}`]);
  return { ...Object.fromEntries(entries), millrace: 'src/cli/millrace.ts', worker: 'src/build/worker.ts' };
}

fs.rmSync(inRoot('dist'), { recursive: true, force: true });
const dialects = findDialects();
const results = await Promise.all([
  bundle({ index: 'src/index.ts', browser: 'src/browser.ts' }, { splitting: true, chunkNames: 'shared-[hash]' }),
  // Commands are CommonJS because Node starts one about 10 ms sooner than it starts a module.
  bundle({ index: 'src/index.ts', ...commandEntries() }, COMMON_JS),
  ...dialects.map(bundleDialect),
]);
for (const entry of ['browser', ...dialects.map(([name]) => `dialects/${name}`)]) {
  fs.writeFileSync(inRoot('dist', `${entry}.cjs`), `module.exports = require('./${path.basename(entry)}.js');\n`);
}
writeNotices(results.flatMap(({ metafile }) => Object.keys(metafile.inputs)));
if (process.argv.includes('--types')) writeTypes(['index', 'browser', 'one-dialect']);
