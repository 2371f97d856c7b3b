// Which files of a folder take part in a build.
import type Picomatch from 'picomatch';

export const CONFIG_FILE = 'millrace.config.json';

/** Secrets, and what version control, editors and desktops leave about. */
const UNWANTED_FILE = /^(\.env(\..*)?|\.git|\.DS_Store|\.#.*|\._.*|\.millrace-.*)$/;

export interface Globs {
  include?: string[];
  exclude?: string[];
}

/** As in .gitignore: a glob with no slash inside it matches at any depth, and one for a folder takes all that is in it. */
function matcherOfOne(glob: string): (relative: string) => boolean {
  const bare = glob.replace(/\/+$/, '');
  const pattern = bare.includes('/') ? bare.replace(/^\.?\//, '') : `**/${bare}`;
  // Loaded only now, as most builds have no globs.
  const picomatch = require('picomatch/posix') as typeof Picomatch;
  return picomatch([pattern || '**', `${pattern}/**`], { dot: true, nonegate: true });
}

/** The last glob that matches decides, and `!` turns one round. `otherwise` is for a path that none matches. */
function matcherOf(globs: string[], otherwise: boolean): (relative: string) => boolean {
  const rules = globs.map((glob) => ({
    verdict: !glob.startsWith('!'),
    matches: matcherOfOne(glob.replace(/^!/, '')),
  }));
  return (relative) => rules.findLast(({ matches }) => matches(relative))?.verdict ?? otherwise;
}

export class Selection {
  private readonly isIncluded: ((relative: string) => boolean) | undefined;
  private readonly isExcluded: ((relative: string) => boolean) | undefined;
  /** What is skipped by default comes back when an include glob spells its name out. */
  private readonly spelledOut: Set<string>;

  constructor({ include = [], exclude = [] }: Globs) {
    this.isIncluded = include.length > 0 ? matcherOf(include, include[0].startsWith('!')) : undefined;
    this.isExcluded = exclude.length > 0 ? matcherOf(exclude, false) : undefined;
    this.spelledOut = new Set(include.flatMap((glob) => (glob.startsWith('!') ? [] : glob.split('/'))));
  }

  entersFolder(relative: string, name: string): boolean {
    const isHidden = name.startsWith('.') || name === 'node_modules';
    return (!isHidden || this.spelledOut.has(name)) && !this.isExcluded?.(relative);
  }

  takesFile(relative: string, name: string): boolean {
    const isUnwanted = name === CONFIG_FILE || (name.startsWith('.') && UNWANTED_FILE.test(name));
    return (
      (!isUnwanted || this.spelledOut.has(name)) &&
      (this.isIncluded?.(relative) ?? true) &&
      !this.isExcluded?.(relative)
    );
  }
}
