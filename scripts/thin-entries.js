// The entries that are a few lines over dist/millrace-library.cjs, which exports all that they import: the main one, and
// those for `require`. So the package holds the library once more, and not once for each. Where `require` can load a module,
// as in Node and in bundlers, package.json sends it to the dialect's own module, which is smaller.
import fs from 'node:fs';
import path from 'node:path';
import { DIALECTS, ROOT } from './plugins.js';

export const LIBRARY = 'millrace-library';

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
        shared.has(name) ? { path: `${folder}/${LIBRARY}.cjs`, external: true } : undefined,
      );
      build.onResolve({ filter: /^millrace:dialect$/ }, ({ path: name }) => ({ path: name, namespace: 'chosen' }));
      build.onLoad({ filter: /./, namespace: 'chosen' }, () => ({
        contents: `import { definitionFor } from './dialects/registry.ts';
          export const definition = definitionFor({ dialect: '${dialect}' });`,
      }));
    },
  };
}

/**
 * The settings of the main entry, which loads the library itself where `ownPath` shows that it is in its place. A bundler
 * follows the `require`, which is in a footer as esbuild would hide it in a module.
 */
export function mainEntry(ownPath, plugins = []) {
  const loading = {
    name: 'loading the library',
    setup(build) {
      build.onResolve({ filter: /^\.\// }, ({ path: name }) =>
        shared.has(name) ? { path: 'library', namespace: 'loaded' } : undefined,
      );
      build.onLoad({ filter: /./, namespace: 'loaded' }, () => ({
        contents: `import { libraryBeside } from './system/own-bundles.ts';
          import { ownFile } from './system/own-file.ts';
          export const { ${[...names]} } = libraryBeside(${ownPath}) ?? requireLibrary();`,
        resolveDir: path.join(ROOT, 'src'),
      }));
    },
  };
  return {
    entryPoints: { index: 'src/index.ts' },
    footer: { js: `function requireLibrary() { return require('./${LIBRARY}.cjs'); }` },
    plugins: [loading, ...plugins],
  };
}

export const COMMON_JS_LIBRARY = {
  stdin: {
    contents: [...shared].map((target) => `export * from '${target}';`).join('\n'),
    resolveDir: path.join(ROOT, 'src'),
  },
  outdir: undefined,
  outfile: `dist/${LIBRARY}.cjs`,
};

export const COMMON_JS_ENTRIES = [
  mainEntry("ownFile('index.cjs')"),
  { entryPoints: { browser: 'src/browser.ts' }, plugins: [overLibrary('.')] },
  ...DIALECTS.map(([name]) => ({
    entryPoints: { [`dialects/${name}`]: 'src/one-dialect.ts' },
    plugins: [overLibrary('..', name)],
  })),
];
