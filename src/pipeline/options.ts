// A build's options, read off the table: their type, their check, and which of them reach the pages.
import { didYouMean } from '../core/nearest.ts';
import { BUILD_OPTIONS, DOCUMENT_OPTIONS, type Entry } from '../core/options/table.ts';
import type { CommonOptions, OptionsOf } from '../core/options.ts';

/** The flags of `millrace build`. Each wins over the same key in millrace.config.json. */
export interface BuildOptions
  extends OptionsOf<typeof BUILD_OPTIONS>,
    OptionsOf<typeof DOCUMENT_OPTIONS, { builds: string }> {}

const OWN_ENTRIES = Object.entries<Entry>(BUILD_OPTIONS);
const PAGE_ENTRIES = Object.entries<Entry>(DOCUMENT_OPTIONS).filter(([, entry]) => entry.builds !== undefined);

/** Every option of a build, by name. */
export const BUILD_ENTRIES: ReadonlyMap<string, Entry> = new Map([...OWN_ENTRIES, ...PAGE_ENTRIES]);

export interface OptionFault {
  key: string;
  /** Goes on from the option's name: "must be a number". */
  problem: string;
}

export function findOptionFault(options: object): OptionFault | undefined {
  for (const [key, value] of Object.entries(options)) {
    const entry = BUILD_ENTRIES.get(key);
    if (entry === undefined) {
      const hint = didYouMean(key, BUILD_ENTRIES.keys()) ?? (/^out/.test(key) ? 'did you mean "out"?' : undefined);
      return { key, problem: `is an unknown option${hint ? `; ${hint}` : ''}` };
    }
    const problem = value === undefined ? undefined : entry.takes.check(value);
    if (problem !== undefined) return { key, problem };
  }
  return undefined;
}

function pick(options: object, entries: [string, Entry][]): Record<string, unknown> {
  const given = options as Record<string, unknown>;
  const values = entries.map(([name, { buildDefault }]) => [name, given[name] ?? buildDefault]);
  return Object.fromEntries(values.filter(([, value]) => value !== undefined));
}

/** What every page of a plain folder is compiled with. */
export function pageOptionsOf(options: BuildOptions): CommonOptions {
  return pick(options, PAGE_ENTRIES);
}

/** What every file of a tool's project is read with. */
export function projectOptionsOf(options: BuildOptions | CommonOptions): CommonOptions {
  return pick(
    options,
    PAGE_ENTRIES.filter(([, { builds }]) => builds === 'all'),
  );
}

/** The names of those that were given, and have no effect on a tool's project. */
export function ignoredByProjects(options: BuildOptions): string[] {
  const entries = OWN_ENTRIES.filter(([, { builds }]) => builds === 'folders');
  return Object.keys(pick(options, entries));
}

/** What the build's own options add to a plan's fingerprint, which covers those of its pages. */
export function fingerprintOf(options: BuildOptions): string {
  const entries = OWN_ENTRIES.filter(([, { shapesPages }]) => shapesPages);
  return JSON.stringify(pick(options, entries));
}
