// The main entry holds only the driver, and loads a dialect or a library when it is first needed. Each such part is
// CommonJS, the one kind of module that loads synchronously and that every bundler can follow.
import fs from 'node:fs';
import path from 'node:path';
import { base64Of, enginePlugin, MODULES, nameOf } from './engine.js';
import { DIALECTS, ROOT } from './plugins.js';

const OWN_FILE = path.join(ROOT, 'src', 'system', 'own-file.ts');
const folderOf = (file) => path.basename(path.dirname(file));
const NAMES = [...new Set([...MODULES.map(([name]) => name), ...DIALECTS.map(([, file]) => folderOf(file))])];
const part = (name) => `require('millrace:file/parts/${name}')`;

/** A dialect's host code together with its module, or a module alone. */
function partOf(name) {
  const entry = MODULES.find(([module]) => module === name)?.[1];
  const index = DIALECTS.find(([, file]) => folderOf(file) === name)?.[1];
  const lines = [
    entry && `export { default as engine } from ${JSON.stringify(`${entry}?engine`)};`,
    index && `export * from ${JSON.stringify(index)};`,
  ];
  return { name, stdin: { contents: lines.filter(Boolean).join('\n'), resolveDir: ROOT } };
}

const LIVE = { name: 'live', stdin: { contents: "export * from './src/stream/live/compiler.ts';", resolveDir: ROOT } };

export const PARTS = [...NAMES.map(partOf), LIVE];

/** The live compiler would be a quarter of the main entry, and 6% of an import with its first document. */
export const LIVE_IN_PART = {
  name: 'live in a part',
  setup: (build) =>
    build.onLoad({ filter: /stream[\\/]live[\\/]compiler\.ts$/ }, () => ({
      contents: `export const createLiveCompilerWith = (...given) => ${part('live')}.createLiveCompilerWith(...given);`,
    })),
};

/** Takes each engine module from its part, but for that of the part `own`. */
export function enginesInParts(own) {
  return enginePlugin((entry) => {
    const name = nameOf(entry);
    const script = `script: () => require('millrace:file/engine/${name}')`;
    const read = `require(${JSON.stringify(OWN_FILE)}).readModuleOfPart('${name}')`;
    const wasm = name === own ? `${read} ?? require('millrace:file/base64/${name}')` : `${part(name)}.engine.wasm()`;
    return `wasm: () => ${wasm}, ${script}`;
  });
}

export const DIALECTS_IN_PARTS = {
  name: 'dialects in parts',
  setup(build) {
    const loaders = DIALECTS.map(([name, file]) => `${name}: () => ${part(folderOf(file))}.${name}`);
    build.onLoad({ filter: /./, namespace: 'dialects' }, () => ({
      contents: `export const LOADERS = { ${loaders.join(', ')} };`,
    }));
  },
};

/**
 * Loads `millrace:file/PATH` from dist/PATH.cjs, and each key of `vendor` from its file in dist/vendor. `folder` leads
 * to dist. A module has no `require`, so it goes through dist/lazy.cjs.
 */
export function filesIn(folder, vendor) {
  const fileOf = (name) =>
    Object.hasOwn(vendor, name) ? `vendor/${vendor[name]}` : /^millrace:file\/(.+)/.exec(name)?.[1];
  return {
    name: 'files',
    setup(build) {
      build.onResolve({ filter: /./ }, ({ path: name, namespace }) => {
        if (namespace === 'lazy')
          return { path: name, namespace: name === 'loaders' ? 'lazy' : undefined, external: name !== 'loaders' };
        const file = fileOf(name);
        if (file === undefined) return undefined;
        const isModule = build.initialOptions.format === 'esm';
        return isModule ? { path: file, namespace: 'lazy' } : { path: `${folder}/${file}.cjs`, external: true };
      });
      build.onLoad({ filter: /./, namespace: 'lazy' }, ({ path: file }) => ({
        contents:
          file === 'loaders'
            ? `import loaders from '${folder}/lazy.cjs'; export const load = (file) => loaders[file]();`
            : `module.exports = require('loaders').load('${file}');`,
      }));
    },
  };
}

export function writeLazyLoaders(vendor) {
  const files = [
    ...PARTS.map(({ name }) => `parts/${name}`),
    ...MODULES.map(([name]) => `engine/${name}`),
    ...Object.values(vendor).map((name) => `vendor/${name}`),
  ];
  const lines = files.map((file) => `  '${file}': () => require('./${file}.cjs'),\n`);
  fs.writeFileSync(path.join(ROOT, 'dist', 'lazy.cjs'), `module.exports = {\n${lines.join('')}};\n`);
}

/** Each module as text, for a part that cannot read its file. */
export async function writeModulesInBase64() {
  fs.mkdirSync(path.join(ROOT, 'dist', 'base64'));
  for (const [name, entry] of MODULES)
    fs.writeFileSync(
      path.join(ROOT, 'dist', 'base64', `${name}.cjs`),
      `module.exports = '${await base64Of(entry)}';\n`,
    );
}
