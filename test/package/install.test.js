import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { manyPages } from '../pipeline/support.js';
import { ROOT, scratch, testWith, writeTree } from '../support/helpers.js';

const test = suite('installing the package');
const { bin, version } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json')));
const SOURCES = [
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'README.md',
  'LICENSE',
  '.gitignore',
  'bin',
  'scripts',
  'src',
  'test',
  'corpus',
  'docs',
];

// Without what the npm that runs the tests has set, as on a user's machine.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_(local_prefix|prefix))/.test(name)),
);

function exec(command, args, cwd, extra) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    env: { ...env, NODE_V8_COVERAGE: '', ...extra },
  });
  assert.is(status, 0, `${command} ${args.join(' ')}\n${stdout}${stderr}`);
  return stdout;
}

const tool = (name) => path.join(ROOT, 'node_modules', '.bin', name);

/** A copy of the checkout, since packing builds again, and other tests are reading dist/. */
function copyCheckout() {
  const copy = scratch();
  for (const name of SOURCES) fs.cpSync(path.join(ROOT, name), path.join(copy, name), { recursive: true });
  return copy;
}

function install(...args) {
  const cwd = scratch({ 'package.json': '{ "type": "module" }' });
  exec('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...args], cwd);
  return cwd;
}

function assertWorks(cwd) {
  const command = (name, args, extra) => exec(path.join(cwd, 'node_modules', '.bin', name), args, cwd, extra);
  for (const name of Object.keys(bin))
    assert.match(command(name, [name === 'mandy' ? 'version' : '--version']), version, name);
  writeTree(path.join(cwd, 'docs'), { ...manyPages(50), 'a.ascr': '@style: forest\n', 'no.md': '' });
  command('millrace', ['build', 'docs', '-j', '2', '--exclude', 'no.md', '--strict', '--report', 'report.json'], {
    MILLRACE_EAGER_POOL: '1',
  });
  const { workers, pages, changed } = JSON.parse(fs.readFileSync(path.join(cwd, 'report.json')));
  assert.equal([workers, pages, changed.includes('themes/forest/light.css')], [1, 51, true]);

  const program = `import { type Options, toHtml } from 'millrace';
    import { compile } from 'millrace/cmf';
    const options: Options = { dialect: 'rhino' };
    export const results: [string, Uint8Array] = [toHtml('a', options), compile('a').html];
    // @ts-expect-error
    toHtml('a', { dialect: 'latex' });`;
  writeTree(cwd, { 'a.mts': program, 'a.cts': program });
  const types = ['--types', 'node', '--typeRoots', path.join(ROOT, 'node_modules', '@types')];
  exec(tool('tsc'), ['--noEmit', '--strict', '--module', 'nodenext', ...types, 'a.mts', 'a.cts'], cwd);
}

test('the tarball holds only what is needed, passes the linters, and works without optional dependencies', () => {
  const copy = copyCheckout();
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(copy, 'node_modules'));
  exec('npm', ['pack', '--silent'], copy);
  const tarball = path.join(copy, `millrace-${version}.tgz`);
  const tops = exec('tar', ['-tzf', tarball])
    .trim()
    .split('\n')
    .map((name) => name.split('/')[1]);
  assert.equal([...new Set(tops)].sort(), ['LICENSE', 'README.md', 'bin', 'dist', 'docs', 'package.json']);
  exec(tool('publint'), ['run', tarball, '--strict'], copy);
  const checkTypes = (...flags) => exec(tool('attw'), [tarball, '--no-definitely-typed', ...flags], copy);
  checkTypes('--include-entrypoints', 'cmf', '--exclude-entrypoints', 'light', 'workerd');
  // These are not for Node, and are only ES modules.
  checkTypes('--entrypoints', 'light', 'workerd', '--profile', 'esm-only');

  const cwd = install('--omit=optional', tarball);
  assert.not(
    JSON.parse(fs.readFileSync(path.join(cwd, 'package-lock.json'))).packages['node_modules/millrace'].hasInstallScript,
  );
  assert.not(fs.existsSync(path.join(cwd, 'node_modules', 'sharp')));
  assertWorks(cwd);
});

testWith(test, 'git', 'an install from git builds itself, and works', () => {
  const copy = copyCheckout();
  const git = (...args) =>
    exec(
      'git',
      ['-c', 'user.name=test', '-c', 'user.email=test@example.org', '-c', 'commit.gpgsign=false', ...args],
      copy,
    );
  git('init', '-q');
  git('add', '.');
  git('commit', '-qm', 'Copy');
  assertWorks(install(`git+${pathToFileURL(copy)}`));
});

test.run();
