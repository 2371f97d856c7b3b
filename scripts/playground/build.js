// Writes the playground as one page that works from a file, with the package's browser entry inside it.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import esbuild from 'esbuild';
import { DIALECTS, dialectOf } from '../../dist/index.js';
import { ROOT } from '../plugins.js';

const [target = path.join(ROOT, '_site', 'playground.html')] = process.argv.slice(2);
const HERE = path.join(ROOT, 'scripts', 'playground');

/** The dialect's first document in the corpus. */
function sampleOf(dialect) {
  const name = dialect === 'commonmark' ? 'gfm' : dialect;
  const folder = path.join(ROOT, 'corpus', 'documents', name);
  const files = fs.readdirSync(folder).filter((file) => dialectOf(file) === name);
  return fs.readFileSync(path.join(folder, files.sort()[0]), 'utf8');
}

const SAMPLES = {
  name: 'samples',
  setup(build) {
    const contents = JSON.stringify(Object.fromEntries(DIALECTS.map((dialect) => [dialect, sampleOf(dialect)])));
    build.onResolve({ filter: /^samples$/ }, () => ({ path: 'samples', namespace: 'samples' }));
    build.onLoad({ filter: /./, namespace: 'samples' }, () => ({ contents, loader: 'json' }));
  },
};

const { outputFiles } = await esbuild.build({
  entryPoints: [path.join(HERE, 'main.js')],
  bundle: true,
  minify: true,
  write: false,
  plugins: [SAMPLES],
});
// As a data URL, so that nothing in the bundle can be read as HTML.
const script = `<script src="data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}">`;
fs.mkdirSync(path.dirname(target), { recursive: true });
fs.writeFileSync(target, fs.readFileSync(path.join(HERE, 'page.html'), 'utf8').replace('<script>', script));
console.log(`Open ${pathToFileURL(target)}`);
