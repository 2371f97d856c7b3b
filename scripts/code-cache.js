// Writes one command's code cache. V8 caches only what it has compiled, so the command is first rehearsed on the corpus.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import launcher from '../dist/launch.cjs';
import { REHEARSALS } from './rehearsals.js';

const { name, runs, folder = '.' } = REHEARSALS[process.argv[2]];
const copy = fs.mkdtempSync(path.join(os.tmpdir(), 'millrace-rehearsal-'));
fs.cpSync(fileURLToPath(new URL('../corpus', import.meta.url)), copy, { recursive: true });
fs.writeFileSync(
  path.join(copy, 'documents/gfm/small.md'),
  '# A page\n\nWith *one* [link](a.md), and\n\n- a `list`\n\n```\ncode\n```\n',
);
process.chdir(path.join(copy, folder));

const [bundle, script] = launcher.evaluate(name);
for (const args of runs) await bundle.run(args);
// A cache holds only under the flags that it was made with, and a build has changed some.
launcher.restoreFlags();
fs.writeFileSync(launcher.cacheFile(name, runs[0]), script.createCachedData());
process.chdir(os.tmpdir());
fs.rmSync(copy, { recursive: true });
// The tests judge the corpus. A cache is good whatever became of the rehearsal.
process.exitCode = 0;
