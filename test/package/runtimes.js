// Packs the package once, and uses that tarball on other runtimes: the commands on the oldest supported Node and on the
// newest of each current line, and the library there, under Deno, Bun, workerd and Jest. It installs them all from npm.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT, readTree, scratch, writeTree } from '../support/helpers.js';

const NODES = ['20.19.0', '22', '24'];
const { bin } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));

/** For each kind of starter project, command lines that together use every command. */
const WORK = {
  markdown: [
    'millrace index.md',
    'millrace --from=gfm -s index.md',
    'millrace build --check-links -j 2',
    'millrace check .',
  ],
  cmf: ['cmfc index.cmf'],
  merry: ['merryc index.md2 index.html'],
  annascript: ['ascr index.ascr index.html'],
  jirai: ['jiraic --build index.jirai'],
  rhino: ['rhino -s src -o out -t template.html'],
  mandy: ['mandy build .'],
  mmu2html: ['mmu2html -c mmu2html.ini'],
  campfire: ['campfire build'],
};
/** Long strings go in and out through methods of Buffer that each runtime has written for itself. */
const LONG = 'a weir '.repeat(12);
const SOURCES = JSON.stringify(['---\na: {b: 1}\n---\n*é* &hearts;', `${LONG}b`, `${LONG}é水🌊`]);
const HTML = `<p><em>é</em> ♥</p>\n<p>${LONG}b</p>\n<p>${LONG}é水🌊</p>\n`;
const compiledBy = (library) => `${SOURCES}.map((source) => ${library}.toHtml(source)).join('')`;

function exec(command, args, cwd, extra) {
  const env = { ...process.env, SOURCE_DATE_EPOCH: '0', ...extra };
  const { status, signal, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  assert.equal(status, 0, `${command} ${args.join(' ')} ended with ${signal ?? status}\n${stdout}${stderr}`);
  return stdout;
}

function install(...packages) {
  const cwd = scratch({ 'package.json': '{}' });
  exec('npm', ['install', '--no-audit', '--no-fund', '--omit=dev', ...packages], cwd);
  return cwd;
}

const programIn = (folder, name) => path.join(folder, 'node_modules', '.bin', name);
const withoutTimes = (printed) => printed.replace(/[\d.]+ ?(m?s|seconds)\b/g, '');

/** All that the commands print and write when `node` runs them. */
function resultsOn(node, app) {
  const command = (line, cwd) => {
    const [name, ...args] = line.split(' ');
    return exec(node, [programIn(app, name), ...args], cwd, { MILLRACE_EAGER_POOL: '1' });
  };
  const results = new Map();
  for (const [kind, lines] of Object.entries(WORK)) {
    const cwd = scratch();
    for (const line of [`millrace init ${kind}`, ...lines]) results.set(line, withoutTimes(command(line, cwd)));
    for (const [name, text] of Object.entries(readTree(cwd))) results.set(`${kind}: ${name}`, text);
  }
  return results;
}

const used = new Set(Object.values(WORK).flatMap((lines) => lines.map((line) => line.split(' ')[0])));
assert.deepEqual([...used].sort(), Object.keys(bin).sort());

const packed = scratch();
exec('npm', ['pack', '--silent', '--pack-destination', packed], ROOT);
const app = install(
  path.join(packed, fs.readdirSync(packed)[0]),
  'jest@30',
  'jest-environment-jsdom@30',
  'deno@2',
  'bun@1',
  'workerd@1',
);
const ENTRIES = ['millrace', 'millrace/browser', 'millrace/gfm'];
writeTree(app, {
  'a.mjs': ENTRIES.map(
    (entry) => `{ const it = await import('${entry}'); console.log(${compiledBy('it')}.trim()); }`,
  ).join('\n'),
  'a.cjs': ENTRIES.map((entry) => `console.log(${compiledBy(`require('${entry}')`)}.trim());`).join('\n'),
  'docs/a.md': 'a',
  'a.test.js': `test.each(${JSON.stringify(ENTRIES)})('%s', (entry) => {
      expect(${compiledBy('require(entry)')}).toBe(${JSON.stringify(HTML)});
      expect(require(entry).createWebStream().readable).toBeDefined();
    });
    test('its errors are those of the sandbox', () => expect(() => require('millrace').toHtml('', { dialect: 1 })).toThrow(TypeError));
    test('build', async () => expect((await require('millrace').build({ dir: 'docs' })).pages).toBe(1));`,
});

const expected = resultsOn(process.execPath, app);
for (const version of NODES) {
  const node = programIn(install(`node@${version}`), 'node');
  const actual = exec(node, ['-p', 'process.versions.node'], app).trim();
  assert.ok(actual.startsWith(version), `asked for Node ${version}, and got ${actual}`);
  const results = resultsOn(node, app);
  const differing = [...expected.keys(), ...results.keys()].filter((key) => results.get(key) !== expected.get(key));
  assert.deepEqual([...new Set(differing)], [], `on Node ${actual} these differ: ${differing}`);
  for (const program of ['a.mjs', 'a.cjs']) assert.equal(exec(node, [program], app), HTML.repeat(ENTRIES.length));
  console.log(`ok   the tarball on Node ${actual}`);
}

const deno = programIn(app, 'deno');
assert.equal(
  exec(deno, ['run', '--no-prompt', 'a.mjs'], app, { DENO_NO_UPDATE_CHECK: '1' }),
  HTML.repeat(ENTRIES.length),
);
console.log('ok   the tarball under Deno, with no permission');

assert.equal(exec(programIn(app, 'bun'), ['a.mjs'], app, { DO_NOT_TRACK: '1' }), HTML.repeat(ENTRIES.length));
console.log('ok   the tarball under Bun');

const DIST = 'node_modules/millrace/dist';
const modules = fs.readdirSync(path.join(app, DIST, 'engine')).filter((name) => name.endsWith('.wasm'));
const embed = (kind, name) => `(name = "${name}", ${kind} = embed "${DIST}/${name}")`;
const service = (name, flags) => `(name = "${name}", worker = (
  compatibilityDate = "2025-01-01", compatibilityFlags = [${flags}], modules = [
    (name = "worker.js", esModule = embed "worker.js"),
    ${['browser.js', 'library.js', 'workerd.js'].map((file) => embed('esModule', file))},
    ${modules.map((file) => embed('wasm', `engine/${file}`))}
  ]))`;
writeTree(app, {
  'worker.js': `import * as fallback from './browser.js'; import * as imported from './workerd.js';
    export default { test() {
      for (const it of [fallback, imported]) if (${compiledBy('it')} !== ${JSON.stringify(HTML)}) throw new Error(${compiledBy('it')});
    } };`,
  'worker.capnp': `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [${service('plain', '')}, ${service('node', '"nodejs_compat"')}]);`,
});
exec(programIn(app, 'workerd'), ['test', 'worker.capnp'], app);
console.log('ok   the tarball under workerd, as JavaScript and with imported modules');

for (const environment of ['node', 'jsdom']) {
  exec(programIn(app, 'jest'), ['--runInBand', `--env=${environment}`], app);
  console.log(`ok   the tarball under Jest, in ${environment}`);
}
