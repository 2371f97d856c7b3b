import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { cards } from '../../dialects/campfire/support.js';
import { run, scratch, testWith, writeTree } from '../../support/helpers.js';

const test = suite('campfire publish');
const STORY = { 'start.campfire': cards({ start: '%{on}(é b)', 'é b': 'One.' }) };
const HOME = scratch({ '.gitconfig': '[user]\nname = Test\nemail = test@example.org\n[core]\nautocrlf = true\n' });
const ENV = {
  GIT_CONFIG_GLOBAL: path.join(HOME, '.gitconfig'),
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_ALLOW_PROTOCOL: 'file',
  GIT_CEILING_DIRECTORIES: path.dirname(HOME),
  TMPDIR: scratch(),
  // Newer Nodes would keep their own cache in TMPDIR, which must be left empty.
  NODE_DISABLE_COMPILE_CACHE: '1',
};

const git = (cwd, ...args) =>
  execFileSync('git', args, { cwd, env: { ...process.env, ...ENV }, encoding: 'utf8', stdio: 'pipe' }).trim();
const publish = (cwd, ...args) => run('campfire', ['publish', ...args], { cwd, env: ENV });
const filesOn = (remote, branch) => git(remote, 'ls-tree', '-rz', '--name-only', branch).split('\0').slice(0, -1);
const commitsOn = (remote, branch) => Number(git(remote, 'rev-list', '--count', branch));

/** A repository with the story in a subfolder, and a bare one beside it as its origin. */
function repositories(remote = scratch()) {
  const root = scratch({ 'story/start.campfire': STORY['start.campfire'], 'story/style.css': 'p{}\r\n' });
  git(remote, 'init', '--bare');
  git(root, 'init');
  git(root, 'remote', 'add', 'origin', remote);
  return { root, dir: path.join(root, 'story'), remote };
}

function assertRefused({ status, stderr }, message) {
  assert.is(status, 1);
  assert.match(stderr, message);
}

testWith(test, 'git', 'it pushes the story, and leaves the work tree, index and branches as they were', () => {
  const { root, dir, remote } = repositories();
  git(root, 'add', '.');
  git(root, 'commit', '-m', 'Draft');
  writeTree(root, { staged: 'a', loose: 'b' });
  git(root, 'add', 'staged');
  const state = () => [fs.readFileSync(path.join(root, '.git/index')), git(root, 'branch', '-v'), fs.readdirSync(dir)];
  const before = state();
  assert.match(publish(dir).stdout, /^Published 4 files to origin\/gh-pages/);
  assert.equal(filesOn(remote, 'gh-pages'), ['.nojekyll', 'campfire.js', 'index.html', 'style.css']);
  assert.is(git(remote, 'cat-file', '-s', 'gh-pages:style.css'), '5');
  assert.equal(state(), before);
  assert.equal(fs.readdirSync(ENV.TMPDIR), []);
});

testWith(test, 'git', "it builds on the remote's branch, from any clone, and only when something changed", () => {
  const { dir, remote } = repositories();
  publish(dir, '--branch', 'web/site');
  const other = repositories(remote).dir;
  assert.is(publish(other, '--branch', 'web/site').stdout, 'origin/web/site is up to date.\n');
  assert.is(publish(other, '--branch', 'web/site', '--html_pages').status, 0);
  assert.equal(filesOn(remote, 'web/site'), ['.nojekyll', 'card_é b.html', 'index.html', 'style.css']);
  assert.is(publish(dir, '--branch', 'web/site', '--single_file').status, 0);
  assert.equal([filesOn(remote, 'web/site'), commitsOn(remote, 'web/site')], [['.nojekyll', 'index.html'], 3]);
});

testWith(test, 'git', 'a dry run, a faulty story and a bad name push nothing', () => {
  const { dir, remote } = repositories();
  assert.is(publish(dir, '--dry_run').stdout, '.nojekyll\ncampfire.js\nindex.html\nstyle.css\n');
  for (const name of ['upstream', '--force', remote])
    assertRefused(publish(dir, `--remote=${name}`), 'no remote named');
  for (const name of ['--force', 'a:b', 'a b', '*', '']) assertRefused(publish(dir, `--branch=${name}`), 'not a name');
  writeTree(dir, { 'more.campfire': 'stray' });
  assertRefused(publish(dir), 'more.campfire:1: error');
  assert.is(git(remote, 'for-each-ref'), '');
  assert.equal(fs.readdirSync(ENV.TMPDIR), []);
});

testWith(test, 'git', 'a missing repository, a remote that is gone and a refused push are errors', () => {
  assertRefused(publish(scratch(STORY)), 'not in a git repository');
  const { dir, remote } = repositories();
  fs.writeFileSync(path.join(remote, 'hooks/pre-receive'), '#!/bin/sh\necho closed today\nexit 1\n', { mode: 0o755 });
  assertRefused(publish(dir), /the push to "origin" failed.*closed today/s);
  fs.rmSync(remote, { recursive: true });
  assertRefused(publish(dir), 'cannot read the remote "origin"');
});

test('it says so when git is not installed', () => {
  assertRefused(
    run('campfire', ['publish'], { cwd: scratch(STORY), env: { PATH: scratch() } }),
    'git is needed, but is not on PATH',
  );
});

testWith(test, 'gpg', 'it signs when git would, and pushes nothing if it cannot', () => {
  const { root, dir, remote } = repositories();
  const env = { ...process.env, ...ENV, GNUPGHOME: scratch() };
  const tool = (program, ...args) => execFileSync(program, args, { cwd: remote, env, stdio: 'pipe' });
  git(root, 'config', 'commit.gpgSign', 'yes');
  try {
    assertRefused(run('campfire', ['publish'], { cwd: dir, env }), 'cannot make the commit');
    assert.is(git(remote, 'for-each-ref'), '');
    tool('gpg', '--batch', '--passphrase', '', '--quick-generate-key', 'Test <test@example.org>', 'ed25519');
    assert.is(run('campfire', ['publish'], { cwd: dir, env }).status, 0);
    assert.is(String(tool('git', 'log', '--format=%G?', 'gh-pages')), 'G\n');
  } finally {
    tool('gpgconf', '--kill', 'gpg-agent');
  }
});

test.run();
