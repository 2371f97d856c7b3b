// Writes the package's type declarations.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { DIALECTS, ROOT } from './plugins.js';
import { publicTypes } from './public-types.js';

const EMITTED = path.join(ROOT, '.cache', 'types');
const RELATIVE_IMPORT = /(['"])(\.\.?\/[^'"]*)\.ts\1/g;
const NODE_IMPORT = /^import type .* from 'node:.*$/gm;
const WITHOUT_NODE_TYPES = '// @ts-ignore: a program for browsers has no types of Node, and no use for these.\n$&';

/** Writes the declarations that the entries reach, once for `import` and once for `require`. */
export function writeTypes(entries) {
  const compiler = path.join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
  execFileSync(process.execPath, [compiler, '--outDir', EMITTED], { cwd: ROOT, stdio: 'inherit' });
  const read = (name) => fs.readFileSync(path.join(EMITTED, `${name}.d.ts`), 'utf8');
  for (const [name, declarations] of publicTypes(entries, read)) {
    // The argument is the default one, and TypeScript before 5.7 cannot read it.
    const text = declarations.replaceAll('Uint8Array<ArrayBufferLike>', 'Uint8Array');
    fs.mkdirSync(path.dirname(path.join(ROOT, 'dist', 'types', name)), { recursive: true });
    for (const kind of ['', 'c']) {
      fs.writeFileSync(
        path.join(ROOT, 'dist', 'types', `${name}.d.${kind}ts`),
        text.replace(RELATIVE_IMPORT, `$1$2.${kind}js$1`).replace(NODE_IMPORT, WITHOUT_NODE_TYPES),
      );
    }
  }
  // A file for each dialect, so that an entry that does not exist has no types either.
  for (const [name] of DIALECTS) {
    for (const kind of ['', 'c']) {
      const file = path.join(ROOT, 'dist', 'dialects', `${name}.d.${kind}ts`);
      fs.writeFileSync(file, `export * from '../types/one-dialect.${kind}js';\n`);
    }
  }
}
