import fs from 'node:fs';
import path from 'node:path';
import esbuild from 'esbuild';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { DIALECTS, toHtml } from '../../dist/whole.js';
import { corpusDocuments } from '../support/corpus.js';
import { node, ROOT, scratch } from '../support/helpers.js';

const test = suite('how the library starts');
const SOURCES = DIALECTS.map((dialect) => [dialect, String(corpusDocuments(dialect)[0])]);
SOURCES.push(['gfm', '---\na: {b: [1]}\n---\n&hearts;']);
const EXPECTED = SOURCES.map(([dialect, source]) => toHtml(source, { dialect }));
const PARTS = ['annascript', 'campfire', 'cmf', 'jirai', 'jmu', 'markdown', 'merry', 'mmu', 'rhino'];

/** Prints the HTML, the files that V8 took a cache for, and the modules that came as text. */
const report = (loadLibrary) => `(async () => {
  const vm = require('node:vm');
  const started = [];
  vm.Script = class extends vm.Script {
    constructor(source, options) {
      super(source, options);
      started.push([options.filename, this.cachedDataRejected === false]);
    }
  };
  const { toHtml } = ${loadLibrary};
  const html = ${JSON.stringify(SOURCES)}.map(([dialect, source]) => toHtml(source, { dialect }));
  const nameOf = ([file]) => require('node:path').parse(file).name;
  const cached = started.filter(([file, isCached]) => isCached && !file.includes('/vendor/')).map(nameOf);
  const loaded = (folder) => started.filter(([file]) => file.includes(folder)).map(nameOf).sort();
  console.log(JSON.stringify({ html, cached: cached.sort(), base64: loaded('/base64/'), fallbacks: loaded('/engine/') }));
})()`;

/** A folder with its own copy of the package, which a test may damage. */
function installed(files) {
  const cwd = scratch({ 'a.cjs': report("await import('millrace')"), ...files });
  const filter = (file) => !/\.map$|[\\/](theme|types|workers|dialects)$/.test(file);
  for (const name of ['package.json', 'dist'])
    fs.cpSync(path.join(ROOT, name), path.join(cwd, 'node_modules/millrace', name), {
      recursive: true,
      preserveTimestamps: true,
      filter,
    });
  return { cwd, dist: path.join(cwd, 'node_modules/millrace/dist') };
}

/** Coverage would turn the caches off. */
const printed = (args, cwd) => JSON.parse(node(args, cwd, { NODE_V8_COVERAGE: '' }));

function filesIn(dist, pattern) {
  const names = fs.readdirSync(dist, { recursive: true }).filter((name) => pattern.test(name));
  return names.map((name) => path.join(dist, name));
}

test('by import and by require, it runs from its code caches and its .wasm files', () => {
  const { cwd } = installed({ 'b.cjs': report("require('millrace')") });
  const expected = { html: EXPECTED, cached: [...PARTS, 'millrace-library'].sort(), base64: [], fallbacks: [] };
  for (const program of ['a.cjs', 'b.cjs']) assert.equal(printed([program], cwd), expected);
});

test('what it has loaded once, it never looks for again', () => {
  const program = `const { compile } = require('millrace');
    const fs = require('node:fs');
    const work = () => compile('---\\na: {b: 1}\\n---\\n&hearts; :ocean: *\u300c\u6c34\u300d*a', { extensions: ['emoji', 'cjk'] });
    const { statSync } = fs;
    let calls = 0;
    fs.statSync = (...args) => (calls++, statSync(...args));
    work();
    const first = calls;
    work();
    console.log(JSON.stringify([first > 0, calls - first]));`;
  assert.equal(printed(['b.cjs'], installed({ 'b.cjs': program }).cwd), [true, 0]);
});

test('with neither, it still runs as WebAssembly', () => {
  const { cwd, dist } = installed();
  for (const file of filesIn(dist, /\.v8-|\.wasm$/)) fs.rmSync(file);
  assert.equal(printed(['a.cjs'], cwd), { html: EXPECTED, cached: [], base64: PARTS, fallbacks: [] });
});

test('a cache that is empty, unreadable or made under other flags is passed over', () => {
  const { cwd, dist } = installed();
  assert.equal(printed(['--no-lazy', 'a.cjs'], cwd), { html: EXPECTED, cached: [], base64: [], fallbacks: [] });
  fs.writeFileSync(filesIn(dist, /^millrace-library\.cjs\.v8-/)[0], '');
  const [cache] = filesIn(dist, /cmf\.cjs\.v8-/);
  fs.rmSync(cache);
  fs.mkdirSync(cache);
  const { html, cached } = printed(['a.cjs'], cwd);
  assert.equal([html, cached], [EXPECTED, PARTS.filter((name) => name !== 'cmf')]);
});

test('a file that was patched after the install runs as patched, even at the same length', () => {
  const { cwd, dist } = installed({ 'b.cjs': "console.log(JSON.stringify(require('millrace').DIALECTS))" });
  const library = path.join(dist, 'millrace-library.cjs');
  fs.writeFileSync(library, fs.readFileSync(library, 'utf8').replaceAll('rhino', 'hippo'));
  const later = new Date(Date.now() + 60_000);
  fs.utimesSync(library, later, later);
  assert.ok(printed(['b.cjs'], cwd).includes('hippo'));
});

test("imported in a sandbox, its errors and arrays are the sandbox's", () => {
  const program = `const vm = require('node:vm');
    const filename = require('node:path').resolve('node_modules/millrace/dist/index.js');
    const context = vm.createContext({ process });
    const initializeImportMeta = (meta) => Object.assign(meta, { filename });
    const entry = new vm.SourceTextModule(require('node:fs').readFileSync(filename, 'utf8'), { context, initializeImportMeta });
    entry.link(() => {}).then(() => entry.evaluate()).then(() => {
      context.html = entry.namespace.compile('*a*').html;
      console.log(vm.runInContext('JSON.stringify([html instanceof Uint8Array, html.length])', context));
    });`;
  const { cwd } = installed({ 'b.cjs': program });
  assert.equal(printed(['--experimental-vm-modules', '--no-warnings', 'b.cjs'], cwd), [true, 18]);
});

test('a bundler that knows no "module" condition takes in all that is needed', async () => {
  const { cwd } = installed();
  const use = `console.log(JSON.stringify(${JSON.stringify(SOURCES)}.map(([dialect, source]) => toHtml(source, { dialect }))));`;
  for (const [name, format, platform, load] of [
    ['app.mjs', 'esm', 'node', "import { toHtml } from 'millrace';"],
    ['dist/index.js', 'esm', 'node', "import { toHtml } from 'millrace';"],
    ['dist/index.cjs', 'cjs', 'node', "import { toHtml } from 'millrace';"],
    ['app.cjs', 'iife', 'browser', "const { toHtml } = require('millrace');"],
  ]) {
    const outfile = path.join(scratch(), name);
    const stdin = { contents: load + use, resolveDir: cwd };
    await esbuild.build({ stdin, bundle: true, conditions: [], format, platform, outfile, logLevel: 'error' });
    assert.equal(printed([outfile], path.dirname(outfile)), EXPECTED, name);
  }
});

test('the one import that a bundler cannot follow says so', () => {
  const shipped = fs.readFileSync(path.join(ROOT, 'dist/vendor/import.cjs'), 'utf8');
  assert.match(shipped, /import\(\s*\/\* webpackIgnore: true \*\/\s*\/\* @vite-ignore \*\//);
});

test.run();
