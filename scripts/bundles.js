// The bundles that make up dist/, as settings for esbuild.
import fs from 'node:fs';
import path from 'node:path';
import { enginesIn, importedEngines, MODULES } from './engine.js';
import { LIGHT } from './light.js';
import { DIALECTS_IN_PARTS, enginesInParts, filesIn, LIVE_IN_PART, PARTS } from './parts.js';
import { DIALECTS, findExports, ROOT, SHARED_SETTINGS } from './plugins.js';
import { COMMON_JS_ENTRIES, COMMON_JS_LIBRARY, mainEntry } from './thin-entries.js';

const inRoot = (...parts) => path.join(ROOT, ...parts);

const COMMON_JS = {
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  define: { ...SHARED_SETTINGS.define, 'import.meta.url': '__filename' },
};

/** Run as a module, the file does its work. Run as a script, which can have a code cache, it gives the function. */
const MODULE_OR_SCRIPT = {
  banner: {
    js: '(run => this === globalThis ? run : run(module, require, __filename))(function (module, require, __filename) {',
  },
  footer: { js: '});' },
};

/** Libraries that few runs need. All but the bundles that stand alone load each from a file of its own. */
export const VENDOR = {
  'js-yaml': 'yaml',
  'smol-toml': 'toml',
  'entities/decode': 'entities',
  ignore: 'ignore',
  'get-east-asian-width': 'width',
  './emoji-table.ts': 'emoji',
  '../system/import-module.ts': 'import',
};

/** Where those that are files of ours stand. */
const OWN_VENDOR = {
  '../system/import-module.ts': 'src/system/import-module.ts',
  './emoji-table.ts': 'src/dialects/markdown/emoji-table.ts',
};

/** The same, for libraries that need Node. */
const NODE_VENDOR = { chokidar: 'chokidar', send: 'send' };

/** Leaves the imports that are keys of `files` out of a bundle, to be loaded from those files. */
function leavingOut(files) {
  return {
    name: 'leave out',
    setup: (build) =>
      build.onResolve({ filter: /./ }, ({ path: name }) =>
        Object.hasOwn(files, name) ? { path: files[name], external: true } : undefined,
      ),
  };
}

function vendorIn(folder) {
  return filesIn(folder, { ...VENDOR, ...NODE_VENDOR });
}

/** Makes the import `millrace:...` of an entry mean `export { exported } from file`. */
function choosing(exported, file) {
  return {
    name: 'choice',
    setup(build) {
      build.onResolve({ filter: /^millrace:(dialect|site)$/ }, ({ path: name }) => ({
        path: name,
        namespace: 'choice',
      }));
      build.onLoad({ filter: /./, namespace: 'choice' }, () => ({
        contents: `export { ${exported} } from ${JSON.stringify(file)};`,
        resolveDir: ROOT,
      }));
    },
  };
}

/** An empty function takes its calls and their arguments with it, and so the help of every flag. */
const WITHOUT_HELP = {
  name: 'without help',
  setup: (build) =>
    build.onLoad({ filter: /core[\\/]options[\\/]flag\.ts$/ }, () => ({ contents: 'export function flag() {}' })),
};

function commandEntries() {
  const tools = fs.readdirSync(inRoot('src/cli/tools')).filter((name) => name.endsWith('.ts'));
  const entries = tools.map((name) => [path.basename(name, '.ts'), `src/cli/tools/${name}`]);
  return { ...Object.fromEntries(entries), millrace: 'src/cli/millrace.ts' };
}

const SITES = findExports('src/sites', /^export const (\w+)Site: Site/gm);
const buildIn = (file) => leavingOut({ './pipeline/index.ts': file });

/** Jest has no `import()` without a flag. */
const NO_IMPORT = { 'dynamic-import': false };

