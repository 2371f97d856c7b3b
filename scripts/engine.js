// Compiles the engine's modules to WebAssembly, and makes `import source from './main.ts?engine'` give them.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { gatherSources } from './engine-sources.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const CACHE = path.join(ROOT, '.cache', 'engine');
const HOST = path.join(ROOT, 'src', 'engine', 'host.ts');
const STRINGS = 'src/engine/strings.ts';

/** One page short of 4 GiB, at which AssemblyScript's allocator takes the memory's size for 0, and traps. */
const COMMON = '--runtime stub --enable simd --use abort= --initialMemory 64 --maximumMemory 65535';
const SHIPPED = `${COMMON} -O3 --uncheckedBehavior always --noAssert`;

/** The flags of each build. The checked one traps on any access outside a buffer, and compiles in half the time. */
const BUILDS = {
  shipped: SHIPPED,
  named: `${SHIPPED} --debug`,
  checked: `${COMMON} --debug`,
  light: `${SHIPPED} --shrinkLevel 2`,
};

/** A module is named after its folder, or for a `scanner` folder, the one above. */
export function nameOf(entry) {
  return path.basename(path.dirname(entry).replace(/[\\/]scanner$/, ''));
}

/** Each `[name, entry]`: every main.ts in src/engine or in a `scanner` folder. */
export const MODULES = fs
  .readdirSync(path.join(ROOT, 'src'), { recursive: true })
  .filter((name) => /(^engine[\\/].+|[\\/]scanner)[\\/]main\.ts$/.test(name))
  .map((name) => [nameOf(name), path.join(ROOT, 'src', name)]);

const lanes = Array.from({ length: os.availableParallelism() }, () => Promise.resolve());
let nextLane = 0;

async function compile(job) {
  const compiler = spawn(process.execPath, [path.join(ROOT, 'scripts', 'engine-compiler.js')], {
    stdio: ['pipe', 'inherit', 'inherit'],
  });
  compiler.stdin.end(JSON.stringify(job));
  const [status] = await once(compiler, 'close');
  if (status !== 0) throw new Error(`AssemblyScript could not compile ${job.args[0]}`);
}

const built = new Map();

/** Resolves to the path of the module. One whose sources have not changed comes from the cache. */
export function buildModule(entry, build) {
  // Only Node's buffers use the module's conversion of strings.
  const entries = [path.relative(ROOT, entry).replaceAll('\\', '/'), ...(build === 'light' ? [] : [STRINGS])];
  const args = [...entries, ...BUILDS[build].split(' ')];
  const sources = gatherSources(ROOT, entries, build);
  const compiler = fs.readFileSync(path.join(ROOT, 'node_modules', 'assemblyscript', 'package.json'));
  const digest = createHash('sha1')
    .update(JSON.stringify([args, sources]))
    .update(compiler)
    .digest('hex');
  const file = path.join(CACHE, `${nameOf(entry)}-${digest}.wasm`);
  if (!built.has(file) && !fs.existsSync(file)) {
    fs.mkdirSync(CACHE, { recursive: true });
    const lane = nextLane++ % lanes.length;
    lanes[lane] = lanes[lane].then(() => compile({ args, sources, file }));
    built.set(file, lanes[lane]);
  }
  return Promise.resolve(built.get(file)).then(() => file);
}

/** `describe` gives the fields of a module's EngineSource, but its name, as code, and `importsOf` what that needs. */
export function enginePlugin(describe, importsOf = () => '') {
  return {
    name: 'engine',
    setup(build) {
      build.onLoad({ filter: /main\.ts$/ }, async ({ path: entry, suffix }) => {
        const [main, host] = [entry, HOST].map((file) => JSON.stringify(file));
        if (suffix === '?javascript') return { contents: `export * from ${main}; export { connect } from ${host};` };
        if (suffix !== '?engine') return undefined;
        return {
          contents: `${importsOf(entry)} export default { name: '${nameOf(entry)}', ${await describe(entry)} };`,
        };
      });
    },
  };
}

const encoded = new Map();

export function base64Of(entry, build = CHOSEN_BUILD) {
  const key = `${build} ${entry}`;
  if (!encoded.has(key))
    encoded.set(
      key,
      buildModule(entry, build).then((file) => fs.readFileSync(file, 'base64')),
    );
  return encoded.get(key);
}

/** For a bundle that stands alone, as in a browser: the module and its JavaScript are inside. */
export function embeddedEngines(build) {
  return enginePlugin(
    async (entry) =>
      `wasm: () => '${await base64Of(entry, build)}', script: () => require(${JSON.stringify(`${entry}?javascript`)})`,
  );
}

/** For a host that compiles no WebAssembly from bytes, but imports a `.wasm` file as a module. The bundle is in dist. */
export function importedEngines() {
  const script = `() => { throw new Error('millrace/workerd needs each .wasm import to be a WebAssembly.Module'); }`;
  return enginePlugin(
    () => `wasm: () => module, script: ${script}`,
    (entry) => `import module from './engine/${nameOf(entry)}.wasm';`,
  );
}

/** For a bundle that runs only the JavaScript. */
export function withoutWasm() {
  return enginePlugin((entry) => `wasm: () => '', script: () => require(${JSON.stringify(`${entry}?javascript`)})`);
}

/** For commands and workers: each is a file in dist/engine, which is read on first need. `folder` leads to dist. */
export function enginesIn(folder) {
  return enginePlugin((entry) => {
    const file = `engine/${nameOf(entry)}`;
    const place = `process.getBuiltinModule('node:path').join(__filename, '..', '${folder}/${file}.wasm')`;
    return `wasm: () => process.getBuiltinModule('node:fs').readFileSync(${place}), script: () => require('millrace:file/${file}')`;
  });
}

/** The build that this process was asked for. */
export const CHOSEN_BUILD = ['checked', 'named'].find((name) => process.argv.includes(`--${name}`)) ?? 'shipped';

export async function writeModules(folder) {
  fs.mkdirSync(folder, { recursive: true });
  const write = async ([name, entry]) =>
    fs.copyFileSync(await buildModule(entry, CHOSEN_BUILD), path.join(folder, `${name}.wasm`));
  await Promise.all(MODULES.map(write));
}
