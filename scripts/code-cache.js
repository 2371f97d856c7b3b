// Writes the code cache of one command. V8 caches only what it has compiled, so the command first runs on the corpus.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import launcher from '../dist/launch.cjs';

const REHEARSALS = {
  millrace: [
    ['build', 'documents', '-o', 'out', '-q'],
    ['build', 'documents', '-o', 'out', '-q'],
    ['small.md', '-o', 'small.html'],
    ['empty.md'],
    ...['mandy', 'mmu2html', 'campfire'].map((site) => ['build', `sites/${site}`, '-q']),
  ],
  mandy: [['build', 'sites/mandy']],
  mmu2html: [['-c', 'sites/mmu2html/mmu2html.ini']],
  rhino: [['-s', 'sites/rhino/src', '-t', 'sites/rhino/template.html', '-o', 'out']],
  campfire: [['build']],
};

const name = process.argv[2];
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'millrace-rehearsal-'));
fs.cpSync(fileURLToPath(new URL('../corpus', import.meta.url)), folder, { recursive: true });
fs.writeFileSync(path.join(folder, 'small.md'), '# A *small* page\n');
fs.writeFileSync(path.join(folder, 'empty.md'), '');
process.chdir(name === 'campfire' ? path.join(folder, 'sites/campfire') : folder);

const source = fs.readFileSync(new URL(`../dist/${name}.cjs`, import.meta.url));
const [bundle, script] = launcher.evaluate(name, source);
for (const args of REHEARSALS[name]) await bundle.run(args);
fs.writeFileSync(launcher.cacheFile(name), Buffer.concat([source, script.createCachedData()]));
process.chdir(os.tmpdir());
fs.rmSync(folder, { recursive: true });
// The tests judge the corpus. A cache is good whatever became of the rehearsal.
process.exitCode = 0;
