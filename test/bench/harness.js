import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { binOf, ROOT, scratch } from '../support/helpers.js';

/** Runs the harness in its quick form. Returns `{ status, stdout, stderr }`. */
export function bench(args, { env, cwd } = {}) {
  const settings = { encoding: 'utf8', timeout: 120_000, cwd, env: { ...process.env, ...env } };
  return spawnSync(process.execPath, [path.join(ROOT, 'bench', 'run.js'), '--quick', ...args], settings);
}

/** The cells of the table row that starts with `name`. */
export function rowOf(stdout, name) {
  const rows = stdout.split('\n').map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
  return rows.find((cells) => cells[0] === name);
}

/**
 * A package that wraps the real one. `beforeCompile` and `beforeCommand` are code that runs first, and can call
 * `wait(ms)`. A wait is never cut short, so no machine is fast enough to pass with it. `exported` is more of the library.
 */
export function wrappedPackage({ beforeCompile = '', beforeCommand = '', exported = '' }) {
  const library = JSON.stringify(pathToFileURL(path.join(ROOT, 'dist', 'index.js')));
  const wait = 'const wait = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);';
  return scratch({
    'package.json': '{ "type": "module", "version": "0.0.0" }',
    'dist/index.js': `import * as real from ${library};
      export * from ${library};
      ${wait}
      export function compile(source, options) {
        ${beforeCompile}
        return real.compile(source, options);
      }
      ${exported}`,
    'bin/millrace.cjs': `${wait}\n${beforeCommand}\nrequire(${JSON.stringify(binOf('millrace'))});`,
  });
}