const LIBRARY = [
  ...PARTS.map(({ name, stdin }) => ({
    stdin,
    ...COMMON_JS,
    outdir: undefined,
    outfile: `dist/parts/${name}.cjs`,
    plugins: [vendorIn('..'), enginesInParts(name)],
  })),
  {
    entryPoints: { whole: 'src/index.ts', browser: 'src/browser.ts' },
    splitting: true,
    chunkNames: 'library',
    plugins: [buildIn('./build.js')],
  },
  { entryPoints: { build: 'src/pipeline/index.ts' }, plugins: [vendorIn('.'), enginesInParts()] },
  ...DIALECTS.map(([name, file]) => ({
    entryPoints: { [`dialects/${name}`]: 'src/one-dialect.ts' },
    plugins: [choosing(`${name} as definition`, file)],
  })),
  LIGHT,
  {
    entryPoints: { workerd: 'src/browser.ts' },
    external: [...SHARED_SETTINGS.external, '*.wasm'],
    plugins: [importedEngines()],
  },
  { ...COMMON_JS_LIBRARY, ...COMMON_JS, plugins: [vendorIn('.'), enginesInParts(), DIALECTS_IN_PARTS, LIVE_IN_PART] },
  {
    entryPoints: { build: 'src/pipeline/index.ts' },
    ...COMMON_JS,
    supported: NO_IMPORT,
    plugins: [vendorIn('.'), enginesInParts()],
  },
].map(({ plugins = [], ...settings }) => ({
  ...settings,
  inject: ['scripts/missing-globals.js'],
  plugins: [...plugins, WITHOUT_HELP],
}));

export const BUNDLES = [
  ...LIBRARY,
  // Tools that go by the look of a file, as publint does, would see only its `require`.
  { ...mainEntry('import.meta.filename', [buildIn('./build.js')]), banner: { js: 'export {};' } },
  ...COMMON_JS_ENTRIES.map(({ plugins, ...settings }) => ({
    ...settings,
    ...COMMON_JS,
    supported: NO_IMPORT,
    plugins: [...plugins, buildIn('./build.cjs')],
  })),
  // Commands are CommonJS because Node starts one about 10 ms sooner than it starts a module.
  { entryPoints: { launch: 'src/cli/launch.ts' }, ...COMMON_JS },
  { entryPoints: commandEntries(), ...COMMON_JS, ...MODULE_OR_SCRIPT, plugins: [vendorIn('.'), enginesIn('.')] },
  {
    entryPoints: {
      bench: 'src/cli/bench/index.ts',
      ...Object.fromEntries(
        ['index', 'cold', 'warm'].map((name) => [`probes/${name}`, `src/cli/bench/probes/${name}.ts`]),
      ),
    },
    // It asks what kind a project is and never plans one, so the tools' 500 KB are not in it a second time.
    plugins: [
      leavingOut(Object.fromEntries(SITES.map(([name]) => [`./${name}/index.ts`, './build.js']))),
      WITHOUT_HELP,
    ],
  },
  { entryPoints: { 'probes/copy': 'src/cli/bench/probes/copy.ts' }, ...COMMON_JS },
  ...SITES.map(([name, file]) => ({
    entryPoints: { [`workers/${name}`]: 'src/pipeline/worker.ts' },
    ...COMMON_JS,
    plugins: [vendorIn('..'), enginesIn('..'), choosing(`${name}Site as site`, file), WITHOUT_HELP],
  })),
  ...Object.entries(VENDOR).map(([name, file]) => ({
    entryPoints: { [`vendor/${file}`]: OWN_VENDOR[name] ?? name },
    ...COMMON_JS,
    // Its comments keep users' bundlers from warning of an import that they cannot follow.
    ...(file === 'import' && { minify: false }),
  })),
  ...MODULES.map(([name, entry]) => ({
    stdin: { contents: `export * from ${JSON.stringify(`${entry}?javascript`)};`, resolveDir: ROOT },
    ...COMMON_JS,
    outdir: undefined,
    outfile: `dist/engine/${name}.cjs`,
  })),
  ...Object.entries(NODE_VENDOR).map(([name, file]) => ({
    entryPoints: { [`vendor/${file}`]: name },
    ...COMMON_JS,
    platform: 'node',
    mainFields: ['main'],
  })),
].map(({ plugins = [], ...settings }) => ({
  ...SHARED_SETTINGS,
  format: 'esm',
  outdir: 'dist',
  ...settings,
  plugins: [...plugins, ...SHARED_SETTINGS.plugins],
}));
