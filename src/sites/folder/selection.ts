// Which files of a folder take part in a build.
import { isLeftover } from '../../system/leftovers.ts';
import { type Matcher, matcherOf } from './globs.ts';

export const CONFIG_FILE = 'millrace.config.json';

/** Secrets, and what version control and millrace itself keep. */
const PRIVATE_FILE = /^\.(env(\..*)?|git|millrace-.*)$/;

export interface Globs {
  include?: string[];
  exclude?: string[];
}

interface IncludeRule {
  glob: string;
  isException: boolean;
  matches: Matcher;
}

function includeRule(glob: string): IncludeRule {
  const isException = glob.startsWith('!');
  return { glob, isException, matches: matcherOf([isException ? glob.slice(1).replace(/^[!#]/, '\\$&') : glob]) };
}

export class Selection {
  /** One matcher each: git allows no exception inside a folder that matched, and `docs`, `!docs/private` needs one. */
  private readonly includes: IncludeRule[];
  private readonly unmatched: Set<IncludeRule>;
  private readonly isExcluded: Matcher | undefined;
  /** What is skipped by default comes back when an include glob spells its name out. */
  private readonly spelledOut: Set<string>;

  constructor({ include = [], exclude = [] }: Globs) {
    this.includes = include.map(includeRule);
    this.unmatched = new Set(this.includes.filter(({ isException }) => !isException));
    this.isExcluded = exclude.length > 0 ? matcherOf(exclude) : undefined;
    this.spelledOut = new Set(include.flatMap((glob) => (glob.startsWith('!') ? [] : glob.split('/'))));
  }

  /** The include globs that have matched none of the files so far. */
  get unmatchedGlobs(): string[] {
    return Array.from(this.unmatched, ({ glob }) => glob);
  }

  entersFolder(relative: string, name: string): boolean {
    const isHidden = name.startsWith('.') || name === 'node_modules';
    return (!isHidden || this.spelledOut.has(name)) && !this.isExcluded?.(`${relative}/`);
  }

  takesFile(relative: string, name: string): boolean {
    const isUnwanted = name === CONFIG_FILE || isLeftover(name) || (name.startsWith('.') && PRIVATE_FILE.test(name));
    return (!isUnwanted || this.spelledOut.has(name)) && this.isIncluded(relative) && !this.isExcluded?.(relative);
  }

  /** The last glob that matches decides. A list that starts with an exception starts from everything. */
  private isIncluded(relative: string): boolean {
    const { includes, unmatched } = this;
    if (includes.length === 0) return true;
    for (const rule of unmatched) if (rule.matches(relative)) unmatched.delete(rule);
    const last = includes.findLast(({ matches }) => matches(relative));
    return last === undefined ? includes[0].isException : !last.isException;
  }
}
