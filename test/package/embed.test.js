import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import esbuild from 'esbuild';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { compile, DIALECTS, toHtml } from '../../dist/index.js';
import { browserTests } from '../support/browser.js';
import { corpusDocuments } from '../support/corpus.js';
import { binOf, consumer, node, ROOT, run, scratch } from '../support/helpers.js';
import { loadProfiles } from '../support/profiles.js';
import { ATTACKS } from '../support/properties.js';

const test = suite('embedding');
const inBrowser = browserTests(test);

const SAMPLES = Object.fromEntries(DIALECTS.map((dialect) => [dialect, corpusDocuments(dialect)[0]]));
const LIST_LOADED = 'process.on("exit", () => console.log(JSON.stringify(Object.keys(require.cache))));';

test('the library, and a plain command line, load no yargs, piscina or sharp', () => {
  const hooks = `import { writeSync } from 'node:fs';
    export function resolve(name, context, next) { writeSync(1, name + ' '); return next(name, context); }`;
  // Node 26 warns of `register`, and Node 20 has nothing else.
  const watch = `if (require('node:worker_threads').isMainThread) {
    process.noDeprecation = true;
    require('node:module').register('./hooks.mjs', require('node:url').pathToFileURL(__filename));
    ${LIST_LOADED}
  }`;
  const cwd = consumer({
    'docs/a.md': 'a',
    'hooks.mjs': hooks,
    'watch.cjs': watch,
    'a.mjs': "import { build } from 'millrace'; await build({ dir: 'docs' });",
    'a.cjs': "require('millrace').toHtml('a');",
  });
  for (const args of [
    ['a.mjs'],
    ['a.cjs'],
    [binOf('millrace'), 'docs/a.md'],
    [binOf('millrace'), 'build', 'docs', '-o', 'out', '-q'],
  ]) {
    assert.not.match(node(['-r', './watch.cjs', ...args], cwd), /yargs|piscina|sharp/);
  }
  assert.match(node(['-r', './watch.cjs', binOf('millrace'), '--help'], cwd), 'node_modules/yargs');
});

test('a command starts where `module` is a global, as it is under node -e', () => {
  const args = ['-e', `require(${JSON.stringify(binOf('millrace'))})`, 'millrace', 'a.md'];
  assert.is(node(args, scratch({ 'a.md': 'a' }), { NODE_V8_COVERAGE: '' }), '<p>a</p>\n');
});

test('a code cache is only for the very Node, platform and architecture that made it', () => {
  const script = `const { cacheFile } = require(${JSON.stringify(path.join(ROOT, 'dist/launch.cjs'))});
    const { versions } = process;
    const changes = [[versions, 'v8', versions.v8 + '1'], [versions, 'node', '20.0.0'], [process, 'platform', 'aix'], [process, 'arch', 'mips']];
    const names = changes.map(([owner, key, value]) => (Object.defineProperty(owner, key, { value }), cacheFile('millrace', [])));
    console.log(names.join('\\n'));`;
  const { cacheFile } = createRequire(import.meta.url)('../../dist/launch.cjs');
  const others = spawnSync(process.execPath, ['-e', script], { encoding: 'utf8' }).stdout.trim().split('\n');
  assert.is(new Set([cacheFile('millrace', []), ...others]).size, 5);
});

test('V8 accepts each code cache, and a command runs from it', () => {
  const script = `const { cacheFile, evaluate } = require(${JSON.stringify(path.join(ROOT, 'dist/launch.cjs'))});
    for (const [name, ...args] of [['millrace'], ['millrace', 'build'], ['mandy'], ['mmu2html'], ['rhino'], ['campfire']]) {
      console.log(String(evaluate(name, require('fs').readFileSync(cacheFile(name, args)))[1].cachedDataRejected === true));
    }`;
  const env = { NODE_V8_COVERAGE: '' };
  assert.is(node(['a.cjs'], scratch({ 'a.cjs': script }), env), 'false\n'.repeat(6));
  assert.is(run('millrace', ['--from=gfm'], { input: '&hearts;', env }).stdout, '<p>♥</p>\n');
});

test('what mandy loads is under 500 KB', () => {
  const cwd = scratch({ 'list.cjs': LIST_LOADED });
  // Under coverage the bundle comes through `require`, where it can be counted.
  const env = { NODE_V8_COVERAGE: process.env.NODE_V8_COVERAGE ?? scratch() };
  const loaded = JSON.parse(
    node(['-r', './list.cjs', binOf('mandy'), 'test', path.join(ROOT, 'corpus/sites/mandy')], cwd, env),
  );
  const size = loaded.reduce((sum, file) => sum + fs.statSync(file).size, 0);
  assert.ok(size > 50_000 && size < 500_000, `${size} bytes`);
});

test('require works for every entry, with one CompileError', () => {
  const script = `const { CompileError, toHtml } = require('millrace');
    try { require('millrace/cmf').toHtml('======='); } catch (error) { console.log(error instanceof CompileError); }
    console.log(toHtml('&hearts;') + require('millrace/browser').toHtml('b'));`;
  assert.is(node(['-e', script], consumer()), 'true\n<p>♥</p>\n<p>b</p>\n\n');
});

test('an uncaught CompileError is printed under its own name', () => {
  for (const entry of ['millrace', 'millrace/browser', 'millrace/cmf']) {
    const script = `try { require('${entry}').toHtml('=======', { dialect: 'cmf' }); } catch (error) { console.log(error); }`;
    assert.match(node(['-e', script], consumer()), /^CompileError: line 1/);
  }
});

