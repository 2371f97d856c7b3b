// Starts a command's bundle from V8's code cache, which spares it being parsed and compiled. It is always CommonJS.
import type { Script } from 'node:vm';
import { fs, path } from '../system/node.ts';
import { TOOLS } from './tool-names.ts';

export { restoreFlags } from './short-run.ts';

interface Bundle {
  run(args: string[]): Promise<void>;
}

/** An installer writes a package's files in any order, but at about one time. */
const INSTALL_MS = 1000;

function bundleFile(name: string): string {
  return path.join(__dirname, `${name}.cjs`);
}

/**
 * Loading a cache costs by its size, so a build, which runs far more code than one document does, has its own.
 * V8 accepts a cache from another build of the same V8 release, and then crashes, so the name holds all that differs.
 */
export function cacheFile(name: string, args: string[]): string {
  const use = name === 'millrace' && args[0] === 'build' ? '.build' : '';
  const { versions, platform, arch } = process;
  return `${bundleFile(name)}${use}.v8-${versions.v8}-${versions.node}-${platform}-${arch}`;
}

export function evaluate(name: string, cachedData?: Buffer): [Bundle, Script] {
  const filename = bundleFile(name);
  // Outside a module, a bundle is a function: see scripts/bundles.js. It is ASCII, which is quickest read as Latin-1.
  const script = new (process.getBuiltinModule('node:vm').Script)(fs.readFileSync(filename, 'latin1'), {
    filename,
    cachedData,
  });
  const module = { exports: {} };
  script.runInThisContext()(module, require, filename);
  return [module.exports as Bundle, script];
}

function load(name: string, args: string[]): Bundle {
  const cache = cacheFile(name, args);
  // Coverage needs Node's own loader. V8 notices a changed source only by its length, so the times are compared too.
  const cachedAt = process.env.NODE_V8_COVERAGE ? undefined : fs.statSync(cache, { throwIfNoEntry: false })?.mtimeMs;
  if (cachedAt !== undefined && fs.statSync(bundleFile(name)).mtimeMs <= cachedAt + INSTALL_MS) {
    return evaluate(name, fs.readFileSync(cache))[0];
  }
  // The package's caches are for another Node. From 22.8 on, Node can keep its own.
  (process.getBuiltinModule('node:module') as { enableCompileCache?: () => void }).enableCompileCache?.();
  return require(bundleFile(name));
}

export async function launch(command: string): Promise<void> {
  const given = process.argv.slice(2);
  const [name, ...args] = command === 'millrace' && Object.hasOwn(TOOLS, given[0]) ? given : [command, ...given];
  await load(name, args).run(args);
  // Commands write without queueing, except to a Windows console. Ending now saves waiting for V8's background work.
  if (process.platform !== 'win32') process.exit();
}
