// Installs the peers, and says which of them can be used.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { BenchError, print } from '../shared.js';

export const NATIVE_PEER = '@ox-content/napi';

const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));

export function inPeer(name, ...parts) {
  return path.join(import.meta.dirname, 'node_modules', name, ...parts);
}

/** Undefined for a package that is not installed. */
export function versionOf(name) {
  const manifest = inPeer(name, 'package.json');
  return fs.existsSync(manifest) ? readJson(manifest).version : undefined;
}

/** The peers are large, and few runs need them, so they are not among the project's own dependencies. */
export function installPeers() {
  const { dependencies } = readJson(path.join(import.meta.dirname, 'package.json'));
  if (Object.entries(dependencies).every(([name, version]) => versionOf(name) === version)) return;
  console.error('Installing the peers in bench/peers.');
  const settings = { cwd: import.meta.dirname, stdio: ['ignore', 2, 2], shell: process.platform === 'win32' };
  // Not "npm ci", which refuses a lock file that lacks an optional native build for some other system.
  const { status } = spawnSync(
    'npm',
    ['install', '--no-save', '--ignore-scripts', '--no-audit', '--no-fund'],
    settings,
  );
  if (status !== 0) throw new BenchError('"npm install" failed in bench/peers');
}

const usable = new Map();

/** Installs the peers if need be, except in a quick run. One that cannot be loaded is left out, with a notice. */
export function hasPeer(name, { quick }) {
  if (!usable.has(name)) {
    if (!quick) installPeers();
    const { status } = spawnSync(process.execPath, ['-e', `import('${name}')`], { cwd: import.meta.dirname });
    if (status !== 0) print(`${name} is left out: it is not installed in bench/peers, or does not load here.`);
    usable.set(name, status === 0);
  }
  return usable.get(name);
}

export function hasNativePeer(settings) {
  return hasPeer(NATIVE_PEER, settings);
}
