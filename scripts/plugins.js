// How esbuild reads the imports that src/assets.d.ts declares.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import esbuild from 'esbuild';
import { CHOSEN_BUILD, embeddedEngines } from './engine.js';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const manifest = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));

async function minifyCss(file) {
  const { outputFiles } = await esbuild.build({ entryPoints: [file], bundle: true, minify: true, write: false });
  return { contents: outputFiles[0].text.trim(), loader: 'text' };
}

async function bundleScript(file) {
  const settings = { bundle: true, format: 'iife', target: 'es2020', write: false, absWorkingDir: path.dirname(file) };
  const { outputFiles } = await esbuild.build({ entryPoints: [file], ...settings });
  return { contents: outputFiles[0].text, loader: 'text' };
}

const loaded = new Map();

/** Many bundles hold the same asset. */
function once(load) {
  return ({ path: file }) => {
    if (!loaded.has(file)) loaded.set(file, load(file));
    return loaded.get(file);
  };
}

const assets = {
  name: 'assets',
  setup(build) {
    build.onLoad({ filter: /./ }, (file) => {
      if (file.suffix === '?text') return { contents: fs.readFileSync(file.path), loader: 'text' };
      return file.suffix === '?script' ? once(bundleScript)(file) : undefined;
    });
    build.onLoad({ filter: /\.css$/ }, once(minifyCss));
  },
};

const inRoot = (...parts) => path.join(ROOT, ...parts);

/** Each `[name, file]` that `pattern` finds in an index.ts one level below `folder`. */
export function findExports(folder, pattern) {
  const modules = fs.readdirSync(inRoot(folder)).map((name) => inRoot(folder, name, 'index.ts'));
  return modules
    .filter((file) => fs.existsSync(file))
    .flatMap((file) => [...fs.readFileSync(file, 'utf8').matchAll(pattern)].map(([, name]) => [name, file]));
}

/** A definition whose name has a capital is one that a site uses, and no dialect of its own. */
export const DIALECTS = findExports('src/dialects', /^export const ([a-z]+): DialectDefinition/gm);

/** The bundler makes `require` evaluate a module on first need. */
const dialects = {
  name: 'dialects',
  setup(build) {
    const loaders = DIALECTS.map(([name, file]) => `${name}: () => require(${JSON.stringify(file)}).${name}`);
    build.onResolve({ filter: /^millrace:dialects$/ }, ({ path: name }) => ({ path: name, namespace: 'dialects' }));
    build.onLoad({ filter: /./, namespace: 'dialects' }, () => ({
      contents: `export const LOADERS = { ${loaders.join(', ')} };`,
      resolveDir: ROOT,
    }));
  },
};

function digestSource() {
  const hash = createHash('sha1');
  for (const name of fs.readdirSync(path.join(ROOT, 'src'), { recursive: true }).sort()) {
    const file = path.join(ROOT, 'src', name);
    if (fs.statSync(file).isFile()) hash.update(fs.readFileSync(file));
  }
  return hash.digest('hex').slice(0, 12);
}

/** The settings that every bundle of the source shares. */
export const SHARED_SETTINGS = {
  absWorkingDir: ROOT,
  bundle: true,
  // Neutral, so that the bundled libraries come in their forms that need nothing of Node's.
  platform: 'neutral',
  mainFields: ['module', 'main'],
  external: ['node:*', ...Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies })],
  target: 'node20',
  // Folds constants across modules.
  minifySyntax: true,
  sourcemap: true,
  define: { MILLRACE_VERSION: JSON.stringify(manifest.version), MILLRACE_BUILD: JSON.stringify(digestSource()) },
  plugins: [dialects, embeddedEngines(CHOSEN_BUILD), assets],
  logLevel: 'warning',
};
