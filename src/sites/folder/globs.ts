// Globs, read as the lines of a .gitignore at the top of the folder.
import type Ignore from 'ignore';

/** Takes a path with `/` between its parts, and after a folder's name. */
export type Matcher = (relative: string) => boolean;

/** Git compares bytes, so that `?` is one byte of a name. */
function asBytes(text: string): string {
  return /[^\0-\x7f]/.test(text) ? Buffer.from(text).toString('latin1') : text;
}

/** Shells complete a path as `./drafts`, which git would match with nothing. */
function anchored(glob: string): string {
  return glob.replace(/^(!?)\.\/?$/, '$1*').replace(/^(!?)\.\//, '$1/');
}

const CHOICES = /(?<!\\)\{([^{}]*,[^{}]*)\}/;
const MOST_CHOICES = 1024;

/** Beyond git: `*.{psd,ai}` also stands for each choice, or a command that relies on that would publish those files. */
function withChoices(glob: string): string[] {
  const globs = new Set([glob]);
  for (const each of globs) {
    const choices = CHOICES.exec(each)?.[1].split(',') ?? [];
    for (const choice of choices) if (globs.size < MOST_CHOICES) globs.add(each.replace(CHOICES, () => choice));
  }
  return [...globs];
}

/** Tells whether git would ignore a path. */
export function matcherOf(globs: string[]): Matcher {
  // Loaded only now, as most builds have no globs.
  const ignore = require('ignore') as typeof Ignore;
  const rules = ignore({ ignorecase: false, allowRelativePaths: true }).add(
    globs.flatMap(withChoices).map(anchored).map(asBytes),
  );
  return (relative) => rules.ignores(asBytes(relative));
}

/** What to write instead of a glob that a shell reads in one way and git in another. */
export function adviceOn(glob: string): string | undefined {
  if (glob.startsWith('#')) return 'a glob that starts with # is a comment; write \\# for the character';
  return /[@+!?*]\([^()]*\|[^()]*\)/.test(glob)
    ? '( | ) are ordinary characters; give a glob for each choice'
    : undefined;
}
