// The two git tags. A build runs `git log` once for each repository and branch, and `git archive` once for each commit.
import { CompileError, fileError } from '../../core/diagnostic.ts';
import { isFault, type SiteTag, type TagFault } from '../../dialects/mmu/hooks.ts';
import { escapePlain } from '../../dialects/mmu/plain.ts';
import { isWithin, realPathOf, statOf } from '../../system/files.ts';
import { path } from '../../system/node.ts';
import { runProgram } from '../../system/programs.ts';
import { urlOf } from './site-path.ts';

const DEFAULT_COMMITS = '10';
const MOST_COMMITS = 2 ** 31 - 1;
const SHORT_HASH = 7;

/** Set while a git hook runs, these would make git read another repository than the one it is given. */
const REPOSITORY_VARIABLES = /^GIT_(DIR|COMMON_DIR|WORK_TREE|INDEX_FILE|NAMESPACE|.*OBJECT_DIRECTOR(Y|IES))$/;

export interface Archive {
  gitDir: string;
  hash: string;
  /** The repository's name and the short hash. */
  name: string;
}

export interface CommitLog {
  /** Newest first, and as many as any tag asks for. Times are in seconds. */
  commits: { hash: string; time: number; subject: string }[];
  archive: Archive;
}

export function archivePathOf({ name }: Archive): string {
  return `git-archives/${name}.tar.gz`;
}

function faultOf(message: string, hint?: string): TagFault {
  return { code: 'mmu2html-git', message, hint };
}

function branchOf(tag: SiteTag): string {
  return tag.branch || 'HEAD';
}

function commitsKey(tag: SiteTag): string {
  return JSON.stringify([tag.value, branchOf(tag)]);
}

function countOf({ commits = DEFAULT_COMMITS }: SiteTag): number | TagFault {
  if (/^0*[1-9]\d*$/.test(commits)) return Math.min(Number(commits), MOST_COMMITS);
  return faultOf(`commits must be a whole number above 0, not "${commits}"`);
}

function git(gitDir: string, args: string[]): Buffer {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !REPOSITORY_VARIABLES.test(name)));
  const { status, stdout, stderr } = runProgram('git', [`--git-dir=${gitDir}`, ...args], {
    code: 'mmu2html-program',
    env,
  });
  if (status !== 0) throw fileError('mmu2html-git', `git ${args[0]} failed: ${stderr}`);
  return stdout;
}

function readLog(tag: SiteTag, count: number, project: string): CommitLog | TagFault {
  const folder = path.resolve(project, tag.value);
  const branch = branchOf(tag);
  // Naming the repository keeps git from looking for one in the folders above.
  const gitDir = realPathOf(statOf(path.join(folder, '.git')) ? path.join(folder, '.git') : folder);
  if (!isWithin(gitDir, realPathOf(project))) return faultOf(`"${tag.value}" is outside the project folder`);
  if (branch.startsWith('-')) return faultOf(`a branch cannot start with "-", as "${branch}" does`);
  const format = ['-z', '--format=%H %ct %s', '--encoding=UTF-8', '--no-show-signature'];
  const lines = String(git(gitDir, ['log', ...format, `--max-count=${count}`, branch, '--'])).split('\0');
  const commits = lines.filter(Boolean).map((line) => {
    const [hash, time] = line.split(' ', 2);
    return { hash, time: Number(time), subject: line.slice(`${hash} ${time} `.length) };
  });
  if (commits.length === 0) return faultOf(`"${branch}" has no commits`);
  const { hash } = commits[0];
  const repository = path.basename(folder.replace(/\.git$/, ''));
  return { commits, archive: { gitDir, hash, name: `${repository}-${hash.slice(0, SHORT_HASH)}` } };
}

export function readCommitLogs(tags: SiteTag[], project: string): Map<string, CommitLog | TagFault> {
  const longest = new Map<string, { tag: SiteTag; count: number }>();
  for (const tag of tags) {
    const count = countOf(tag);
    if (tag.name !== 'git-repo-commits' || isFault(count)) continue;
    if (count > (longest.get(commitsKey(tag))?.count ?? 0)) longest.set(commitsKey(tag), { tag, count });
  }
  const logs = new Map<string, CommitLog | TagFault>();
  for (const [key, { tag, count }] of longest) {
    try {
      logs.set(key, readLog(tag, count, project));
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      const [{ code, message, hint }] = error.diagnostics;
      logs.set(key, { code, message, hint });
    }
  }
  return logs;
}

export function makeArchive({ gitDir, hash, name }: Archive): Uint8Array {
  return git(gitDir, ['archive', '--format=tar.gz', `--prefix=${name}/`, hash]);
}

export function commitList(tag: SiteTag, logs: Map<string, CommitLog | TagFault>, root: string): string | TagFault {
  const count = countOf(tag);
  if (isFault(count)) return count;
  const log = logs.get(commitsKey(tag)) ?? faultOf('this page changed while the site was being built');
  if (isFault(log)) return log;
  const items = log.commits.slice(0, count).map(({ hash, time, subject }, index) => {
    const [day, clock] = (new Date(time * 1000).toJSON() ?? new Date(0).toJSON()).split(/[T.]/);
    const text =
      `<time datetime="${day}T${clock}Z">${day} ${clock.slice(0, 5)}</time> ` +
      `<code>${hash.slice(0, SHORT_HASH)}</code> ${escapePlain(subject)}`;
    if (index > 0) return `<li class="git-commit">${text}</li>\n`;
    const download = `<a href="${urlOf(root, archivePathOf(log.archive))}">Download</a>`;
    return `<li class="git-commit git-latest-commit">${text} ${download}</li>\n`;
  });
  return `<ul class="git-commit-list">\n${items.join('')}</ul>\n`;
}

export function cloneCommand(tag: SiteTag, baseUrl: string | undefined): string | TagFault {
  if (baseUrl === undefined) return faultOf('this tag needs "base_url"', 'set it in the configuration');
  const url = `${baseUrl.replace(/\/+$/, '')}/${tag.value}`;
  return `<pre class="git-repo"><code>git clone ${escapePlain(url)}</code></pre>\n`;
}
