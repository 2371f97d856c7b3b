// Publishing with git's plumbing, which needs no work tree, index or local branch, and so cannot disturb them.
import { fileError } from '../../../core/diagnostic.ts';
import { path } from '../../../system/node.ts';
import { runProgram } from '../../../system/programs.ts';

export interface Destination {
  remote: string;
  branch: string;
}

function failure(message: string, hint?: string): Error {
  return fileError('campfire-publish', message, undefined, undefined, hint);
}

/** Returns what git printed. If it fails, the error says `fault`, with git's own words as the hint. */
function git(fault: string, args: string[], input?: string): string {
  const { status, stdout, stderr } = runProgram('git', args, { code: 'campfire-publish', input });
  if (status !== 0) throw failure(fault, stderr || undefined);
  return String(stdout).trim();
}

/** Only a configured remote and a well-formed branch pass, so neither can be taken for an option, a URL or a refspec. */
export function checkDestination({ remote, branch }: Destination): void {
  git('this folder is not in a git repository', ['rev-parse', '--git-dir']);
  const remotes = git('cannot list the remotes', ['remote']).split('\n').filter(Boolean);
  if (remote.startsWith('-') || !remotes.includes(remote)) {
    const hint = remotes.length > 0 ? `the remotes are ${remotes.join(', ')}` : 'add one with "git remote add"';
    throw failure(`the repository has no remote named "${remote}"`, hint);
  }
  const fault = `"${branch}" is not a name for a branch`;
  if (branch.startsWith('-')) throw failure(fault);
  git(fault, ['check-ref-format', `refs/heads/${branch}`]);
}

/** Fetches the remote's branch without changing any ref. Returns its commit, or undefined if there is no such branch. */
function fetchTip({ remote, branch }: Destination): string | undefined {
  const ref = `refs/heads/${branch}`;
  const fault = `cannot read the remote "${remote}"`;
  const refs = git(fault, ['ls-remote', '--', remote, ref]).split('\n');
  const tip = refs.map((line) => line.split('\t')).find(([, name]) => name === ref)?.[0];
  const quietly = ['--no-tags', '--no-write-fetch-head', '--no-recurse-submodules', '--refmap='];
  if (tip !== undefined) git(fault, ['fetch', ...quietly, '--', remote, ref]);
  return tip;
}

function writeTree(folder: string, names: string[]): string {
  const fault = 'cannot store the files in the repository';
  const paths = names.map((name) => `${path.join(folder, name)}\n`).join('');
  const blobs = git(fault, ['hash-object', '-w', '--no-filters', '--stdin-paths'], paths).split('\n');
  return git(fault, ['mktree', '-z'], names.map((name, i) => `100644 blob ${blobs[i]}\t${name}\0`).join(''));
}

/** `git commit` obeys commit.gpgSign, and `git commit-tree` must be told. */
function signingFlags(): string[] {
  const setting = git('cannot read commit.gpgSign', ['config', '--type=bool', '--default=false', 'commit.gpgSign']);
  return setting === 'true' ? ['--gpg-sign'] : [];
}

/** Makes the named files the whole tree of the remote's branch. Returns the commit, or undefined if they already were. */
export function pushFiles(folder: string, names: string[], destination: Destination): string | undefined {
  const { remote, branch } = destination;
  const tip = fetchTip(destination);
  const tree = writeTree(folder, names);
  if (tip !== undefined && git(`cannot read ${branch}`, ['rev-parse', `${tip}^{tree}`]) === tree) return undefined;
  const parents = tip === undefined ? [] : ['-p', tip];
  const commit = git('cannot make the commit', [
    'commit-tree',
    ...signingFlags(),
    ...parents,
    '-m',
    'Publish the story',
    tree,
  ]);
  const alone = ['--no-follow-tags', '--recurse-submodules=no'];
  git(`the push to "${remote}" failed`, ['push', ...alone, '--', remote, `${commit}:refs/heads/${branch}`]);
  return commit;
}
