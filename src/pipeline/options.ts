import { resolveEncoding } from '../core/input/transcoder.ts';
import { type Limits, resolveLimits } from '../core/limits.ts';
import { didYouMean } from '../core/nearest.ts';
import { checkClasses } from '../dialects/rhino/classes.ts';
import type { RhinoOptions } from '../dialects/rhino/options.ts';
import { parseShard } from './shard.ts';

/** The flags of `millrace build`. Each wins over the same key in millrace.config.json. */
export interface BuildOptions {
  /** The folder to build. The default is the working folder. */
  dir?: string;
  /** The output folder. The default is `_site` in `dir`, or the one that a tool's project names. */
  out?: string;
  /** The most threads to use, the main one included. The output never depends on it. */
  jobs?: number;
  /** `I/N`: build only the I-th of N parts, counted from 1. */
  shard?: string;
  /** Check internal links, images and fragments. */
  checkLinks?: boolean;
  /** What a broken link is. The default is `error`. Giving this also turns the check on. */
  brokenLinks?: 'error' | 'warn';
  /** Fail on any warning. */
  strict?: boolean;
  /** Compile everything, whatever the manifest says. */
  force?: boolean;
  /** Globs, relative to `dir`. If any is given, only matching files are built or copied. */
  include?: string[];
  /** Globs of files and folders to leave out. */
  exclude?: string[];
  /** The path of a template that replaces millrace's own page. */
  template?: string;
  /** The path of a stylesheet that replaces millrace's own. */
  css?: string;
  /** The path of a file to which the report is written as JSON. */
  report?: string;
  /** The path of the configuration file. The default is millrace.config.json in `dir`, or else in the working folder. */
  config?: string;
  /** For the command: print no progress and no summary. */
  quiet?: boolean;
  /** For input that you do not trust: pages can hold no script, and no command runs. */
  safe?: boolean;
  /** Let Merry documents run the commands that they name. */
  allowExec?: boolean;
  /** How many milliseconds one of those commands may take. */
  execTimeout?: number;
  /** The encoding of sources that have no byte order mark. */
  encoding?: string;
  /** Changes to the default limits. */
  limits?: Partial<Limits>;
  /** Markdown: give headings ids. On by default. */
  headingIds?: boolean;
  /** Markdown: read `> [!NOTE]` and its like as alerts. On by default. */
  alerts?: boolean;
  /** Markdown: turn links to sources into links to their pages. On by default. */
  rewriteLinks?: boolean;
  /** Rhino: CSS class names to use in place of the usual ones. */
  rhinoClasses?: RhinoOptions['rhinoClasses'];
  /** Stops the build, in good order. */
  signal?: AbortSignal;
  /** Called after each batch of pages. */
  onProgress?: (done: number, total: number) => void;
}

/** Returns what the value should have been, or undefined if it is right. */
type Check = (value: unknown) => string | undefined;

function expecting(what: string, test: (value: unknown) => boolean): Check {
  return (value) => (test(value) ? undefined : `must be ${what}`);
}

function wrongBecause(reason: string | undefined): string | undefined {
  return reason && `is wrong: ${reason}`;
}

function faultOf(resolve: () => unknown): string | undefined {
  try {
    resolve();
    return undefined;
  } catch (error) {
    return wrongBecause((error as Error).message);
  }
}

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const TEXT = expecting('a string that is not empty', isText);
const SWITCH = expecting('true or false', (value) => typeof value === 'boolean');
const GLOBS = expecting('a list of globs', (value) => Array.isArray(value) && value.every(isText));

const CHECKS: Record<keyof BuildOptions, Check> = {
  dir: TEXT,
  out: TEXT,
  jobs: expecting(
    'a whole number from 1 to 256',
    (value) => Number.isInteger(value) && Number(value) >= 1 && Number(value) <= 256,
  ),
  shard: expecting('I/N with I from 1 to N, such as 2/4', (value) => parseShard(String(value)) !== undefined),
  checkLinks: SWITCH,
  brokenLinks: expecting('"error" or "warn"', (value) => value === 'error' || value === 'warn'),
  strict: SWITCH,
  force: SWITCH,
  include: GLOBS,
  exclude: GLOBS,
  template: TEXT,
  css: TEXT,
  report: TEXT,
  config: TEXT,
  quiet: SWITCH,
  safe: SWITCH,
  allowExec: SWITCH,
  execTimeout: expecting('a number above 0', (value) => typeof value === 'number' && value > 0),
  encoding: (value) => TEXT(value) ?? faultOf(() => resolveEncoding(String(value))),
  limits: (value) => (isRecord(value) ? faultOf(() => resolveLimits(value)) : 'must be an object'),
  headingIds: SWITCH,
  alerts: SWITCH,
  rewriteLinks: SWITCH,
  rhinoClasses: (value) => (isRecord(value) ? wrongBecause(checkClasses(value)) : 'must be an object'),
  signal: expecting('an AbortSignal', (value) => isRecord(value) && 'aborted' in value),
  onProgress: expecting('a function', (value) => typeof value === 'function'),
};

export interface OptionFault {
  key: string;
  /** Goes on from the option's name: "must be a number". */
  problem: string;
}

export function findOptionFault(options: object): OptionFault | undefined {
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(CHECKS, key)) {
      const hint = didYouMean(key, Object.keys(CHECKS)) ?? (/^out/.test(key) ? 'did you mean "out"?' : undefined);
      return { key, problem: `is an unknown option${hint ? `; ${hint}` : ''}` };
    }
    const problem = value === undefined ? undefined : CHECKS[key as keyof BuildOptions](value);
    if (problem !== undefined) return { key, problem };
  }
  return undefined;
}
