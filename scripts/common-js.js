// The entries for `require`. So that the package holds the library once more and not once for each entry, each is a
// few lines over dist/library.cjs, which exports all that they import. Where `require` can load a module, as in
// Node and in bundlers, package.json sends it to the dialect's own module, which is smaller.
import fs from 'node:fs';
import path from 'node:path';
import { DIALECTS, ROOT } from './plugins.js';

const ENTRIES = ['index', 'browser', 'one-dialect'].map((name) => path.join(ROOT, 'src', `${name}.ts`));
const VALUE_IMPORT = /^(?:import|export) (?!type )[^;]*? from '(\.\/[^']+\/[^']+)';/gm;

const shared = new Set(
  ENTRIES.flatMap((file) => [...fs.readFileSync(file, 'utf8').matchAll(VALUE_IMPORT)].map(([, target]) => target)),
);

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

export const COMMON_JS_LIBRARY = {
  stdin: {
    contents: [...shared].map((target) => `export * from '${target}';`).join('\n'),
    resolveDir: path.join(ROOT, 'src'),
  },
  outdir: undefined,
  outfile: 'dist/library.cjs',
};

export const COMMON_JS_ENTRIES = [
  { entryPoints: { index: 'src/index.ts', browser: 'src/browser.ts' }, plugins: [overLibrary('.')] },
  ...DIALECTS.map(([name]) => ({
    entryPoints: { [`dialects/${name}`]: 'src/one-dialect.ts' },
    plugins: [overLibrary('..', name)],
  })),
];
