// Compiles the corpus into a site: its documents, and a project of each kind.

import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const OUT = '_site';

function project(name) {
  return ['build', `corpus/sites/${name}`, '-o', `${OUT}/sites/${name}`];
}

const RHINO = 'corpus/sites/rhino';
const COMMANDS = [
  project('mandy'),
  project('mmu2html'),
  project('campfire'),
  ['rhino', '-s', `${RHINO}/src`, '-t', `${RHINO}/template.html`, '-o', `${OUT}/sites/rhino`],
  ['build', 'corpus/documents', '-o', OUT, '--check-links'],
];

const start = performance.now();
for (const args of COMMANDS) {
  console.log(`$ millrace ${args.join(' ')}`);
  const { status } = spawnSync(process.execPath, ['bin/millrace.cjs', ...args], { cwd: ROOT, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}
const elapsed = Math.round(performance.now() - start);
const pages = fs.readdirSync(path.join(ROOT, OUT), { recursive: true }).filter((name) => name.endsWith('.html'));
console.log(
  `\nBuilt ${pages.length} pages into ${path.join(ROOT, OUT)} in ${elapsed} ms, over ${COMMANDS.length} processes.`,
);
const urlOf = (...folders) => pathToFileURL(path.join(ROOT, OUT, ...folders, 'index.html'));
console.log(`Open ${urlOf()}`);
for (const name of ['mandy', 'mmu2html', 'rhino', 'campfire']) console.log(`     ${urlOf('sites', name)}`);