test('the entries for require are CommonJS, and need none of the globals that a window of jsdom lacks', () => {
  const script = `for (const name of ['TextEncoder', 'TextDecoder', 'TransformStream', 'setImmediate']) delete globalThis[name];
    for (const entry of ['', '/browser', '/gfm']) require('millrace' + entry).createWebStream();
    const html = require('millrace/gfm').toHtml(Uint8Array.of(0xe9), { encoding: 'latin1' });
    require('millrace').build({ checkLinks: true }).then(({ pages }) => console.log(html + pages));`;
  const cwd = consumer({ 'a.md': 'a', 'a.cjs': script });
  assert.is(node(['--no-experimental-require-module', 'a.cjs'], cwd), '<p>é</p>\n1\n');
});

test('where Deno has not granted it, the environment is not read', () => {
  const script = `globalThis.Deno = { permissions: { querySync: () => ({ state: 'prompt' }) } };
    const refuse = (_, name) => { if (/^(MILLRACE|SOURCE_DATE)_/.test(name)) throw new Error(name); };
    process.env = new Proxy({}, { get: refuse });
    const { compile, DIALECTS, toHtml } = await import('millrace');
    for (const dialect of DIALECTS) compile('DOC-TITLE a', { dialect, standalone: true });
    console.log(toHtml('a'));`;
  assert.is(node(['a.mjs'], consumer({ 'a.mjs': script })), '<p>a</p>\n\n');
});

test('each dialect can be imported alone', async () => {
  for (const [dialect, source] of Object.entries(SAMPLES)) {
    const alone = await import(`millrace/${dialect}`);
    const results = [
      alone.compile(source).html,
      new Blob([source]).stream().pipeThrough(alone.createWebStream()),
      alone.createCompileStream().end(source),
      alone.toHtml(source),
    ];
    for (const result of results) assert.is(await new Response(result).text(), toHtml(source, { dialect }));
  }
  assert.not.match(fs.readFileSync(path.join(ROOT, 'dist/dialects/cmf.js'), 'utf8'), 'markdown-alert-title">');
});

test('a program bundled by esbuild compiles and builds, with no worker file to be found', async () => {
  const program = `import { build, compile } from 'millrace';
    console.log(String(compile('---\\ntags: {a: [1]}\\n---\\n').meta.tags.a[0]));
    build({ dir: 'docs', jobs: 2, exclude: ['b.md'] }).then(({ ok, pages }) => console.log(ok + ' ' + pages));`;
  for (const [format, name] of [
    ['esm', 'app.mjs'],
    ['cjs', 'app.cjs'],
  ]) {
    const cwd = scratch({ 'docs/a.md': 'a', 'docs/b.md': 'b' });
    await esbuild.build({
      stdin: { contents: program, resolveDir: consumer() },
      bundle: true,
      platform: 'node',
      format,
      outfile: path.join(cwd, name),
      logLevel: 'error',
    });
    assert.is(node([name], cwd, { MILLRACE_EAGER_POOL: '1' }), '1\ntrue 1\n');
  }
});

inBrowser('the browser entry compiles every dialect, whole and through a TransformStream', async (page) => {
  const cwd = consumer({ 'index.html': '<script src="app.js"></script>' });
  const contents = "import * as millrace from 'millrace/browser'; globalThis.millrace = millrace;";
  await esbuild.build({
    stdin: { contents, resolveDir: cwd },
    bundle: true,
    platform: 'browser',
    outfile: path.join(cwd, 'app.js'),
  });
  await page.goto(pathToFileURL(path.join(cwd, 'index.html')).href);
  for (const [dialect, source] of Object.entries(SAMPLES)) {
    const results = await page.evaluate(
      async ([text, options]) => {
        const stream = new Blob([text]).stream().pipeThrough(millrace.createWebStream(options));
        return [millrace.toHtml(text, options), await new Response(stream).text()];
      },
      [source, { dialect }],
    );
    assert.equal(results, Array(2).fill(toHtml(source, { dialect })), dialect);
  }
  assert.equal(page.problems, []);
});

inBrowser('in safe mode no attack runs in a real browser, where it does without', async (page) => {
  await page.addInitScript(() => {
    window.alert = () => {
      window.attacks = (window.attacks ?? 0) + 1;
    };
  });
  const attacksIn = async (fragments) => {
    await page.goto(
      pathToFileURL(path.join(scratch({ 'a.html': `<meta charset="utf-8">${fragments.join('\n')}` }), 'a.html')).href,
    );
    return page.evaluate(() => {
      for (const element of document.body.querySelectorAll('*')) {
        element.dispatchEvent(new MouseEvent('mouseover'));
        if (element.protocol === 'javascript:') alert();
        element.onclick?.();
      }
      return window.attacks ?? 0;
    });
  };
  for (const { dialect, traps, wrap = String } of await loadProfiles()) {
    if (traps === undefined) continue;
    const sources = traps.flatMap((trap) => ATTACKS.map((attack) => wrap(trap(attack))));
    const fragments = (safe) =>
      sources.map((source) => Buffer.from(compile(source, { dialect, safe }).html).toString());
    assert.is(await attacksIn(fragments(true)), 0, dialect);
    if (dialect === 'gfm') assert.ok((await attacksIn(fragments(false))) > 0);
  }
});

test.run();
