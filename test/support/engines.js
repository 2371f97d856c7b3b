// The library three times over: as it is shipped, with modules that check every access, and as plain JavaScript.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import esbuild from 'esbuild';
import * as shipped from '../../dist/index.js';
import { embeddedEngines, withoutWasm } from '../../scripts/engine.js';
import { ROOT, SHARED_SETTINGS } from '../../scripts/plugins.js';
import { cut } from './helpers.js';

async function bundle(name, plugin, entry = 'src/index.ts') {
  const outfile = path.join(ROOT, '.cache', 'units', `${name}-${path.basename(process.argv[1] ?? 'library')}`);
  await esbuild.build({
    ...SHARED_SETTINGS,
    entryPoints: [entry],
    external: [...SHARED_SETTINGS.external, './pipeline/index.ts'],
    format: 'esm',
    outfile,
    plugins: [plugin, ...SHARED_SETTINGS.plugins],
  });
  return import(pathToFileURL(outfile).href);
}

export async function loadBuilds() {
  const [checked, javascript] = await Promise.all([
    bundle('checked', embeddedEngines('checked')),
    bundle('javascript', withoutWasm()),
  ]);
  return { shipped, checked, javascript };
}

/** The same three builds of a file that the package does not export. */
export function loadBuildsOf(entry) {
  const plugins = {
    shipped: embeddedEngines('shipped'),
    checked: embeddedEngines('checked'),
    javascript: withoutWasm(),
  };
  return Promise.all(Object.entries(plugins).map(([name, plugin]) => bundle(name, plugin, entry)));
}

/** What a library's stream gives for chunks of `size`: the bytes and the warnings, or the diagnostics of its error. */
export function streamOutcome(library, bytes, size, options) {
  return new Promise((resolve, reject) => {
    const [parts, warnings] = [[], []];
    const stream = library.createCompileStream(options);
    stream.on('data', (part) => parts.push(part)).on('warning', (warning) => warnings.push(warning));
    stream.on('end', () => resolve({ html: Buffer.concat(parts).toString('latin1'), warnings }));
    stream.on('error', (error) => (error instanceof library.CompileError ? resolve(error.diagnostics) : reject(error)));
    for (const chunk of cut(bytes, size)) stream.write(chunk);
    stream.end();
  });
}
