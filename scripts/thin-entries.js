// The entries that are a few lines over dist/library.cjs, which exports all that they import: the main one, and those
// for `require`. So the package holds the library once more, and not once for each. Where `require` can load a module,
// as in Node and in bundlers, package.json sends it to the dialect's own module, which is smaller.
import fs from 'node:fs';
import path from 'node:path';
import { DIALECTS, ROOT } from './plugins.js';

const ENTRIES = ['index', 'browser', 'one-dialect'].map((name) => path.join(ROOT, 'src', `${name}.ts`));
const VALUE_IMPORT = /^(?:import|export) \{([^;]*?)\} from '(\.\/[^']+\/[^']+)';/gm;

const imports = ENTRIES.flatMap((file) => [...fs.readFileSync(file, 'utf8').matchAll(VALUE_IMPORT)]);
const shared = new Set(imports.map(([, , target]) => target));
const names = new Set(imports.flatMap(([, list]) => list.replaceAll(/\btype \w+/g, '').match(/\w+/g)));

/** `folder` leads from the entry's file to dist/. */
function overLibrary(folder, dialect) {
  return {
    name: 'over the library',
    setup(build) {
      build.onResolve({ filter: /^\.\// }, ({ path: name }) =>
        shared.has(name) ? { path: `${folder}/library.cjs`, external: true } : undefined,
      );
      build.onResolve({ filter: /^millrace:dialect$/ }, ({ path: name }) => ({ path: name, namespace: 'chosen' }));
      build.onLoad({ filter: /./, namespace: 'chosen' }, () => ({
        contents: `import { definitionFor } from './dialects/registry.ts';
          export const definition = definitionFor({ dialect: '${dialect}' });`,
      }));
    },
  };
}

/** The main entry takes the library through dist/cached.cjs. */
export const OVER_CACHED_LIBRARY = {
  name: 'over the cached library',
  setup(build) {
    build.onResolve({ filter: /^\.\// }, ({ path: name, namespace }) => {
      if (namespace === 'cached') return { path: name, external: true };
      return shared.has(name) ? { path: 'library', namespace: 'cached' } : undefined;
    });
    build.onLoad({ filter: /./, namespace: 'cached' }, () => ({
      contents: `import { library } from './cached.cjs'; export const { ${[...names]} } = library;`,
    }));
  },
};

/** Written so that Node sees the names that it exports, and a bundler the `require`. */
export const CACHED_LIBRARY = {
  stdin: {
    contents: `import { libraryFromCache, started } from './system/cached-library.ts';
      exports.library = libraryFromCache() ?? require('millrace:file/library');
      exports.started = started;`,
    resolveDir: path.join(ROOT, 'src'),
  },
  outdir: undefined,
  outfile: 'dist/cached.cjs',
};

export const COMMON_JS_LIBRARY = {
  stdin: {
    contents: [...shared].map((target) => `export * from '${target}';`).join('\n'),
    resolveDir: path.join(ROOT, 'src'),
  },
  outdir: undefined,
  outfile: 'dist/library.cjs',
};

export const COMMON_JS_ENTRIES = [
  { entryPoints: { index: 'src/index.ts' }, plugins: [OVER_CACHED_LIBRARY] },
  { entryPoints: { browser: 'src/browser.ts' }, plugins: [overLibrary('.')] },
  ...DIALECTS.map(([name]) => ({
    entryPoints: { [`dialects/${name}`]: 'src/one-dialect.ts' },
    plugins: [overLibrary('..', name)],
  })),
];
