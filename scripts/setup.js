// Makes a fresh clone ready: installs what is missing, then builds.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('..', import.meta.url);
const { dependencies, devDependencies } = JSON.parse(fs.readFileSync(new URL('package.json', root), 'utf8'));

function run(command, args, shell) {
  const { status } = spawnSync(command, args, { cwd: fileURLToPath(root), stdio: 'inherit', shell });
  if (status !== 0) process.exit(status ?? 1);
}

const isInstalled = (name) => fs.existsSync(new URL(`node_modules/${name}/package.json`, root));
if (!Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  run('npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'], process.platform === 'win32');
}
run(process.execPath, ['scripts/build.js', '--release']);
